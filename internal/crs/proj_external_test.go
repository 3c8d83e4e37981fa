//go:build external

package crs

import (
	"flag"
	"fmt"
	"math"
	"strconv"
	"testing"

	"github.com/cityc/cityc/internal/outside"
)

var step = flag.Int("step", 40, "compare one in so many of the known systems with PROJ")

func TestExternalGridsAgreeWithPROJ(t *testing.T) {
	arguments := []string{strconv.Itoa(*step), "3857", "2154", "27572", "27700", "2263", "25832", "31467", "31370"}
	for zone := 1; zone <= 60; zone += 59 {
		arguments = append(arguments, fmt.Sprint(32600+zone), fmt.Sprint(32700+zone))
	}
	for zone := range 7 { // Turkey's, on TUREF and on ED50
		arguments = append(arguments, fmt.Sprint(5253+zone), fmt.Sprint(2319+zone))
	}
	cases := outside.Script[[]struct {
		Spellings []string
		Places    [][4]float64
	}](t, "places.py", arguments...)
	worst := 0.0
	for _, c := range cases {
		for _, spelling := range c.Spellings {
			system, err := Parse(spelling)
			if err != nil {
				t.Errorf("%s is refused as %s: %v", c.Spellings[0], spelling, err)
				continue
			}
			system.definition.shift = [7]float64{}
			for _, place := range c.Places {
				if !system.Holds(place[2], place[3]) {
					t.Errorf("%s refuses %v, which is in its area of use", c.Spellings[0], place)
				}
				x, y := system.FromGeo(place[0], place[1])
				lat, lon := system.ToGeo(place[2], place[3])
				miss := max(math.Abs(x-place[2])*system.Unit(), math.Abs(y-place[3])*system.Unit(), metresApart(lat, lon, place[0], place[1]))
				if worst = max(worst, miss); !(miss < 0.01) {
					t.Errorf("%s is %.3f m off at %v as\n%s", c.Spellings[0], miss, place, spelling)
					break
				}
			}
		}
	}
	if t.Logf("%d systems, at most %.2g m off", len(cases), worst); len(cases) < len(arguments) {
		t.Error("too few systems were compared")
	}
}

func TestExternalDatumShiftsAgreeWithPROJ(t *testing.T) {
	cases := outside.Script[[]struct {
		Code    int
		Place   [2]float64
		Shifted [][2]float64
	}](t, "shifts.py")
	for _, c := range cases {
		system, err := ByCode(c.Code)
		if err != nil {
			t.Fatal(err)
		}
		lat, lon := system.ToGeo(c.Place[1], c.Place[0])
		miss := math.Inf(1)
		for _, shifted := range c.Shifted {
			miss = min(miss, metresApart(lat, lon, shifted[0], shifted[1]))
		}
		if !(miss < 0.05) {
			t.Errorf("%s is %.2f m from the nearest of its shifts", system.Name, miss)
		}
	}
	if t.Logf("%d datums", len(cases)); len(cases) < 50 {
		t.Error("too few datums were compared")
	}
}
