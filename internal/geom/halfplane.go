package geom

import (
	"math"
	"slices"
)

// Convex reports whether the ring goes round once and turns left at every point.
func (r Ring) Convex() bool {
	if len(r) < 3 {
		return false
	}
	westmost := 0
	a, b := r[len(r)-2], r[len(r)-1]
	for _, c := range r {
		if Orient(a, b, c) <= 0 {
			return false
		}
		if b.Compare(a) < 0 && b.Compare(c) < 0 {
			westmost++
		}
		a, b = b, c
	}
	return westmost == 1
}

// convexRegion returns a copy of a convex ring as a canonical region, and nil for any other ring.
func convexRegion(ring Ring) Region {
	if !ring.Convex() {
		return nil
	}
	start := slices.Index(ring, slices.MinFunc(ring, Point.Compare))
	return Region{{slices.Concat(ring[start:], ring[:start])}}
}

// LeftOf returns the part of the polygon to the left of a straight line. The
// same line in the opposite direction gives the rest, with the same cut.
func (p Polygon) LeftOf(through, direction Vec) Region {
	rings, direction := make([]Ring, 0, len(p)), direction.Unit()
	for _, ring := range p {
		rings = append(rings, ring.leftOf(through, direction))
	}
	if len(rings) == 1 {
		if region := convexRegion(rings[0]); region != nil || len(rings[0]) < 3 {
			return region
		}
	}
	// The cut is bent through every point on it, so that stretches which run back along it cancel.
	var onCut []Point
	for _, ring := range rings {
		for _, q := range ring {
			if math.Abs(direction.Cross(q.Vec().Sub(through))) < 3*cutTolerance {
				onCut = append(onCut, q)
			}
		}
	}
	slices.SortFunc(onCut, func(a, b Point) int {
		if a == b {
			return 0
		}
		return int(math.Copysign(1, a.Sub(b).Vec().Dot(direction)))
	})
	o := newOverlay()
	for _, ring := range rings {
		o.addRing(ring.through(onCut), 0)
	}
	return o.solve(func(w winding) bool { return w[0] > 0 })
}

// cutTolerance is the metres within which a point counts as lying on a cut.
const cutTolerance = 0.001

// leftOf clips by Sutherland and Hodgman's method, which joins separate pieces along the line.
func (r Ring) leftOf(through, direction Vec) Ring {
	side := func(p Point) float64 {
		if distance := direction.Cross(p.Vec().Sub(through)); math.Abs(distance) > cutTolerance {
			return distance
		}
		return 0
	}
	kept := make(Ring, 0, len(r)+2)
	for a, b := range r.Edges() {
		from, to := side(a), side(b)
		if from >= 0 {
			kept = append(kept, a)
		}
		if from*to < 0 {
			kept = append(kept, roundInward(a, b, from/(from-to)))
		}
	}
	return kept
}

// through leads each edge between two of the ordered stops through those between them.
func (r Ring) through(stops []Point) Ring {
	led := make(Ring, 0, len(r))
	for a, b := range r.Edges() {
		led = append(led, a)
		if from, to := slices.Index(stops, a), slices.Index(stops, b); from >= 0 && to >= 0 {
			for i := from + 1; i < to; i++ {
				led = append(led, stops[i])
			}
			for i := from - 1; i > to; i-- {
				led = append(led, stops[i])
			}
		}
	}
	return led
}

// roundInward returns a point next to the position a share t along an edge, and
// never to its right, so that pieces of neighbouring polygons cannot overlap.
func roundInward(a, b Point, t float64) Point {
	step := b.Sub(a)
	p := a.Add(step.Vec().Scale(t).Point())
	switch {
	case Orient(a, b, p) >= 0:
	case abs(step.X) > abs(step.Y):
		p.Y += step.X / abs(step.X)
	default:
		p.X -= step.Y / abs(step.Y)
	}
	return p
}
