//go:build external

package compiler

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/format/fbx"
	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh/specimen"
	"github.com/cityc/cityc/internal/outside"
	"github.com/cityc/cityc/internal/render"
)

var optIns = [][]string{nil, {"gltf.instancing=true", "gltf.quantization=true"}}

// node runs a script of testdata/outputs among the packages that .ci/install/outputs.sh installs.
func (h hamlet) node(script string, arguments ...string) []byte {
	h.t.Helper()
	source := string(h.read("testdata", "outputs", script))
	return outside.Run(h.t, filepath.Join("..", ".tools", "outputs"), "node", append([]string{"--input-type=module", "--eval", source}, arguments...)...)
}

func (h hamlet) decode(text []byte, into any) {
	h.t.Helper()
	if err := json.Unmarshal(text, into); err != nil {
		h.t.Fatalf("%v in %s", err, text)
	}
}

func (h hamlet) write(name string, data []byte) string {
	h.t.Helper()
	return outside.Write(h.t, h.t.TempDir(), name, string(data))
}

func (h hamlet) checkBounds(name string, got, want render.Box) {
	h.t.Helper()
	if got.Min.Sub(want.Min).Len() > 0.001 || got.Max.Sub(want.Max).Len() > 0.001 {
		h.t.Errorf("%s spans %v, want %v", name, got, want)
	}
}

func TestExternalKhronosValidatorFindsNothing(t *testing.T) {
	h := newHamlet(t, `landmarks: Keep: {model: "tower", at: [60, 60], height: 30}`)
	walk := gltf.Channel{Node: 2, Times: []float64{0, 1.1}, Positions: make([]geom.Vec3, 2), Scales: []float64{0, 1},
		Turns: []gltf.Turn{{Axis: geom.Vec3{Z: 1}}, {Axis: geom.Vec3{Z: 1}, Angle: 2}}}
	model, errModel := gltf.WriteModel(specimen.Gate(), gltf.Animation{Channels: []gltf.Channel{walk}})
	empty, _, errEmpty := gltf.Header(gltf.City{})
	if errModel != nil || errEmpty != nil {
		t.Fatal(errModel, errEmpty)
	}
	files := []string{h.write("gate.glb", model), h.write("empty.glb", empty)}
	for _, sets := range optIns {
		dir := h.build("glb,tiles", sets...)
		tiles, err := filepath.Glob(filepath.Join(dir, "tiles", "*", "*.glb"))
		if err != nil || len(tiles) != 9 {
			t.Fatalf("the tiles are %v, error %v", tiles, err)
		}
		files = append(append(files, tiles...), filepath.Join(dir, "city.glb"))
	}
	if report := h.node("validate.mjs", files...); len(report) > 0 {
		t.Errorf("%s", report)
	}
	model[len(model)-1] = 0xff // the last scale is now not a number
	model[len(model)-2] = 0xff
	if report := h.node("validate.mjs", h.write("broken.glb", model)); len(report) == 0 {
		t.Error("the validator passes a broken file")
	}
}

// assimp returns the triangles, bounds and texture references that assimp finds in a file.
func (h hamlet) assimp(path string) (triangles int, bounds render.Box, textures int) {
	h.t.Helper()
	report := string(outside.Run(h.t, "", "assimp", "info", path, "--raw"))
	field := func(name string) string { return regexp.MustCompile(name + `:? +(.*)`).FindStringSubmatch(report)[1] }
	bounds = render.NoBox
	for _, name := range []string{"Minimum point", "Maximum point"} {
		var east, up, south float64
		if _, err := fmt.Sscanf(field(name), "(%f %f %f)", &east, &up, &south); err != nil {
			h.t.Fatal(err)
		}
		bounds = bounds.With(geom.Vec3{X: east, Y: -south, Z: up})
	}
	triangles, err := strconv.Atoi(strings.TrimSpace(field("Faces")))
	if err != nil {
		h.t.Fatal(err)
	}
	_, references, _ := strings.Cut(report, "Texture Refs:")
	references, _, _ = strings.Cut(references, "\n\n")
	return triangles, bounds, strings.Count(references, "\n")
}

