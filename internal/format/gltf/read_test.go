package gltf

import (
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/mesh/specimen"
	"github.com/cityc/cityc/internal/outside"
)

// square is a .gltf of a strip of four vertices, which faces glTF's +Z. Each pair of edits replaces some of its text.
func square(edits ...string) []byte {
	var data []byte
	for _, value := range []float32{0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0 /* positions */, 0, 0, 1, 0, 0, 1, 1, 1 /* uvs */} {
		data = binary.LittleEndian.AppendUint32(data, math.Float32bits(value))
	}
	encode := base64.StdEncoding.EncodeToString
	return []byte(strings.NewReplacer(edits...).Replace(fmt.Sprintf(`{
		"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
		"meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "mode": 5, "material": 0}]}],
		"materials": [{"pbrMetallicRoughness": {"baseColorFactor": [1, 0.5, 0, 1], "baseColorTexture": {"index": 0}}}],
		"textures": [{"source": 0}], "images": [{"uri": "data:image/png;base64,%s"}],
		"accessors": [
			{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
			{"bufferView": 0, "byteOffset": 48, "componentType": 5126, "count": 4, "type": "VEC2"}],
		"bufferViews": [{"buffer": 0, "byteLength": 80}],
		"buffers": [{"uri": "data:application/octet-stream;base64,%s", "byteLength": 81}]}`,
		encode(specimen.Chequer()[0].Data), encode(data))))
}

func TestReadShapes(t *testing.T) {
	a, b, c, d := geom.Vec3{}, geom.Vec3{X: 1}, geom.Vec3{Z: 1}, geom.Vec3{X: 1, Z: 1}
	west := geom.Vec3{X: -1}
	for name, test := range map[string]struct {
		edits []string
		want  []geom.Vec3
	}{
		"strip":        {nil, []geom.Vec3{a, b, c, b, d, c}},
		"fan":          {[]string{`"mode": 5`, `"mode": 6`}, []geom.Vec3{a, b, c, a, c, d}},
		"list":         {[]string{`"mode": 5,`, ``}, []geom.Vec3{a, b, c}},
		"no scene":     {[]string{`"scenes": [{"nodes": [0]}],`, ``, `"mode": 5,`, ``}, []geom.Vec3{a, b, c}},
		"mirrored":     {[]string{`"mesh": 0`, `"mesh": 0, "scale": [-1, 1, 1]`, `"mode": 5,`, ``}, []geom.Vec3{a, c, west}},
		"double-sided": {[]string{`"pbr`, `"doubleSided": true, "pbr`, `"mode": 5,`, ``}, []geom.Vec3{a, b, c, a, c, b}},
		"nested": {
			[]string{`{"mesh": 0}`, `{"children": [1], "rotation": [0, 0.7071068, 0, 0.7071068]},
				{"mesh": 0, "matrix": [2,0,0,0, 0,1,0,0, 0,0,1,0, 5,0,0,1]}`, `"mode": 5,`, ``},
			[]geom.Vec3{{Y: 5}, {Y: 7}, {Y: 5, Z: 1}},
		},
		"sparse": {
			[]string{`"type": "VEC3"`, `"type": "VEC3", "sparse": {"count": 1, "indices": {"bufferView": 0, "componentType": 5121},
				"values": {"bufferView": 0, "byteOffset": 36}}`, `"mode": 5,`, ``},
			[]geom.Vec3{d, b, c},
		},
	} {
		t.Run(name, func(t *testing.T) { checkCorners(t, corners(mustRead(t, square(test.edits...))), test.want, 1e-5) })
	}
}

func TestReadLooks(t *testing.T) {
	transform := `{"index": 0, "extensions": {"KHR_texture_transform": {"offset": [10, 20], "rotation": 1.5707963267949, "scale": [2, 3]}}}`
	model, dropped, err := Read(append([]byte("\ufeff"), square(`{"index": 0}`, transform, `"pbr`, `"alphaMode": "BLEND", "pbr`)...), noFiles)
	if err != nil || !slices.Equal(dropped, []string{"transparency"}) {
		t.Fatalf("dropped %v, error %v", dropped, err)
	}
	p := model.Nodes[0].Mesh.Primitives[0]
	if want := []float32{10, 20, 10, 18, 13, 20}; !slices.Equal(p.UVs[:6], want) {
		t.Errorf("got uvs %v, want %v", p.UVs[:6], want)
	}
	if mesh.Color(p.Colors) != (mesh.Color{255, 128, 0, 255}) || p.Normal(0) != (geom.Vec3{Y: -1}) || p.Material.Texture != model.Textures[0].Name {
		t.Errorf("got colour %v, normal %v and material %v", p.Colors[:4], p.Normal(0), p.Material)
	}
}

