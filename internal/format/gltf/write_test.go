package gltf

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/mesh/specimen"
)

func noFiles(path string) ([]byte, error) { return nil, errors.New("no file " + path) }

func mustRead(t *testing.T, file []byte) mesh.Model {
	t.Helper()
	model, _, err := Read(file, noFiles)
	if err != nil {
		t.Fatal(err)
	}
	return model
}

func mustParse(t *testing.T, file []byte) document {
	t.Helper()
	doc, _, err := parse(file)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

// corners returns three positions for each triangle, in the model's frame.
func corners(model mesh.Model) []geom.Vec3 {
	var all []geom.Vec3
	for _, node := range model.Nodes {
		for _, p := range node.Mesh.Primitives {
			for _, index := range p.Indices {
				all = append(all, p.Position(index).Add(node.Mesh.Origin))
			}
		}
	}
	return all
}

func checkCorners(t *testing.T, got, want []geom.Vec3, tolerance float64) {
	t.Helper()
	if !slices.EqualFunc(got, want, func(a, b geom.Vec3) bool { return a.Sub(b).Len() <= tolerance }) {
		t.Errorf("got corners %v, want %v", got, want)
	}
}

func modelOf(meshes ...mesh.Mesh) (model mesh.Model) {
	for _, m := range meshes {
		model.Nodes = append(model.Nodes, mesh.Node{Mesh: m})
	}
	return model
}

func house(tile geom.Tile, at geom.Vec3) mesh.Mesh {
	b := mesh.ForTile("buildings", tile)
	b.Feature("house/" + tile.String())
	specimen.Block(b, mesh.White, at, at.Add(geom.Vec3{X: 8.123, Y: 6.456, Z: 7.789}))
	return b.Mesh()
}

func TestModelKeepsItsHierarchyAndSharesEqualMeshes(t *testing.T) {
	gate := specimen.Gate()
	file, err := WriteModel(gate)
	if err != nil {
		t.Fatal(err)
	}
	read := mustRead(t, file)
	checkCorners(t, corners(read), corners(gate), 1e-6)
	if !slices.EqualFunc(read.Nodes, gate.Nodes, func(a, b mesh.Node) bool { return a.Name == b.Name && a.Parent == b.Parent }) {
		t.Errorf("the nodes came back as %v", read.Nodes)
	}
	if doc := mustParse(t, file); len(doc.Meshes) != 2 || !slices.Equal(read.Textures[0].Data, gate.Textures[0].Data) {
		t.Errorf("a floor and two equal posts gave %d meshes and %d textures", len(doc.Meshes), len(read.Textures))
	}
}

func TestHeaderAndDataMakeAFile(t *testing.T) {
	meshes := []mesh.Mesh{house(geom.Tile{}, geom.Vec3{X: 5}), house(geom.Tile{X: 1000, Y: -900}, geom.Vec3{X: 512_001, Y: -460_700})}
	city := City{About: About{"town", "© someone"}, Textures: specimen.Chequer()}
	var data []byte
	for _, m := range meshes {
		layout, packed := mesh.Pack(m)
		city.Meshes, data = append(city.Meshes, Packed{Layout: layout}), append(data, packed...)
	}
	header, stats, err := Header(city)
	if err != nil {
		t.Fatal(err)
	}
	file := append(header, data...)
	checkCorners(t, corners(mustRead(t, file)), corners(modelOf(meshes...)), 1e-6)
	if want := (Stats{Triangles: 20, DrawCalls: 2, Bytes: int64(len(file))}); stats != want {
		t.Errorf("got %+v, want %+v", stats, want)
	}
	if doc := mustParse(t, file); len(doc.Images)+len(doc.ExtensionsUsed) > 0 || doc.Asset.Copyright != "© someone" {
		t.Errorf("the file has images %v, extensions %v and the copyright %q", doc.Images, doc.ExtensionsUsed, doc.Asset.Copyright)
	}
}

func TestHeaderRefusesMoreThanFourGiB(t *testing.T) {
	layout, _ := mesh.Pack(house(geom.Tile{}, geom.Vec3{}))
	layout.Size = 1 << 30
	if _, _, err := Header(City{Meshes: slices.Repeat([]Packed{{Layout: layout}}, 3)}); err != nil {
		t.Errorf("3 GiB gave %v", err)
	}
	if _, _, err := Header(City{Meshes: slices.Repeat([]Packed{{Layout: layout}}, 4)}); !errors.Is(err, ErrTooLarge) {
		t.Errorf("4 GiB and a header gave %v", err)
	}
}

func TestQuantizedMeshesStayOnOneGrid(t *testing.T) {
	for _, test := range []struct {
		at   geom.Vec3
		step float64
	}{{geom.Vec3{X: 3.3, Y: 500}, 1.0 / 64}, {geom.Vec3{X: 100, Z: 3650.37}, 1.0 / 64}, {geom.Vec3{X: 900}, 1.0 / 32}} {
		m := house(geom.Tile{}, test.at)
		packed, data := Quantize(m)
		header, _, err := Header(City{Meshes: []Packed{packed}})
		if _, plain := mesh.Pack(m); err != nil || packed.Step != test.step || len(data) >= len(plain) {
			t.Fatalf("at %v: step %g, %d bytes for %d, error %v", test.at, packed.Step, len(data), len(plain), err)
		}
		got := corners(mustRead(t, append(header, data...)))
		checkCorners(t, got, corners(modelOf(m)), test.step*math.Sqrt(3)/2)
		for _, corner := range got {
			if math.Mod(corner.X, test.step) != 0 || math.Mod(corner.Z, test.step) != 0 {
				t.Fatalf("%v is off the grid", corner)
			}
		}
	}
}

func TestQuantizeDropsWhatItFlattens(t *testing.T) {
	b := mesh.NewBuilder("sliver", geom.Vec3{})
	specimen.Floor(b, specimen.Matte, mesh.White, geom.Vec{}, geom.Vec{X: 5, Y: 0.002}, 0)
	if packed, data := Quantize(b.Mesh()); len(packed.Layout.Primitives)+len(data) > 0 {
		t.Errorf("a strip 2 mm wide was kept: %v", packed)
	}
}

func TestInstancesStandTurnedAndScaled(t *testing.T) {
	b := mesh.NewBuilder("arrow", geom.Vec3{})
	b.Batch(specimen.Matte).Face(mesh.White, nil, geom.Vec3{}, geom.Vec3{X: 1}, geom.Vec3{Y: 1, Z: 1})
	file, stats, err := Header(City{Instances: []mesh.Instances{
		{Prototype: b.Mesh(), Copies: []mesh.Copy{{ID: "a", At: geom.Vec3{X: 10}, Scale: geom.Vec3{X: 1, Y: 1, Z: 1}}}},
		{Prototype: b.Mesh(), Copies: []mesh.Copy{{ID: "b", At: geom.Vec3{Y: 20, Z: 5}, Heading: 90, Scale: geom.Vec3{X: 2, Y: 3, Z: 4}}}},
	}})
	if err != nil || stats.Triangles != 2 || stats.DrawCalls != 1 {
		t.Fatalf("got %+v, %v", stats, err)
	}
	want := []geom.Vec3{{X: 10}, {X: 11}, {X: 10, Y: 1, Z: 1}, {Y: 20, Z: 5}, {Y: 18, Z: 5}, {X: 3, Y: 20, Z: 9}}
	checkCorners(t, corners(mustRead(t, file)), want, 1e-5)
}

func TestPlacementMovesTheWholeScene(t *testing.T) {
	m := house(geom.Tile{}, geom.Vec3{X: 5})
	layout, data := mesh.Pack(m)
	placement := Placement{Origin: geom.Vec3{X: 7, Y: 8, Z: 9}, East: geom.Vec3{Y: 1}, North: geom.Vec3{Z: 1}, Up: geom.Vec3{X: 1}}
	header, _, err := Header(City{Meshes: []Packed{{Layout: layout}}, Placement: &placement})
	if err != nil {
		t.Fatal(err)
	}
	var want []geom.Vec3
	for _, corner := range corners(modelOf(m)) {
		want = append(want, geom.Vec3{X: 7 + corner.Z, Y: 8 + corner.X, Z: 9 + corner.Y})
	}
	checkCorners(t, corners(mustRead(t, append(header, data...))), want, 1e-4)
}
