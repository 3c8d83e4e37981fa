package sources

import (
	"cmp"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// waterwayWidths are metres, for waterways that are drawn only as a line.
var waterwayWidths = map[string]float64{"river": 12, "canal": 8}

// leastWater is the square metres below which tagged water is a fountain or a trough.
const leastWater = 20

func (s *source) water(buildings []plan.Building) (waters []plan.Water) {
	if sea := s.sea(buildings); len(sea) > 0 {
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
	side, gap := divide(lines, s.extent, true)
	if gap > widestGap || lines == nil {
		s.flag(it, "missing-nodes", missingNodes)
		return nil
	}
	s.flag(it, "cut-outline", "closed an outline whose nodes are not all in the file along the edge of the map")
	if built := shareWithin(side, buildings); built > 0.5 || (built == 0.5 || len(buildings) == 0) && 2*side.Area() > s.extent.Region().Area() {
		return geom.Subtract(s.extent.Region(), side)
	}
	return side
}
