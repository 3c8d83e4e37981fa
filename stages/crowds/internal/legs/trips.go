package legs

import (
	"math"
	"slices"

	"github.com/cityc/cityc/stages/crowds/internal/tubes"
	"github.com/cityc/cityc/stages/crowds/internal/ways"
)

// treeOf returns the routes from a gate that is entered, or to one that is left.
func (p *planner) treeOf(gate *ways.Gate) tree {
	key, search := [2]int32{gate.Node, 0}, p.forward
	if !gate.Entering {
		key[1], search = 1, p.backward
	}
	if p.trees[key] == nil {
		p.trees[key] = search.grow(gate.Node)
	}
	return p.trees[key]
}

// passThrough leads an agent that enters to a passage that it can make in about its own time.
func (p *planner) passThrough(in *passage, leaving []*passage, hurry [2]float64) {
	const mostCourses, mostSearches, detour = 24, 3, 1.8
	heading := in.gate.To.Sub(in.gate.From).Vec().Unit()
	courses, searches, first := 0, 0, p.random.Intn(len(leaving))
	for i := 0; i < len(leaving) && !in.served && courses < mostCourses && searches < mostSearches; i++ {
		out := leaving[(first+i)%len(leaving)]
		if out.served || heading.Dot(out.gate.To.Sub(out.gate.From).Vec().Unit()) < -0.5 {
			continue
		}
		c := p.courseOf(p.treeOf(in.gate).fromRoot(out.gate.Node), in.temper, in, out)
		if c == nil {
			continue
		}
		courses++
		soonest := in.path.End() + tubes.Millis(c.seconds()*hurry[0])
		arrival := soonest + p.clock.Wrap(out.path.Start()-soonest)
		if tubes.Seconds(arrival-in.path.End()) <= c.seconds()*hurry[1] && c.length() <= detour*in.gate.To.Dist(out.gate.From) {
			searches++
			p.addLeg(c, in.path.End(), arrival, in, out)
		}
	}
}

// serveFromDoor ends an entering agent's journey at a door, or starts one there for a leaving passage.
func (p *planner) serveFromDoor(passing *passage) {
	const tries = 6
	for try := 0; try < tries && !passing.served; try++ {
		routes := p.treeOf(passing.gate)
		door, found := p.pickDoor(routes, passing.gate.Node, !passing.gate.Entering, try >= tries/2)
		switch {
		case !found:
		case passing.gate.Entering:
			p.addLeg(p.courseOf(routes.fromRoot(door), passing.temper, passing, nil), passing.path.End(), 0, passing, nil)
		default:
			if c := p.courseOf(routes.toRoot(door), passing.temper, nil, passing); c != nil {
				p.addLeg(c, passing.path.Start()-tubes.Millis(c.seconds()), passing.path.Start(), nil, passing)
			}
		}
	}
}

// pickDoor draws a door that a tree reaches, at a fitting distance from its root or else close by.
func (p *planner) pickDoor(routes tree, root int32, starting, nearby bool) (node int32, found bool) {
	total := 0.0
	for _, door := range p.Network.Doors {
		if routes[door.Node] < 0 || door.Node == root || starting && !door.Starts || !starting && !door.Ends {
			continue
		}
		weight, distance := door.Weight, p.Network.Nodes[door.Node].At.Dist(p.Network.Nodes[root].At)
		if nearby {
			weight /= 1 + distance*distance*distance
		} else if distance < p.habits.trip[0] || distance > p.habits.trip[1] {
			weight /= 50
		}
		if total += weight; p.random.Float()*total < weight {
			node, found = door.Node, true
		}
	}
	return node, found
}

// addLocalTrips goes from door to door. It gives up once most attempts fail.
func (p *planner) addLocalTrips() {
	const tripsFromADoor, leastSuccess = 4, 0.25
	var weights []float64
	for _, door := range p.Network.Doors {
		if weights = append(weights, door.Weight); !door.Starts {
			weights[len(weights)-1] = 0
		}
	}
	for credit := float64(2 * p.Effort); credit > 0 && len(weights) > 0 && p.mean < p.Density*p.Measure; {
		start := p.Network.Doors[p.random.Weighted(weights)].Node
		routes := p.forward.grow(start)
		// A longer loop has more trips, so a search of the network serves more of them.
		for range int(math.Ceil(tripsFromADoor * max(1, p.Duration/120))) {
			credit -= leastSuccess
			end, found := p.pickDoor(routes, start, false, false)
			temper, departure := p.random.Range(p.habits.temper[0], p.habits.temper[1]), int64(p.random.Intn(int(p.clock.Duration)))
			found = found && p.Network.Nodes[start].At.Dist(p.Network.Nodes[end].At) >= p.habits.trip[0]/2
			if found && p.mean < p.Density*p.Measure && p.addLeg(p.courseOf(routes.fromRoot(end), temper, nil, nil), departure, 0, nil, nil) {
				credit = min(credit+1, float64(2*p.Effort))
			}
		}
	}
}

// addLeg schedules a course between two passages, either of which may be nil for a door.
func (p *planner) addLeg(c course, departure, arrival int64, in, out *passage) bool {
	if c == nil {
		return false
	}
	var own [2]tubes.Span
	for i, passing := range [...]*passage{in, out} {
		if passing != nil {
			own[i] = passing.span
		}
	}
	p.index.Own(own[0], own[1])
	path := p.schedule(c, departure, arrival, out != nil)
	if path == nil {
		return false
	}
	if in != nil {
		path, in.served = slices.Insert(path, 0, in.path[0]), true
	}
	if out != nil {
		out.served = true
	}
	p.set.Paths, p.set.Joints = append(p.set.Paths, path), append(p.set.Joints, Joints{in != nil, out != nil})
	p.mean += p.clock.Presence(path)
	return true
}
