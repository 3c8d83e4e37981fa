package streets

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
)

// production is what X becomes (Vare, 2020). F advances, + and - turn a right
// angle, a dot bends, and brackets save and restore the turtle.
const production = ".F[-F][+F]X"

// wobble is the radians that each turn or bend adds, takes away or leaves out.
const wobble = 10 * math.Pi / 180

type turtle struct {
	at, heading geom.Vec
	stopped     bool
}

// growth is the streets of one ward while they grow.
type growth struct {
	*planner
	ward    ward
	random  *rng.Stream
	near    *network.Index // the ward's walls and the streets so far
	streets []network.Way
	loose   map[geom.Point]bool // the dead ends
}

// lsystem grows a street from the middle of each road around a ward. A second
// pass grows on sideways from the open ends until the ward is full, and joins those that are left.
func (s *planner) lsystem(w ward) []network.Way {
	g := &growth{planner: s, ward: w, random: rng.New(s.Seed, "lsystem", quarter.Where(w.Walls.Inside())),
		near: network.NewIndex(nil), loose: map[geom.Point]bool{}}
	var axioms []turtle
	for _, arm := range w.Arms {
		link := s.graph.Links[arm.Link]
		g.near.Add(link.Way)
		if at, along := s.graph.Line(arm).Along(link.Line.Length() / 2); network.IsRoad(link) && link.Line.Length() > 1.5*w.Spacing {
			axioms = append(axioms, turtle{at: g.dock(at), heading: along.Left()})
		}
	}
	for len(axioms) > 0 {
		var openEnds []turtle
		for len(axioms) > 0 {
			next, branches := g.rewrite(axioms[0])
			if axioms, openEnds = axioms[1:], append(openEnds, branches...); !next.stopped {
				axioms = append(axioms, next)
			}
		}
		for _, end := range openEnds {
			for _, side := range [...]float64{-1, 1} {
				axioms = append(axioms, turtle{at: end.at, heading: end.heading.Left().Scale(side)})
			}
		}
	}
	g.joinDeadEnds()
	return g.streets
}

// joinDeadEnds carries each dead end on to the nearest road ahead or beside it. Among houses, some stay.
func (g *growth) joinDeadEnds() {
	const reach, square, closes = 1.7, 0.6, 0.3 // times the spacing; sine of the sharpest junction; chance to stay
	for i := range g.streets {
		line := g.streets[i].Line
		end, heading := line[1].Vec(), line[1].Sub(line[0]).Vec().Unit()
		c := g.character(g.q.At(line[1]))
		if !g.loose[line[1]] || !c.Built() || c.Kind == quarter.Suburb && g.random.Chance(closes) {
			continue
		}
		best := network.Hit{Distance: math.Inf(1)}
		for _, direction := range [...]geom.Vec{heading, heading.Left(), heading.Left().Scale(-1)} {
			hit, met := g.near.Cast(end, end.Add(direction.Scale(reach*c.Spacing)))
			if met && hit.Distance < best.Distance && math.Abs(hit.Direction.Cross(direction)) > square {
				best = hit
			}
		}
		if !math.IsInf(best.Distance, 1) {
			g.draw(c, end, g.dock(best.At))
		}
	}
}

func (g *growth) dock(at geom.Vec) geom.Vec {
	return g.border.Dock(geom.Line{at.Point(), at.Point()})[0].Vec()
}

func (g *growth) draw(c *quarter.Character, from, to geom.Vec) {
	street := network.Local(c.Width, c.Pavement, network.Street).Along(geom.Line{from.Point(), to.Point()})
	g.near.Add(street)
	g.streets, g.loose[from.Point()] = append(g.streets, street), false
}

// rewrite draws one production, and returns the turtle at its X and those at the open ends of its branches.
func (g *growth) rewrite(t turtle) (next turtle, branches []turtle) {
	var saved []turtle
	for _, symbol := range production {
		switch symbol {
		case '.', '+', '-':
			turn := map[rune]float64{'+': math.Pi / 2, '-': -math.Pi / 2}[symbol]
			t.heading = t.heading.Rotate(turn + wobble*float64(g.random.Intn(3)-1))
		case 'F':
			t = g.advance(t)
		case '[':
			saved = append(saved, t)
		case ']':
			branches, t, saved = append(branches, t), saved[len(saved)-1], saved[:len(saved)-1]
		}
	}
	return t, slices.DeleteFunc(branches, func(t turtle) bool { return t.stopped })
}

// advance draws a street. It joins a road that lies just ahead, and is not drawn where it would crowd one.
func (g *growth) advance(t turtle) turtle {
	c := g.character(g.q.At(t.at.Point()))
	if t.stopped || !c.Built() {
		return turtle{stopped: true}
	}
	length := c.Spacing * g.random.Range(0.85, 1.35)
	end := t.at.Add(t.heading.Scale(length))
	hit, joins := g.near.Cast(t.at, end.Add(t.heading.Scale(0.65*c.Spacing)))
	if joins {
		end, length = g.dock(hit.At), hit.Distance
	}
	probe, room := end, 0.55*c.Spacing
	if joins {
		probe, room = t.at.Lerp(end, 0.5), min(room, 0.42*length)
	}
	if _, crowded := g.near.Nearest(probe, room); crowded || length < 0.45*c.Spacing || !g.ward.Walls.Contains(probe.Point()) {
		return turtle{stopped: true}
	}
	g.draw(c, t.at, end)
	g.loose[end.Point()] = !joins
	return turtle{end, t.heading, joins}
}
