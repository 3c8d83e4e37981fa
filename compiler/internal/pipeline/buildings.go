package pipeline

import (
	"maps"
	"slices"
	"strings"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/buildings"
)

// design is the action that settles one tile's buildings, and what they draw on.
type design struct {
	plan, tally graph.Ref
	needs       params.BuildingNeeds
}

// buildings returns the plan of a tile's own buildings, finished.
func (c *City) buildings(tile geom.Tile) graph.Ref { return c.designs()[tile].plan }

// builtTiles returns the tiles that a building lies in or near.
func (c *City) builtTiles() []geom.Tile {
	return once(c, "built tiles", func() []geom.Tile {
		return slices.DeleteFunc(slices.Clone(c.tiles()), func(tile geom.Tile) bool { return !c.has(tile, plan.Buildings) })
	})
}

// designParams returns what the spec says of all buildings and of the named districts.
func (c *City) designParams(tile geom.Tile, districts []string, edits map[string]spec.Edit) params.Design {
	p := params.Design{Tile: tile, Seed: c.spec.Seed, Buildings: c.spec.Buildings, Edits: edits}
	p.Districts = map[string]spec.DistrictArchitecture{}
	for _, name := range districts {
		p.Districts[name] = c.spec.Districts[name].DistrictArchitecture
	}
	return p
}

func (c *City) survey(tile geom.Tile, edits map[string]spec.Edit) *graph.Node {
	id := tile.String()
	if edits != nil {
		id += "/edited"
	}
	return graph.Add(c.graph, buildings.Survey, id, c.designParams(tile, slices.Collect(maps.Keys(c.spec.Districts)), edits),
		graph.In("buildings", c.draft(tile, plan.Buildings)...), graph.In("districts", c.zones()))
}

// onlyPrisms reports that no building can have a style or a model, so that no tile needs a survey.
func (c *City) onlyPrisms() bool {
	return c.spec.Buildings.Detail == spec.DetailBlock && c.spec.Buildings.Height > 0 &&
		len(c.spec.Districts)+len(c.spec.Edits) == 0 && len(c.layoutParts()) == 0
}

func (c *City) designs() map[geom.Tile]design {
	return once(c, "designs", func() map[geom.Tile]design {
		surveys := map[geom.Tile]*graph.Node{}
		if !c.onlyPrisms() {
			for _, tile := range c.builtTiles() {
				surveys[tile] = c.survey(tile, nil)
			}
		}
		edits := c.editsByTile(surveys)
		designs := map[geom.Tile]design{}
		for _, tile := range c.builtTiles() {
			var needs params.BuildingNeeds
			if survey := surveys[tile]; survey != nil {
				if changesNeeds(edits[tile]) {
					survey = c.survey(tile, edits[tile])
				}
				needs, _ = graph.Read[params.BuildingNeeds](survey.Out(params.SurveyNeeds))
			}
			node := c.designAction(tile, needs, edits[tile])
			designs[tile] = design{node.Out(params.DesignPlan), node.Out(params.DesignTally), needs}
		}
		return designs
	})
}

// changesNeeds reports whether edits can give a tile a style, a level of detail or a model that it had not.
func changesNeeds(edits map[string]spec.Edit) bool {
	for _, edit := range edits {
		if edit.Style+edit.Use+edit.Detail+edit.Model != "" {
			return true
		}
	}
	return false
}

func (c *City) designAction(tile geom.Tile, needs params.BuildingNeeds, edits map[string]spec.Edit) *graph.Node {
	p := c.designParams(tile, needs.Districts, edits)
	var sizes, plots []graph.Ref
	for _, name := range c.modelsNeeded(needs) {
		if asset, isAsset := c.spec.Assets[name]; isAsset {
			if p.Weights == nil {
				p.Weights = map[string]float64{}
			}
			p.Weights[name] = asset.Weight
			sizes = append(sizes, c.asset(name).Out(params.AssetSize).As(name))
		} else {
			sizes = append(sizes, c.modelSize(name).As(name))
		}
		plots = c.draft(tile, plan.Parcels, plan.Trees)
	}
	return graph.Add(c.graph, buildings.Design, tile.String(), p,
		graph.In("draft", c.draft(tile, plan.Buildings, plan.Roads)...), graph.In("districts", c.zones()),
		graph.In("relief", c.relief(tile.Rect().Grow(plan.Margin))...), graph.In("styles", c.styleRefs(needs.Styles)...),
		graph.In("sizes", sizes...), graph.In("plots", plots...))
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
	const mostNamed = 10 // each suggestion searches every id
	var faults diag.List
	for _, id := range slices.Sorted(maps.Keys(unplaced))[:min(len(unplaced), mostNamed)] {
		fault := diag.New("unknown-building", "no building that can be edited has this id").At("edits", id)
		if strings.HasPrefix(id, "landmark/") || strings.HasPrefix(id, "wall/") {
			faults = append(faults, fault.Fix("change its entry in `landmarks` or `walls` instead"))
		} else {
			faults = append(faults, fault.Fix("`--emit plan` lists the ids in plan/buildings.geojson").Suggest(id, all))
		}
	}
	c.refuse(faults)
	return byTile
}

func (c *City) buildingMeshes(tile geom.Tile, level mesh.Level) []graph.MeshRef {
	meshes := c.assetPropMeshes(tile)
	d, built := c.designs()[tile]
	if !built {
		return meshes
	}
	var draft, relief, assets, terminals []graph.Ref
	styles := slices.Compact(slices.Sorted(slices.Values(slices.Concat(d.needs.Textured, d.needs.Modelled))))
	if len(styles) > 0 {
		draft, relief = c.draft(tile, plan.Buildings, plan.Roads), c.relief(tile.Rect().Grow(plan.Margin))
	}
	for _, name := range c.modelsNeeded(d.needs) {
		if _, isAsset := c.spec.Assets[name]; isAsset {
			assets = append(assets, c.asset(name).Out(params.AssetModel).As(name))
		}
	}
	if level == mesh.Full {
		terminals = c.terminalRefs(d.needs.Modelled...)
	}
	p := params.BuildingMesh{Tile: tile, Seed: c.spec.Seed, Coarse: level == mesh.Coarse}
	return append(meshes, graph.Add(c.graph, buildings.Mesh, tile.String()+"/"+level.String(), p,
		graph.In("buildings", d.plan), graph.In("draft", draft...), graph.In("relief", relief...),
		graph.In("styles", c.styleRefs(styles)...), graph.In("assets", assets...), graph.In("terminals", terminals...)).Mesh("mesh"))
}
