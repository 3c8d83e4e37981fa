// Package specimen makes small meshes for the tests of what draws or writes them.
package specimen

import (
	"bytes"
	"image"
	"image/color"
	"image/png"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// The materials of the specimens.
var (
	Matte     = mesh.Material{Name: "matte", Roughness: 1}
	Chequered = mesh.Material{Name: "chequered", Texture: "chequer", Roughness: 1}
)

// Floor adds a level rectangle, with one repeat of its texture to every two metres.
func Floor(b *mesh.Builder, material mesh.Material, paint mesh.Color, low, high geom.Vec, z float64) {
	var uvs []geom.Vec
	var corners []geom.Vec3
	for _, corner := range []geom.Vec{low, {X: high.X, Y: low.Y}, high, {X: low.X, Y: high.Y}} {
		uvs, corners = append(uvs, corner.Scale(0.5)), append(corners, corner.Lift(z))
	}
	b.Batch(material).Face(paint, uvs, corners...)
}

// Block adds four walls and a flat roof: ten triangles.
func Block(b *mesh.Builder, paint mesh.Color, low, high geom.Vec3) {
	Floor(b, Matte, paint, low.Flat(), high.Flat(), high.Z)
	for from, to := range (geom.Rect{Min: low.Flat().Point(), Max: high.Flat().Point()}).Ring().Edges() {
		b.Batch(Matte).Face(paint, nil, from.Vec().Lift(low.Z), to.Vec().Lift(low.Z), to.Vec().Lift(high.Z), from.Vec().Lift(high.Z))
	}
}

// Chequer returns the texture of Chequered: two by two squares, black at the top left, and white.
func Chequer() []mesh.Texture {
	const square = 32
	board := image.NewGray(image.Rect(0, 0, 2*square, 2*square))
	for y := range 2 * square {
		for x := range 2 * square {
			board.SetGray(x, y, color.Gray{Y: uint8(255 * ((x/square + y/square) % 2))})
		}
	}
	var file bytes.Buffer
	if err := png.Encode(&file, board); err != nil {
		panic(err)
	}
	return []mesh.Texture{{Name: Chequered.Texture, MIME: "image/png", Data: file.Bytes()}}
}

// Gate returns a model of 22 triangles, which spans 10 m east, 4 m north and 6 m up
// from (-5, -1, 0): a chequered floor, and under it a group of two equal red posts.
func Gate() mesh.Model {
	floor := mesh.NewBuilder("floor", geom.Vec3{})
	Floor(floor, Chequered, mesh.White, geom.Vec{X: -5, Y: -1}, geom.Vec{X: 5, Y: 3}, 0)
	post := func(x float64) mesh.Mesh {
		b := mesh.NewBuilder("post", geom.Vec3{X: x, Y: 1})
		Block(b, mesh.RGB(0xcc0000), geom.Vec3{X: x - 0.5, Y: 0.5}, geom.Vec3{X: x + 0.5, Y: 1.5, Z: 6})
		return b.Mesh()
	}
	return mesh.Model{Name: "gate", Textures: Chequer(), Nodes: []mesh.Node{
		{Name: "floor", Parent: -1, Mesh: floor.Mesh()},
		{Name: "posts", Parent: 0, Mesh: mesh.Mesh{Origin: geom.Vec3{Y: 2, Z: 1}}},
		{Name: "west", Parent: 1, Mesh: post(-3)},
		{Name: "east", Parent: 1, Mesh: post(3)},
	}}
}
