package render

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/rng"
)

var (
	matte     = mesh.Material{Name: "matte", Roughness: 1}
	chequered = mesh.Material{Name: "chequered", Texture: "chequer", Roughness: 1}
	sea       = mesh.Material{Name: WaterMaterial, Roughness: 0.1}
)

// addFloor adds a level rectangle, with one repeat of its texture to every two metres.
func addFloor(b *mesh.Builder, material mesh.Material, paint mesh.Color, low, high geom.Vec, z float64) {
	corners := []geom.Vec{low, {X: high.X, Y: low.Y}, high, {X: low.X, Y: high.Y}}
	var uvs []geom.Vec
	var lifted []geom.Vec3
	for _, corner := range corners {
		uvs, lifted = append(uvs, corner.Scale(0.5)), append(lifted, corner.Lift(z))
	}
	b.Batch(material).Face(paint, uvs, lifted...)
}

// addBlock adds walls and a flat roof, from a little below the ground.
func addBlock(b *mesh.Builder, paint mesh.Color, low, high geom.Vec, height float64) {
	addFloor(b, matte, paint, low, high, height)
	for from, to := range (geom.Rect{Min: low.Point(), Max: high.Point()}).Ring().Edges() {
		b.Batch(matte).Face(paint, nil, from.Vec().Lift(-3), to.Vec().Lift(-3), to.Vec().Lift(height), from.Vec().Lift(height))
	}
}

func chequer(t testing.TB) []mesh.Texture {
	board := image.NewGray(image.Rect(0, 0, 64, 64))
	for y := range 64 {
		for x := range 64 {
			board.SetGray(x, y, color.Gray{Y: uint8(255 * ((x/32 + y/32) % 2))})
		}
	}
	var file bytes.Buffer
	if err := png.Encode(&file, board); err != nil {
		t.Fatal(err)
	}
	return []mesh.Texture{{Name: "chequer", MIME: "image/png", Data: file.Bytes()}}
}

// harbour returns squares of 100 m: a row of sea to the south of y = 0, and blocks on paved land to the north.
func harbour(squares, blocksEach int) []mesh.Mesh {
	var meshes []mesh.Mesh
	random := rng.New(1, "harbour", "")
	for i := range squares * squares {
		low := geom.Vec{X: float64(i%squares*100 - squares*50), Y: float64(i/squares*100 - 100)}
		b := mesh.NewBuilder("square", low.Lift(0))
		if high := low.Add(geom.Vec{X: 100, Y: 100}); low.Y < 0 {
			addFloor(b, sea, mesh.RGB(0x24566e), low, high, -1)
		} else {
			addFloor(b, chequered, mesh.RGB(0x999080), low, high, 0)
			for range blocksEach {
				corner := low.Add(geom.Vec{X: random.Range(0, 88), Y: random.Range(0, 88)})
				paint := mesh.RGB(rng.Pick(random, []uint32{0xe8dcc4, 0xb5523b, 0xd9c08c, 0xcfd2d4}))
				addBlock(b, paint, corner, corner.Add(geom.Vec{X: random.Range(6, 12), Y: random.Range(6, 12)}), random.Range(6, 24))
			}
		}
		meshes = append(meshes, b.Mesh())
	}
	return meshes
}

func harbourScene(width, height int, position, target geom.Vec3) Scene {
	return Scene{
		Width: width, Height: height, Samples: 4, Camera: Camera{position, target, 45}, Sun: Sun{235, 34}, Visibility: 6000,
		Backdrop: Backdrop{SeaLevel: -1, Mirrors: true, Land: mesh.RGB(0x7f8a62)},
	}
}

func BenchmarkPicture(b *testing.B) {
	meshes, textures := harbour(20, 100), chequer(b)
	scene := harbourScene(960, 540, geom.Vec3{Y: -900, Z: 700}, geom.Vec3{Y: 700})
	for b.Loop() {
		if _, err := scene.Picture(meshes, textures); err != nil {
			b.Fatal(err)
		}
	}
}
