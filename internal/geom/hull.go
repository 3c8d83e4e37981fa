package geom

import (
	"math"
	"slices"
)

// Hull returns the convex hull, anticlockwise from its least point (Andrew, 1979).
func Hull(points []Point) Ring {
	sorted := slices.Clone(points)
	slices.SortFunc(sorted, Point.Compare)
	if sorted = slices.Compact(sorted); len(sorted) < 3 {
		return sorted
	}
	hull := make(Ring, 0, len(sorted)+1)
	for range 2 {
		start := len(hull)
		for _, p := range sorted {
			for len(hull) >= start+2 && Orient(hull[len(hull)-2], hull[len(hull)-1], p) <= 0 {
				hull = hull[:len(hull)-1]
			}
			hull = append(hull, p)
		}
		hull = hull[:len(hull)-1]
		slices.Reverse(sorted)
	}
	return hull
}

// Box is a rectangle at any angle, in metres.
type Box struct {
	Centre Vec
	Axis   Vec // unit direction of its length
	Length float64
	Width  float64
}

// BoxAlong returns the least box around the points whose length lies along a unit axis.
func BoxAlong(points []Point, axis Vec) Box {
	if len(points) == 0 {
		return Box{Axis: axis}
	}
	var low, high Vec
	for _, p := range points[1:] {
		step := p.Sub(points[0]).Vec()
		along, across := axis.Dot(step), axis.Cross(step)
		low, high = Vec{min(low.X, along), min(low.Y, across)}, Vec{max(high.X, along), max(high.Y, across)}
	}
	middle := low.Lerp(high, 0.5)
	centre := points[0].Vec().Add(axis.Scale(middle.X)).Add(axis.Left().Scale(middle.Y))
	return Box{centre, axis, high.X - low.X, high.Y - low.Y}
}

// MinRect returns the box of least area around the points. Its length is its longer side.
func MinRect(points []Point) Box {
	hull := Ring(points)
	if !hull.Convex() {
		hull = Hull(points)
	}
	best, least := BoxAlong(hull, Vec{X: 1}), math.Inf(1)
	for a, b := range hull.Edges() {
		if a != b {
			if box := BoxAlong(hull, b.Sub(a).Vec().Unit()); box.Length*box.Width < least {
				best, least = box, box.Length*box.Width
			}
		}
	}
	if best.Width > best.Length {
		return best.Turned()
	}
	return best
}

// Turned returns the same rectangle with its axis a quarter turn to the left.
func (b Box) Turned() Box { return Box{b.Centre, b.Axis.Left(), b.Width, b.Length} }

// At returns the position that is metres along the axis and to its left, from the centre.
func (b Box) At(along, across float64) Vec {
	return b.Centre.Add(b.Axis.Scale(along)).Add(b.Axis.Left().Scale(across))
}

// Ring returns the outline, anticlockwise.
func (b Box) Ring() Ring {
	x, y := b.Length/2, b.Width/2
	return Ring{b.At(-x, -y).Point(), b.At(x, -y).Point(), b.At(x, y).Point(), b.At(-x, y).Point()}
}

// Region returns the area within the box.
func (b Box) Region() Region { return Repair(b.Ring()) }
