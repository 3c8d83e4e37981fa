package geom

import (
	"math"
	"slices"
)

// InnerBox returns a large box within the polygon, with its length along an
// axis. It is at most width metres wide, counts no length above the wanted one
// as a gain, and of equal boxes is the one furthest to the right of the axis.
func (p Polygon) InnerBox(axis Vec, length, width float64) Box {
	const rows, inset = 10, 0.005
	frame := BoxAlong(p[0], axis)
	best, most := Box{Centre: frame.Centre, Axis: axis}, 0.0
	var local [][2]Vec
	for _, ring := range p {
		for a, b := range ring.Edges() {
			u, v := a.Vec().Sub(frame.Centre), b.Vec().Sub(frame.Centre)
			local = append(local, [2]Vec{{axis.Dot(u), axis.Cross(u)}, {axis.Dot(v), axis.Cross(v)}})
		}
	}
	step := frame.Width / rows
	for row := range rows {
		low := -frame.Width/2 + float64(row)*step + inset
		for depth := min(width, frame.Width/2-inset-low); depth > 0 && depth*min(length, frame.Length) > most; depth -= step {
			from, to := longestGap(local, low, low+depth, func(x float64) bool { return p.Contains(frame.At(x, low+depth/2).Point()) })
			if gain := depth * min(length, to-from); gain > most*1.08 {
				best, most = Box{frame.At((from+to)/2, low+depth/2), axis, to - from - 2*inset, depth}, gain
			}
		}
	}
	return best
}

// longestGap returns the longest stretch of a level band that no edge enters and that lies inside.
func longestGap(edges [][2]Vec, low, high float64, inside func(x float64) bool) (from, to float64) {
	spans := make([]Vec, 0, 16) // X to Y
	for _, edge := range edges {
		a, b := edge[0], edge[1]
		if max(a.Y, b.Y) <= low || min(a.Y, b.Y) >= high {
			continue
		}
		first, second := a.X, b.X
		if a.Y != b.Y {
			first = a.X + (b.X-a.X)*(min(high, max(low, a.Y))-a.Y)/(b.Y-a.Y)
			second = a.X + (b.X-a.X)*(min(high, max(low, b.Y))-a.Y)/(b.Y-a.Y)
		}
		spans = append(spans, Vec{min(first, second), max(first, second)})
	}
	slices.SortFunc(spans, func(a, b Vec) int { return a.Point().Compare(b.Point()) })
	reached := math.Inf(1)
	for i, span := range spans {
		if span.X-reached > to-from && inside((reached+span.X)/2) {
			from, to = reached, span.X
		}
		if i == 0 || span.Y > reached {
			reached = span.Y
		}
	}
	return from, to
}
