package compiler

import (
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"
	"github.com/paulmach/orb/planar"

	"github.com/cityc/cityc/internal/format/gltf"
)

// The keep stands in tile 0_0, and the column in tile -1_-1.
const monuments = `
buildings: detail: "block"
standardPlaces: false
zones: rings: [{name: "oldtown"}]
roads: method: "none"
models: keep: parts: {
	walls: {shape: "box", width: 30, length: 20, height: 10}
	spire: {shape: "cone", parent: "walls", radius: 4, height: 30, color: "#445566"}
}
landmarks: keep: {model: "keep", at: [70, 60], heading: 30, height: 80}
landmarks: column: {model: "obelisk", at: [-70, -60]}
`

func (h hamlet) layer(dir, name string) []*geojson.Feature {
	h.t.Helper()
	var layer geojson.FeatureCollection
	if err := json.Unmarshal(h.read(dir, "plan", name+".geojson"), &layer); err != nil {
		h.t.Fatal(err)
	}
	return layer.Features
}

func TestALandmarkIsOneBuildingThatAllElseAvoids(t *testing.T) {
	h := newHamlet(t, monuments)
	dir := h.build("glb,plan")
	buildings := h.layer(dir, "buildings")
	at := slices.IndexFunc(buildings, func(f *geojson.Feature) bool { return f.Properties["name"] == "keep" })
	keep, others := buildings[at], slices.Delete(slices.Clone(buildings), at, at+1)
	_, bounds := h.measure(dir, "city.glb")
	if top := keep.Properties.MustFloat64("base") + 80; keep.Properties["height"] != 80.0 || math.Abs(bounds.Max.Z-top) > 0.01 || len(others) < 50 {
		t.Errorf("%v among %d buildings, in a mesh that reaches %g m", keep.Properties, len(others), bounds.Max.Z)
	}
	outline := keep.Geometry.(orb.Polygon)
	middle := outline.Bound().Center()
	for _, f := range slices.Concat(others, h.layer(dir, "roads")) {
		var line []orb.Point
		switch shape := f.Geometry.(type) {
		case orb.Polygon:
			line = shape[0]
		case orb.LineString:
			line = shape
		}
		for i := 1; i < len(line); i++ {
			for share := 0.0; share < 1; share += 0.05 {
				x, y := line[i-1][0]+share*(line[i][0]-line[i-1][0]), line[i-1][1]+share*(line[i][1]-line[i-1][1])
				if planar.PolygonContains(outline, orb.Point{middle[0] + (x-middle[0])*1.001, middle[1] + (y-middle[1])*1.001}) {
					t.Fatalf("%v runs into the landmark", f.ID)
				}
			}
		}
	}
}

// The spire grows, and the keep keeps its scale and so its outline.
func TestEditingAModelRerunsOnlyItAndItsTile(t *testing.T) {
	h := newHamlet(t, strings.Replace(monuments, "[70, 60]", "[75, 75]", 1)) // beyond the margin in which other tiles know of it
	h.build("glb")
	actions, err := h.compiler.Explain(t.Context(), h.load(`models.keep.parts.spire.color="#aa2222"`, "models.keep.parts.spire.height=50", "landmarks.keep.height=120"), "glb")
	if err != nil {
		t.Fatal(err)
	}
	var ran []string
	for _, action := range actions {
		if action.Ran {
			ran = append(ran, action.Name())
			sumsUp := slices.Contains([]string{"landmarks", "census", "glb"}, action.Stage)
			if owner, _, _ := strings.Cut(strings.ReplaceAll(action.ID, "/", " "), " "); !sumsUp && owner != "keep" && owner != "0_0" {
				t.Errorf("%s runs again", action.Name())
			}
		}
	}
	if !slices.Contains(ran, "model-merged keep") || !slices.Contains(ran, "model-mesh 0_0 full") {
		t.Errorf("only %q run", ran)
	}
}

func TestAModelServesAsAPlaceAPropAWallAndATerminal(t *testing.T) {
	const town = `
zones: rings: [{name: "oldtown"}]
standardPlaces: false
roads: method: "none"
models: marker: parts: box: {shape: "box", width: 3, length: 3, height: 3, color: "#ff00ff"}
`
	const plain = "buildings: detail: \"block\"\n"
	for use, more := range map[string]string{
		"none":     plain,
		"place":    plain + `places: shrine: {kind: "garden", model: "marker"}`,
		"prop":     plain + `props: statue: {model: "marker", at: [10, 10]}`,
		"wall":     plain + `walls: fence: {model: "marker", along: [[0, 0], [30, 0]]}`,
		"terminal": `buildings: {detail: "modelled", style: "own", floors: 1}, styles: own: {terminals: Badge: "marker", rules: Door: [{into: "Badge"}]}`,
	} {
		h := newHamlet(t, town+more)
		city, _, err := gltf.Read(h.read(h.build("glb", "size=[160, 160]"), "city.glb"), nil)
		if err != nil {
			t.Fatal(err)
		}
		marked := false
		for _, node := range city.Nodes {
			for _, p := range node.Mesh.Primitives {
				for color := range slices.Chunk(p.Colors, 4) {
					marked = marked || color[0] > 100 && color[1] == 0 && color[2] == color[0]
				}
			}
		}
		if marked != (use != "none") {
			t.Errorf("%s: the model shows: %v", use, marked)
		}
	}
}
