package render

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"math"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/mesh/specimen"
	"github.com/cityc/cityc/internal/rng"
)

var (
	sea  = mesh.Material{Name: WaterMaterial, Roughness: 0.1}
	red  = mesh.RGB(0xe01010)
	grey = mesh.RGB(0xa0a0a0)
)

// harbour returns squares of 100 m: a row of sea to the south of y = 0, and blocks on paved land to the north.
func harbour(squares, blocksEach int) []mesh.Mesh {
	var meshes []mesh.Mesh
	random := rng.New(1, "harbour", "")
	for i := range squares * squares {
		low := geom.Vec{X: float64(i%squares*100 - squares*50), Y: float64(i/squares*100 - 100)}
		b := mesh.NewBuilder("square", low.Lift(0))
		if high := low.Add(geom.Vec{X: 100, Y: 100}); low.Y < 0 {
			specimen.Floor(b, sea, mesh.RGB(0x24566e), low, high, -1)
		} else {
			specimen.Floor(b, specimen.Chequered, grey, low, high, 0)
			for range blocksEach {
				corner := low.Add(geom.Vec{X: random.Range(0, 88), Y: random.Range(0, 88)})
				size := geom.Vec3{X: random.Range(6, 12), Y: random.Range(6, 12), Z: random.Range(6, 40)}
				specimen.Block(b, rng.Pick(random, []mesh.Color{red, grey}), corner.Lift(-3), corner.Lift(0).Add(size))
			}
		}
		meshes = append(meshes, b.Mesh())
	}
	return meshes
}

func sceneFrom(position, target geom.Vec3) Scene {
	return Scene{
		Width: 120, Height: 80, Samples: 4, Camera: Camera{position, target, 45}, Sun: Sun{270, 45}, Visibility: 1e5,
		Floor: Floor{-1, mesh.RGB(0x00ff00)}, SeaLevel: new(-1.0),
	}
}

