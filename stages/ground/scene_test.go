package ground_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/street"
	"github.com/cityc/cityc/stages/bridges"
	"github.com/cityc/cityc/stages/ground"
	"github.com/cityc/cityc/stages/site"
	"github.com/cityc/cityc/stages/terrain"
)

// scene is a small map, taken through the stages that come before the ground.
type scene struct {
	extent geom.Rect
	hills  []spec.Hill
	water  map[string]spec.Water
	plan   plan.Plan

	site   plan.Site
	field  relief.Field
	decks  []street.Deck
	inputs map[geom.Tile][]stage.Input
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func points(coordinates ...float64) (list []spec.Point) {
	for pair := range slices.Chunk(coordinates, 2) {
		list = append(list, spec.Point{Local: geom.At(pair[0], pair[1])})
	}
	return list
}

func road(id, class string, coordinates ...float64) plan.Road {
	r := plan.Road{ID: id, Line: spec.Locals(points(coordinates...)), Class: class, Width: 11, Pavement: 2, Lanes: 2}
	switch class {
	case "main":
		r.Width, r.Pavement, r.Lanes = 20, 3, 4
	case "lane":
		r.Width, r.Pavement, r.Lanes = 4, 0, 0
	}
	return r
}

func (s *scene) prepare() *scene {
	extent := stage.Value("extent", s.extent)
	natural := []stage.Input{extent}
	if grid := must(terrain.Stage.Call(params.Terrain{Terrain: spec.Terrain{Hills: s.hills}}, extent)).Outputs["terrain"]; grid != nil {
		natural = append(natural, stage.Raw("terrain", grid))
	}
	sited := must(site.Stage.Call(params.Site{Water: s.water}, natural...))
	s.site = must(stage.Output[plan.Site](sited, "site"))
	fitted := must(terrain.Relief.Call(params.Relief{}, append(natural, stage.Value("site", s.site))...))

	s.field, s.inputs = relief.Field{Tiles: map[geom.Tile]relief.Grid{}}, map[geom.Tile][]stage.Input{}
	var grids, roads []stage.Input
	parts := s.plan.ByTile()
	for _, tile := range relief.TilesOf(s.extent) {
		if grid := fitted.Outputs[stage.TilePrefix+tile.String()]; grid != nil {
			grids = append(grids, stage.Raw("relief", grid))
			grids[len(grids)-1].Name = tile.String()
			s.field.Add(stage.Decode[relief.Grid](grids[len(grids)-1]))
		}
		if part := parts[tile]; part != nil {
			s.inputs[tile], roads = []stage.Input{stage.Value("plan", *part)}, append(roads, stage.Value("roads", *part))
			roads[len(roads)-1].Name = tile.String()
		}
	}
	lifted := must(bridges.Stage.Call(struct{}{}, slices.Concat(grids, roads, []stage.Input{stage.Value("site", s.site)})...))
	for _, tile := range relief.TilesOf(s.extent) {
		name := stage.TilePrefix + tile.String()
		s.inputs[tile] = append(s.inputs[tile], grids...)
		for role, blob := range map[string][]byte{"waterside": sited.Outputs[name], "decks": lifted.Outputs[name], "floor": fitted.Outputs["floor"]} {
			if blob != nil {
				s.inputs[tile] = append(s.inputs[tile], stage.Raw(role, blob))
			}
		}
		if lifted.Outputs[name] != nil {
			s.decks = append(s.decks, must(stage.Output[[]street.Deck](lifted, name))...)
		}
	}
	return s
}

func (s *scene) meshes(level mesh.Level) (meshes []mesh.Mesh) {
	for _, tile := range relief.TilesOf(s.extent) {
		p := params.Ground{Tile: tile, Level: level, Extent: s.extent.Intersect(tile.Rect().Grow(2 * plan.Margin)), Cover: plan.CoverMeadow}
		meshes = append(meshes, must(stage.OutputMesh(must(ground.Stage.Call(p, s.inputs[tile]...)), "ground")))
	}
	return meshes
}

// triangle is one of a mesh's, in the plan's frame.
type triangle struct {
	corners  [3]geom.Vec3
	material string
}

func triangles(meshes []mesh.Mesh) (all []triangle) {
	for _, m := range meshes {
		for _, p := range m.Primitives {
			for c := range slices.Chunk(p.Indices, 3) {
				corners := [3]geom.Vec3{p.Position(c[0]).Add(m.Origin), p.Position(c[1]).Add(m.Origin), p.Position(c[2]).Add(m.Origin)}
				all = append(all, triangle{corners, p.Material.Name})
			}
		}
	}
	return all
}

// hits returns, from the lowest up, where an upright line meets triangles that face up.
func hits(all []triangle, at geom.Vec) (heights []float64) {
	for i := range all {
		c := &all[i].corners
		u, v, w := c[0].Flat().Sub(at), c[1].Flat().Sub(at), c[2].Flat().Sub(at)
		if a, b, d := v.Cross(w), w.Cross(u), u.Cross(v); a > 0 && b > 0 && d > 0 {
			heights = append(heights, (a*c[0].Z+b*c[1].Z+d*c[2].Z)/(a+b+d))
		}
	}
	slices.Sort(heights)
	return heights
}

// town is crooked streets and plots around a corner of four tiles, on a hill with every kind of shore.
func town(seed int64, middle geom.Point, side float64) *scene {
	random, origin := rng.New(seed, "test town", ""), middle.Vec()
	at := func(coordinates ...float64) []spec.Point {
		list := points(coordinates...)
		for i := range list {
			list[i].Local = list[i].Local.Vec().Scale(side / 2).Add(origin).Point()
		}
		return list
	}
	s := &scene{
		extent: geom.Rect{Min: middle, Max: middle}.Grow(geom.MM(side / 2)),
		hills:  []spec.Hill{{At: at(random.Range(-1, 1), 0.6)[0], Height: random.Range(10, 70), Radius: side}},
		water: map[string]spec.Water{
			"bay":   {Area: at(-2, -2, 2, -2, 2, -0.9, 0.1, random.Range(-0.8, -0.5), -2, -0.8), Shore: rng.Pick(random, []string{"quay", "beach"})},
			"pond":  {Area: at(-0.2, 0.3, 0.2, 0.35, 0.15, 0.6, -0.25, 0.55), Smooth: true},
			"river": {Route: at(0.7, 1, 0.5, 0.1, 0.6, -1), Width: 14},
		},
	}
	const spacing = 55
	n := int(side / spacing / 2)
	node := func(x, y int) geom.Vec {
		// Streets on the tiles' borders stay straight, as a grid through the origin does.
		jitter := rng.New(seed, "node", fmt.Sprint(x, y))
		return origin.Add(geom.Vec{X: spacing*float64(x) + jitter.Range(-14, 14)*float64(min(1, x*x)), Y: spacing*float64(y) + jitter.Range(-14, 14)})
	}
	for y := -n; y < n; y++ {
		for x := -n; x < n; x++ {
			id, from := fmt.Sprint(x, y), node(x, y)
			for i, to := range [...]geom.Vec{node(x+1, y), node(x, y+1)} {
				bend := from.Lerp(to, random.Range(0.2, 0.8)).Add(geom.Vec{X: random.Range(-6, 6) * float64(min(1, x*x)), Y: random.Range(-6, 6)})
				if class := rng.Pick(random, []string{"main", "main", "street", "street", "lane", ""}); class != "" {
					s.plan.Roads = append(s.plan.Roads, road(fmt.Sprint(id, i), class, from.X, from.Y, bend.X, bend.Y, to.X, to.Y))
				}
			}
			area := geom.Repair(geom.Ring{from.Point(), node(x+1, y).Point(), node(x+1, y+1).Point(), node(x, y+1).Point()})
			s.plan.Blocks = append(s.plan.Blocks, plan.Block{ID: id, Area: area, Cover: plan.CoverYard})
			garden := area[0].LeftOf(area.Bounds().Centre().Vec(), geom.Polar(random.Range(0, 6)))
			s.plan.Parcels = append(s.plan.Parcels, plan.Parcel{ID: id, Block: id, Area: garden, Cover: plan.CoverGrass})
		}
	}
	return s.prepare()
}

func seeds() int64 {
	if testing.Short() {
		return 2
	}
	return 12
}
