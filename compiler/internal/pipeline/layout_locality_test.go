package pipeline

import (
	"reflect"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// changedBuildings returns each version of each building that was added, removed or changed, and their ids.
func changedBuildings(before, after []plan.Building) (versions []plan.Building, ids map[string]bool) {
	ids = map[string]bool{}
	for _, sides := range [...][2][]plan.Building{{before, after}, {after, before}} {
		others := map[string]*plan.Building{}
		for i := range sides[1] {
			others[sides[1][i].ID] = &sides[1][i]
		}
		for _, b := range sides[0] {
			if !reflect.DeepEqual(&b, others[b.ID]) {
				versions, ids[b.ID] = append(versions, b), true
			}
		}
	}
	return versions, ids
}

func TestADistrictChangesOnlyTheQuartersThatItTouches(t *testing.T) {
	size := "size: [4000, 4000]"
	if testing.Short() {
		size = "size: [1800, 1800]"
	}
	board := newDrawingBoard(t, size+`, seed: 1
		districts: "Eski Şehir": {
			area: [[330, 160], [630, 190], [620, 470], [320, 460]]
			streets: pattern: "organic", style: "ottoman", floors: [2, 4]
			places: Meydan: kind: "square"
		}`)
	board.finish = true
	before, after := board.layOut(func(city *spec.City) { city.Districts = nil }), board.layOut()
	var touched geom.Region
	for _, q := range after.quarters {
		if len(geom.Intersect(q.Area, after.Districts[0].Area)) > 0 {
			touched = append(touched, q.Area...)
		}
	}
	versions, ids := changedBuildings(before.Buildings, after.Buildings)
	t.Logf("%d of %d buildings were added, removed or changed, in %d of %d quarters", len(ids), len(before.Buildings), len(touched), len(after.quarters))
	if len(ids) < 100 || !testing.Short() && 10*len(ids) > len(before.Buildings) {
		t.Errorf("%d of %d buildings changed, want from 100 to a tenth", len(ids), len(before.Buildings))
	}
	if i := slices.IndexFunc(versions, func(b plan.Building) bool { return !touched.Contains(b.Outline[0].Inside()) }); i >= 0 {
		t.Errorf("%s changed, in a quarter that the district does not touch", versions[i].ID)
	}
}

func TestAPlaceChangesOnlyItsOwnQuarter(t *testing.T) {
	board := newDrawingBoard(t, `size: [900, 900], places: "Green Man": {kind: "cemetery", zone: "suburb"}`)
	before, after := board.layOut(func(city *spec.City) { city.Places = nil }), board.layOut()
	i := slices.IndexFunc(after.Places, func(p plan.Place) bool { return p.Name == "Green Man" })
	if i < 0 {
		t.Fatal("the place was not laid out")
	}
	versions, _ := changedBuildings(before.Buildings, after.Buildings)
	if len(versions) == 0 {
		t.Error("no building made room")
	}
	for _, q := range after.quarters {
		for _, b := range versions {
			if q.Area.Contains(b.Outline[0].Inside()) && !q.Area.Contains(after.Places[i].Area[0].Inside()) {
				t.Fatalf("%s changed, in another quarter", b.ID)
			}
		}
	}
}
