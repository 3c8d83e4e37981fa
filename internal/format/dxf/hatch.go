package dxf

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// Flags of a hatch's boundary.
const (
	polylineBoundary = 2
	textBoundary     = 8
)

// Types of a boundary's edges.
const (
	lineEdge = iota + 1
	arcEdge
	ellipseEdge
	splineEdge
)

func (e *Entity) hatch(own record) {
	e.Form = Fill
	const style, pattern, seeds = 75, 76, 98 // the first tags after the boundaries
	for _, boundary := range own.from(91).upTo(style, pattern, seeds).split(92) {
		var ring []geom.Vec3
		switch flags := boundary.integer(92); {
		case flags&textBoundary != 0:
		case flags&polylineBoundary != 0:
			ring = bulged(boundary.split(10), 0, true)
		default:
			ring = followEdges(boundary.split(72))
		}
		for i := range ring {
			ring[i].Z = own.number(30, 0)
		}
		e.planarCurve(own, ring...)
	}
}

// followEdges joins edges, which some programs write backward.
func followEdges(edges []record) (ring []geom.Vec3) {
	gap := func(from geom.Vec3, to []geom.Vec3) float64 {
		return min(from.Sub(to[0]).Len(), from.Sub(to[len(to)-1]).Len())
	}
	for i, edge := range edges {
		points := edgePoints(edge)
		if len(points) == 0 {
			continue
		}
		if len(ring) > 0 {
			if i == 1 && 2*gap(ring[0], points) < gap(ring[len(ring)-1], points) {
				slices.Reverse(ring)
			}
			if end := ring[len(ring)-1]; 2*end.Sub(points[len(points)-1]).Len() < end.Sub(points[0]).Len() {
				slices.Reverse(points)
			}
		}
		ring = append(ring, points...)
	}
	if len(ring) > 0 {
		ring = append(ring, ring[0])
	}
	return slices.Compact(ring)
}

func edgePoints(edge record) []geom.Vec3 {
	major, ratio := edge.point(11).Flat(), edge.number(40, 1)
	switch edge.integer(72) {
	case lineEdge:
		return []geom.Vec3{edge.point(10), edge.point(11)}
	case splineEdge:
		return spline(edge, edge.integer(94), 42, false)
	case arcEdge:
		major, ratio = geom.Vec{X: edge.number(40, 0)}, 1
	case ellipseEdge:
	default:
		return nil
	}
	parameter := func(code int) float64 { // the file has the angle as seen from the centre
		direction := geom.Polar(edge.number(code, 0) * radiansPerDegree)
		return math.Atan2(direction.Y, direction.X*ratio)
	}
	minor := major.Left().Scale(ratio)
	if edge.number(73, 1) == 0 { // clockwise, and so are its angles
		minor = minor.Scale(-1)
	}
	return arc(edge.point(10), major.Lift(0), minor.Lift(0), parameter(50), sweep(parameter(50), parameter(51)))
}
