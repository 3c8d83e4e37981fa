package landmarks

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/spec"
)

// shortestRun is the least length of wall that is built between two gaps, in metres.
const shortestRun = 3

// side is one straight side of a wall's line.
type side struct {
	start, direction geom.Vec
	length           float64
}

func (s side) at(distance float64) geom.Vec { return s.start.Add(s.direction.Scale(distance)) }

// gap is a piece of a side that a road or water takes, in metres along it.
type gap struct {
	from, to float64
	water    bool
}

// run is a piece of a side that is free to build on.
type run struct {
	side
	from, to  float64
	continues bool  // around a corner, where the next run has the tower
	gates     []gap // beside it, and for it to build
}

// strip returns the ground under the bays between two points.
func (w *wall) strip(a, b geom.Vec) geom.Region {
	size, right := w.sizes["model"], b.Sub(a).Unit().Left().Scale(-w.scale)
	inner, outer := right.Scale(size.Min.X), right.Scale(size.Max.X)
	if ground := size.Outline.Bounds(); !ground.Empty() {
		inner, outer = right.Scale(ground.Min.Vec().X), right.Scale(ground.Max.Vec().X)
	}
	return geom.Repair(geom.Ring{a.Add(inner).Point(), a.Add(outer).Point(), b.Add(outer).Point(), b.Add(inner).Point()})
}

// runs returns what roads and water leave of the line.
func (w *wall) runs() (runs []run) {
	line := slices.Compact(spec.Locals(w.Along))
	for i := 1; i < len(line); i++ {
		s := side{line[i-1].Vec(), line[i].Sub(line[i-1]).Vec().Unit(), line[i].Dist(line[i-1])}
		next := run{side: s}
		for _, g := range w.gaps(s) {
			var gates []gap
			if !g.water && g.to-g.from <= widestGate {
				gates = []gap{g}
			}
			if g.from > 0 {
				next.to, next.gates, gates = g.from, append(next.gates, gates...), nil
				runs = append(runs, next)
			}
			next = run{side: s, from: g.to, gates: gates}
		}
		if next.from < s.length {
			next.to, next.continues = s.length, i < len(line)-1 || line[i] == line[0]
			runs = append(runs, next)
		}
	}
	return runs
}

// gaps returns, in order and apart, the pieces of a side where any of the wall's thickness is on a road or off the land.
func (w *wall) gaps(s side) []gap {
	var all, merged []gap
	add := func(taken geom.Region, water bool) {
		for _, polygon := range taken {
			g := gap{math.Inf(1), math.Inf(-1), water}
			for _, p := range polygon[0] {
				distance := p.Vec().Sub(s.start).Dot(s.direction)
				g.from, g.to = min(g.from, distance-0.1), max(g.to, distance+0.1)
			}
			if g.from < shortestRun {
				g.from = 0
			}
			if g.to > s.length-shortestRun {
				g.to = s.length
			}
			all = append(all, g)
		}
	}
	strip := w.strip(s.start, s.at(s.length))
	add(geom.Intersect(strip, w.roads), false)
	add(geom.Subtract(strip, w.land), true)
	slices.SortStableFunc(all, func(a, b gap) int { return cmp.Compare(a.from, b.from) })
	for _, g := range all {
		if last := len(merged) - 1; last >= 0 && g.from < merged[last].to+shortestRun {
			merged[last] = gap{merged[last].from, max(merged[last].to, g.to), merged[last].water || g.water}
		} else {
			merged = append(merged, g)
		}
	}
	return merged
}
