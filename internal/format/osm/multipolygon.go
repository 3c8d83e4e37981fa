package osm

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/dataset"
)

// multipolygon returns a relation's rings, and as lines what does not close.
// Roles and directions are often wrong, and the even-odd rule needs neither.
func (x *extract) multipolygon(members []member) (paths []dataset.Path, cut bool) {
	slices.SortStableFunc(members, func(a, b member) int { return cmp.Compare(a.way, b.way) })
	members = slices.CompactFunc(members, func(a, b member) bool { return a.way == b.way && a.way != 0 })
	var w web
	hasOuter := false
	for _, m := range members {
		if m.role == "subarea" || m.role == "label" || m.role == "admin_centre" {
			continue
		}
		if i, found := slices.BinarySearchFunc(x.ways, m.way, func(way element, id int64) int { return cmp.Compare(way.id, id) }); found && m.stops == nil {
			m.stops = x.ways[i].stops
		}
		runs, wayCut := x.runs(m.stops)
		cut, hasOuter = cut || wayCut, hasOuter || m.role != "inner" && len(runs) > 0
		for _, run := range runs {
			for i := 1; i < len(run); i++ {
				w.add(run[i-1], run[i])
			}
		}
	}
	if cut && !hasOuter {
		return nil, true // a lake's islands alone would be taken for the lake
	}
	rings, lines := w.unravel()
	for i, ring := range rings {
		paths = append(paths, pathOf(dataset.Kind(min(i, int(dataset.Inner))), ring))
	}
	for _, line := range lines {
		paths = append(paths, pathOf(dataset.Line, line))
	}
	return paths, cut || len(lines) > 0
}

// web is the segments of a relation's ways.
type web struct {
	places     []place // in the order of their first use
	neighbours map[place][]place
}

// add enters a segment, or takes it out when it is there already, as between two rings that touch.
func (w *web) add(a, b place) {
	if w.neighbours == nil {
		w.neighbours = map[place][]place{}
	}
	if a == b || w.remove(a, b) {
		return
	}
	for _, ends := range [2][2]place{{a, b}, {b, a}} {
		if w.neighbours[ends[0]] == nil {
			w.places = append(w.places, ends[0])
		}
		w.neighbours[ends[0]] = append(w.neighbours[ends[0]], ends[1])
	}
}

func (w *web) remove(a, b place) bool {
	if !slices.Contains(w.neighbours[b], a) {
		return false
	}
	w.neighbours[a] = slices.DeleteFunc(w.neighbours[a], func(p place) bool { return p == b })
	w.neighbours[b] = slices.DeleteFunc(w.neighbours[b], func(p place) bool { return p == a })
	return true
}

// unravel walks every segment once, first from the loose ends, and pinches off a ring whenever a walk meets itself.
func (w *web) unravel() (rings, lines [][]place) {
	for _, fromLooseEnds := range []bool{true, false} {
		for _, start := range w.places {
			if count := len(w.neighbours[start]); count == 0 || fromLooseEnds && count%2 == 0 {
				continue
			}
			walk, position := []place{start}, map[place]int{start: 0}
			for at := start; len(w.neighbours[at]) > 0; {
				next := w.neighbours[at][0]
				w.remove(at, next)
				if earlier, met := position[next]; met && earlier < len(walk) && walk[earlier] == next {
					rings, walk = append(rings, slices.Clone(walk[earlier:])), walk[:earlier]
				}
				at, position[next], walk = next, len(walk), append(walk, next)
			}
			if len(walk) > 1 {
				lines = append(lines, walk)
			}
		}
	}
	return rings, lines
}
