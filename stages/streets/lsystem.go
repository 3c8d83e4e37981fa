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
}

// lsystem grows a street from the middle of each road around a ward. A second
// pass grows on sideways from the open ends, until the ward is full.
func (s *planner) lsystem(w ward) []network.Way {
	g := &growth{planner: s, ward: w, random: rng.New(s.Seed, "lsystem", quarter.Where(w.Walls.Inside())), near: network.NewIndex(nil)}
	var axioms []turtle
	for _, arm := range w.Arms {
		link := s.graph.Links[arm.Link]
		g.near.Add(link.Way)
		if at, along := s.graph.Line(arm).Along(link.Line.Length() / 2); network.IsRoad(link) && link.Line.Length() > 1.5*w.Spacing {
			axioms = append(axioms, turtle{at: s.border.Dock(geom.Line{at.Point(), at.Point()})[0].Vec(), heading: along.Left()})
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
			if g.random.Chance(0.8) { // the others stay dead ends
				end.heading = end.heading.Left().Scale(float64(2*g.random.Intn(2) - 1))
				axioms = append(axioms, end)
			}
		}
	}
	return g.streets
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
		end, length = g.border.Dock(geom.Line{hit.At.Point(), hit.At.Point()})[0].Vec(), hit.Distance
	}
	probe, room := end, 0.55*c.Spacing
	if joins {
		probe, room = t.at.Lerp(end, 0.5), min(room, 0.42*length)
	}
	if _, crowded := g.near.Nearest(probe, room); crowded || length < 0.45*c.Spacing || !g.ward.Walls.Contains(probe.Point()) {
		return turtle{stopped: true}
	}
	street := network.Local(c.Width, c.Pavement, network.Street).Along(geom.Line{t.at.Point(), end.Point()})
	g.near.Add(street)
	g.streets = append(g.streets, street)
	return turtle{end, t.heading, joins}
}
