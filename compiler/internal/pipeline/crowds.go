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
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/crowds"
)

// crowd is one crowd of the spec while it is wired.
type crowd struct {
	spec.Crowd
	params    params.Crowd
	headcount params.Headcount
	obstacles []params.Obstacle
	district  geom.Region // nil for the whole city
	bounds    geom.Rect
	earlier   []*crowd      // those that it keeps clear of
	planned   []plannedLegs // what later crowds keep clear of
}

// plannedLegs is paths, and the ground that they may reach.
type plannedLegs struct {
	reach geom.Rect
	legs  graph.Ref
}

// crowds returns the spec's crowds in the order of planning: areas, then traffic, then pavements.
func (c *City) crowds() []*crowd {
	return once(c, "crowds", func() (all []*crowd) {
		rank := map[string]int{"": 0, "roads": 1, "pavements": 2}
		for _, name := range slices.SortedFunc(maps.Keys(c.spec.Crowds), func(a, b string) int {
			return cmp.Or(rank[c.spec.Crowds[a].On]-rank[c.spec.Crowds[b].On], strings.Compare(a, b))
		}) {
			each := c.crowdNamed(name)
			each.earlier = slices.DeleteFunc(slices.Clone(all), func(other *crowd) bool {
				return !other.bounds.Grow(geom.MM(other.Radius + each.Radius)).Overlaps(each.bounds)
			})
			all = append(all, each)
		}
		return all
	})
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
	if named.bounds = geom.BoundsOf(spec.Locals(s.Area)); s.On != "" {
		if named.bounds, named.district = c.extent(), c.crowdDistrict(named); named.district != nil {
			named.bounds = named.bounds.Intersect(named.district.Bounds().Grow(plan.Margin))
		}
	}
	return named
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

func (c *City) emitCrowds() []File {
	if len(c.spec.Crowds) == 0 {
		c.graph.Warn(diag.New("no-crowds", "the spec has no crowds to write").Fix("add one, such as `crowds: people: on: \"pavements\"`"))
	}
	var files []File
	for _, each := range c.crowds() {
		name, legs := each.params.Name, c.crowdLegs(each)
		files = append(files,
			File{"crowds/" + name + ".json", []graph.Ref{c.crowdFile(each)}},
			File{"crowds/" + name + ".glb", []graph.Ref{graph.Add(c.graph, crowds.Animation, name, each.params, legs).Out("glb")}},
			File{"crowds/" + name + ".png", []graph.Ref{c.crowdPicture(each, legs)}})
	}
	return files
}

func (c *City) crowdFile(w *crowd) graph.Ref {
	return graph.Add(c.graph, crowds.File, w.params.Name, w.params, c.crowdLegs(w)).Out("json")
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

// crowdStills returns the agents that a viewpoint's camera can make out. A crowd that is too far away is not planned.
func (c *City) crowdStills(id string, viewpoint *graph.Node) []graph.MeshRef {
	var stills []graph.MeshRef
	for _, each := range c.crowds() {
		scene, _ := graph.Read[render.Scene](viewpoint.Out("scene"))
		ground, _ := graph.Read[relief.Grid](c.coarseRelief())
		low, high := each.bounds.Min.Vec(), each.bounds.Max.Vec()
		under := geom.Vec{X: min(max(scene.Camera.Position.X, low.X), high.X), Y: min(max(scene.Camera.Position.Y, low.Y), high.Y)}
		if nearest := under.Lift(ground.At(under.Point())); each.params.Shows(scene.PixelSpan(render.Box{Min: nearest, Max: nearest})) {
			stills = append(stills, graph.Add(c.graph, crowds.Still, each.params.Name+" "+id, each.params,
				c.crowdLegs(each), graph.In("scene", viewpoint.Out("scene"))).Mesh("mesh"))
		}
	}
	return stills
}
