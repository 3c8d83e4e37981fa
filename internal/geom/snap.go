package geom

import (
	"cmp"
	"slices"
)

// snapper turns any segments into a plane graph on the millimetre grid, by snap
// rounding (Hobby, 1999): every end and crossing makes its pixel hot, and each
// segment is led through the hot pixels that it meets. Afterwards fragments
// meet only at their ends, or coincide.
type snapper struct {
	segments []segment
	hot      []Point // sorted
	route    []int32
}

// segment runs from a to the later point b.
type segment struct {
	a, b Point
	tag  int32
}

// heat finds the hot pixels.
func (s *snapper) heat() {
	slices.SortFunc(s.segments, func(p, q segment) int { return cmp.Compare(p.a.X, q.a.X) })
	hot := s.hot[:0]
	for i := range s.segments {
		p := &s.segments[i]
		low, high := min(p.a.Y, p.b.Y), max(p.a.Y, p.b.Y)
		for j := i + 1; j < len(s.segments) && s.segments[j].a.X < p.b.X; j++ {
			q := &s.segments[j]
			if min(q.a.Y, q.b.Y) < high && max(q.a.Y, q.b.Y) > low && Crosses(p.a, p.b, q.a, q.b) {
				hot = append(hot, Crossing(p.a, p.b, q.a, q.b))
			}
		}
		hot = append(hot, p.a, p.b)
	}
	slices.SortFunc(hot, func(p, q Point) int {
		if p.X != q.X {
			return cmp.Compare(p.X, q.X)
		}
		return cmp.Compare(p.Y, q.Y)
	})
	s.hot = slices.Compact(hot)
}

// snap calls visit with the hot pixels along each segment, in order from a to b.
func (s *snapper) snap(visit func(tag int32, route []int32)) {
	s.heat()
	first := 0
	for _, p := range s.segments {
		for s.hot[first].X < p.a.X {
			first++
		}
		low, high := min(p.a.Y, p.b.Y), max(p.a.Y, p.b.Y)
		route := s.route[:0]
		for i := first; i < len(s.hot) && s.hot[i].X <= p.b.X; i++ {
			if y := s.hot[i].Y; low <= y && y <= high && passesPixel(p.a, p.b, s.hot[i]) {
				route = append(route, int32(i))
			}
		}
		if p.b.Y < p.a.Y && len(route) > 2 {
			slices.SortFunc(route, func(i, j int32) int {
				return cmp.Or(cmp.Compare(s.hot[i].X, s.hot[j].X), cmp.Compare(j, i))
			})
		}
		visit(p.tag, route)
		s.route = route
	}
}

// Node returns the lines with a shared point wherever they cross or touch, each
// moved by under a millimetre. A line keeps its place in the list and its direction.
func Node(lines []Line) []Line {
	var s snapper
	for _, line := range lines {
		for i := 1; i < len(line); i++ {
			if a, b := line[i-1], line[i]; a != b {
				if b.Compare(a) < 0 {
					a, b = b, a
				}
				s.segments = append(s.segments, segment{a, b, int32(len(s.segments))})
			}
		}
	}
	routes := make([][]int32, len(s.segments))
	s.snap(func(tag int32, route []int32) { routes[tag] = slices.Clone(route) })
	noded := make([]Line, len(lines))
	for n, line := range lines {
		noded[n] = slices.Clone(line[:min(1, len(line))])
		for i := 1; i < len(line); i++ {
			if line[i-1] == line[i] {
				continue
			}
			if line[i].Compare(line[i-1]) < 0 {
				slices.Reverse(routes[0])
			}
			for _, pixel := range routes[0][1:] {
				noded[n] = append(noded[n], s.hot[pixel])
			}
			routes = routes[1:]
		}
	}
	return noded
}
