package lanes

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
)

// borders is the graph of the lines between the parcels of one block.
type borders struct {
	points     []geom.Point
	neighbours [][]int
	onStreet   []bool
}

// tolerance is the metres within which corners are one, and a corner lies on a border.
const tolerance = 0.02

func bordersOf(plots []quarter.Plot) *borders {
	g := &borders{}
	for _, plot := range plots {
		for _, p := range plot.Area[0] {
			if !slices.ContainsFunc(g.points, func(other geom.Point) bool { return other.Dist(p) < tolerance }) {
				g.points = append(g.points, p)
			}
		}
	}
	g.neighbours, g.onStreet = make([][]int, len(g.points)), make([]bool, len(g.points))
	sides := map[[2]int]bool{}
	for _, plot := range plots {
		for a, b := range plot.Area[0].Edges() {
			stops := g.along(a, b)
			front := slices.ContainsFunc(plot.Others, func(f quarter.Front) bool { return f.A == a })
			for i, stop := range stops {
				if g.onStreet[stop] = g.onStreet[stop] || front; i == 0 {
					continue
				}
				// A border has a parcel on both sides, which run along it in opposite directions.
				if sides[[2]int{stops[i-1], stop}] = true; sides[[2]int{stop, stops[i-1]}] {
					g.neighbours[stop] = append(g.neighbours[stop], stops[i-1])
					g.neighbours[stops[i-1]] = append(g.neighbours[stops[i-1]], stop)
				}
			}
		}
	}
	return g
}

// along lists the points that lie on a side, in order.
func (g *borders) along(a, b geom.Point) (stops []int) {
	for i, p := range g.points {
		if p.Vec().Nearest(a.Vec(), b.Vec()).Sub(p.Vec()).Len() < tolerance {
			stops = append(stops, i)
		}
	}
	slices.SortFunc(stops, func(i, j int) int { return cmp.Compare(g.points[i].Dist(a), g.points[j].Dist(a)) })
	return stops
}

// walk starts at a random point on the block's edge, and steps to random
// unvisited neighbours until it reaches an exit or a dead end. Each further
// round backs up along the stack and branches (Şahinoğlu, 2019).
func (g *borders) walk(rounds int, exits *exits, random *rng.Stream) (lanes []geom.Line) {
	visited := make([]bool, len(g.points))
	var stack []int
	var lane geom.Line
	for offset, i := random.Intn(len(g.points)), 0; i < len(g.points) && stack == nil; i++ {
		if start := (offset + i) % len(g.points); g.onStreet[start] && len(g.neighbours[start]) == 1 {
			if mouth, opens := exits.open(g.points[g.neighbours[start][0]], g.points[start]); opens {
				visited[start], stack, lane = true, []int{start}, geom.Line{mouth, g.points[start]}
			}
		}
	}
	for len(stack) > 0 && len(lanes) < rounds {
		here := stack[len(stack)-1]
		open := slices.DeleteFunc(slices.Clone(g.neighbours[here]), func(i int) bool { return visited[i] })
		if len(open) == 0 {
			if stack = stack[:len(stack)-1]; len(lane) > 2 || len(lane) == 2 && lanes != nil {
				lanes = append(lanes, lane)
			}
			lane = nil
			continue
		}
		if lane == nil {
			lane = geom.Line{g.points[here]}
		}
		next := rng.Pick(random, open)
		if visited[next] = true; !g.onStreet[next] {
			stack, lane = append(stack, next), append(lane, g.points[next])
		} else if mouth, opens := exits.open(g.points[here], g.points[next]); opens {
			lanes, lane = append(lanes, append(lane, mouth)), nil
		}
	}
	return lanes
}
