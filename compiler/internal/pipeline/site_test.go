package pipeline

import (
	"math"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

func layOutBare(t *testing.T, text string) townPlan {
	t.Helper()
	return layOut(t, "size: [1024, 1024], streets: pattern: \"none\"\n"+text)
}

func TestHillsHaveTheirHeightAndMergeWithoutPilingUp(t *testing.T) {
	ground := layOutBare(t, `terrain: {base: 100, hills: [
		{at: [-256, 0], height: 50, radius: 192}, {at: [-256, 0], height: 40, radius: 100}, {at: [256, 0], height: -20, radius: 128}]}`).ground
	for at, want := range map[geom.Point][2]float64{
		geom.At(-256, 0): {150, 155}, geom.At(-256, 96): {125, 125.01}, geom.At(-64, 0): {100, 100}, geom.At(256, 0): {80, 80},
	} {
		if got := ground.At(at); got < want[0] || got > want[1] {
			t.Errorf("the ground at %v is at %v, want within %v", at, got, want)
		}
	}
}

func TestRollingGroundSpansMostOfItsHeight(t *testing.T) {
	heights := layOutBare(t, "terrain: noise: {height: 30, wavelength: 200}").ground.Heights
	if low, high := slices.Min(heights), slices.Max(heights); low < 0 || high > 30_000 || high-low < 24_000 {
		t.Errorf("the ground runs from %d to %d mm, want most of 0 to 30,000", low, high)
	}
}

func TestLandAndWaterFillTheMapAndTheShoreStaysDry(t *testing.T) {
	town := layOutBare(t, `terrain: {noise: {height: 25, wavelength: 400}, hills: [{at: [0, 500], height: 60, radius: 700}]}
		water: bay: area: [[-600, -600], [600, -600], [600, -300], [-600, -350]]
		water: tarn: {area: [[-400, 100], [-200, 80], [-220, 280], [-390, 300]], islands: [[[-320, 160], [-270, 160], [-290, 220]]], smooth: true}
		water: beck: {route: [[100, -400], [160, -50], [60, 250], [120, 600]], width: 20}`)
	covered, kinds := town.site.Land.Area(), map[string]string{}
	for _, water := range town.site.Water {
		covered, kinds[water.ID] = covered+water.Area.Area(), water.Kind+" "+water.Shore
		for _, p := range slices.Concat(slices.Concat(water.Area...)...) {
			if bank, level := town.ground.At(p), water.LevelAt(p); bank < level+0.3 {
				t.Errorf("at %v, %s stands at %.2f and its bank at %.2f", p, water.ID, level, bank)
			}
		}
	}
	if math.Abs(covered-1024*1024) > 2 || len(town.site.Land) != 3 {
		t.Errorf("%d pieces of land and the water cover %.1f m², want two banks and an island in %d", len(town.site.Land), covered, 1024*1024)
	}
	if kinds["bay"] != "sea quay" || kinds["tarn"] != "lake bank" || kinds["beck"] != "river quay" {
		t.Errorf("the kinds and shores are %v", kinds)
	}
	// The river is drawn from its mouth up, and still runs downhill to the sea.
	river := town.site.Water[slices.IndexFunc(town.site.Water, func(w plan.Water) bool { return w.ID == "beck" })]
	if river.Level != -2 || river.Gauges[0].Z < 10 || !slices.IsSortedFunc(river.Gauges, func(a, b geom.Vec3) int { return int(geom.MM(b.Z - a.Z)) }) {
		t.Errorf("the river ends at %v, and falls as %v", river.Level, river.Gauges)
	}
}
