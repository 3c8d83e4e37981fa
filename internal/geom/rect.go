package geom

// Rect is an upright rectangle that includes its edges.
type Rect struct{ Min, Max Point }

// Nowhere holds no point, and is the start value for Union.
var Nowhere = Rect{Point{1 << 60, 1 << 60}, Point{-1 << 60, -1 << 60}}

// BoundsOf returns the least rectangle around the points.
func BoundsOf(points []Point) Rect {
	bounds := Nowhere
	for _, p := range points {
		bounds = bounds.Union(Rect{p, p})
	}
	return bounds
}

// Empty reports whether r holds no point.
func (r Rect) Empty() bool { return r.Min.X > r.Max.X || r.Min.Y > r.Max.Y }

// Union returns the least rectangle around both.
func (r Rect) Union(s Rect) Rect {
	return Rect{
		Point{min(r.Min.X, s.Min.X), min(r.Min.Y, s.Min.Y)},
		Point{max(r.Max.X, s.Max.X), max(r.Max.Y, s.Max.Y)},
	}
}

// Intersect returns what both cover, which may be empty.
func (r Rect) Intersect(s Rect) Rect {
	return Rect{
		Point{max(r.Min.X, s.Min.X), max(r.Min.Y, s.Min.Y)},
		Point{min(r.Max.X, s.Max.X), min(r.Max.Y, s.Max.Y)},
	}
}

// Overlaps reports whether the rectangles share a point.
func (r Rect) Overlaps(s Rect) bool { return !r.Intersect(s).Empty() }

// Contains reports whether p lies within r or on its edge.
func (r Rect) Contains(p Point) bool {
	return r.Min.X <= p.X && p.X <= r.Max.X && r.Min.Y <= p.Y && p.Y <= r.Max.Y
}

// Grow moves every edge outward by mm.
func (r Rect) Grow(mm int64) Rect {
	return Rect{r.Min.Sub(Point{mm, mm}), r.Max.Add(Point{mm, mm})}
}

// Centre returns the middle, rounded down.
func (r Rect) Centre() Point { return Point{(r.Min.X + r.Max.X) >> 1, (r.Min.Y + r.Max.Y) >> 1} }

// Size returns width and depth in metres.
func (r Rect) Size() Vec { return r.Max.Sub(r.Min).Vec() }

// Ring returns the outline, anticlockwise.
func (r Rect) Ring() Ring {
	return Ring{r.Min, {r.Max.X, r.Min.Y}, r.Max, {r.Min.X, r.Max.Y}}
}

// Region returns the area within r.
func (r Rect) Region() Region { return Region{{r.Ring()}} }
