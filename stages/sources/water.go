package sources

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// waterwayWidths are metres, for waterways that are drawn only as a line.
var waterwayWidths = map[string]float64{"river": 12, "canal": 8}

// leastWater is the square metres below which tagged water is a fountain or a trough.
const leastWater = 20

func (s *source) water(buildings []plan.Building) (waters []plan.Water) {
	if sea := s.sea(); len(sea) > 0 {
		waters = append(waters, plan.Water{ID: s.name + "/sea", Area: sea, Kind: "sea"})
	}
	for it := range s.each(plan.Waters) {
		if area := s.surface(it, buildings); len(area) > 0 && (!s.tagged || area.Area() >= leastWater) {
			kind := cmp.Or(waterKind(it.Feature), waterKinds[foldCase(s.text(it, kindField))], "lake")
			waters = append(waters, plan.Water{ID: it.id, Area: area, Kind: kind})
		}
	}
	var banked geom.Region
	for _, water := range waters {
		banked = append(banked, water.Area...)
	}
	for it := range s.each(waterways) {
		if area := s.channel(it, banked); len(area) > 0 {
			waters = append(waters, plan.Water{ID: it.id, Area: area, Kind: "river"})
		}
	}
	return waters
}

// channel widens a waterway's line where no banks are drawn around it.
func (s *source) channel(it *item, banked geom.Region) (area geom.Region) {
	halfWidth := geom.MM(cmp.Or(s.length(it, widthField), waterwayWidths[it.Get("waterway")]) / 2)
	for _, p := range it.Paths {
		for _, within := range geom.ClipLine(s.line(p), s.extent.Grow(halfWidth).Region()) {
			_, bare := geom.SplitLine(within, banked)
			for _, line := range bare {
				area = append(area, geom.Buffer(line, halfWidth, geom.RoundCap)...)
			}
		}
	}
	return withoutSlivers(geom.Subtract(geom.Intersect(area, s.extent.Region()), banked))
}

// sea closes the coastlines along the edge of the map. They have the water on their right.
func (s *source) sea() geom.Region {
	var lines []geom.Line
	for it := range s.each(coastlines) {
		for _, p := range it.Paths {
			if line := s.line(p); len(line) > 1 {
				lines = append(lines, line)
			}
		}
	}
	if lines == nil {
		return nil
	}
	lines = joinEnds(lines)
	side, gap := divide(lines, s.extent)
	if gap > widestGap {
		s.warn(s.problem("open-coastline", "a coastline ends %.0f m inside the map; it was carried straight on", gap).
			Fix("export an area whose coast runs from edge to edge, or draw the sea in `water`"))
	}
	votes := 0.0
	for _, line := range lines {
		// Long segments are the surest, and a few of each line are enough.
		for i := 1; i < len(line); i += 1 + len(line)/16 {
			a, b := line[i-1].Vec(), line[i].Vec()
			right := a.Lerp(b, 0.5).Sub(b.Sub(a).Unit().Left().Scale(0.1)).Point()
			if weight := b.Sub(a).Len(); side.Contains(right) {
				votes += weight
			} else if s.extent.Contains(right) {
				votes -= weight
			}
		}
	}
	if votes < 0 {
		return geom.Subtract(s.extent.Region(), side)
	} else if votes > 0 {
		return side
	}
	return nil
}

// surface returns an area within the map. One that the extract has cut is closed
// along the edge, on the side with the fewer buildings, or else the smaller.
func (s *source) surface(it *item, buildings []plan.Building) geom.Region {
	if !it.Cut {
		return s.clip(s.area(it))
	}
	var lines []geom.Line
	for _, p := range it.Paths {
		if line := s.line(p); len(line) > 1 && p.Kind != dataset.Points {
			lines = append(lines, line)
		}
	}
	side, gap := divide(lines, s.extent)
	if gap > widestGap || lines == nil {
		s.flag(it, "missing-nodes", missingNodes)
		return nil
	}
	s.flag(it, "cut-outline", "closed an outline whose nodes are not all in the file along the edge of the map")
	built := len(slices.DeleteFunc(slices.Clone(buildings), func(b plan.Building) bool { return !side.Contains(b.Outline[0][0][0]) }))
	if 2*built > len(buildings) || 2*built == len(buildings) && 2*side.Area() > s.extent.Region().Area() {
		return geom.Subtract(s.extent.Region(), side)
	}
	return side
}
