package places

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/noise"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
)

// countryside halves open land into fields, meadows and woods. Land that no road reaches is not farmed.
func (s *planner) countryside(lot quarter.Lot, area geom.Polygon) {
	const smallest, steep = 400, 0.14 // m²; grade
	middle, box := area.Inside(), geom.MinRect(area[0])
	if area.Area() < smallest {
		return
	}
	if s.q.Open {
		s.draft.Yards = append(s.draft.Yards, quarter.Yard{Setting: lot.Setting, Area: area, Kind: "wild", PerTree: 2600})
		return
	}
	random := rng.New(s.Seed, "field", quarter.Where(middle))
	if box.Length > random.Range(110, 230) {
		cut, across := box.At(box.Length*random.Range(-0.15, 0.15), 0), box.Axis.Left().Rotate(random.Range(-0.06, 0.06))
		for _, half := range slices.Concat(area.LeftOf(cut, across), area.LeftOf(cut, across.Scale(-1))) {
			s.countryside(lot, half)
		}
		return
	}
	var heights []float64
	for _, corner := range box.Ring() {
		heights = append(heights, s.q.Relief.At(corner))
	}
	switch wooded := noise.New(s.Seed, "woods", 420).At(middle.Vec()); {
	case wooded > 0.36 || slices.Max(heights)-slices.Min(heights) > steep*box.Length && wooded > -0.1:
		s.addPlace(area, "", "wood", plan.CoverWood)
		s.draft.Yards = append(s.draft.Yards, quarter.Yard{Setting: lot.Setting, Area: area, Kind: "wood", PerTree: 170})
	case random.Chance(0.62):
		s.addPlace(area, "", "field", rng.Pick(random, []string{plan.CoverField, plan.CoverField, plan.CoverEarth}))
	default:
		s.draft.Yards = append(s.draft.Yards, quarter.Yard{Setting: lot.Setting, Area: area, Kind: "wild", PerTree: 1500})
	}
}
