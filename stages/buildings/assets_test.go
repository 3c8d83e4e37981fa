package buildings

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"math"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

func plainPNG(c color.NRGBA) []byte {
	picture := image.NewNRGBA(image.Rect(0, 0, 4, 4))
	picture.Pix = bytes.Repeat([]byte{c.R, c.G, c.B, c.A}, 16)
	var file bytes.Buffer
	must(0, png.Encode(&file, picture))
	return file.Bytes()
}

// kioskGLB is a unit cube on a slab twice as wide. Its south side alone has a texture.
func kioskGLB() []byte {
	out := mesh.NewBuilder("kiosk", geom.Vec3{})
	plain, cube := coat{batch: out.Batch(bare), color: mesh.White}, geom.Rect{Min: geom.At(5, 5), Max: geom.At(6, 6)}
	plain.level(cube.Grow(geom.Metre / 2).Region()[0], 0, up)
	plain.level(cube.Region()[0], 1, up)
	for a, b := range cube.Ring().Edges() {
		if side := plain; a.Y+b.Y > 10*geom.Metre {
			side.upright(a.Vec(), b.Vec(), 0, 1)
		} else {
			coat{batch: out.Batch(textured("front")), color: mesh.White, size: 1}.upright(a.Vec(), b.Vec(), 0, 1)
		}
	}
	return must(gltf.WriteModel(mesh.Model{
		Nodes:    []mesh.Node{{Name: "kiosk", Parent: -1, Mesh: out.Mesh()}},
		Textures: []mesh.Texture{{Name: "front", MIME: "image/png", Data: plainPNG(color.NRGBA{R: 255, A: 255})}},
	}))
}

// offer reads a file as an asset, and hands it to the site in each role that it can have.
func (s *site) offer(p params.Asset, file []byte) {
	p.Front = "south"
	read := must(Asset.Call(p, stage.Raw("file", file))).Outputs
	s.inputs = append(s.inputs, named(p.Name, stage.Raw("sizes", read[params.AssetSize])),
		named(p.Name, stage.Raw("assets", read[params.AssetModel])), named(p.Name, stage.Raw("terminals", read[params.AssetModel])))
	if s.Weights == nil {
		s.Weights = map[string]float64{}
	}
	s.Weights[p.Name] = 1
}

// kioskSite has a parcel of 20 by 30 m, whose street is to the west.
func kioskSite() *site {
	s := newSite(spec.DetailTextured, plan.Building{ID: "b", Parcel: "p", Outline: lot(4, 4, 14, 14), Style: "plain", Front: geom.Vec{X: -1}})
	s.draft.Parcels = []plan.Parcel{{ID: "p", Area: lot(0, 0, 30, 20)}}
	s.offer(params.Asset{Name: "small", Width: 12}, kioskGLB())
	s.offer(params.Asset{Name: "large", Height: 15}, kioskGLB())
	return s
}

func TestAModelThatFitsIsScaledTurnedAndMovedToThePavement(t *testing.T) {
	for seed := range int64(4) {
		s := kioskSite()
		s.Seed, s.own = seed, map[string]spec.Style{"plain": {Models: []string{"large", "small"}}}
		finished, built := s.build(t)
		b := finished[0]
		if b.Model != "small" || b.Height != 6 || math.Abs(b.Outline.Area()-36) > 0.1 {
			t.Fatalf("%+v", b)
		}
		if h, _ := built.look(geom.Vec3{X: 90, Y: 110, Z: 2}, east); h.material.Texture == "" || math.Abs(h.at.X-103) > 0.3 {
			t.Errorf("from the street one sees %+v", h)
		}
	}
}

func TestAPinnedModelShrinksToItsParcelUnlessItsScaleIsStated(t *testing.T) {
	s := kioskSite()
	s.Edits = map[string]spec.Edit{"p": {Model: "large"}}
	if b := s.design(t)[0]; b.Model != "large" || b.Height > 10 || b.Height < 9 {
		t.Errorf("30 m on a parcel of 20 m gave %+v", b)
	}
	s.Edits["p"] = spec.Edit{Model: "large", Scale: 2}
	if b := s.design(t)[0]; b.Height != 30 {
		t.Errorf("a scale of 2 gave %+v", b)
	}
}

