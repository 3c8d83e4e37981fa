package outlines

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/rng"
)

// detached returns a box that faces the street, stands up at the setback and
// keeps clear of the plot's other sides. Its axis runs along the street.
func (s site) detached(m measure, plan string) (geom.Box, bool) {
	const least = 6.0
	room := geom.Offset(geom.Region{s.Area}, -geom.MM(min(m.gap, s.Front.Length()/6)), geom.Mitre).Largest()
	if room = behind(room, s.Front, s.Setback); room == nil {
		return geom.Box{}, false
	}
	width, depth := s.random.Range(m.width[0], m.width[1]), s.random.Range(m.depth[0], m.depth[1])
	if plan == "courtyard" || plan == "U" {
		width, depth = max(width, 5*m.wing), max(depth, 4*m.wing)
	}
	box := room.InnerBox(s.Front.Along(), width, depth)
	if spare := box.Length - width; spare > 0 {
		box.Centre, box.Length = box.At(spare*s.random.Range(-0.3, 0.3), 0), width
	}
	return box, min(box.Length, box.Width) >= least
}

// notch cuts a plan from a box whose front is on its right, where the box has room for wings.
func notch(box geom.Box, plan string, wing float64, random *rng.Stream) geom.Polygon {
	const leastNotch = 2.5
	cut := geom.Box{Centre: box.At(0, wing), Axis: box.Axis, Length: box.Length - 2*wing, Width: box.Width}
	switch plan {
	case "L":
		cut.Centre, cut.Length = box.At(math.Copysign(wing, random.Float()-0.5), wing), box.Length
	case "courtyard":
		cut.Centre, cut.Width = box.Centre, box.Width-2*wing
	case "box":
		cut.Length = 0
	}
	if min(cut.Length, cut.Width, box.Length-wing, box.Width-wing) < leastNotch {
		return box.Region()[0]
	}
	return geom.Subtract(box.Region(), cut.Region()).Largest()
}
