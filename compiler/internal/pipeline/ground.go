package pipeline

import (
	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/bridges"
	"github.com/cityc/cityc/stages/furniture"
	"github.com/cityc/cityc/stages/ground"
	"github.com/cityc/cityc/stages/props"
)

// decks returns the bridges that come near a tile, as a list of street.Deck.
func (c *City) decks(tile geom.Tile) graph.Ref {
	return once(c, "bridges", func() *graph.Node {
		var roads, grids []graph.Ref
		for _, tile := range c.tiles() {
			if c.has(tile, plan.Roads) {
				roads = append(roads, c.draft(tile, plan.Roads)[0].As(tile.String()))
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

// furniture returns the plan of a tile's lamps and traffic lights.
func (c *City) furniture(tile geom.Tile) graph.Ref {
	if !c.has(tile, plan.Roads) {
		return graph.Ref{}
	}
	p := params.Furniture{Tile: tile, Extent: c.extentNear(tile), Furniture: c.spec.Furniture}
	return graph.Add(c.graph, furniture.Stage, tile.String(), p, graph.In("decks", c.decks(tile)),
		graph.In("plan", c.draft(tile, plan.Roads, plan.Buildings, plan.Trees, plan.Props)...)).Out("plan")
}

// props adds an action that reads a tile's trees and built-in props. It is nil where there can be none.
func (c *City) props(s stage.Of[params.Props], tile geom.Tile, level mesh.Level) *graph.Node {
	standing, furniture := []plan.Layer{plan.Trees}, graph.Ref{}
	if level == mesh.Full {
		standing, furniture = append(standing, plan.Props, plan.Roads), c.furniture(tile)
	}
	if !c.has(tile, standing...) {
		return nil
	}
	return graph.Add(c.graph, s, tile.String()+" "+level.String(), params.Props{Tile: tile, Level: level, Foliage: c.spec.Foliage},
		graph.In("plan", c.draft(tile, standing...)...), graph.In("plan", furniture), graph.In("decks", c.decks(tile)),
		graph.In("relief", c.relief(tile.Rect())...))
}

// groundInstances returns a tile's trees and built-in props as a list of mesh.Instances.
func (c *City) groundInstances(tile geom.Tile) graph.Ref {
	if node := c.props(props.Instances, tile, mesh.Full); node != nil {
		return node.Out("instances")
	}
	return graph.Ref{}
}

// bareGroundMeshes returns the ground of a tile without what groundInstances holds.
func (c *City) bareGroundMeshes(tile geom.Tile) []graph.MeshRef {
	return []graph.MeshRef{c.groundMesh(tile, mesh.Full)}
}

// groundMeshes returns the ground of a tile, with its bridges, trees and built-in props.
func (c *City) groundMeshes(tile geom.Tile, level mesh.Level) []graph.MeshRef {
	meshes := []graph.MeshRef{c.groundMesh(tile, level)}
	if node := c.props(props.Stage, tile, level); node != nil {
		meshes = append(meshes, node.Mesh("props"))
	}
	return meshes
}

func (c *City) groundMesh(tile geom.Tile, level mesh.Level) graph.MeshRef {
	p := params.Ground{Tile: tile, Level: level, Extent: c.extentNear(tile), Cover: c.spec.Terrain.Cover}
	var floor graph.Ref
	if !p.Extent.Contains(tile.Rect().Grow(1).Min) || !p.Extent.Contains(tile.Rect().Grow(1).Max) {
		floor = c.reliefNode().Out("floor") // only the map's edge reaches down to it
	}
	return graph.Add(c.graph, ground.Stage, tile.String()+" "+level.String(), p,
		graph.In("plan", c.draft(tile, plan.Roads, plan.Blocks, plan.Places, plan.Surfaces, plan.Parcels)...), graph.In("plan", c.builtUp(tile)),
		graph.In("waterside", c.siteNode().Out(tileOutput(tile))), graph.In("decks", c.decks(tile)),
		graph.In("relief", c.relief(tile.Rect().Grow(plan.Margin))...), graph.In("floor", floor)).Mesh("ground")
}

func (c *City) groundTextures() []graph.Ref {
	return []graph.Ref{
		graph.Add(c.graph, ground.Textures, "", struct{}{}).Out("textures"),
		graph.Add(c.graph, props.Textures, "", struct{}{}).Out("textures"),
	}
}
