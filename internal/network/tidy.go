package network

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// Standard is what a tidy network keeps to, in metres.
type Standard struct {
	Stub  float64 // the shortest dead end
	Gap   float64 // the least distance between junctions
	Girth float64 // of the smallest block, once its roads are taken off
}

// JoinReach is the metres within which the end of a drawn road joins another road.
const JoinReach = 25

// Tidy builds the graph, then trims stubs, merges junctions that nearly meet,
// and bends or removes roads that fork too sharply or leave a sliver, until none is left.
func Tidy(ways []Way, standard Standard) *Graph {
	const mostRounds = 12
	g := Build(ways).Only(Any)
	for range mostRounds {
		g = g.trimStubs(standard.Stub)
		if merged, moved := g.mergeJunctions(standard.Gap); moved {
			g = Build(merged).Only(Any)
		} else if splayed, moved := g.splayForks(); moved {
			g = Build(splayed).Only(Any)
		} else if culled := g.cull(standard.Girth); len(culled) < len(g.Links) {
			g = assemble(culled).Only(Any)
		} else {
			break
		}
	}
	return g.trimStubs(standard.Stub)
}

func (g *Graph) trimStubs(shortest float64) *Graph {
	for {
		keep := func(link Link) bool {
			if len(g.Nodes[link.Ends[0]].Arms) > 1 && len(g.Nodes[link.Ends[1]].Arms) > 1 {
				return true
			}
			if link.Rank == Drawn {
				return link.Line.Length() >= JoinReach || len(g.Nodes[link.Ends[0]].Arms)+len(g.Nodes[link.Ends[1]].Arms) < 4
			}
			return !link.Movable() || link.Line.Length() >= shortest
		}
		if !slices.ContainsFunc(g.Links, func(link Link) bool { return !keep(link) }) {
			return g
		}
		g = g.Only(keep)
	}
}

// weight orders nodes by how unwilling they are to move, and counts the arms that cannot.
func (g *Graph) weight(node int) (weight, pinned int) {
	for _, arm := range g.Nodes[node].Arms {
		link := g.Links[arm.Link]
		if weight += int(link.Rank); !link.Movable() {
			weight, pinned = weight+100, pinned+1
		}
	}
	return weight, pinned
}

// mergeJunctions hands the movable arms at one end of each short link to the other end.
func (g *Graph) mergeJunctions(gap float64) (ways []Way, moved bool) {
	ways = g.Ways(Any)
	busy := make([]bool, len(g.Nodes))
	for i, link := range g.Links {
		from, to := link.Ends[0], link.Ends[1]
		if !IsRoad(link) || link.Apart() || busy[from] || busy[to] || link.Line.Length() >= gap {
			continue
		}
		weight, pinned := g.weight(from)
		if other, otherPinned := g.weight(to); other < weight {
			from, to, pinned = to, from, otherPinned
		}
		if link.Movable() && pinned > 0 || !link.Movable() && (pinned == len(g.Nodes[from].Arms) || from == to) {
			continue
		}
		// Where a road crosses the shore there is no junction, and none may move there.
		if slices.ContainsFunc(g.Nodes[to].Arms, func(arm Arm) bool { return !IsRoad(g.Links[arm.Link]) }) {
			continue
		}
		busy[from], busy[to], moved = true, true, true
		for _, arm := range g.Nodes[from].Arms {
			if way := &ways[arm.Link]; way.Movable() && len(way.Line) > 0 {
				way.Line = moveEnd(way.Line, arm.End, g.Nodes[to].At, gap)
			}
		}
		if link.Movable() {
			ways[i].Line = nil
		}
	}
	return ways, moved
}

// moveEnd puts one end of a line at a point, and drops the bends within reach of it.
func moveEnd(line geom.Line, end int, to geom.Point, reach float64) geom.Line {
	if end == 1 {
		return moveEnd(line.Backward(), 0, to, reach).Backward()
	}
	rest := line[1:]
	for len(rest) > 1 && rest[0].Dist(to) < reach {
		rest = rest[1:]
	}
	return append(geom.Line{to}, rest...)
}

// cull returns the ways less the weakest of each sharp fork and of each sliver.
func (g *Graph) cull(girth float64) []Way {
	culled := make([]bool, len(g.Links))
	cullWeakest := func(arms []Arm) {
		weakest := -1
		for _, arm := range arms {
			if culled[arm.Link] {
				return
			}
			if g.Links[arm.Link].Movable() && (weakest < 0 || g.Links[arm.Link].weaker(g.Links[weakest])) {
				weakest = arm.Link
			}
		}
		if weakest >= 0 {
			culled[weakest] = true
		}
	}
	for _, face := range g.Faces() {
		if g.sliver(face, girth) {
			cullWeakest(face.Arms)
		}
	}
	for _, fork := range g.sharpForks() {
		cullWeakest(fork[:])
	}
	var kept []Way
	for i, link := range g.Links {
		if !culled[i] {
			kept = append(kept, link.Way)
		}
	}
	return kept
}

func (l Link) weaker(other Link) bool {
	return l.Rank < other.Rank || l.Rank == other.Rank && l.Line.Length() > other.Line.Length()
}

// sliver reports whether the roads around a face leave too little of it. One at the shore or the map's edge is let be.
func (g *Graph) sliver(face Face, girth float64) bool {
	const cornersCountedTwice = 0.85
	area := face.Walls.Area()
	for _, arm := range face.Arms {
		link := g.Links[arm.Link]
		if !IsRoad(link) {
			return false
		}
		area -= link.Line.Length() * link.Width / 2 * cornersCountedTwice
	}
	return 4*area < girth*face.Walls.Perimeter()
}
