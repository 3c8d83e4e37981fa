package sources

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// widestGap is the metres by which a line that an extract has cut may stop short of the edge.
const widestGap = 250

// joinEnds chains lines that start where another ends.
func joinEnds(lines []geom.Line) (chains []geom.Line) {
	starts, continues := map[geom.Point]int{}, map[geom.Point]bool{}
	for i, line := range lines {
		starts[line[0]], continues[line[len(line)-1]] = i, true
	}
	used := make([]bool, len(lines))
	for _, loops := range []bool{false, true} {
		for first, line := range lines {
			if used[first] || continues[line[0]] && !loops {
				continue
			}
			chain := geom.Line{line[0]}
			for i, found := first, true; found && !used[i]; i, found = starts[chain[len(chain)-1]] {
				chain, used[i] = append(chain, lines[i][1:]...), true
			}
			chains = append(chains, chain)
		}
	}
	return chains
}

// divide returns one of the two sides into which lines cut the map, and the
// longest stretch that it had to make up. A loose end goes to the nearest
// edge or, with bridging, to another end when that is shorter than both their ways out.
//
// Each segment is entered as part of a ring through a far corner, and the
// even-odd rule cancels what is drawn twice, so the lines need no order.
func divide(lines []geom.Line, extent geom.Rect, bridging bool) (side geom.Region, gap float64) {
	var ends []geom.Point
	outer := extent
	for _, line := range lines {
		if outer = outer.Union(geom.BoundsOf(line)); line[0] != line[len(line)-1] {
			ends = append(ends, line[0], line[len(line)-1])
		}
	}
	outer = outer.Grow(geom.Metre)
	rings := make([]geom.Ring, 0, len(lines)+len(ends))
	add := func(line ...geom.Point) {
		if line[0] != line[len(line)-1] {
			line = append(slices.Clone(line), outer.Min)
		}
		rings = append(rings, line)
	}
	for _, line := range lines {
		add(line...)
	}
	partners := slices.Repeat([]int{-1}, len(ends))
	if bridging {
		pairEnds(ends, partners, extent)
	}
	for i, end := range ends {
		if partner := partners[i]; partner < 0 {
			edge, distance := nearestEdge(end, extent)
			gap = max(gap, distance)
			exits := [4]geom.Point{{X: end.X, Y: outer.Min.Y}, {X: outer.Max.X, Y: end.Y}, {X: end.X, Y: outer.Max.Y}, {X: outer.Min.X, Y: end.Y}}
			add(slices.Concat([]geom.Point{end, exits[edge]}, outer.Ring()[edge+1:])...)
		} else if i < partner {
			gap = max(gap, min(end.Dist(ends[partner]), depth(end, extent)+depth(ends[partner], extent)))
			add(end, ends[partner])
		}
	}
	return geom.Intersect(geom.Repair(rings...), extent.Region()), gap
}

// pairEnds sets the partner of each end that is joined to another.
func pairEnds(ends []geom.Point, partners []int, extent geom.Rect) {
	type link struct {
		a, b   int
		length float64
	}
	const manyEnds = 500 // beyond which only near ones are compared, to keep the work linear
	var links []link
	others := newIndex(len(ends), func(i int) geom.Rect { return geom.Rect{Min: ends[i], Max: ends[i]} })
	for a, end := range ends {
		reach := geom.MM(2 * depth(end, extent))
		if len(ends) > manyEnds {
			reach = min(reach, 2*widestGap*geom.Metre)
		}
		for _, b := range others.near(geom.Rect{Min: end, Max: end}.Grow(reach)) {
			if length := end.Dist(ends[b]); a != b && length < depth(end, extent)+depth(ends[b], extent) {
				links = append(links, link{a, b, length})
			}
		}
	}
	slices.SortStableFunc(links, func(p, q link) int { return cmp.Compare(p.length, q.length) })
	for _, l := range links {
		if partners[l.a] < 0 && partners[l.b] < 0 {
			partners[l.a], partners[l.b] = l.b, l.a
		}
	}
}

// nearestEdge returns south, east, north or west as 0 to 3, and the metres to it, which are negative from outside.
func nearestEdge(p geom.Point, r geom.Rect) (edge int, distance float64) {
	distances := []int64{p.Y - r.Min.Y, r.Max.X - p.X, r.Max.Y - p.Y, p.X - r.Min.X}
	least := slices.Min(distances)
	return slices.Index(distances, least), geom.Metres(least)
}

func depth(p geom.Point, r geom.Rect) float64 {
	_, distance := nearestEdge(p, r)
	return max(0, distance)
}
