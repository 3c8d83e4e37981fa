package geom

import (
	"math"
	"math/big"
	"math/bits"
)

// Crosses reports whether the segments ab and cd pass through each other at a
// point that is an end of neither.
func Crosses(a, b, c, d Point) bool {
	return Orient(a, b, c)*Orient(a, b, d) < 0 && Orient(c, d, a)*Orient(c, d, b) < 0
}

// Touches reports whether the segments ab and cd share a point.
func Touches(a, b, c, d Point) bool {
	return Crosses(a, b, c, d) || c.On(a, b) || d.On(a, b) || a.On(c, d) || b.On(c, d)
}

// On reports whether p lies exactly on the segment ab.
func (p Point) On(a, b Point) bool {
	return p.between(a, b) && Orient(a, b, p) == 0
}

func (p Point) between(a, b Point) bool {
	return min(a.X, b.X) <= p.X && p.X <= max(a.X, b.X) && min(a.Y, b.Y) <= p.Y && p.Y <= max(a.Y, b.Y)
}

// Crossing returns where two segments that cross do so, rounded exactly, halves upward.
func Crossing(a, b, c, d Point) Point {
	u, v, w := b.Sub(a), d.Sub(c), c.Sub(a)
	if max(abs(u.X), abs(u.Y), abs(v.X), abs(v.Y), abs(w.X), abs(w.Y)) >= 1<<30 {
		return a.Add(wideCrossing(u, v, w))
	}
	part, whole := uint64(abs(w.X*v.Y-w.Y*v.X)), uint64(abs(u.X*v.Y-u.Y*v.X))
	return a.Add(Point{roundedShare(u.X, part, whole), roundedShare(u.Y, part, whole)})
}

// roundedShare returns length × part ÷ whole, for a part no greater than the whole.
func roundedShare(length int64, part, whole uint64) int64 {
	high, low := bits.Mul64(uint64(abs(length)), part)
	quotient, rest := bits.Div64(high, low, whole)
	if 2*rest > whole || 2*rest == whole && length > 0 {
		quotient++
	}
	if length < 0 {
		return -int64(quotient)
	}
	return int64(quotient)
}

// wideCrossing is the step along u to the crossing, for segments over 1,000 km long.
func wideCrossing(u, v, w Point) Point {
	product := func(a, b int64) *big.Int { return new(big.Int).Mul(big.NewInt(a), big.NewInt(b)) }
	cross := func(p Point) *big.Int {
		difference := new(big.Int).Sub(product(p.X, v.Y), product(p.Y, v.X))
		return difference.Abs(difference)
	}
	part, whole := cross(w), cross(u)
	share := func(length int64) int64 {
		twice := new(big.Int).Mul(big.NewInt(2*length), part)
		return twice.Div(twice.Add(twice, whole), new(big.Int).Lsh(whole, 1)).Int64()
	}
	return Point{share(u.X), share(u.Y)}
}

// passesPixel reports whether the line from a to a later point b meets the
// square of positions that round to p.
func passesPixel(a, b, p Point) bool {
	u, w := b.Sub(a), p.Sub(a)
	cross, reach := u.X*w.Y-u.Y*w.X, u.X+abs(u.Y)
	if cross > reach || cross < -reach || 2*abs(cross) >= reach && (u.Y >= 0 || 2*cross != reach) {
		return false
	}
	const wrapped = 1 << 62 // the integer product may have overflowed into a small number
	return math.Abs(float64(u.X)*float64(w.Y)-float64(u.Y)*float64(w.X)) < wrapped
}

func abs(x int64) int64 { return max(x, -x) }