func TestADrawingsLayersNameTheMaterialsOfATerminal(t *testing.T) {
	face := func(layer string, west, east float64) string {
		return fmt.Sprintf("0 3DFACE 8 %s 10 %[2]g 20 0 30 0 11 %[3]g 21 0 31 0 12 %[3]g 22 0 32 1 13 %[2]g 23 0 33 1 ", layer, west, east)
	}
	drawing := strings.ReplaceAll("0 SECTION 2 ENTITIES "+face("BASE", 0, 0.25)+face("Roof", 0.25, 1)+"0 ENDSEC 0 EOF ", " ", "\n")
	s := newSite(spec.DetailModelled, plan.Building{ID: "b", Outline: lot(0, 0, 12, 9), Floors: 2, Style: "plain"})
	s.offer(params.Asset{Name: "drawn"}, []byte(drawing))
	s.own = map[string]spec.Style{"plain": {
		Terminals: map[string]string{"screen": "drawn"},
		Rules:     map[string][]spec.FacadeRule{spec.FloorSymbol: {{Into: spec.Words{"screen"}}}},
	}}
	_, built := s.build(t)
	for x, want := range map[float64]string{100.1: "stone", 102.9: "stone", 103.1: "tile", 111.9: "tile"} {
		if h, _ := built.look(geom.Vec3{X: x, Y: 95, Z: 4}, north); h.material.Texture != surfacePrefix+want || math.Abs(h.at.Y-100) > 0.001 {
			t.Errorf("at x = %g one sees %+v, want %s", x, h, want)
		}
	}
}

func TestOnlyTheSidesThatCannotBeSeenAreDropped(t *testing.T) {
	out := mesh.NewBuilder("hut", geom.Vec3{})
	c, hut := coat{batch: out.Batch(bare)}, geom.Rect{Max: geom.At(6, 4)}.Ring()
	c.walls(geom.Polygon{hut}, 0, 3)
	c.level(geom.Polygon{hut}, 3, up)
	c.upright(geom.Vec{X: 8}, geom.Vec{X: 12}, 0, 1) // a fence
	twoSided := mesh.NewBuilder("hut", geom.Vec3{})
	for _, face := range solidOf(out.Mesh()) {
		twoSided.Batch(bare).Face(mesh.White, nil, face.corners[:]...)
		twoSided.Batch(bare).Face(mesh.White, nil, face.corners[2], face.corners[1], face.corners[0])
	}
	m := measured(mesh.Model{Nodes: []mesh.Node{{Mesh: twoSided.Mesh()}}})
	m.dropInsides()
	if left := m.Nodes[0].Mesh.Triangles(); left != 8+4+4 {
		t.Errorf("%d triangles are left, want the walls once, and the roof and the fence twice", left)
	}
}

func TestAGLTFMayBeUTF16AndWriteItsIntegersWithAPoint(t *testing.T) {
	corners := must(binary.Append(nil, binary.LittleEndian, []float32{0, 0, 0, 2, 0, 0, 0, 3, 1}))
	text := `{"asset": {"version": "2.0"}, "scenes": [{"nodes": [0.0]}], "nodes": [{"mesh": 0.0}],
		"meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}], "bufferViews": [{"buffer": 0, "byteLength": 3.6e1}],
		"accessors": [{"bufferView": 0, "componentType": 5126.0, "count": 3.0, "type": "VEC3"}],
		"buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64,` + base64.StdEncoding.EncodeToString(corners) + `"}]}`
	for _, file := range [][]byte{[]byte(text), must(binary.Append(nil, binary.LittleEndian, utf16.Encode([]rune("\ufeff"+text))))} {
		read, err := Asset.Call(params.Asset{Front: "south"}, stage.Raw("file", file))
		if err != nil {
			t.Fatal(err)
		}
		if size := must(stage.Output[plan.ModelSize](read, params.AssetSize)); size.Max != (geom.Vec3{X: 1, Y: 0.5, Z: 3}) {
			t.Errorf("%+v", size)
		}
	}
}

func TestABrokenModelIsNamed(t *testing.T) {
	whole := kioskGLB()
	for _, file := range [][]byte{nil, []byte("solid cube\n"), whole[:len(whole)/2], []byte(`{"asset": {"version": "2.0"}}`)} {
		_, err := Asset.Call(params.Asset{File: "house.glb", Front: "south"}, stage.Raw("file", file))
		if err == nil || !strings.Contains(err.Error(), "house.glb") || strings.Contains(err.Error(), "stage failed") {
			t.Errorf("%.20q: %v", file, err)
		}
	}
}

func TestAUsersImageCoversTheSheetsWallsEvenWhereItIsTransparent(t *testing.T) {
	own := spec.Style{Materials: map[string]spec.FacadeMaterial{"wall": {Image: "wall.png"}}}
	styles := must(Styles.Call(params.Styles{Styles: map[string]spec.Style{"own": own}}))
	painted := must(Sheet.Call(struct{}{}, stage.Raw("sheet", styles.Outputs[params.SheetPrefix+"facade-own"]),
		named("wall.png", stage.Raw("images", plainPNG(color.NRGBA{R: 40, G: 200, B: 90})))))
	sheet := must(jpeg.Decode(bytes.NewReader(must(stage.Output[[]mesh.Texture](painted, params.Textures))[0].Data)))
	c := color.RGBAModel.Convert(sheet.At(sheetWidth/2, slotPixels-20)).(color.RGBA)
	if miss := max(math.Abs(float64(c.R)-40), math.Abs(float64(c.G)-200), math.Abs(float64(c.B)-90)); miss > 6 {
		t.Errorf("blank wall is %v", c)
	}
}
