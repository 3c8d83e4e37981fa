package geom

import "math"

// Vec is a position or direction on the plan in metres.
type Vec struct{ X, Y float64 }

// Polar returns the unit vector at an angle in radians, anticlockwise from east.
func Polar(angle float64) Vec {
	sin, cos := math.Sincos(angle)
	return Vec{cos, sin}
}

// Heading returns the unit vector of a compass heading: degrees clockwise from north.
func Heading(degrees float64) Vec { return Polar((90 - degrees) * math.Pi / 180) }

// Add returns v + w.
func (v Vec) Add(w Vec) Vec { return Vec{v.X + w.X, v.Y + w.Y} }

// Sub returns v - w.
func (v Vec) Sub(w Vec) Vec { return Vec{v.X - w.X, v.Y - w.Y} }

// Scale returns v times s.
func (v Vec) Scale(s float64) Vec { return Vec{v.X * s, v.Y * s} }

// Dot returns the scalar product.
func (v Vec) Dot(w Vec) float64 { return v.X*w.X + v.Y*w.Y }

// Cross is positive when w points to the left of v.
func (v Vec) Cross(w Vec) float64 { return v.X*w.Y - v.Y*w.X }

// Len returns the length. It avoids math.Hypot, which differs between architectures.
func (v Vec) Len() float64 { return math.Sqrt(v.Dot(v)) }

// Unit returns v at length 1. The zero vector stays zero.
func (v Vec) Unit() Vec {
	if length := v.Len(); length > 0 {
		return Vec{v.X / length, v.Y / length}
	}
	return v
}

// Left returns v turned a quarter anticlockwise.
func (v Vec) Left() Vec { return Vec{-v.Y, v.X} }

// Rotate turns v anticlockwise by an angle in radians.
func (v Vec) Rotate(angle float64) Vec {
	turn := Polar(angle)
	return turn.Scale(v.X).Add(turn.Left().Scale(v.Y))
}

// Lerp returns the position a share t of the way to w.
func (v Vec) Lerp(w Vec, t float64) Vec { return v.Add(w.Sub(v).Scale(t)) }

// Point rounds v to the plan's grid.
func (v Vec) Point() Point { return At(v.X, v.Y) }

// Lift returns v at an elevation.
func (v Vec) Lift(z float64) Vec3 { return Vec3{v.X, v.Y, z} }

// Nearest returns the position on the segment from a to b that is closest to v.
func (v Vec) Nearest(a, b Vec) Vec {
	along := b.Sub(a)
	if along == (Vec{}) {
		return a
	}
	return a.Lerp(b, min(1, max(0, v.Sub(a).Dot(along)/along.Dot(along))))
}
