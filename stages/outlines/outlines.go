// Package outlines stands a building's outline on each parcel of a quarter.
package outlines

import (
	"math"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/stage"
)

// Stage turns the plots of a "quarter"'s "draft" into parcels and buildings.
var Stage = stage.Define("outlines", run)

func run(call *stage.Call, p params.Quarter) error {
	q, draft := stage.Get[quarter.Quarter](call, "quarter"), stage.Get[quarter.Draft](call, "draft")
	character, ids, obstacles := quarter.Characters(p), quarter.IDs{}, network.NewShapes(q.Obstacles)
	for _, parcel := range draft.Plan.Parcels {
		ids[parcel.ID] = true
	}
	var roadway *network.Shapes
	if q.Surveyed != nil {
		roadway = stripsOf(q.Roads)
	}
	for _, plot := range draft.Plots {
		middle := plot.Area.Inside()
		id := ids.At("parcel", middle)
		parcel := plan.Parcel{ID: id, Area: geom.Region{plot.Area}, Block: plot.Block, Cover: character(plot.Setting).Cover}
		if plot.Surveyed == "" {
			draft.Plan.Parcels = append(draft.Plan.Parcels, parcel)
		} else {
			parcel.ID = plot.Surveyed
			if plot.Area = geom.Subtract(parcel.Area, roadway.Near(plot.Area.Bounds())).Largest(); plot.Area == nil {
				continue
			}
		}
		here, random := q.At(middle), rng.New(p.Seed, "outline", id)
		s := site{plot, character(plot.Setting), random}
		if q.Zoning.ByParcel && character(here).Built() {
			plot.Zone = here.Zone
		}
		if !s.Built() || len(geom.Intersect(parcel.Area, obstacles.Near(plot.Area.Bounds().Grow(1)))) > 0 {
			continue
		}
		if exists := random.Chance(s.Density); exists {
			if outline := s.outline(); outline != nil {
				c := character(plot.Setting)
				draft.Plan.Buildings = append(draft.Plan.Buildings, plan.Building{
					ID: "building" + strings.TrimPrefix(id, "parcel"), Outline: geom.Region{outline}, Parcel: parcel.ID,
					Zone: quarter.ZoneOf(p, plot.Setting).Name, District: here.District, Use: s.use(c),
					FloorRange: floors(c, outline), Front: plot.Front.Along().Left().Scale(-1),
				})
			}
		}
		draft.Yards = append(draft.Yards, quarter.Yard{Setting: plot.Setting, Area: plot.Area})
	}
	draft.Plots = nil
	call.Put("draft", draft)
	return nil
}

func stripsOf(roads []plan.Road) *network.Shapes {
	var strips geom.Region
	for _, road := range roads {
		if !road.Tunnel {
			strips = append(strips, geom.Buffer(road.Line, geom.MM(road.Width/2), geom.Square)...)
		}
	}
	return network.NewShapes(strips)
}

// use picks what a building is for. Shops gather on main roads.
func (s site) use(c *quarter.Character) string {
	if s.Front.Main && c.Kind != quarter.Suburb && c.Kind != quarter.Industry && len(c.Uses) > 1 && s.random.Chance(0.4) {
		return "commerce"
	}
	return rng.Pick(s.random, c.Uses)
}

// floors returns the zone's range, held down where the outline is too slender for a tower.
func floors(c *quarter.Character, outline geom.Polygon) [2]int {
	const floorsPerMetre, always = 1.5, 7
	most := max(always, int(math.Min(outline.Girth(), 1000)*floorsPerMetre))
	return [2]int{c.Floors[0], slices.Max([]int{c.Floors[0], min(c.Floors[1], most)})}
}
