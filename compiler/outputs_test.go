package compiler

import (
	"bytes"
	"encoding/json"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/render"
)

// hamlet builds one small town, which spans four tiles, again and again with one cache.
type hamlet struct {
	t        *testing.T
	compiler *Compiler
	spec     string
}

func newHamlet(t *testing.T, more string) hamlet {
	t.Helper()
	c, err := Open(Options{CacheDir: t.TempDir()})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := c.Close(); err != nil {
			t.Error(err)
		}
	})
	h := hamlet{t, c, filepath.Join(t.TempDir(), "hamlet.cue")}
	text := "name: \"Köy\"\nsize: [300, 260]\norigin: {lat: 41, lon: 29}\ntiles: geoid: 37\n" + more
	if err := os.WriteFile(h.spec, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return h
}

func (h hamlet) load(sets ...string) *Spec {
	h.t.Helper()
	city, err := h.compiler.Load(h.t.Context(), h.spec, sets...)
	if err != nil {
		h.t.Fatal(err)
	}
	return city
}

// build returns the output folder.
func (h hamlet) build(emit string, sets ...string) string {
	h.t.Helper()
	report, err := h.compiler.Build(h.t.Context(), h.load(sets...), BuildOptions{Dir: h.t.TempDir(), Emit: strings.Split(emit, ",")})
	if err != nil {
		h.t.Fatal(err)
	}
	return report.Dir
}

func (h hamlet) read(path ...string) []byte {
	h.t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		h.t.Fatal(err)
	}
	return data
}

// measure returns the triangles and bounds of a GLB, in the plan's frame.
func (h hamlet) measure(path ...string) (triangles int, bounds render.Box) {
	h.t.Helper()
	model, _, err := gltf.Read(h.read(path...), nil)
	if err != nil {
		h.t.Fatal(err)
	}
	bounds = render.NoBox
	for _, node := range model.Nodes {
		triangles += node.Mesh.Triangles()
		for _, p := range node.Mesh.Primitives {
			for _, index := range p.Indices {
				bounds = bounds.With(p.Position(index).Add(node.Mesh.Origin))
			}
		}
	}
	return triangles, bounds
}

type plannedBuilding struct {
	ID         string
	Properties map[string]any
	Geometry   struct{ Coordinates json.RawMessage }
}

func (h hamlet) firstBuilding(dir string) plannedBuilding {
	h.t.Helper()
	var layer struct{ Features []plannedBuilding }
	if err := json.Unmarshal(h.read(dir, "plan", "buildings.geojson"), &layer); err != nil || len(layer.Features) == 0 {
		h.t.Fatalf("%d buildings, error %v", len(layer.Features), err)
	}
	return layer.Features[0]
}

func TestOptInExtensionsShowTheSameCityInFewerBytes(t *testing.T) {
	h := newHamlet(t, "")
	plain := h.build("glb")
	triangles, bounds := h.measure(plain, "city.glb")
	for set, extension := range map[string]string{"gltf.instancing=true": "EXT_mesh_gpu_instancing", "gltf.quantization=true": "KHR_mesh_quantization"} {
		dir := h.build("glb", set)
		file, plainFile := h.read(dir, "city.glb"), h.read(plain, "city.glb")
		if !bytes.Contains(file, []byte(extension)) || bytes.Contains(plainFile, []byte(extension)) || len(file) >= len(plainFile) {
			t.Errorf("%s gives %d bytes for %d, or does not decide whether %s is used", set, len(file), len(plainFile), extension)
		}
		got, box := h.measure(dir, "city.glb")
		if got > triangles || got < triangles*99/100 || box.Min.Sub(bounds.Min).Len()+box.Max.Sub(bounds.Max).Len() > 0.03 {
			t.Errorf("%s gives %d triangles in %v, want %d in %v", set, got, box, triangles, bounds)
		}
	}
}

func TestAnEditRedrawsOnlyTheRegionsThatShowIt(t *testing.T) {
	// A low strip of five regions, in which each tile shows on one side only.
	h := newHamlet(t, "preview: {width: 1500, height: 16, samples: 1, camera: \"above\"}\nmap: size: 64\n"+
		"cameras: above: {position: [0, 0], height: 900, target: [0, 0], fov: 1}\n")
	before := h.build("preview,plan")
	edit := "edits.\"" + h.firstBuilding(before).ID + "\".floors=30"
	actions, err := h.compiler.Explain(t.Context(), h.load(edit), "preview")
	if err != nil {
		t.Fatal(err)
	}
	regions := slices.DeleteFunc(actions, func(a Action) bool { return a.Stage != "picture-region" })
	total := len(regions)
	if ran := len(slices.DeleteFunc(regions, func(a Action) bool { return !a.Ran })); total != 5 || ran == 0 || ran > 2 {
		t.Errorf("%d of %d regions would be drawn again", ran, total)
	}
}

func TestPicturesHaveTheirSizesAndViews(t *testing.T) {
	h := newHamlet(t, "preview: {width: 64, height: 48}\nmap: size: 600\n"+
		"cameras: \"up there\": {position: [0, 0], height: 200, target: [0, 9], targetHeight: 300}\n")
	dir := h.build("preview")
	pictures := map[string]image.Image{}
	for name, width := range map[string]int{"preview.png": 64, "cameras/up there.png": 64, "map.png": 600} {
		picture, err := png.Decode(bytes.NewReader(h.read(dir, name)))
		if err != nil || picture.Bounds().Dx() != width {
			t.Fatalf("%s is not a PNG %d pixels wide: %v", name, width, err)
		}
		pictures[name] = picture
	}
	blueness := func(name string) (sum int) {
		for x := range 64 {
			red, _, blue, _ := pictures[name].At(x, 30).RGBA()
			sum += (int(blue) - int(red)) >> 8
		}
		return sum / 64
	}
	if sky, town := blueness("cameras/up there.png"), blueness("preview.png"); sky < 20 || town > 10 {
		t.Errorf("blue exceeds red by %d in the sky, and by %d in the town", sky, town)
	}
}

func TestCameraFaults(t *testing.T) {
	const view = "{position: [0, 0], target: [0, 9]}\n"
	for more, want := range map[string]string{
		"cameras: \"../a\": " + view:                             "camera-name",
		"cameras: a: " + view + "cameras: A: " + view:            "camera-name",
		"cameras: harbour: " + view + "preview: camera: \"hbr\"": "unknown-camera",
		"cameras: a: {position: [0, 0], target: [0, 0]}\npreview: {camera: \"a\", width: 16, height: 16}\nmap: size: 16": "camera-aim",
	} {
		h := newHamlet(t, more)
		city, err := h.compiler.Load(t.Context(), h.spec)
		if err == nil {
			_, err = h.compiler.Build(t.Context(), city, BuildOptions{Dir: t.TempDir(), Emit: []string{"preview"}})
		}
		if err == nil || Diagnostics(err)[0].Code != want || Diagnostics(err)[0].Line == 0 {
			t.Errorf("%s\ngave %v, want %s with a line", more, err, want)
		}
	}
}
