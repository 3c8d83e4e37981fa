package pipeline

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/crowds"
)

// crowd is one crowd of the spec while it is wired.
type crowd struct {
	spec.Crowd
	params    params.Crowd
	headcount params.Headcount
	obstacles []params.Obstacle
	bounds    geom.Rect
	planned   []plannedLegs // what later crowds keep clear of
}

// plannedLegs is paths, and the ground that they may reach.
type plannedLegs struct {
	reach geom.Rect
	legs  graph.Ref
}

// emitCrowds plans areas first, then traffic, then pavements. Each crowd keeps
// clear of those before it that share its time.
func (c *City) emitCrowds() []File {
	rank := map[string]int{"": 0, "roads": 1, "pavements": 2}
	names := slices.SortedFunc(maps.Keys(c.spec.Crowds), func(a, b string) int {
		return cmp.Or(rank[c.spec.Crowds[a].On]-rank[c.spec.Crowds[b].On], strings.Compare(a, b))
	})
	var files []File
	var earlier []*crowd
	for _, name := range names {
		each, wire := c.crowdNamed(name), c.patchCrowd
		if each.On == "" {
			wire = c.areaCrowd
		}
		legs := graph.In("legs", wire(each, earlier))
		earlier = append(earlier, each)
		files = append(files,
			File{"crowds/" + name + ".json", []graph.Ref{graph.Add(c.graph, crowds.File, name, each.params, legs).Out("json")}},
			File{"crowds/" + name + ".glb", []graph.Ref{graph.Add(c.graph, crowds.Animation, name, each.params, legs).Out("glb")}},
			File{"crowds/" + name + ".png", []graph.Ref{c.crowdPicture(each, legs)}})
	}
	return files
}

func (c *City) crowdNamed(name string) *crowd {
	s := c.spec.Crowds[name].Settled()
	named := &crowd{Crowd: s, headcount: params.Headcount{Agents: s.Agents.Mean, Max: s.Agents.Max}, params: params.Crowd{
		Name: name, Seed: c.spec.Seed, Radius: s.Radius, Length: s.Length, Speed: *s.Speed, Duration: s.Duration, Loop: s.Loop, Effort: s.Effort,
	}}
	for _, o := range s.Obstacles {
		obstacle := params.Obstacle{Radius: o.Radius, Area: spec.Locals(o.Area)}
		if o.At != nil {
			obstacle.At = o.At.Local
		}
		named.obstacles = append(named.obstacles, obstacle)
	}
	return named
}

