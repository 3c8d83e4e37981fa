package sources

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// sea closes the coastlines along the edge of the map. They have the water on their right,
// but an extract may lack some, or have one backward; so a sea that floods the town is not believed.
func (s *source) sea(buildings []plan.Building) geom.Region {
	lines := s.coasts()
	if lines == nil {
		return nil
	}
	const fewest = 10 // buildings that count as evidence
	if len(buildings) < fewest {
		buildings = nil
	}
	side, gap := divide(lines, s.extent, true)
	sides, mostFlooded := []geom.Region{side}, 0.5
	if gap > widestGap {
		s.warn(s.problem("open-coastline", "a coastline ends %.0f m inside the map; it was carried straight on", gap).Fix(coastFix))
		toEdges, _ := divide(lines, s.extent, false)
		sides, mostFlooded = []geom.Region{toEdges, side}, 0.05
	}
	var lands []geom.Region
	for _, side := range sides {
		sea, land := s.byDirection(side, lines)
		if lands = append(lands, land); shareWithin(sea, buildings) <= mostFlooded {
			return sea
		}
	}
	open := slices.ContainsFunc(lines, func(line geom.Line) bool { return line[0] != line[len(line)-1] })
	for _, land := range lands { // a speck is rather an islet or a pier, whose mainland is missing
		if open && land.Area() > 0.02*s.extent.Region().Area() && shareWithin(land, buildings) <= 0.05 {
			s.warn(s.problem("reversed-coastline", "a coastline has the town on its right, where the sea belongs, and was taken to run backward"))
			return land
		}
	}
	s.warn(s.problem("missing-coastline", "left out the sea, since the coastlines in the file would put the town under it").Fix(coastFix))
	return nil
}

const coastFix = "export an area whose coast runs from edge to edge, or draw the sea in `water`"

func (s *source) coasts() (lines []geom.Line) {
	for it := range s.each(coastlines) {
		for _, p := range it.Paths {
			if line := s.line(p); len(line) > 1 {
				lines = append(lines, line)
			}
		}
	}
	return joinEnds(lines)
}

// byDirection says which of a side and the rest of the map lies right of the lines. With no line in the map, it is neither.
func (s *source) byDirection(side geom.Region, lines []geom.Line) (right, left geom.Region) {
	votes := 0.0
	for _, line := range lines {
		const sample = 64 // of a line's segments within the map; the long ones are the surest
		var within []int
		for i := 1; i < len(line); i++ {
			if s.extent.Overlaps(geom.BoundsOf(line[i-1 : i+1])) {
				within = append(within, i)
			}
		}
		for run := range slices.Chunk(within, 1+len(within)/sample) {
			a, b := line[run[0]-1].Vec(), line[run[0]].Vec()
			beside := a.Lerp(b, 0.5).Sub(b.Sub(a).Unit().Left().Scale(0.1)).Point()
			if weight := b.Sub(a).Len(); side.Contains(beside) {
				votes += weight
			} else if s.extent.Contains(beside) {
				votes -= weight
			}
		}
	}
	if rest := geom.Subtract(s.extent.Region(), side); votes < 0 {
		return rest, side
	} else if votes > 0 {
		return side, rest
	}
	return nil, nil
}

// shareWithin returns how many of a sample of the buildings stand in a region, from 0 to 1.
func shareWithin(region geom.Region, buildings []plan.Building) float64 {
	const sample = 500
	within, all := 0.0, 0.0
	for i := 0; i < len(buildings); i += 1 + len(buildings)/sample {
		if all++; region.Contains(buildings[i].Outline[0][0][0]) {
			within++
		}
	}
	return within / max(1, all)
}
