package pipeline

import (
	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/stages/bridges"
	"github.com/cityc/cityc/stages/ground"
)

// decks returns the bridges that come near a tile, as a list of street.Deck.
func (c *City) decks(tile geom.Tile) graph.Ref {
	return once(c, "bridges", func() *graph.Node {
		var roads, grids []graph.Ref
		for _, tile := range c.tiles() {
			if draft := c.draft(tile, plan.Roads); len(draft) > 0 {
				roads = append(roads, draft[0].As(tile.String()))
				grids = append(grids, c.reliefNode().Out(tileOutput(tile)).As(tile.String()))
			}
		}
		return graph.Add(c.graph, bridges.Stage, "", struct{}{},
			graph.In("site", c.site()), graph.In("roads", roads...), graph.In("relief", grids...))
	}).Out(tileOutput(tile))
}

// extentNear returns as much of the map's rectangle as a tile can see, so that a far edge can move without it.
func (c *City) extentNear(tile geom.Tile) geom.Rect {
	return c.extent().Intersect(tile.Rect().Grow(2 * plan.Margin))
}

func (c *City) furniture(geom.Tile) graph.Ref { return graph.Ref{} }

// groundMeshes returns the ground of a tile, with its bridges, trees and built-in props.
func (c *City) groundMeshes(tile geom.Tile, level mesh.Level) []graph.MeshRef {
	return []graph.MeshRef{c.groundMesh(tile, level)}
}

func (c *City) groundMesh(tile geom.Tile, level mesh.Level) graph.MeshRef {
	p := params.Ground{Tile: tile, Level: level, Extent: c.extentNear(tile), Cover: c.spec.Terrain.Cover}
	var floor graph.Ref
	if !p.Extent.Contains(tile.Rect().Grow(1).Min) || !p.Extent.Contains(tile.Rect().Grow(1).Max) {
		floor = c.reliefNode().Out("floor") // only the map's edge reaches down to it
	}
	return graph.Add(c.graph, ground.Stage, tile.String()+" "+level.String(), p,
		graph.In("plan", c.draft(tile, plan.Roads, plan.Blocks, plan.Places, plan.Surfaces, plan.Parcels)...),
		graph.In("waterside", c.siteNode().Out(tileOutput(tile))), graph.In("decks", c.decks(tile)),
		graph.In("relief", c.relief(tile.Rect().Grow(plan.Margin))...), graph.In("floor", floor)).Mesh("ground")
}

func (c *City) groundTextures() []graph.Ref {
	return []graph.Ref{graph.Add(c.graph, ground.Textures, "", struct{}{}).Out("textures")}
}