func TestReadOpensWhatReferencesLists(t *testing.T) {
	file := square(`"images": [{"uri": "`, `"images": [{"uri": "Textures\\old%20wall.png", "name": "`)
	listed, err := References(file)
	if err != nil || !slices.Equal(listed, []string{"Textures/old wall.png"}) {
		t.Fatalf("listed %q, error %v", listed, err)
	}
	var opened []string
	_, _, err = Read(file, func(path string) ([]byte, error) {
		opened = append(opened, path)
		return specimen.Chequer()[0].Data, nil
	})
	if err != nil || !slices.Equal(opened, listed) {
		t.Errorf("opened %q, error %v", opened, err)
	}
}

func badFiles(t testing.TB) map[string][]byte {
	glb, err := WriteModel(specimen.Gate())
	if err != nil {
		t.Fatal(err)
	}
	return map[string][]byte{
		"neither a .glb nor a .gltf": []byte(`{"type": "FeatureCollection"}`),
		"cut short":                  glb[:len(glb)-9],
		"JSON is broken":             square()[:200],
		"it is glTF 1.0":             square(`"2.0"`, `"1.0"`, `[{"mesh": 0}]`, `{"a": {}}`),
		"nodes cannot be":            square(`[{"mesh": 0}]`, `7`),
		"KHR_draco_mesh_compression": square(`"asset"`, `"extensionsRequired": ["KHR_draco_mesh_compression"], "asset"`),
		"within itself":              square(`"mesh": 0`, `"mesh": 0, "children": [0]`),
		"mesh 3, but has 1":          square(`"mesh": 0`, `"mesh": 3`),
		"past the end of its buffer": square(`"byteLength": 80`, `"byteLength": 800`),
		"accessor reaches past":      square(`"count": 4`, `"count": 40`),
		"simplify it":                square(`"count": 4`, `"count": 4000000000000`),
		"km from the origin":         square(`"mesh": 0`, `"mesh": 0, "scale": [1e300, 1, 1]`),
		"no triangles":               square(`"mode": 5`, `"mode": 1`),
		"neither a PNG nor a JPEG":   square(`png;base64,`, `png;base64,AAAA`),
		"only files beside it":       square(`"images": [{"uri": "`, `"images": [{"uri": "https://example.com/a.png", "name": "`),
		"no file wall.png":           square(`"images": [{"uri": "`, `"images": [{"uri": "wall.png", "name": "`),
	}
}

func TestReadNamesTheFault(t *testing.T) {
	for want, file := range badFiles(t) {
		if _, _, err := Read(file, noFiles); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	glb, err := WriteModel(specimen.Gate())
	if err != nil {
		f.Fatal(err)
	}
	f.Add(glb)
	f.Add(square())
	for _, file := range badFiles(f) {
		f.Add(file)
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		model, _, err := Read(file, noFiles)
		if err != nil {
			return
		}
		written, err := WriteModel(model)
		if err != nil {
			t.Fatalf("what was read cannot be written: %v", err)
		}
		mustParse(t, written)
	})
}

func TestCorpusModels(t *testing.T) {
	paths, err := filepath.Glob(outside.Corpus(t, "models/*/*.gl*"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no models: %v", err)
	}
	for _, path := range paths {
		beside := func(name string) ([]byte, error) { return os.ReadFile(filepath.Join(filepath.Dir(path), name)) }
		file, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		model, _, err := Read(file, beside)
		if err != nil || len(model.Textures) != 1 {
			t.Fatalf("%s: %d textures, error %v", path, len(model.Textures), err)
		}
		doc, stated := mustParse(t, file), 0
		for _, entry := range doc.Meshes {
			for _, p := range entry.Primitives {
				indices := doc.Accessors[*p.Indices].Count
				if *p.Material < len(doc.Materials) && doc.Materials[*p.Material].DoubleSided {
					indices *= 2
				}
				stated += indices
			}
		}
		// A few triangles of real models have no area.
		if got := len(corners(model)); got > stated || got < stated*95/100 {
			t.Errorf("%s: read %d of %d corners", path, got, stated)
		}
	}
}
