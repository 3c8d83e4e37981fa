package geojson

import (
	"encoding/json"
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cityc/cityc/internal/diag"
)

// geometries maps each to its paths, as their kinds and points.
var geometries = map[string]string{
	`{"type":"Point","coordinates":[1,2,3]}`:                                                                                              "[{3 [{1 2}]}]",
	`{"coordinates":[[1,2],[3e0,"4,5"]],"type":"LineString"}`:                                                                             "[{2 [{1 2} {3 4.5}]}]",
	`{"type":"MultiLineString","coordinates":[[[1,2]],[],[[-3,4]]]}`:                                                                      "[{2 [{1 2}]} {2 [{-3 4}]}]",
	`{"type":"MultiPolygon","coordinates":[[[[1,1]],[[2,2]]],[[[3,3]]]]}`:                                                                 "[{0 [{1 1}]} {1 [{2 2}]} {0 [{3 3}]}]",
	`{"type":"Polygon","bbox":[0,0,9,9],"coordinates":[[[1,null]]]}`:                                                                      "[{0 [{1 NaN}]}]",
	`{"type":"Polygon","coordinates":null}`:                                                                                               "[]",
	`{"geometries":[{"type":"Polygon","coordinates":[[[1,1]]]},{"type":"MultiPoint","coordinates":[[2,2]]}],"type":"GeometryCollection"}`: "[{0 [{1 1}]} {3 [{2 2}]}]",
}

func TestEachKindOfGeometry(t *testing.T) {
	for geometry, want := range geometries {
		set, err := Read(`{"properties":{"of":"all"},"features":[{"geometry":` + geometry + `,"id":7,"properties":{"a":"\u015f\"","b":[{}],"c":1.50},"type":"Feature"}]}`)
		if err != nil || len(set.Features) != 1 {
			t.Fatalf("%s: got %v, %v", geometry, set.Features, err)
		}
		if f := set.Features[0]; fmt.Sprint(f.Paths) != want || fmt.Sprint(f.ID, f.Attributes) != `7[{a ş"} {b } {c 1.50}]` {
			t.Errorf("%s: got %v", geometry, f)
		}
	}
}

func TestCoordinatesReadAsStrconvReadsThem(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := strconv.FormatFloat(rapid.Float64Range(-2e7, 2e7).Draw(t, "value"), rapid.SampledFrom([]byte("feE")).Draw(t, "form"), rapid.IntRange(-1, 25).Draw(t, "digits"), 64)
		want, _ := strconv.ParseFloat(text, 64)
		if got := (&scanner{text: text + "]"}).number(); !(math.Abs(got-want) <= 1e-15*math.Abs(want)) {
			t.Fatalf("%s gives %v", text, got)
		}
	})
}

func TestANumberWithManyLeadingZerosIsNotZero(t *testing.T) {
	const tiny = 2.5834982765740665e-293
	if got := (&scanner{text: strconv.FormatFloat(tiny, 'f', -1, 64) + "]"}).number(); got != tiny {
		t.Errorf("got %v", got)
	}
}

func TestAFaultHasItsLineAndColumn(t *testing.T) {
	for text, want := range map[string]string{"{\"features\":[\n  {'type':1}]}": "2:4", "{\"features\":[{}\n{}]}": "2:1", strings.Repeat(`{"a":`, 99): "1:321"} {
		_, err := Read(text)
		if fault := diag.From(err)[0]; fault.Code != "damaged-file" || fmt.Sprint(fault.Line, ":", fault.Column) != want {
			t.Errorf("%.30q: got %v, want it at %s", text, err, want)
		}
	}
}

// FuzzRead holds the scanner to encoding/json: it must take every sound object.
func FuzzRead(f *testing.F) {
	for geometry := range geometries {
		f.Add(`{"type":"Feature","crs":{"properties":{"name":"a"}},"properties":{"tags":{"a":true}},"geometry":` + geometry + `}`)
	}
	f.Fuzz(func(t *testing.T, text string) {
		_, err := Read(text)
		sound := strings.HasPrefix(text, "{") && json.Valid([]byte(text)) && strings.Count(text, "[")+strings.Count(text, "{") < deepestNesting
		if sound && err != nil && diag.From(err)[0].Code == "damaged-file" {
			t.Error(err)
		}
	})
}
