package geom

import (
	"iter"
	"math"
	"slices"
)

// Line is an open chain of points.
type Line []Point

// Ring is a closed chain. Its first point is not repeated at the end.
type Ring []Point

// Polygon is an anticlockwise outline followed by its clockwise holes.
type Polygon []Ring

// Region is a set of polygons that do not overlap.
type Region []Polygon

// Length returns metres along the line.
func (l Line) Length() float64 {
	length := 0.0
	for i := 1; i < len(l); i++ {
		length += l[i].Dist(l[i-1])
	}
	return length
}

// Along returns the position and unit direction at a distance in metres from
// the start, held within the line's ends.
func (l Line) Along(distance float64) (position, direction Vec) {
	position = l[0].Vec()
	for i := 1; i < len(l); i++ {
		step := l[i].Sub(l[i-1]).Vec()
		if length := step.Len(); length > 0 {
			direction = step.Unit()
			if distance <= length {
				return position.Add(direction.Scale(max(0, distance))), direction
			}
			position, distance = l[i].Vec(), distance-length
		}
	}
	return position, direction
}

// Dist returns the metres from v to the nearest position on the line.
func (l Line) Dist(v Vec) float64 {
	least := math.Inf(1)
	for i := range l {
		least = min(least, v.Nearest(l[max(0, i-1)].Vec(), l[i].Vec()).Sub(v).Len())
	}
	return least
}

// Edges yields the start and end of each side.
func (r Ring) Edges() iter.Seq2[Point, Point] {
	return func(yield func(Point, Point) bool) {
		for i, p := range r {
			if !yield(p, r[(i+1)%len(r)]) {
				return
			}
		}
	}
}

// Area returns square metres: positive for an anticlockwise ring.
func (r Ring) Area() float64 {
	twice := 0.0
	for i := 2; i < len(r); i++ {
		a, b := r[i-1].Sub(r[0]), r[i].Sub(r[0])
		twice += float64(a.X)*float64(b.Y) - float64(a.Y)*float64(b.X)
	}
	return twice / (2 * Metre * Metre)
}

// Reversed returns a copy that runs the other way.
func (r Ring) Reversed() Ring {
	reversed := slices.Clone(r)
	slices.Reverse(reversed)
	return reversed
}

// Contains reports whether p lies within the ring. A point on an edge shared
// by two rings belongs to exactly one of them.
func (r Ring) Contains(p Point) bool {
	inside := false
	for a, b := range r.Edges() {
		if a.Y > b.Y {
			a, b = b, a
		}
		if a.Y <= p.Y && p.Y < b.Y && Orient(a, b, p) > 0 {
			inside = !inside
		}
	}
	return inside
}

// Area returns square metres, less the holes.
func (p Polygon) Area() float64 {
	area := 0.0
	for _, ring := range p {
		area += ring.Area()
	}
	return area
}

// Bounds returns the least rectangle around the outline.
func (p Polygon) Bounds() Rect {
	if len(p) == 0 {
		return Nowhere
	}
	return BoundsOf(p[0])
}

// Contains reports whether q lies within the outline and in no hole.
func (p Polygon) Contains(q Point) bool {
	return len(p) > 0 && p[0].Contains(q) &&
		!slices.ContainsFunc(p[1:], func(hole Ring) bool { return hole.Contains(q) })
}

// Area returns square metres.
func (r Region) Area() float64 {
	area := 0.0
	for _, polygon := range r {
		area += polygon.Area()
	}
	return area
}

// Bounds returns the least rectangle around every polygon.
func (r Region) Bounds() Rect {
	bounds := Nowhere
	for _, polygon := range r {
		bounds = bounds.Union(polygon.Bounds())
	}
	return bounds
}

// Contains reports whether one of the polygons holds p.
func (r Region) Contains(p Point) bool {
	return slices.ContainsFunc(r, func(polygon Polygon) bool { return polygon.Contains(p) })
}
