// Package geom is the plane geometry of plans: integer millimetres with exact
// predicates, and float vectors in metres for directions and meshes.
package geom

import (
	"cmp"
	"math"
	"math/bits"
)

// Metre is one metre in plan units.
const Metre = 1000

// MM rounds metres to plan units.
func MM(metres float64) int64 { return int64(math.Round(metres * Metre)) }

// Metres converts plan units to metres.
func Metres(mm int64) float64 { return float64(mm) / Metre }

// Point is a place on the plan in millimetres: X east, Y north.
type Point struct{ X, Y int64 }

// At returns the point nearest to a position in metres.
func At(x, y float64) Point { return Point{MM(x), MM(y)} }

// Add returns p moved by q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns the step from q to p.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Vec returns p in metres.
func (p Point) Vec() Vec { return Vec{Metres(p.X), Metres(p.Y)} }

// Dist returns the distance to q in metres.
func (p Point) Dist(q Point) float64 { return p.Sub(q).Vec().Len() }

// Compare orders points by X, then Y.
func (p Point) Compare(q Point) int {
	return cmp.Or(cmp.Compare(p.X, q.X), cmp.Compare(p.Y, q.Y))
}

// Orient is 1 when c lies left of the line from a to b, -1 when it lies right,
// and 0 when it lies on it. It is exact for any place on Earth.
func Orient(a, b, c Point) int {
	leftHigh, leftLow := wideProduct(b.X-a.X, c.Y-a.Y)
	rightHigh, rightLow := wideProduct(b.Y-a.Y, c.X-a.X)
	if leftHigh != rightHigh {
		return cmp.Compare(leftHigh, rightHigh)
	}
	return cmp.Compare(leftLow, rightLow)
}

// wideProduct multiplies into 128 bits, two's complement.
func wideProduct(a, b int64) (high int64, low uint64) {
	unsigned, low := bits.Mul64(uint64(a), uint64(b))
	return int64(unsigned) - (a>>63)&b - (b>>63)&a, low
}

// FloorDiv divides by a positive divisor, rounding toward minus infinity.
func FloorDiv(a, divisor int64) int64 {
	if a < 0 {
		return -((divisor - 1 - a) / divisor)
	}
	return a / divisor
}
