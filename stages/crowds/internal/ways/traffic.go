package ways

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/rng"
)

// Traffic is the roads around a patch and what drives on them.
type Traffic struct {
	Surroundings
	KeepLeft bool
}

// laneEnd is where a lane enters or leaves a junction.
type laneEnd struct {
	lane      *lane
	node      int32
	direction geom.Vec
}

type junction struct{ arriving, leaving []laneEnd }

type laneGraph struct {
	Network
	patch     params.Patch
	solids    solids
	extent    geom.Rect
	junctions map[geom.Point]*junction
	order     []geom.Point
}

// Lanes returns the network of a patch, and the metres of lane in it, each counted by its share of the traffic.
func (t Traffic) Lanes(patch params.Patch) (Network, float64) {
	near := patch.Reach()
	arms := map[geom.Point][]arm{}
	for i := range t.Roads {
		if road := &t.Roads[i]; road.Lanes > 0 && !road.Tunnel {
			for end, leaving := range armsOf(road) {
				arms[endsOf(road)[end]] = append(arms[endsOf(road)[end]], leaving)
			}
		}
	}
	g := laneGraph{patch: patch, solids: t.solidsIn(near), extent: t.Extent, junctions: map[geom.Point]*junction{}}
	measure := 0.0
	for i := range t.Roads {
		road := &t.Roads[i]
		if !t.drivable(road) || !road.Shape().Bounds().Overlaps(near) {
			continue
		}
		ends, own := endsOf(road), armsOf(road)
		for _, l := range lanesOf(road, [2]float64{junctionTrim(own[0], arms[ends[0]]), junctionTrim(own[1], arms[ends[1]])}, t) {
			measure += g.addLane(&l) * roadUses[road.Class].flow
		}
	}
	for _, at := range g.order {
		g.connect(at, g.junctions[at])
	}
	return g.Network, measure
}

// drivable counts the streets that border a district as part of it.
func (t Traffic) drivable(road *plan.Road) bool {
	length := road.Line.Length()
	if road.Lanes == 0 || road.Tunnel || roadUses[road.Class].flow == 0 || length < 1 {
		return false
	}
	middle, direction := road.Line.Along(length / 2)
	aside := direction.Left().Scale(road.Width / 2)
	return t.District == nil || t.District.Contains(middle.Add(aside).Point()) || t.District.Contains(middle.Sub(aside).Point())
}

// addLane adds the part of a lane that the patch owns, and returns its length.
func (g *laneGraph) addLane(l *lane) (length float64) {
	use, last := roadUses[l.road.Class], len(l.points)-1
	nodes := make([]int32, len(l.points))
	for i, at := range l.points {
		if nodes[i] = -1; l.owners[i] == g.patch {
			nodes[i] = g.addNode(at, use.pace)
		}
	}
	for i := 1; i <= last; i++ {
		from, to := l.points[i-1], l.points[i]
		switch {
		case max(nodes[i-1], nodes[i]) < 0 || from.Dist(to) < leastLink || g.solids.cut(from, to):
		case min(nodes[i-1], nodes[i]) >= 0:
			g.link(nodes[i-1], nodes[i], 1/use.pace)
			length += from.Dist(to)
			if i < last && l.fromKerb == 0 && !l.road.Bridge {
				g.addKerbStop(nodes[i], use.flow)
			}
		default:
			g.Gates = append(g.Gates, Gate{
				From: from, To: to, Entering: nodes[i] >= 0, Node: max(nodes[i-1], nodes[i]),
				Pace: use.pace * 0.8, Width: 1, Share: use.flow, Pair: rng.Hash(int64(l.fromKerb), l.road.ID),
			})
		}
	}
	ends := endsOf(l.road)
	if l.backward {
		ends[0], ends[1] = ends[1], ends[0]
	}
	if nodes[0] >= 0 {
		j := g.junctionAt(ends[0])
		j.leaving = append(j.leaving, laneEnd{l, nodes[0], l.points[1].Sub(l.points[0]).Vec().Unit()})
	}
	if nodes[last] >= 0 {
		j := g.junctionAt(ends[1])
		j.arriving = append(j.arriving, laneEnd{l, nodes[last], l.points[last].Sub(l.points[last-1]).Vec().Unit()})
	}
	return length
}

// leastLink is the shortest piece of lane, in metres.
const leastLink = 0.2

// addKerbStop lets vehicles set out from and pull up at a node, rather in a quiet street than in a busy one.
func (g *laneGraph) addKerbStop(node int32, flow float64) {
	g.Doors = append(g.Doors, Door{node, 1 / (flow * flow), true, true})
}

func (g *laneGraph) junctionAt(at geom.Point) *junction {
	if g.junctions[at] == nil {
		g.junctions[at], g.order = &junction{}, append(g.order, at)
	}
	return g.junctions[at]
}

// connect joins each arriving lane to the lanes of the other roads. Where a road
// runs off the map or ends, vehicles come and go instead.
func (g *laneGraph) connect(at geom.Point, j *junction) {
	const sharpest, edgeWeight, deadEndWeight = -0.6, 2000, 30 // the cosine of the turn; as many kerb stops
	leads := map[int32]bool{}
	for _, in := range j.arriving {
		for _, out := range j.leaving {
			if in.lane.road != out.lane.road && in.direction.Dot(out.direction) > sharpest && g.addTurn(in, out) {
				leads[in.node], leads[out.node] = true, true
			}
		}
	}
	offMap, weight := !g.extent.Grow(-geom.Metre).Contains(at), float64(deadEndWeight)
	if offMap {
		weight = edgeWeight
	}
	for side, ends := range [][]laneEnd{j.leaving, j.arriving} {
		for _, end := range ends {
			if offMap || !leads[end.node] {
				g.Doors = append(g.Doors, Door{end.node, weight * roadUses[end.lane.road.Class].flow, side == 0, side == 1})
			}
		}
	}
}

// addTurn lays a curve through a junction, slower the sharper it is.
func (g *laneGraph) addTurn(in, out laneEnd) bool {
	const pieceAngle, laneChangeToll = math.Pi / 8, 2
	from, to := g.Nodes[in.node], g.Nodes[out.node]
	chord, alignment := to.At.Sub(from.At).Vec(), min(1, in.direction.Dot(out.direction))
	if chord.Len() < leastLink || chord.Dot(in.direction) <= 0 || chord.Dot(out.direction) <= 0 {
		return false
	}
	pieces := max(1, min(math.Round(math.Acos(alignment)/pieceAngle), math.Floor(chord.Len())))
	curve := geom.Line{from.At}
	for k := 1.0; k <= pieces; k++ {
		at := geom.Hermite(from.At.Vec(), in.direction.Scale(chord.Len()), to.At.Vec(), out.direction.Scale(chord.Len()), k/pieces).Point()
		if g.solids.cut(curve[len(curve)-1], at) {
			return false
		}
		curve = append(curve, at)
	}
	pace := min(from.Pace, to.Pace, 0.25+max(0, alignment)*0.6)
	toll := (1 + laneChangeToll*math.Abs(float64(in.lane.fromKerb-out.lane.fromKerb))) / pace
	node := in.node
	for _, at := range curve[1 : len(curve)-1] {
		next := g.addNode(at, pace)
		g.link(node, next, toll)
		node = next
	}
	g.link(node, out.node, toll)
	return true
}
