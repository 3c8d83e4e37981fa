package surface_test

import (
	"math"
	"testing"

	"github.com/cityc/cityc/internal/mesh"
)

// plausible reports whether a count of hits lies within four standard deviations of its chance.
func plausible(hits, trials int, chance float64) bool {
	return math.Abs(float64(hits)-float64(trials)*chance) <= 4*math.Sqrt(float64(trials)*chance*(1-chance))
}

func TestChancesRangesAndWeightsHoldOverSeeds(t *testing.T) {
	r := request(t, `{"color": "p", "palettes": {"p": {"#ff0000": 3, "#0000ff": 1}}, "parts": {
		"a": {"shape": "box", "width": [2, 6], "length": 1, "height": 1},
		"b": {"parent": "a", "chance": 0.3},
		"c": {"parent": "b", "chance": 0.5},
		"d": {"parent": "c", "repeat": {"count": [1, 3], "step": [1, 0, 0]}}}}`)
	const trials = 1500
	hits := map[string]int{}
	for r.Seed = range int64(trials) {
		forms := build(t, r).Forms
		for i, form := range forms {
			if hits[form.Name]++; form.Name != "abcd"[i:i+1] {
				t.Fatalf("seed %d: %s is present without its parent", r.Seed, form.Name)
			}
		}
		width := forms[0].Bounds().Size().X
		if width < 2 || width > 6 {
			t.Fatalf("seed %d: width %g", r.Seed, width)
		}
		for name, hit := range map[string]bool{
			"narrow": width < 3, "red": forms[0].Paint.Whole == mesh.RGB(0xff0000), "three": len(forms[len(forms)-1].Frames) == 3,
		} {
			if hit {
				hits[name]++
			}
		}
	}
	for name, chance := range map[string]float64{"a": 1, "b": 0.3, "c": 0.15, "d": 0.15, "three": 0.05, "narrow": 0.25, "red": 0.75} {
		if !plausible(hits[name], trials, chance) {
			t.Errorf("%s: %d of %d, at a chance of %g", name, hits[name], trials, chance)
		}
	}
}

func TestVoxelColoursHoldTheirWeights(t *testing.T) {
	weights := map[mesh.Color]float64{mesh.RGB(0xff0000): 0.5, mesh.RGB(0x00ff00): 0.25, mesh.RGB(0x0000ff): 0.15, mesh.White: 0.1}
	triangles := map[string]int{}
	for coloring, seeds := range map[string]int64{"noise": 10, "patches": 200} {
		r := request(t, `{"surface": "voxel", "coloring": "`+coloring+`", "patch": 4, "color": "p",
			"palettes": {"p": {"#ff0000": 10, "#00ff00": 5, "#0000ff": 3, "#ffffff": 2}},
			"parts": {"a": {"shape": "box", "width": 16, "length": 16, "height": 16}}}`)
		areas := map[mesh.Color]float64{}
		for r.Seed = range seeds {
			all := trianglesIn(build(t, r))
			for _, triangle := range all {
				areas[triangle.color] += triangle.span().Len() / (6 * 16 * 16 * float64(seeds))
			}
			triangles[coloring] = len(all)
		}
		for color, want := range weights {
			if math.Abs(areas[color]-want) > 0.025 {
				t.Errorf("%s: %v covers %.3f, want %g", coloring, color, areas[color], want)
			}
		}
	}
	if triangles["patches"]*5 > triangles["noise"] {
		t.Errorf("patches are not coherent: %v triangles", triangles)
	}
}

func TestEditingOnePartRedrawsNoOther(t *testing.T) {
	const kept = `"z": {"shape": "box", "width": [1, 9], "length": [1, 9], "height": [1, 9]}`
	before := build(t, request(t, `{"parts": {`+kept+`}}`)).Forms[0]
	after := build(t, request(t, `{"parts": {"a": {"shape": "dome", "radius": [1, 5]}, `+kept+`}}`)).Forms[1]
	if before.Bounds() != after.Bounds() {
		t.Errorf("%v became %v", before.Bounds(), after.Bounds())
	}
}
