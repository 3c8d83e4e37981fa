// Package solid makes the primitives of assembly models as closed sets of
// convex faces, and subtracts one from another.
package solid

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// Face is a flat convex polygon, anticlockwise from outside.
type Face struct {
	Corners []geom.Vec3
	Normals []geom.Vec3 // one for each corner on a curved surface; nil on a flat one
}

// Solid is a closed surface around its own origin, which is its centre.
type Solid struct {
	Faces  []Face
	Convex bool
	Named  map[string]geom.Vec3 // sockets that the shape adds or moves
}

// Span returns the face's normal times its area.
func (f Face) Span() geom.Vec3 {
	var twice geom.Vec3
	for i := 2; i < len(f.Corners); i++ {
		twice = twice.Add(f.Corners[i-1].Sub(f.Corners[0]).Cross(f.Corners[i].Sub(f.Corners[0])))
	}
	return twice.Scale(0.5)
}

// Middle returns the mean of the corners.
func (f Face) Middle() geom.Vec3 {
	var sum geom.Vec3
	for _, corner := range f.Corners {
		sum = sum.Add(corner)
	}
	return sum.Scale(1 / float64(len(f.Corners)))
}

// Flipped returns the face seen from behind.
func (f Face) Flipped() Face {
	flipped := Face{slices.Clone(f.Corners), slices.Clone(f.Normals)}
	slices.Reverse(flipped.Corners)
	slices.Reverse(flipped.Normals)
	for i, normal := range flipped.Normals {
		flipped.Normals[i] = normal.Scale(-1)
	}
	return flipped
}

// add keeps a face unless its corners have collapsed to a line, as they do at a tip.
func (s *Solid) add(f Face) {
	var kept Face
	for i, corner := range f.Corners {
		if corner != f.Corners[(i+1)%len(f.Corners)] {
			kept.Corners = append(kept.Corners, corner)
			if f.Normals != nil {
				kept.Normals = append(kept.Normals, f.Normals[i])
			}
		}
	}
	if kept.Span() != (geom.Vec3{}) {
		s.Faces = append(s.Faces, kept)
	}
}

// Moved returns the solid as a frame places it.
func (s Solid) Moved(frame Frame) Solid {
	moved := Solid{Faces: frame.Faces(s.Faces), Convex: s.Convex, Named: map[string]geom.Vec3{}}
	for name, socket := range s.Named {
		moved.Named[name] = frame.Point(socket)
	}
	return moved
}

// Bounds is an upright box.
type Bounds struct{ Min, Max geom.Vec3 }

// Nowhere holds no point, and is the start value for Bounds.With.
var Nowhere = Bounds{
	geom.Vec3{X: math.MaxFloat64, Y: math.MaxFloat64, Z: math.MaxFloat64},
	geom.Vec3{X: -math.MaxFloat64, Y: -math.MaxFloat64, Z: -math.MaxFloat64},
}

// BoundsOf returns the least box around faces.
func BoundsOf(faces ...Face) Bounds {
	bounds := Nowhere
	for _, face := range faces {
		for _, corner := range face.Corners {
			bounds = bounds.With(corner)
		}
	}
	return bounds
}

// With returns the least box around b and a point.
func (b Bounds) With(p geom.Vec3) Bounds {
	return Bounds{
		geom.Vec3{X: min(b.Min.X, p.X), Y: min(b.Min.Y, p.Y), Z: min(b.Min.Z, p.Z)},
		geom.Vec3{X: max(b.Max.X, p.X), Y: max(b.Max.Y, p.Y), Z: max(b.Max.Z, p.Z)},
	}
}

// Union returns the least box around both.
func (b Bounds) Union(c Bounds) Bounds {
	if c == Nowhere {
		return b
	}
	return b.With(c.Min).With(c.Max)
}

// Touches reports whether the boxes meet.
func (b Bounds) Touches(c Bounds) bool {
	return b.Min.X <= c.Max.X+onPlane && c.Min.X <= b.Max.X+onPlane &&
		b.Min.Y <= c.Max.Y+onPlane && c.Min.Y <= b.Max.Y+onPlane &&
		b.Min.Z <= c.Max.Z+onPlane && c.Min.Z <= b.Max.Z+onPlane
}

// Size returns width, length and height.
func (b Bounds) Size() geom.Vec3 { return b.Max.Sub(b.Min) }

// Holds reports whether all of another box lies within b.
func (b Bounds) Holds(c Bounds) bool {
	return b.Touches(Bounds{c.Min, c.Min}) && b.Touches(Bounds{c.Max, c.Max})
}