func pictureOf(t testing.TB, scene Scene, build func(*mesh.Builder)) *image.RGBA {
	t.Helper()
	b := mesh.NewBuilder("test", geom.Vec3{})
	build(b)
	picture, err := scene.Picture([]mesh.Mesh{b.Mesh()}, specimen.Chequer())
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// colorAt returns the pixel that shows a position.
func colorAt(scene Scene, picture *image.RGBA, position geom.Vec3) color.RGBA {
	lens := scene.lens()
	at := lens.project(lens.in(position.Sub(lens.eye)))
	return picture.RGBAAt(int(at.X), int(at.Y))
}

func addGround(b *mesh.Builder, material mesh.Material) {
	specimen.Floor(b, material, grey, geom.Vec{X: -5000, Y: -5000}, geom.Vec{X: 5000, Y: 5000}, 0)
}

func TestRegionsFromTheirOwnMeshesJoinIntoTheWhole(t *testing.T) {
	meshes := harbour(6, 8)
	var boxes []Box
	for _, m := range meshes {
		layout, _ := mesh.Pack(m)
		boxes = append(boxes, BoxOf(layout))
	}
	mipmap, err := NewMipmap(specimen.Chequer()[0])
	if err != nil {
		t.Fatal(err)
	}
	textures := func(string) *Mipmap { return mipmap }
	for name, position := range map[string]geom.Vec3{"air": {X: 40, Y: -200, Z: 160}, "boat": {X: 20, Y: -70, Z: 2}} {
		scene := sceneFrom(position, geom.Vec3{Y: 60})
		scene.Sun.Elevation = 12
		drawn := func(region image.Rectangle, indices []int) *image.RGBA {
			var needed []mesh.Mesh
			for _, index := range indices {
				needed = append(needed, meshes[index])
			}
			return scene.Draw(region, slices.Values(needed), textures)
		}
		joined, fewest := image.NewRGBA(scene.Bounds()), len(meshes)
		for i := range 6 {
			region := image.Rect(0, 0, 40, 40).Add(image.Pt(i%3*40, i/3*40))
			needs := scene.Needs(region, boxes)
			fewest = min(fewest, len(needs))
			draw.Draw(joined, region, drawn(region, needs), region.Min, draw.Src)
		}
		everything := scene.Needs(scene.Bounds().Inset(-1e5), boxes)
		if !bytes.Equal(joined.Pix, drawn(scene.Bounds(), everything).Pix) {
			t.Errorf("from the %s, the regions differ from the whole", name)
		}
		if fewest > len(meshes)*2/3 {
			t.Errorf("from the %s, every region needs at least %d of %d meshes", name, fewest, len(meshes))
		}
	}
}

func TestShadowsFallWhereTheSunPutsThem(t *testing.T) {
	// The sun stands 45° up in the west, so a block 10 m tall shades the ground up to x = 11.
	for _, test := range []struct {
		name   string
		eye    geom.Vec3
		margin float64
	}{{"air", geom.Vec3{X: 11, Y: -30, Z: 60}, 1.5}, {"kerb", geom.Vec3{X: 11, Y: -0.3, Z: 0.2}, 0.01}} {
		edge := geom.Vec3{X: 11}
		scene := sceneFrom(test.eye, edge)
		picture := pictureOf(t, scene, func(b *mesh.Builder) {
			addGround(b, specimen.Matte)
			specimen.Block(b, red, geom.Vec3{X: -1, Y: -5}, geom.Vec3{X: 1, Y: 5, Z: 10})
		})
		inside, outside := colorAt(scene, picture, edge.Sub(geom.Vec3{X: test.margin})), colorAt(scene, picture, edge.Add(geom.Vec3{X: test.margin}))
		if int(outside.R)-int(inside.R) < 50 || inside.B <= inside.R {
			t.Errorf("from the %s, the shade is %v and the light %v", test.name, inside, outside)
		}
	}
}

func TestTrianglesLeaveNoCracksAndDoNotShadeThemselves(t *testing.T) {
	scene := sceneFrom(geom.Vec3{X: 0.3, Y: 0.2, Z: 1.7}, geom.Vec3{X: 1, Y: 3})
	scene.Visibility = 0
	picture := pictureOf(t, scene, func(b *mesh.Builder) {
		// A fan of slivers, many of which pass behind the eye.
		for i := range 720 {
			spoke := func(i int) geom.Vec3 { return geom.Polar(float64(i%720) * math.Pi / 360).Scale(500).Lift(0) }
			b.Batch(specimen.Matte).Face(grey, nil, geom.Vec3{X: 1, Y: 3}, spoke(i), spoke(i+1))
		}
	})
	if want := bytes.Repeat(picture.Pix[:4], len(picture.Pix)/4); !bytes.Equal(picture.Pix, want) || picture.Pix[0] < 100 {
		t.Error("level ground of one colour is not drawn evenly")
	}
}

func TestBackFacesAreNotDrawn(t *testing.T) {
	scene := sceneFrom(geom.Vec3{Z: 2}, geom.Vec3{Y: 1, Z: 2.5})
	picture := pictureOf(t, scene, func(b *mesh.Builder) {
		specimen.Block(b, red, geom.Vec3{X: -5, Y: -5}, geom.Vec3{X: 5, Y: 5, Z: 5})
	})
	if seen := picture.RGBAAt(60, 20); seen.B < seen.R {
		t.Errorf("from within a block the sky is %v", seen)
	}
}

func TestTexturesAreSharpNearAndEvenFar(t *testing.T) {
	scene := sceneFrom(geom.Vec3{Y: -3, Z: 3}, geom.Vec3{Y: 8})
	picture := pictureOf(t, scene, func(b *mesh.Builder) { addGround(b, specimen.Chequered) })
	black, white := colorAt(scene, picture, geom.Vec3{X: 0.5, Y: 2.5}), colorAt(scene, picture, geom.Vec3{X: 1.5, Y: 2.5})
	if black.G > 10 || white.G < 150 {
		t.Errorf("near squares are %v and %v", black, white)
	}
	// Half of the light is 73% of the sRGB level.
	for x := -30.0; x < 30; x += 2.3 {
		if far := colorAt(scene, picture, geom.Vec3{X: x, Y: 100}); math.Abs(float64(far.G)-0.73*float64(white.G)) > 8 {
			t.Fatalf("far ground is %v at x = %g, where white is %v", far, x, white)
		}
	}
}

func TestEdgesAreSmooth(t *testing.T) {
	for _, samples := range []int{1, 2, 4, 8} {
		scene := sceneFrom(geom.Vec3{Z: 50}, geom.Vec3{})
		scene.Samples, scene.Visibility, scene.Floor.Level = samples, 0, 0
		picture := pictureOf(t, scene, func(b *mesh.Builder) {
			b.Batch(specimen.Matte).Face(red, nil, geom.Vec3{X: -1, Y: -50}, geom.Vec3{X: 900}, geom.Vec3{X: 1, Y: 50})
		})
		shades := map[uint8]bool{}
		for i := 0; i < len(picture.Pix); i += 4 {
			shades[picture.Pix[i]] = true
		}
		if len(shades) != samples+1 {
			t.Errorf("with %d samples, a steep edge has %d shades", samples, len(shades))
		}
	}
}

func TestWaterReflectsWhatStandsAboveIt(t *testing.T) {
	scene := sceneFrom(geom.Vec3{Y: -60, Z: 3}, geom.Vec3{})
	scene.Sun.Heading = 180
	picture := pictureOf(t, scene, func(b *mesh.Builder) {
		specimen.Floor(b, sea, mesh.RGB(0x24566e), geom.Vec{X: -500, Y: -500}, geom.Vec{X: 500, Y: 500}, -1)
		specimen.Block(b, red, geom.Vec3{X: -10, Z: -50}, geom.Vec3{X: 10, Y: 10, Z: 20})
		specimen.Block(b, red, geom.Vec3{X: 20, Z: -50}, geom.Vec3{X: 40, Y: 10, Z: -1.5})
	})
	if mirrored := colorAt(scene, picture, geom.Vec3{Z: -8}); mirrored.R < mirrored.B {
		t.Errorf("the water before a red block is %v", mirrored)
	}
	if open := colorAt(scene, picture, geom.Vec3{X: 30, Z: -8}); open.R > open.B {
		t.Errorf("the water over a sunken block is %v", open)
	}
}

func TestCornersGetLessOfTheSky(t *testing.T) {
	scene := sceneFrom(geom.Vec3{X: 40, Z: 30}, geom.Vec3{})
	scene.Sun.Elevation = 10
	picture := pictureOf(t, scene, func(b *mesh.Builder) {
		addGround(b, specimen.Matte)
		specimen.Block(b, grey, geom.Vec3{X: -10, Y: -100}, geom.Vec3{Y: 100, Z: 20})
	})
	if foot, open := colorAt(scene, picture, geom.Vec3{X: 1}), colorAt(scene, picture, geom.Vec3{X: 18}); int(open.G)-int(foot.G) < 10 {
		t.Errorf("shaded ground is %v at the wall's foot and %v in the open", foot, open)
	}
}

func TestFrameFitsPointsIntoItsShare(t *testing.T) {
	random := rng.New(1, "frame", "")
	for range 50 {
		box := Box{Max: geom.Vec3{X: random.Range(1, 900), Y: random.Range(1, 900), Z: random.Range(1, 900)}}
		aim := Aim{Heading: random.Range(0, 360), Pitch: rng.Pick(random, []float64{0, 30, 90}), FOV: random.Range(10, 90)}
		lens := Scene{Width: 200, Height: 100, Camera: aim.Frame(box.Corners(), 2, 0.9)}.lens()
		furthest := 0.0
		for _, corner := range box.Corners() {
			at := lens.project(lens.in(corner.Sub(lens.eye)))
			furthest = max(furthest, math.Abs(at.X-100)/100, math.Abs(at.Y-50)/50)
		}
		if math.Abs(furthest-0.9) > 1e-6 {
			t.Fatalf("%v framed with %v reaches %g of the way to the edge", box, aim, furthest)
		}
	}
}

func TestAerialHasColoursAndHeightsWithNorthUp(t *testing.T) {
	b := mesh.NewBuilder("test", geom.Vec3{})
	specimen.Block(b, red, geom.Vec3{Y: 256}, geom.Vec3{X: 256, Y: 512, Z: 30})
	spots := Aerial(geom.Tile{}.Rect(), 2, slices.Values([]mesh.Mesh{b.Mesh()}), nil)
	if want := []Spot{{red, 30}, {}, {}, {}}; !slices.Equal(spots, want) {
		t.Errorf("got %v, want %v", spots, want)
	}
}

func TestModelNamesABrokenTexture(t *testing.T) {
	gate, shot := specimen.Gate(), Shot{Width: 32, Height: 32, Heading: 200, Pitch: 25}
	if _, err := Model(gate, shot); err != nil {
		t.Fatal(err)
	}
	gate.Textures[0].Data = gate.Textures[0].Data[:40]
	if _, err := Model(gate, shot); err == nil {
		t.Error("a texture that is cut short gives no error")
	}
}

func BenchmarkPicture(b *testing.B) {
	meshes, scene := harbour(20, 100), sceneFrom(geom.Vec3{Y: -900, Z: 700}, geom.Vec3{Y: 700})
	scene.Width, scene.Height = 960, 540
	for b.Loop() {
		if _, err := scene.Picture(meshes, specimen.Chequer()); err != nil {
			b.Fatal(err)
		}
	}
}
