package props

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// material is shared by trees and props, so that all of a tile's are one draw call.
var material = mesh.Material{Name: "props", Texture: "leaves", Roughness: 0.9}

// shape is a prototype in the making. It stands on its origin with its front to the north.
type shape struct {
	*mesh.Batch
	builder *mesh.Builder
}

func newShape(name string) shape {
	builder := mesh.NewBuilder(name, geom.Vec3{})
	return shape{builder.Batch(material), builder}
}

func (s shape) done() *mesh.Mesh {
	made := s.builder.Mesh()
	return &made
}

func xyz(x, y, z float64) geom.Vec3 { return geom.Vec3{X: x, Y: y, Z: z} }

// stitch joins two anticlockwise rings, the second above the first. Each starts some share of a step round.
func (s shape) stitch(lower, upper []uint32, lowerStart, upperStart float64) {
	m, n := len(lower), len(upper)
	for i, k := 0, 0; i < m || k < n; {
		if k == n || i < m && (float64(i)+0.5+lowerStart)/float64(m) < (float64(k)+0.5+upperStart)/float64(n) {
			if i++; m > 1 {
				s.Triangle(lower[i-1], lower[i%m], upper[k%n])
			}
		} else if k++; n > 1 {
			s.Triangle(lower[i%m], upper[k%n], upper[k-1])
		}
	}
}

// rod is a smooth tube with open ends. A radius of 0 makes a point.
func (s shape) rod(color mesh.Color, sides int, from, to geom.Vec3, fromRadius, toRadius float64) {
	axis := to.Sub(from).Unit()
	u := xyz(0.6, 0.8, 0).Cross(axis).Unit()
	ring := func(middle geom.Vec3, radius float64, tip geom.Vec3) []uint32 {
		if radius == 0 {
			return []uint32{s.Vertex(middle, tip, blank, color)}
		}
		vertices := make([]uint32, sides)
		for i := range vertices {
			out := rotate(u, axis, 360*float64(i)/float64(sides))
			vertices[i] = s.Vertex(middle.Add(out.Scale(radius)), out, blank, color)
		}
		return vertices
	}
	s.stitch(ring(from, fromRadius, axis.Scale(-1)), ring(to, toRadius, axis), 0, 0)
}

// bead is a smooth eight-sided ball.
func (s shape) bead(top, bottom mesh.Color, middle, half geom.Vec3) {
	ring := make([]uint32, 4)
	for i := range ring {
		out := geom.Polar(float64(i) * math.Pi / 2)
		ring[i] = s.Vertex(middle.Add(xyz(out.X*half.X, out.Y*half.Y, 0)), out.Lift(0), blank, top)
	}
	s.stitch([]uint32{s.Vertex(middle.Sub(xyz(0, 0, half.Z)), xyz(0, 0, -1), blank, bottom)}, ring, 0, 0)
	s.stitch(ring, []uint32{s.Vertex(middle.Add(xyz(0, 0, half.Z)), xyz(0, 0, 1), blank, top)}, 0, 0)
}

// face is a flat convex polygon, anticlockwise from outside.
func (s shape) face(color mesh.Color, corners ...geom.Vec3) {
	uvs := make([]geom.Vec, len(corners))
	for i := range uvs {
		uvs[i] = blank
	}
	s.Face(color, uvs, corners...)
}

// board is a face that is seen from both sides.
func (s shape) board(color mesh.Color, a, b, c, d geom.Vec3) {
	s.face(color, a, b, c, d)
	s.face(color, d, c, b, a)
}

// slab is a level rectangle that is as wide to the west as to the east.
type slab struct{ half, back, front, z float64 }

func (l slab) corners() [4]geom.Vec3 {
	return [...]geom.Vec3{xyz(-l.half, l.back, l.z), xyz(l.half, l.back, l.z), xyz(l.half, l.front, l.z), xyz(-l.half, l.front, l.z)}
}

// block has flat sides from one slab up to another, and a top.
func (s shape) block(sides, top mesh.Color, lower, upper slab) {
	a, b := lower.corners(), upper.corners()
	for i := range a {
		s.face(sides, a[i], a[(i+1)%4], b[(i+1)%4], b[i])
	}
	s.face(top, b[:]...)
}
