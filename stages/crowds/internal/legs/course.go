package legs

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/stages/crowds/internal/ways"
)

// stop is a point of a course.
type stop struct {
	at       geom.Point
	seconds  float64 // from the start, when nobody is in the way
	fixed    bool    // the agent must pass through this very point
	doorstep bool    // the way here leads through a door, and so off the floor
}

// course is a route as one agent would like to take it.
type course []stop

func (c course) seconds() float64 { return c[len(c)-1].seconds }

func (c course) length() float64 {
	length := 0.0
	for i := 1; i < len(c); i++ {
		length += c[i].at.Dist(c[i-1].at)
	}
	return length
}

// courseOf times a route for an agent whose speed is some share of the usual. At
// an end that is a door, a walker steps off the floor, and a vehicle is at its slowest.
// It returns nil for a route that leads nowhere.
func (p *planner) courseOf(route []int32, temper float64, from, to *passage) course {
	if len(route) == 0 {
		return nil
	}
	fromDoor, toDoor := from == nil, to == nil
	nodes := make([]ways.Node, len(route))
	for i, node := range route {
		nodes[i] = p.Network.Nodes[node]
	}
	if from != nil {
		nodes[0].At = from.path[1].At
	}
	if to != nil {
		nodes[len(nodes)-1].At = to.path[0].At
	}
	nodes = slices.CompactFunc(nodes, func(a, b ways.Node) bool { return a.At == b.At })
	if p.Floor != nil {
		nodes = p.straighten(nodes)
	}
	last := len(nodes) - 1
	if last < 1 {
		return nil
	}
	speeds := make([]float64, len(nodes))
	for i, node := range nodes {
		speeds[i] = p.speedAt(node.Pace * temper)
	}
	c := make(course, len(nodes))
	if p.Floor == nil {
		p.smoothSpeeds(nodes, speeds, fromDoor, toDoor)
	}
	for i, node := range nodes {
		c[i] = stop{at: node.At, fixed: p.Floor == nil || i == 0 || i == last || fromDoor && i == 1 || toDoor && i == last-1}
		c[i].doorstep = fromDoor && i == 1 || toDoor && i == last
		if i > 0 {
			c[i].seconds = c[i-1].seconds + node.At.Dist(nodes[i-1].At)*2/(speeds[i-1]+speeds[i])
		}
	}
	return c
}

func (p *planner) speedAt(pace float64) float64 {
	return p.Speed[0] + min(1, pace)*(p.Speed[1]-p.Speed[0])
}

// smoothSpeeds lowers speeds so that a vehicle brakes before a bend and gathers speed after it.
func (p *planner) smoothSpeeds(nodes []ways.Node, speeds []float64, fromDoor, toDoor bool) {
	const acceleration = 1.5 // metres a second, each second
	last := len(nodes) - 1
	if fromDoor {
		speeds[0] = p.Speed[0]
	}
	if toDoor {
		speeds[last] = p.Speed[0]
	}
	limit := func(i, by int) {
		speeds[i] = min(speeds[i], math.Sqrt(speeds[by]*speeds[by]+2*acceleration*nodes[i].At.Dist(nodes[by].At)))
	}
	for i := 1; i <= last; i++ {
		limit(i, i-1)
	}
	for i := last - 1; i >= 0; i-- {
		limit(i, i+1)
	}
}

// straighten skips the nodes that a walker can see past without losing room.
func (p *planner) straighten(nodes []ways.Node) []ways.Node {
	const longest, enoughRoom = 10.0, 3 // metres, cells
	kept := []ways.Node{nodes[0]}
	for from := 0; from < len(nodes)-1; {
		start, to := nodes[from].At, from+1
		room := min(enoughRoom, p.Floor.Room(start, nodes[to].At))
		for next := to + 1; room > 0 && next < len(nodes) && start.Dist(nodes[next].At) <= longest; next++ {
			room = min(room, p.Floor.Room(nodes[next-1].At, nodes[next].At))
			if room > 0 && p.Floor.Room(start, nodes[next].At) >= room {
				to = next
			}
		}
		kept, from = append(kept, nodes[to]), to
	}
	return kept
}
