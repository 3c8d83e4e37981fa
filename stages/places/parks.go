package places

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
)

// pathWidth is in millimetres.
const pathWidth = 2800

// largePark is the square metres above which paths wind through a park, and do not just cross it.
const largePark = 22_000

func (s *site) garden() {
	s.pathsAndHeart(func(middle geom.Vec, _ float64) { s.prop("statue", middle, s.along().Left().Scale(-1)) })
}

func (s *site) park() {
	s.pathsAndHeart(func(middle geom.Vec, radius float64) {
		s.surface(plan.CoverSand, round(middle, radius-2.5))
		s.prop("swing", middle.Add(s.along().Scale(radius/3)), s.along().Left())
		s.prop("slide", middle.Sub(s.along().Scale(radius/3)), s.along().Left())
	})
}

func round(centre geom.Vec, radius float64) geom.Region {
	return geom.Repair(geom.Circle(centre, radius))
}

// pathsAndHeart leads paths to a round heart with benches about it. Where a building stands in the park, that is its heart.
func (s *site) pathsAndHeart(furnish func(middle geom.Vec, radius float64)) {
	if len(s.solid) > 0 {
		s.grounds()
		return
	}
	middle, radius := s.area.Inside().Vec(), min(13, max(8, s.area.Girth()/7))
	furnish(middle, radius)
	s.surface(plan.CoverPath, round(middle, radius))
	if s.area.Area() > largePark {
		s.pathsTo(middle, 2)
		s.trails(75)
	} else {
		s.pathsTo(middle, 4)
	}
	const benches = 8
	for i := range benches {
		outward := s.along().Rotate((float64(i) + 0.3) * 2 * math.Pi / benches)
		if at := middle.Add(outward.Scale(radius + 0.7)); !s.laid.Contains(at.Point()) {
			s.prop("bench", at, outward.Scale(-1))
		}
	}
}

// pathsTo lays straight paths to a position from the middle of the longest sides on roads.
func (s *site) pathsTo(goal geom.Vec, most int) {
	fronts := quarter.FrontsOf(geom.Polygon{geom.Ring(s.area[0].Loop().Simplified(2.5))}, s.roads, 3)
	slices.SortStableFunc(fronts, func(a, b quarter.Front) int { return cmp.Compare(b.Length(), a.Length()) })
	var paths []geom.Line
	for _, f := range fronts[:min(most, len(fronts))] {
		gate := f.A.Vec().Lerp(f.B.Vec(), 0.5)
		paths = append(paths, geom.Line{gate.Add(gate.Sub(goal).Unit().Scale(5)).Point(), goal.Point()})
	}
	s.paths(paths)
}

// trails winds paths through the place, about some metres apart.
func (s *site) trails(apart float64) {
	cracker := network.Cracker{Seed: s.Seed, Bend: 1.7, Relief: s.q.Relief, Size: func(geom.Polygon) (_, _ float64) { return apart, 1.5 * apart }}
	var paths []geom.Line
	for _, lawn := range geom.Subtract(geom.Region{s.area}, s.laid) {
		cracks, _ := cracker.Fill(lawn)
		for _, crack := range cracks {
			paths = append(paths, geom.Spline(crack.Line).Simplified(0.6))
		}
	}
	s.paths(paths)
}

// paths gravels some lines, and sets benches beside them.
func (s *site) paths(lines []geom.Line) {
	const benchGap = 70
	var strips geom.Region
	for _, line := range lines {
		strips = append(strips, geom.Buffer(line, pathWidth/2, geom.Square)...)
	}
	s.surface(plan.CoverPath, strips)
	for _, line := range lines {
		for distance := benchGap / 4.0; distance < line.Length()-benchGap/4; distance += benchGap {
			at, along := line.Along(distance)
			if at = at.Add(along.Left().Scale(geom.Metres(pathWidth)/2 + 0.7)); !s.laid.Contains(at.Point()) {
				s.prop("bench", at, along.Left().Scale(-1))
			}
		}
	}
}

// grounds paves around each building, and leads paths to the largest. A wall stands in plain grass.
func (s *site) grounds() {
	const apron = 5 * geom.Metre
	largest := s.solid.Largest()
	if largest == nil || geom.MinRect(largest[0]).Length > 5*largest.Girth() && s.Name == "" {
		return
	}
	var aprons geom.Region
	for _, outline := range s.solid {
		if hull := geom.Hull(outline[0]); hull.Area() < 3*outline[0].Area() {
			aprons = append(aprons, geom.Offset(geom.Region{{hull}}, apron, geom.Mitre)...)
		}
	}
	s.surface(plan.CoverPaving, aprons)
	if s.pathsTo(largest.Inside().Vec(), 4); s.area.Area()-s.laid.Area() > largePark {
		s.trails(85)
	}
}

// cemetery has rows of gravestones between its paths. In a large one they stand further apart.
func (s *site) cemetery() {
	const closest, most = 3.2, 700 // metres; stones
	s.trails(45)
	box, gap := geom.BoxAlong(s.area[0], s.along()), max(closest, math.Sqrt(s.area.Area()/most))
	lawns := geom.Subtract(geom.Offset(geom.Region{s.area}, -3*geom.Metre, geom.Mitre), geom.Offset(s.laid, geom.Metre, geom.Bevel))
	for along := -box.Length / 2; along < box.Length/2; along += gap {
		for across := -box.Width / 2; across < box.Width/2; across += gap {
			if at := box.At(along, across); s.random.Chance(0.7) && lawns.Contains(at.Point()) {
				s.prop("grave", at, box.Axis.Left().Scale(-1))
			}
		}
	}
}

// promenade paves the water's edge in town.
func (s *site) promenade() {
	if s.character(s.lot.Setting).Built() && len(s.q.Roads) > 0 {
		s.surface(plan.CoverPaving, s.q.Promenade)
	}
}