// inTheWay returns the legs of earlier crowds that may come into an area.
func (w *crowd) inTheWay(earlier []*crowd, area geom.Rect) []graph.Ref {
	var refs []graph.Ref
	for _, other := range earlier {
		for _, planned := range other.planned {
			if other.Duration == w.Duration && other.Loop == w.Loop && planned.reach.Overlaps(area) {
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

// obstaclePlans returns some layers of an area, and everything that stands in it.
func (c *City) obstaclePlans(area geom.Rect, layers ...plan.Layer) []graph.Ref {
	var refs []graph.Ref
	for _, tile := range c.tilesOver(area) {
		refs = append(refs, c.draft(tile, append(layers, plan.Trees, plan.Props)...)...)
	}
	for _, tile := range c.tilesOver(area.Grow(geom.TileSize / 2)) {
		refs = append(refs, c.buildings(tile), c.furniture(tile))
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

func (c *City) areaCrowd(w *crowd, earlier []*crowd) graph.Ref {
	const longestSide, mostWork = 1000, 5e6 // metres; effort times duration times hundreds of metres of edge
	name, area := w.params.Name, geom.Ring(spec.Locals(w.Area))
	w.bounds = geom.BoundsOf(area)
	if size := w.bounds.Size(); max(size.X, size.Y) > longestSide {
		c.graph.Fail(diag.New("crowd-limit", "the area is %.0f by %.0f m, and the limit is %d m a side", size.X, size.Y, longestSide).
			At("crowds", name, "area").Fix(`draw a smaller one, or use on: "pavements"`))
	} else if attempts := float64(w.Effort) * w.Duration * geom.Line(append(area, area[0])).Length() / 100; attempts > mostWork {
		c.graph.Fail(diag.New("crowd-limit", "this would take %.0f attempts, and the limit is %.0f", attempts, mostWork).
			At("crowds", name).Fix("lower `effort` or `duration`"))
	}
	reach := w.bounds.Grow(geom.MM(2 * w.Radius))
	obstacles := graph.Add(c.graph, crowds.Obstacles, name, params.CrowdObstacles{Area: area},
		graph.In("site", c.site()), graph.In("plan", c.obstaclePlans(reach, plan.Roads)...))
	legs := graph.Add(c.graph, crowds.Area, name, params.AreaCrowd{
		Crowd: w.params, Headcount: w.headcount, Area: area, Obstacles: w.obstacles, Method: w.Method, Pixel: w.Pixel,
		Group: w.Group, Finish: w.Finish, MaxSegments: w.MaxSegments, Margin: w.Margin, Retreats: w.Retreats,
		MaxTurn: w.MaxTurn, MaxSpeedChange: w.MaxSpeedChange,
	}, graph.In("obstacles", obstacles.Out("obstacles")), graph.In("others", w.inTheWay(earlier, reach)...)).Out("legs")
	w.planned = []plannedLegs{{reach, legs}}
	return c.lifted(name, w.bounds, legs)
}

func (c *City) patchCrowd(w *crowd, earlier []*crowd) graph.Ref {
	name, district := w.params.Name, c.crowdDistrict(w)
	site, _ := graph.Read[plan.Site](c.site())
	if w.bounds = site.Extent; district != nil {
		w.bounds = w.bounds.Intersect(district.Bounds().Grow(plan.Margin))
	}
	tiles := c.tilesOver(w.bounds)
	ways, measures := make([]*graph.Node, len(tiles)), make([]graph.Ref, len(tiles))
	for i, tile := range tiles {
		p := params.CrowdWays{Tile: tile, On: w.On, District: district, Side: w.Side, Radius: w.Radius}
		plans := c.obstaclePlans(tile.Rect().Grow(params.PatchOverreach), plan.Roads, plan.Places, plan.Surfaces)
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
				graph.In("density", density.Out("density")), graph.In("others", w.inTheWay(earlier, patch.Reach())...)).Out("legs")
			legs, w.planned = append(legs, planned), append(w.planned, plannedLegs{patch.Reach(), planned})
		}
		if len(legs) > 0 {
			lifted = append(lifted, c.lifted(name+" "+tile.String(), tile.Rect().Grow(params.PatchOverreach), legs...))
		}
	}
	return graph.Add(c.graph, crowds.Join, name, params.CrowdJoin{Crowd: w.params, Headcount: w.headcount},
		graph.In("legs", lifted...), graph.In("wanted", density.Out("wanted"))).Out("legs")
}

// crowdDistrict returns the district that a crowd keeps to, or nil for the whole city.
func (c *City) crowdDistrict(w *crowd) geom.Region {
	if w.District == "" {
		return nil
	}
	zones, _ := graph.Read[plan.Plan](c.zones())
	var area geom.Region
	var names []string
	for _, district := range zones.Districts {
		if names = append(names, district.Name); district.Name == w.District {
			area = append(area, district.Area...)
		}
	}
	if area == nil {
		c.graph.Fail(diag.New("unknown-district", "there is no district named %q on the map", w.District).
			At("crowds", w.params.Name, "district").Fix("add it to `districts`").Suggest(w.District, names))
	}
	return area
}

func (c *City) crowdPicture(w *crowd, legs graph.Input) graph.Ref {
	const border, mostTiles = 8 * geom.Metre, 100 // beyond so many tiles, a building is under a pixel
	p := params.CrowdPicture{Crowd: w.params, Frame: w.bounds.Grow(border), Obstacles: w.obstacles}
	plans, tiles := c.widePlan(), c.tilesOver(p.Frame)
	for _, tile := range tiles {
		if plans = append(plans, c.draft(tile, plan.Roads, plan.Places)...); len(tiles) <= mostTiles {
			plans = slices.Concat(plans, c.tilePlan(tile), c.draft(tile, plan.Blocks, plan.Surfaces, plan.Parcels))
		}
	}
	return graph.Add(c.graph, crowds.Picture, w.params.Name, p, legs, graph.In("plan", plans...)).Out("png")
}
