package buildings

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// bare is the material of all that has no texture.
var bare = mesh.Material{Name: "building", Roughness: 0.9}

var blockWall, blockRoof = mesh.RGB(0xd9d4c9), mesh.RGB(0xc4beb2)

var up = geom.Vec3{Z: 1}

// addPrism adds upright walls and a level top.
func addPrism(batch *mesh.Batch, outline geom.Region, bottom, top float64, wall, roof mesh.Color) {
	for _, polygon := range outline {
		for _, ring := range polygon {
			for a, b := range ring.Edges() {
				from, to := a.Vec(), b.Vec()
				normal := from.Sub(to).Left().Unit().Lift(0)
				first := batch.Vertex(from.Lift(bottom), normal, geom.Vec{}, wall)
				batch.Vertex(to.Lift(bottom), normal, geom.Vec{}, wall)
				batch.Vertex(to.Lift(top), normal, geom.Vec{}, wall)
				batch.Vertex(from.Lift(top), normal, geom.Vec{}, wall)
				batch.Triangle(first, first+1, first+2)
				batch.Triangle(first, first+2, first+3)
			}
		}
		addLevel(batch, polygon, top, up, roof)
	}
}

// addLevel adds a level polygon that faces up or down.
func addLevel(batch *mesh.Batch, polygon geom.Polygon, z float64, normal geom.Vec3, color mesh.Color) {
	var next, count uint32
	for _, ring := range polygon {
		for _, corner := range ring {
			next = batch.Vertex(corner.Vec().Lift(z), normal, geom.Vec{}, color) + 1
			count++
		}
	}
	first := next - count
	for corners := geom.Triangulate(polygon); len(corners) >= 3; corners = corners[3:] {
		if normal.Z > 0 {
			batch.Triangle(first+corners[0], first+corners[1], first+corners[2])
		} else {
			batch.Triangle(first+corners[0], first+corners[2], first+corners[1])
		}
	}
}
