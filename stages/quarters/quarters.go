// Package quarters closes the main roads into loops of bounded size, and hands
// each loop all that its planning needs. No road here depends on a district, so
// a district changes only the quarters that it touches.
package quarters

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// Stage reads the "site", "zoning", "districts", "relief", main "ways",
// "landmarks", "imported" plans and "models" sizes. It puts the "roads" between
// quarters, an "index", and each quarter under its id.
var Stage = stage.Define("quarters", run)

type city struct {
	params.Quarters
	call       *stage.Call
	site       plan.Site
	zoning     quarter.Zoning
	districts  []plan.District
	relief     relief.Grid
	imported   plan.Plan
	landmarks  []plan.Building
	character  func(quarter.Setting) *quarter.Character
	surveys    map[string]survey // by quarter
	waterfront geom.Region
	promenade  geom.Region
	precincts  []plan.Place
	obstacles  geom.Region
	taken      geom.Region
	within     geom.Region // the districts that are generated where the rest of the city is not
}

func run(call *stage.Call, p params.Quarters) error {
	c := &city{
		Quarters: p, call: call, site: stage.Get[plan.Site](call, "site"), zoning: stage.Get[quarter.Zoning](call, "zoning"),
		districts: stage.Get[[]plan.District](call, "districts"), relief: stage.Get[relief.Grid](call, "relief"),
		imported: call.Plan("imported"), landmarks: call.Plan("landmarks").Buildings, character: quarter.Characters(p.Quarter),
		surveys: map[string]survey{},
	}
	c.imported.Sort()
	c.reserveGround()
	graph := c.closeLoops(stage.Get[quarter.MainWays](call, "ways"))
	roads := quarter.RoadsOf(c.markBridges(graph.Only(network.IsRoad)), "road")
	quarters := c.partition(graph, roads)
	if err := c.allot(quarters); err != nil {
		return err
	}
	index := make([]quarter.Entry, len(quarters))
	for i, q := range quarters {
		index[i].ID = q.ID
		for _, district := range q.Districts {
			index[i].Districts = append(index[i].Districts, district.Name)
		}
		call.Put(q.ID, *q)
	}
	call.Put("index", index)
	call.Put("roads", roads)
	return nil
}

// bare reports whether the city as a whole gets no streets of its own.
func (c *city) bare() bool { return c.Pattern == spec.NoStreets }

// invents reports whether roads are generated all over the city.
func (c *city) invents() bool { return !c.bare() && c.Pattern != spec.ImportedStreets }

// reserveGround settles what generated roads and parcels must keep off.
func (c *city) reserveGround() {
	water := geom.Subtract(c.site.Extent.Region(), c.site.Land)
	const slack = 2 // metres, so that no sliver is left in front of the shore road
	c.waterfront = geom.Offset(water, geom.MM(c.Roads.Waterfront+slack), geom.Round)
	c.promenade = geom.Offset(water, geom.MM(c.Roads.Waterfront*0.4), geom.Mitre)
	for _, district := range c.districts {
		if c.bare() && c.character(quarter.Setting{District: district.Name}).Built() {
			c.within = geom.Union(c.within, district.Area)
		}
	}
	for _, building := range slices.Concat(c.landmarks, c.imported.Buildings) {
		c.obstacles = append(c.obstacles, building.Outline...)
	}
	for _, place := range c.imported.Places {
		if place.Cover != plan.CoverYard && place.Cover != "" {
			c.taken = append(c.taken, place.Area...)
		}
	}
	for _, parcel := range c.imported.Parcels {
		c.taken = append(c.taken, parcel.Area...)
	}
	c.precincts = c.outlinePrecincts()
}
