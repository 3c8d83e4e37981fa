package geom

import (
	"math"
	"slices"
)

// Link is a piece of a line in a plane graph.
type Link struct {
	From, To int32 // indices of points, in the line's direction
	Line     int32
}

// Arrange snaps lines into a plane graph, as Node does. A line of one point adds
// just that point. It sweeps the plane in level bands, so it suits thousands of short lines.
func Arrange(lines []Line) (points []Point, links []Link) {
	var lone []Point
	bounds, count := Nowhere, 0
	for _, line := range lines {
		bounds, count = bounds.Union(BoundsOf(line)), count+len(line)
	}
	segments := make([]segment, 0, count) // a tag is twice the line's index, plus 1 where the line runs backward
	for n, line := range lines {
		if len(line) == 1 {
			lone = append(lone, line[0])
		}
		for i := 1; i < len(line); i++ {
			if a, b := line[i-1], line[i]; a.Compare(b) < 0 {
				segments = append(segments, segment{a, b, int32(2 * n)})
			} else if a != b {
				segments = append(segments, segment{b, a, int32(2*n + 1)})
			}
		}
	}
	bands := make([]band, 1+int(math.Sqrt(float64(len(segments)))/8))
	height := (bounds.Max.Y-bounds.Min.Y)/int64(len(bands)) + 1
	bandOf := func(y int64) int { return int((y - bounds.Min.Y) / height) }
	points = make([]Point, 0, 2*count)
	var s snapper
	for i := range bands {
		s.segments = s.segments[:0]
		south := bounds.Min.Y + int64(i)*height
		for _, seg := range segments {
			if max(seg.a.Y, seg.b.Y) >= south && min(seg.a.Y, seg.b.Y) < south+height {
				s.segments = append(s.segments, seg)
			}
		}
		s.heat()
		bands[i].first = len(points)
		for _, p := range s.hot {
			if south <= p.Y && p.Y < south+height {
				points = append(points, p)
			}
		}
		bands[i].hot = points[bands[i].first:]
	}

	links = make([]Link, 0, 2*len(points))
	var route []int32
	for _, seg := range segments {
		route = route[:0]
		for i := bandOf(min(seg.a.Y, seg.b.Y)); i <= bandOf(max(seg.a.Y, seg.b.Y)); i++ {
			route = bands[i].appendMet(route, seg)
		}
		slices.SortFunc(route, func(i, j int32) int { return int(steps(seg.a, points[i]) - steps(seg.a, points[j])) })
		for i := 1; i < len(route); i++ {
			links = append(links, Link{route[i-1+int(seg.tag&1)], route[i-int(seg.tag&1)], seg.tag / 2})
		}
	}
	return append(points, lone...), links
}

func steps(a, b Point) int64 { return abs(b.X-a.X) + abs(b.Y-a.Y) }

// band is the hot pixels between two level lines, from west to east.
type band struct {
	hot   []Point
	first int // the index of hot[0] among all
}

// appendMet adds the indices of the hot pixels that a segment meets.
func (b band) appendMet(route []int32, seg segment) []int32 {
	i, end := 0, len(b.hot)
	for i < end {
		if middle := (i + end) / 2; b.hot[middle].X < seg.a.X {
			i = middle + 1
		} else {
			end = middle
		}
	}
	low, high := min(seg.a.Y, seg.b.Y), max(seg.a.Y, seg.b.Y)
	for ; i < len(b.hot) && b.hot[i].X <= seg.b.X; i++ {
		if p := b.hot[i]; low <= p.Y && p.Y <= high && passesPixel(seg.a, seg.b, p) {
			route = append(route, int32(b.first+i))
		}
	}
	return route
}
