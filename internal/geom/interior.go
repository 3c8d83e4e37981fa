package geom

import "slices"

// Centroid returns the centre of mass, which may lie outside a concave polygon.
func (p Polygon) Centroid() Point {
	if len(p) == 0 || len(p[0]) == 0 {
		return Point{}
	}
	origin, moment, twice := p[0][0], Vec{}, 0.0
	for _, ring := range p {
		for a, b := range ring.Edges() {
			u, v := a.Sub(origin).Vec(), b.Sub(origin).Vec()
			moment, twice = moment.Add(u.Add(v).Scale(u.Cross(v))), twice+u.Cross(v)
		}
	}
	if twice < 1e-9 && twice > -1e-9 {
		return p.Bounds().Centre()
	}
	return origin.Add(moment.Scale(1 / (3 * twice)).Point())
}

// Inside returns a point within the polygon: its centroid, or else the middle
// of its widest stretch from west to east.
func (p Polygon) Inside() Point {
	best := p.Centroid()
	if p.Contains(best) {
		return best
	}
	const rows = 8
	bounds, widest := p.Bounds(), int64(0)
	for row := int64(1); row < rows; row++ {
		y := bounds.Min.Y + (bounds.Max.Y-bounds.Min.Y)*row/rows
		var xs []int64
		for _, ring := range p {
			for a, b := range ring.Edges() {
				if (a.Y <= y) != (b.Y <= y) {
					xs = append(xs, a.X+int64(float64(b.X-a.X)*float64(y-a.Y)/float64(b.Y-a.Y)))
				}
			}
		}
		slices.Sort(xs)
		for i := 1; i < len(xs); i += 2 {
			if xs[i]-xs[i-1] > widest {
				best, widest = Point{(xs[i-1] + xs[i]) >> 1, y}, xs[i]-xs[i-1]
			}
		}
	}
	return best
}

// Simple reports whether the ring encloses some area and neither crosses nor
// touches itself. A point repeated straight after itself is no fault.
func (r Ring) Simple() bool {
	if len(r) < 3 {
		return false
	}
	var edges []segment
	for a, b := range r.Edges() {
		if a != b {
			edges = append(edges, segment{a, b, int32(len(edges))})
		}
	}
	count := int32(len(edges))
	slices.SortFunc(edges, func(p, q segment) int { return Point{X: min(p.a.X, p.b.X)}.Compare(Point{X: min(q.a.X, q.b.X)}) })
	for i, p := range edges {
		for _, q := range edges[i+1:] {
			if min(q.a.X, q.b.X) > max(p.a.X, p.b.X) {
				break
			}
			var fault bool
			switch {
			case (p.tag+1)%count == q.tag:
				fault = q.b.On(p.a, p.b) || p.a.On(q.a, q.b)
			case (q.tag+1)%count == p.tag:
				fault = p.b.On(q.a, q.b) || q.a.On(p.a, p.b)
			default:
				fault = Touches(p.a, p.b, q.a, q.b)
			}
			if fault {
				return false
			}
		}
	}
	return count >= 3
}
