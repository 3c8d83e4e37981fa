package geom

import (
	"cmp"
	"slices"
)

// ClipLine returns the stretches of a line that lie within a region, in order.
// A stretch along an edge that two regions share belongs to exactly one of them.
func ClipLine(line Line, region Region) []Line {
	inside, _ := SplitLine(line, region)
	return inside
}

// SplitLine cuts a line where it enters or leaves a region. The stretches share their ends.
func SplitLine(line Line, region Region) (inside, outside []Line) {
	bounds := BoundsOf(line).Grow(1)
	var near []segment
	for _, polygon := range region {
		for _, ring := range polygon {
			for a, b := range ring.Edges() {
				if bounds.beyond(a)&bounds.beyond(b) == 0 {
					near = append(near, segment{a: a, b: b})
				}
			}
		}
	}
	var into *[]Line
	var stops []Point
	for i := 1; i < len(line); i++ {
		stops = appendStops(stops[:0], line[i-1], line[i], near)
		for j := 1; j < len(stops); j++ {
			a, b := stops[j-1], stops[j]
			was := into
			if into == nil || len(near) > 0 {
				if into = &outside; region.Contains(Rect{a, b}.Centre()) {
					into = &inside
				}
			}
			if into != was {
				*into = append(*into, Line{a})
			}
			stretch := &(*into)[len(*into)-1]
			if into == was && j > 1 {
				*stretch = (*stretch)[:len(*stretch)-1]
			}
			*stretch = append(*stretch, b)
		}
	}
	return inside, outside
}

// appendStops lists a, the points where edges meet the segment, and b.
func appendStops(stops []Point, a, b Point, edges []segment) []Point {
	stops = append(stops, a, b)
	bounds := BoundsOf(stops)
	for _, e := range edges {
		switch {
		case max(e.a.X, e.b.X) < bounds.Min.X, min(e.a.X, e.b.X) > bounds.Max.X:
		case e.a.On(a, b):
			stops = append(stops, e.a)
		case Crosses(a, b, e.a, e.b):
			stops = append(stops, Crossing(a, b, e.a, e.b))
		}
	}
	slices.SortFunc(stops, func(p, q Point) int {
		return cmp.Compare(abs(p.X-a.X)+abs(p.Y-a.Y), abs(q.X-a.X)+abs(q.Y-a.Y))
	})
	return slices.Compact(stops)
}
