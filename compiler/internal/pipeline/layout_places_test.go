package pipeline

import (
	"math"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

func TestNoThinRowOfHousesStandsOnTheShore(t *testing.T) {
	town := layOut(t, `size: [700, 500], streets: pattern: "organic", zones: rings: [{name: "oldtown"}]
		water: sea: area: [[-400, -300], [400, -300], [400, -150], [-400, -150]]
		roads: {shore: false, method: "none", routes: Strand: through: [[-360, -95], [360, -95]]}`)
	if i := slices.IndexFunc(town.Buildings, func(b plan.Building) bool { return b.Outline.Bounds().Min.Y < -95*geom.Metre }); i >= 0 || len(town.Buildings) < 300 {
		t.Errorf("of %d buildings, number %d stands between the road and the sea", len(town.Buildings), i)
	}
	town = layOut(t, `size: [700, 500], streets: pattern: "organic", zones: rings: [{name: "oldtown"}], roads: method: "none"
		water: sea: area: [[-400, -300], [400, -300], [400, -150], [-400, -150]]
		places: Park: area: [[-150, -70], [150, -70], [150, 100], [-150, 100]]`)
	gap := geom.Rect{Min: geom.At(-140, -150), Max: geom.At(140, -70)}
	if i := slices.IndexFunc(town.Buildings, func(b plan.Building) bool { return b.Outline.Bounds().Overlaps(gap) }); i >= 0 {
		t.Errorf("%s stands between the park and the shore road", town.Buildings[i].ID)
	}
}

func TestALargeSquareHasLawnsTreesBenchesAndAFountain(t *testing.T) {
	town := layOut(t, `size: [400, 400], standardPlaces: false, roads: method: "none"
		places: Forum: {kind: "square", area: [[-90, -50], [90, -60], [90, 60], [-90, 50]]}`)
	square, found := geom.Rect{Min: geom.At(-90, -50), Max: geom.At(90, 50)}, map[string]int{}
	for _, prop := range town.Props {
		found[prop.Kind]++
	}
	for _, tree := range town.Trees {
		if square.Contains(tree.At) {
			found["tree"]++
		}
	}
	for _, surface := range town.Surfaces {
		found[surface.Cover]++
	}
	if found["fountain"] != 1 || found["bench"] < 20 || found["tree"] < 30 || found[plan.CoverGrass] < 4 {
		t.Errorf("the square has %v", found)
	}
}

func TestAModelStandsInEachOfItsPlaces(t *testing.T) {
	town := layOut(t, `size: [600, 600], streets: pattern: "organic", zones: rings: [{name: "oldtown"}], standardPlaces: false
		places: mosque: {kind: "garden", model: "small-mosque", heading: 151, count: 5}`)
	mosques := slices.DeleteFunc(slices.Clone(town.Buildings), func(b plan.Building) bool { return b.Model != "small-mosque" || b.Placement.Heading != 151 })
	if requireSound(t, "the town", town); len(mosques) != 5 || len(town.warnings) > 0 {
		t.Errorf("it has %d mosques that face 151°, and warns %v", len(mosques), town.warnings)
	}
}

func TestZonesNestAndFillTheLand(t *testing.T) {
	board := newDrawingBoard(t, `size: [1000, 600], zones: {
		centres: [{at: [-130, 0]}, {at: [130, 0]}]
		rings: [{name: "core", kind: "country", radius: [40, 60]}, {name: "belt", kind: "country", radius: [150, 190]}]
	}`)
	for seed := range layoutSeeds(5) {
		zones, total := map[string]geom.Region{}, 0.0
		for _, zone := range board.layOut(withSeed(seed)).Zones {
			zones[zone.Name], total = zone.Area, total+zone.Area.Area()
		}
		if len(zones["core"]) != 2 || len(zones["belt"]) != 1 || !zones["core"].Contains(geom.At(130, 0)) || !zones["country"].Contains(geom.At(400, 0)) {
			t.Errorf("seed %d: want two cores in one blended belt, within country", seed)
		}
		if math.Abs(total-600_000) > 1 {
			t.Errorf("seed %d: the zones cover %.1f m² of 600,000", seed, total)
		}
	}
}

func TestTreesGoByTheScore(t *testing.T) {
	town := layOut(t, `size: [1000, 1000], standardPlaces: false, density: 0, trees: avenues: false, zones: {method: "noise", types: [
		{from: 0, name: "low", kind: "suburb"}, {from: 3, name: "middle", kind: "suburb"}, {from: 10, name: "high", kind: "suburb"}]}`)
	perHectare := map[string]float64{}
	for _, zone := range town.Zones {
		for _, tree := range town.Trees {
			if zone.Area.Contains(tree.At) {
				perHectare[zone.Name] += 10_000 / zone.Area.Area()
			}
		}
	}
	if len(town.Zones) != 3 || perHectare["low"] < 2*perHectare["middle"] || perHectare["middle"] < 5 || perHectare["high"] > 0.5 {
		t.Errorf("trees per hectare are %v, want dense, sparse and none", perHectare)
	}
}
