// Package site divides the map into land and water, and gives the water its levels.
package site

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/stage"
)

// Stage reads "extent", "terrain" and the "imported" land and water. It outputs
// "site", the same as a "plan", and a plan.Waterside for each tile near water.
var Stage = stage.Define("site", run)

// body is water on its way to the plan.
type body struct {
	plan.Water
	level    *float64  // as the spec states it
	course   geom.Line // of a drawn river
	width    float64
	imported bool
}

func run(call *stage.Call, p params.Site) error {
	extent, imported := stage.Get[geom.Rect](call, "extent"), call.Plan("imported")
	bodies, err := gatherBodies(call, p, extent, imported)
	if err != nil {
		return err
	}
	bodies = separate(bodies)
	settleLevels(bodies, stage.Get[relief.Grid](call, "terrain"), p)

	site := plan.Site{Extent: extent}
	var wet geom.Region
	for _, b := range bodies {
		site.Water, wet = append(site.Water, b.Water), append(wet, b.Area...)
	}
	site.Land = geom.Subtract(extent.Region(), wet)

	layers := plan.Plan{Water: site.Water}
	for _, polygon := range site.Land {
		layers.Land = append(layers.Land, plan.Landmass{ID: landID(polygon, len(site.Land)), Area: geom.Region{polygon}})
	}
	layers.Sort()
	call.Put("site", site)
	call.Put("plan", layers)
	for tile, side := range watersides(site) {
		call.Put(stage.TilePrefix+tile.String(), *side)
	}
	return nil
}

// landID names a landmass after its westernmost point, in millimetres.
func landID(polygon geom.Polygon, landmasses int) string {
	if landmasses == 1 {
		return "land"
	}
	return fmt.Sprintf("land/%d_%d", polygon[0][0].X, polygon[0][0].Y)
}

// separate gives ground that several bodies claim to the first of them: seas,
// then lakes, then rivers from the widest down. It drops those left with nothing.
func separate(bodies []body) []body {
	order := []string{plan.WaterSea, plan.WaterLake, plan.WaterRiver}
	slices.SortStableFunc(bodies, func(a, b body) int {
		return cmp.Or(slices.Index(order, a.Kind)-slices.Index(order, b.Kind), cmp.Compare(b.width, a.width), cmp.Compare(a.ID, b.ID))
	})
	var kept []body
	var bounds []geom.Rect
	for _, b := range bodies {
		own := b.Area.Bounds()
		var taken geom.Region
		for i, other := range bounds {
			if other.Overlaps(own) {
				taken = append(taken, kept[i].Area...)
			}
		}
		if len(taken) > 0 {
			b.Area = geom.Subtract(b.Area, taken)
		}
		if b.Area.Area() >= 1 {
			kept, bounds = append(kept, b), append(bounds, own)
		}
	}
	return kept
}
