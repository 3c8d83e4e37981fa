package buildings

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// bare is the material of all that has no texture.
var bare = mesh.Material{Name: "building", Roughness: 0.9}

var up, down = geom.Vec3{Z: 1}, geom.Vec3{Z: -1}

// coat adds faces in one material and colour, with the texture at true scale.
type coat struct {
	batch  *mesh.Batch
	color  mesh.Color
	size   float64   // metres that one repeat of the texture spans; 0 without one
	origin geom.Vec3 // near the faces, so that texture coordinates stay small
	// Rain darkens a roof toward its eaves. Without a rise, the colour is even.
	eaves, rise float64
}

// vertex lays the texture level across the face, and running down its slope.
func (c coat) vertex(at, normal geom.Vec3) uint32 {
	if c.rise > 0 {
		c.color = c.color.Shade(0.86 + 0.28*(at.Z-c.eaves)/c.rise)
	}
	if c.size == 0 {
		return c.batch.Vertex(at, normal, geom.Vec{}, c.color)
	}
	across := geom.Vec3{X: 1}
	if math.Abs(normal.Z) < 0.9999 {
		across = normal.Flat().Left().Unit().Lift(0)
	}
	offset := at.Sub(c.origin).Scale(1 / c.size)
	return c.batch.Vertex(at, normal, geom.Vec{X: offset.Dot(across), Y: offset.Dot(across.Cross(normal))}, c.color)
}

func normalOf(corners []geom.Vec3) (normal geom.Vec3) {
	for i := 2; i < len(corners); i++ {
		normal = normal.Add(corners[i-1].Sub(corners[0]).Cross(corners[i].Sub(corners[0])))
	}
	return normal.Unit()
}

// face adds a flat convex polygon, anticlockwise from outside.
func (c coat) face(corners ...geom.Vec3) {
	normal := normalOf(corners)
	if normal == (geom.Vec3{}) {
		return
	}
	first := c.vertex(corners[0], normal)
	for i, corner := range corners[1:] {
		if vertex := c.vertex(corner, normal); i > 0 {
			c.batch.Triangle(first, vertex-1, vertex)
		}
	}
}

// triangles adds a flat polygon that is already cut into triangles.
func (c coat) triangles(corners []geom.Vec3, indices []uint32) {
	var normal geom.Vec3
	for t := indices; len(t) >= 3; t = t[3:] {
		normal = normal.Add(corners[t[1]].Sub(corners[t[0]]).Cross(corners[t[2]].Sub(corners[t[0]])))
	}
	if normal = normal.Unit(); normal == (geom.Vec3{}) {
		return
	}
	first := c.vertex(corners[0], normal)
	for _, corner := range corners[1:] {
		c.vertex(corner, normal)
	}
	for t := indices; len(t) >= 3; t = t[3:] {
		c.batch.Triangle(first+t[0], first+t[1], first+t[2])
	}
}

// upright adds a wall that faces to the right of the way from one point to the other.
func (c coat) upright(from, to geom.Vec, bottom, top float64) {
	if from == to || top <= bottom {
		return
	}
	normal := from.Sub(to).Left().Unit().Lift(0)
	first := c.vertex(from.Lift(bottom), normal)
	c.vertex(to.Lift(bottom), normal)
	c.vertex(to.Lift(top), normal)
	c.vertex(from.Lift(top), normal)
	c.batch.Triangle(first, first+1, first+2)
	c.batch.Triangle(first, first+2, first+3)
}

// walls adds a wall on every edge.
func (c coat) walls(polygon geom.Polygon, bottom, top float64) {
	for _, ring := range polygon {
		for a, b := range ring.Edges() {
			c.upright(a.Vec(), b.Vec(), bottom, top)
		}
	}
}

// level adds a level polygon that faces up or down.
func (c coat) level(polygon geom.Polygon, z float64, normal geom.Vec3) {
	var next, count uint32
	for _, ring := range polygon {
		for _, corner := range ring {
			next, count = c.vertex(corner.Vec().Lift(z), normal)+1, count+1
		}
	}
	first := next - count
	triangle := func(i, j, k uint32) {
		if normal.Z < 0 {
			j, k = k, j
		}
		c.batch.Triangle(first+i, first+j, first+k)
	}
	if len(polygon) == 1 && polygon[0].Convex() {
		for i := uint32(2); i < count; i++ {
			triangle(0, i-1, i)
		}
		return
	}
	for t := geom.Triangulate(polygon); len(t) >= 3; t = t[3:] {
		triangle(t[0], t[1], t[2])
	}
}

// band joins two loops of equal length, sharing their corners, which halves the
// vertices of a small thing and shades it as if it were rounded. The first loop
// runs to the right, with the second above it, as seen from outside.
func (c coat) band(first, second []geom.Vec3) {
	n, start := len(first), uint32(0)
	side := func(i int) geom.Vec3 {
		return normalOf([]geom.Vec3{first[i%n], first[(i+1)%n], second[(i+1)%n], second[i%n]})
	}
	before := side(n - 1)
	for i := range n {
		after := side(i)
		normal := before.Add(after).Unit()
		if normal == (geom.Vec3{}) {
			normal = up
		}
		if vertex := c.vertex(first[i], normal); i == 0 {
			start = vertex
		}
		c.vertex(second[i], normal)
		before = after
	}
	for i := range n {
		a, b := start+uint32(2*i), start+uint32(2*((i+1)%n))
		c.batch.Triangle(a, b, b+1)
		c.batch.Triangle(a, b+1, a+1)
	}
}

func lifted(ring geom.Ring, z float64) []geom.Vec3 {
	corners := make([]geom.Vec3, len(ring))
	for i, corner := range ring {
		corners[i] = corner.Vec().Lift(z)
	}
	return corners
}
