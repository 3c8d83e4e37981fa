package streets

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
)

// cracker divides cells to a multiple of the block size where they lie. It leaves open land whole.
func (s *planner) cracker(w ward, bend, multiple float64) network.Cracker {
	closed := network.NewShapes(s.closed)
	return network.Cracker{Seed: s.Seed, Bend: bend, Relief: s.q.Relief, Docks: s.border, Size: func(cell geom.Polygon) (across, along float64) {
		const smallest = 900 // m²
		if cell.Area() < smallest*multiple {
			return 0, 0
		}
		built, points := 0.0, quarter.Samples(cell)
		for _, p := range points {
			if c := s.character(s.q.At(p)); c.Built() && c.Pattern == w.Pattern && !closed.Contains(p) {
				built, across, along = built+1, across+c.Spacing, along+c.Length
			}
		}
		if built < 0.45*float64(len(points)) && built/float64(len(points))*cell.Area()*built*built < 2*across*along || built == 0 {
			return 0, 0
		}
		return multiple * across / built, multiple * along / built
	}}
}

// organic cracks a ward into an old town. The first streets are the widest, the
// last are alleys, and the deepest blocks get a blind alley.
func (s *planner) organic(w ward) (streets []network.Way) {
	cracks, cells := s.cracker(w, w.Bend, 1).Fill(w.Walls)
	for _, crack := range cracks {
		random := rng.New(s.Seed, "street width", quarter.Where(crack.Line[0]))
		switch age := crack.Cells * random.Range(0.7, 1.4); {
		case age > 22:
			streets = append(streets, network.Local(w.Width*1.35, w.Pavement, network.Collector).Along(crack.Line))
		case age > 5:
			streets = append(streets, network.Local(w.Width, w.Pavement, network.Street).Along(crack.Line))
		default:
			streets = append(streets, alley(w, rng.Pick(random, []float64{0.62, 0.72, 0.82})).Along(crack.Line))
		}
	}
	for _, cell := range cells {
		if line := s.blindAlley(cell); line != nil {
			streets = append(streets, alley(w, 0.55).Along(line))
		}
	}
	return streets
}

func alley(w ward, share float64) network.Way {
	return network.Local(max(3, w.Width*share), w.Pavement, network.Alley)
}

// blindAlley leads from one side of a deep cell toward its middle.
func (s *planner) blindAlley(cell geom.Polygon) geom.Line {
	const houses = 17.0 // metres left between its end and any street
	middle := cell.Inside()
	c, random := s.character(s.q.At(middle)), rng.New(s.Seed, "blind alley", quarter.Where(middle))
	if len(cell) > 1 || !c.Built() || cell.Girth() < 3.4*c.Depth || cell.Girth() > 4*c.Spacing || !random.Chance(0.75) {
		return nil
	}
	wall := cell[0].Loop()
	for range 4 {
		mouth, along := wall.Along(random.Range(0, wall.Length()))
		if _, onBorder := s.border.Nearest(mouth, 0.1); onBorder {
			continue
		}
		line, at, direction := geom.Line{mouth.Point()}, mouth, along.Left()
		for step := 1.0; step <= 4; step++ {
			if at = at.Add(direction.Scale(random.Range(12, 17))); !cell.Contains(at.Point()) || wall.Dist(at) < min(houses, 11*step) {
				break
			}
			line, direction = append(line, at.Point()), direction.Rotate(random.Range(-1, 1)*math.Pi/8)
		}
		if len(line) > 2 {
			return line
		}
	}
	return nil
}

// fill divides what a regular pattern left far too large.
func (s *planner) fill(w ward) (streets []network.Way) {
	if w.Pattern == spec.OrganicStreets || patterns[w.Pattern] == nil {
		return nil
	}
	cracks, _ := s.cracker(w, 0, 1.3).Fill(w.Walls)
	for _, crack := range cracks {
		streets = append(streets, network.Local(w.Width, w.Pavement, network.Street).Along(crack.Line))
	}
	return streets
}