func TestExternalAssimpReadsTheSameCityFromEachFormat(t *testing.T) {
	h := newHamlet(t, "")
	dir := h.build("glb,fbx,obj")
	triangles, bounds := h.measure(dir, "city.glb")
	files, err := os.ReadDir(filepath.Join(dir, "textures"))
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"city.glb", "city.fbx", "city.obj"} {
		got, box, textures := h.assimp(filepath.Join(dir, name))
		if h.checkBounds(name, box, bounds); got != triangles || textures < len(files) {
			t.Errorf("%s has %d triangles and %d textures, want %d and %d", name, got, textures, triangles, len(files))
		}
	}
}

func TestExternalAssimpReadsAModelAsFBX(t *testing.T) {
	h := newHamlet(t, "")
	triangles, bounds, textures := h.assimp(h.write("gate.fbx", fbx.WriteModel(specimen.Gate())))
	h.checkBounds("the gate", bounds, render.Box{Min: geom.Vec3{X: -5, Y: -1}, Max: geom.Vec3{X: 5, Y: 3, Z: 6}})
	if triangles != 22 || textures != 1 {
		t.Errorf("the gate has %d triangles and %d textures", triangles, textures)
	}
}

func TestExternalEzdxfAuditsTheDrawingClean(t *testing.T) {
	h := newHamlet(t, "")
	dir := h.build("glb,dxf")
	var audit struct {
		Faults        []string
		Faces, Layers int
		Low, High     [3]float64
	}
	h.decode(outside.Run(h.t, "", outside.Python, filepath.Join("testdata", "outputs", "audit.py"), filepath.Join(dir, "city.dxf")), &audit)
	triangles, bounds := h.measure(dir, "city.glb")
	point := func(v [3]float64) geom.Vec3 { return geom.Vec3{X: v[0], Y: v[1], Z: v[2]} }
	h.checkBounds("city.dxf", render.Box{Min: point(audit.Low), Max: point(audit.High)}, bounds)
	if len(audit.Faults) > 0 || audit.Faces != triangles || audit.Layers < 2 {
		t.Errorf("got %+v, want %d faces", audit, triangles)
	}
}

// wherePROJPutsIt prints the metres from a place in EPSG:4978 to the middle of a GeoJSON polygon, and its ellipsoidal height.
const wherePROJPutsIt = `
import json, sys, pyproj
lon, lat, height = pyproj.Transformer.from_crs(4978, 4979, always_xy=True).transform(*json.loads(sys.argv[1]))
lons, lats = zip(*json.loads(sys.argv[2])[0])
middle = (min(lons) + max(lons)) / 2, (min(lats) + max(lats)) / 2
print(json.dumps([pyproj.Geod(ellps="WGS84").inv(lon, lat, *middle)[2], height]))`

func TestExternalTilesStreamWithTheirMetadata(t *testing.T) {
	h := newHamlet(t, "buildings: {detail: \"block\", height: 10}\n")
	for _, sets := range optIns {
		dir := h.build("glb,plan,tiles", sets...)
		building := h.firstBuilding(dir)
		var views []struct {
			Levels    []int
			Triangles int
			Building  map[string]any
		}
		h.decode(h.node("tileset.mjs", filepath.Join(dir, "tiles", "tileset.json"), building.ID, "8000", "2000", "200"), &views)
		for i, view := range views {
			if !slices.Equal(view.Levels, []int{2 - i}) || view.Triangles == 0 {
				t.Fatalf("view %d shows %+v", i, view)
			}
		}
		near := views[2]
		if triangles, _ := h.measure(dir, "city.glb"); near.Triangles != triangles {
			t.Errorf("the full tiles have %d triangles, and city.glb %d", near.Triangles, triangles)
		}
		for _, name := range []string{"use", "floors", "height", "base"} {
			if near.Building[name] != building.Properties[name] {
				t.Errorf("the building's %s is %v in the tiles, and %v in the plan", name, near.Building[name], building.Properties[name])
			}
		}
		earth, err := json.Marshal(near.Building["earth"])
		if err != nil {
			t.Fatal(err)
		}
		var place [2]float64
		h.decode(outside.Run(h.t, "", outside.Python, "-c", wherePROJPutsIt, string(earth), string(building.Geometry.Coordinates)), &place)
		// The middle of the walls lies 5 m up, less half of the foundation.
		if above := place[1] - 37 - building.Properties["base"].(float64); place[0] > 0.05 || above < 4 || above > 5.05 {
			t.Errorf("the building stands %g m from its outline, with its middle %g m above its base", place[0], above)
		}
	}
}
