package pipeline

import (
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/crowds"
)

// crowdLegs plans a crowd, after those that it keeps clear of.
func (c *City) crowdLegs(w *crowd) graph.Input {
	return once(c, "crowd "+w.params.Name, func() graph.Input {
		for _, other := range w.earlier {
			if w.sharesTime(other) {
				c.crowdLegs(other)
			} else {
				clash := params.CrowdClash{Name: w.params.Name, Other: other.params.Name}
				graph.Add(c.graph, crowds.Clash, clash.Name+" "+clash.Other, clash)
			}
		}
		if w.On == "" {
			return graph.In("legs", c.areaCrowd(w))
		}
		return graph.In("legs", c.patchCrowd(w))
	})
}

func (w *crowd) sharesTime(other *crowd) bool {
	return other.Duration == w.Duration && other.Loop == w.Loop
}

// inTheWay returns the legs of earlier crowds that may come into an area.
func (w *crowd) inTheWay(area geom.Rect) []graph.Ref {
	var refs []graph.Ref
	for _, other := range w.earlier {
		for _, planned := range other.planned {
			if w.sharesTime(other) && planned.reach.Overlaps(area) {
				refs = append(refs, planned.legs)
			}
		}
	}
	return refs
}

// tilesOver returns the city's tiles that an area reaches into.
func (c *City) tilesOver(area geom.Rect) []geom.Tile {
	all := c.tiles()
	return slices.DeleteFunc(geom.TilesOver(area), func(tile geom.Tile) bool {
		_, found := slices.BinarySearchFunc(all, tile, geom.Tile.Compare)
		return !found
	})
}

// obstaclePlans returns the ground of an area, and everything that stands in it.
func (c *City) obstaclePlans(area geom.Rect) []graph.Ref {
	var refs []graph.Ref
	for _, tile := range c.tilesOver(area) {
		refs = append(refs, c.draft(tile, plan.Roads, plan.Places, plan.Surfaces, plan.Trees, plan.Props)...)
	}
	for _, tile := range c.tilesOver(area.Grow(geom.TileSize / 2)) {
		refs = append(refs, c.buildings(tile), c.furniture(tile), c.assetPropPlan(tile))
	}
	return refs
}

// lifted returns legs within an area, set on the ground.
func (c *City) lifted(id string, area geom.Rect, legs ...graph.Ref) graph.Ref {
	var roads, decks []graph.Ref
	for _, tile := range c.tilesOver(area) {
		roads, decks = append(roads, c.draft(tile, plan.Roads)...), append(decks, c.decks(tile))
	}
	return graph.Add(c.graph, crowds.Lift, id, struct{}{}, graph.In("legs", legs...),
		graph.In("relief", c.relief(area)...), graph.In("plan", roads...), graph.In("decks", decks...)).Out("legs")
}

func (c *City) areaCrowd(w *crowd) graph.Ref {
	const longestSide, mostWork = 1000, 5e6 // metres; effort times duration times hundreds of metres of edge
	name, area := w.params.Name, geom.Ring(spec.Locals(w.Area))
	if size := w.bounds.Size(); max(size.X, size.Y) > longestSide {
		c.graph.Fail(diag.New("crowd-limit", "the area is %.0f by %.0f m, and the limit is %d m a side", size.X, size.Y, longestSide).
			At("crowds", name, "area").Fix(`draw a smaller one, or use on: "pavements"`))
	} else if attempts := float64(w.Effort) * w.Duration * geom.Line(append(area, area[0])).Length() / 100; attempts > mostWork {
		c.graph.Fail(diag.New("crowd-limit", "this would take %.0f attempts, and the limit is %.0f", attempts, mostWork).
			At("crowds", name).Fix("lower `effort` or `duration`"))
	}
	reach := w.bounds.Grow(geom.MM(2 * w.Radius))
	obstacles := graph.Add(c.graph, crowds.Obstacles, name, params.CrowdObstacles{Area: area},
		graph.In("site", c.site()), graph.In("plan", c.obstaclePlans(reach)...))
	legs := graph.Add(c.graph, crowds.Area, name, params.AreaCrowd{
		Crowd: w.params, Headcount: w.headcount, Area: area, Obstacles: w.obstacles, Method: w.Method, Pixel: w.Pixel,
		Group: w.Group, Finish: w.Finish, MaxSegments: w.MaxSegments, Margin: w.Margin, Retreats: w.Retreats,
		MaxTurn: w.MaxTurn, MaxSpeedChange: w.MaxSpeedChange,
	}, graph.In("obstacles", obstacles.Out("obstacles")), graph.In("others", w.inTheWay(reach)...)).Out("legs")
	w.planned = []plannedLegs{{reach, legs}}
	return c.lifted(name, w.bounds, legs)
}

func (c *City) patchCrowd(w *crowd) graph.Ref {
	name, tiles := w.params.Name, c.tilesOver(w.bounds)
	ways, measures := make([]*graph.Node, len(tiles)), make([]graph.Ref, len(tiles))
	for i, tile := range tiles {
		p := params.CrowdWays{Tile: tile, On: w.On, District: w.district, Side: w.Side, Radius: w.Radius}
		plans := c.obstaclePlans(tile.Rect().Grow(params.PatchOverreach))
		ways[i] = graph.Add(c.graph, crowds.Ways, name+" "+tile.String(), p, graph.In("site", c.site()), graph.In("plan", plans...))
		measures[i] = ways[i].Out("measure")
	}
	density := graph.Add(c.graph, crowds.Density, name, params.CrowdDensity{Headcount: w.headcount, On: w.On}, graph.In("measure", measures...))
	var lifted []graph.Ref
	for i, tile := range tiles {
		var legs []graph.Ref
		for _, patch := range params.PatchesOf(tile) {
			if !slices.Contains(ways[i].Outputs(), patch.String()) {
				continue
			}
			planned := graph.Add(c.graph, crowds.Patch, name+" "+patch.String(), w.params, graph.In("ways", ways[i].Out(patch.String())),
				graph.In("density", density.Out("density")), graph.In("others", w.inTheWay(patch.Reach())...)).Out("legs")
			legs, w.planned = append(legs, planned), append(w.planned, plannedLegs{patch.Reach(), planned})
		}
		if len(legs) > 0 {
			lifted = append(lifted, c.lifted(name+" "+tile.String(), tile.Rect().Grow(params.PatchOverreach), legs...))
		}
	}
	return graph.Add(c.graph, crowds.Join, name, params.CrowdJoin{Crowd: w.params, Headcount: w.headcount},
		graph.In("legs", lifted...), graph.In("wanted", density.Out("wanted"))).Out("legs")
}
