package pipeline

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/buildings"
)

// buildings returns the plan of a tile's own buildings, finished.
func (c *City) buildings(tile geom.Tile) graph.Ref { return c.designs()[tile] }

// builtTiles returns the tiles that a building lies in or near.
func (c *City) builtTiles() []geom.Tile {
	return once(c, "built tiles", func() []geom.Tile {
		return slices.DeleteFunc(slices.Clone(c.tiles()), func(tile geom.Tile) bool {
			node := c.gathered(tile)
			return node == nil || !slices.Contains(node.Outputs(), string(plan.Buildings))
		})
	})
}

// designParams returns what the spec says of all buildings, without the edits.
func (c *City) designParams(tile geom.Tile) params.Design {
	districts := map[string]spec.DistrictArchitecture{}
	for name, district := range c.spec.Districts {
		districts[name] = district.DistrictArchitecture
	}
	return params.Design{Tile: tile, Seed: c.spec.Seed, Buildings: c.spec.Buildings, Districts: districts}
}

func (c *City) survey(id string, p params.Design) *graph.Node {
	return graph.Add(c.graph, buildings.Survey, id, p,
		graph.In("buildings", c.draft(p.Tile, plan.Buildings)...), graph.In("districts", c.zones()))
}

func (c *City) designs() map[geom.Tile]graph.Ref {
	return once(c, "designs", func() map[geom.Tile]graph.Ref {
		surveys := map[geom.Tile]*graph.Node{}
		for _, tile := range c.builtTiles() {
			surveys[tile] = c.survey(tile.String(), c.designParams(tile))
		}
		edits := c.editsByTile(surveys)
		designs := map[geom.Tile]graph.Ref{}
		for _, tile := range c.builtTiles() {
			p := c.designParams(tile)
			p.Edits = edits[tile]
			designs[tile] = graph.Add(c.graph, buildings.Design, tile.String(), p,
				graph.In("buildings", c.draft(tile, plan.Buildings)...), graph.In("districts", c.zones()),
				graph.In("relief", c.relief(tile.Rect().Grow(plan.Margin))...)).Out(params.DesignPlan)
		}
		return designs
	})
}

// editsByTile hands each edit to the tile whose survey lists its id.
func (c *City) editsByTile(surveys map[geom.Tile]*graph.Node) map[geom.Tile]map[string]spec.Edit {
	if len(c.spec.Edits) == 0 {
		return nil
	}
	byTile, unplaced := map[geom.Tile]map[string]spec.Edit{}, maps.Clone(c.spec.Edits)
	var all []string
	for _, tile := range c.builtTiles() {
		ids, _ := graph.Read[[]string](surveys[tile].Out(params.SurveyIDs))
		all = append(all, ids...)
		for _, id := range ids {
			if edit, edited := c.spec.Edits[id]; edited {
				if byTile[tile] == nil {
					byTile[tile] = map[string]spec.Edit{}
				}
				byTile[tile][id] = edit
				delete(unplaced, id)
			}
		}
	}
	if len(unplaced) > 0 {
		id := slices.Min(slices.Collect(maps.Keys(unplaced)))
		c.graph.Fail(diag.New("unknown-building", "no building has this id").At("edits", id).
			Fix("`--emit plan` lists the ids in plan/buildings.geojson").Suggest(id, all))
	}
	return byTile
}

func (c *City) buildingMeshes(tile geom.Tile, level mesh.Level) []graph.MeshRef {
	design, built := c.designs()[tile]
	if !built {
		return nil
	}
	p := params.BuildingMesh{Tile: tile, Seed: c.spec.Seed, Coarse: level == mesh.Coarse}
	node := graph.Add(c.graph, buildings.Mesh, tile.String()+"/"+level.String(), p, graph.In("buildings", design))
	return []graph.MeshRef{node.Mesh("mesh")}
}

func (c *City) buildingTextures() []graph.Ref { return nil }
