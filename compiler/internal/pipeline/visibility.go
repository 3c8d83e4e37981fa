package pipeline

import (
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/format/pvs"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/stages/visibility"
)

func (c *City) emitVisibility() []File {
	return []File{{"visibility.bin", c.visibilityFile("city", c.tiles(), c.visibleSets)}}
}

// VisibilityFrom returns the parts of a visibility file in which only one tile's cells have sets.
func (c *City) VisibilityFrom(from geom.Tile) []graph.Ref {
	blank := c.graph.File("no sets", pvs.EncodeCells(make([]pvs.Set, pvs.CellsAcross*pvs.CellsAcross)))
	return c.visibilityFile(from.String(), c.tilesNear(from), func(tile geom.Tile) graph.Ref {
		if tile == from {
			return c.visibleSets(tile)
		}
		return blank
	})
}

func (c *City) tilesNear(tile geom.Tile) []geom.Tile {
	return slices.DeleteFunc(slices.Clone(c.tiles()), func(other geom.Tile) bool { return !pvs.Near(tile, other) })
}

func (c *City) slicedBuildings(tile geom.Tile) *graph.Node {
	return once(c, "sliced "+tile.String(), func() *graph.Node {
		meshes := slices.Concat(c.buildingMeshes(tile, mesh.Full), c.modelMeshes(tile, mesh.Full))
		return graph.Add(c.graph, visibility.Shapes, tile.String(), params.Visibility{Tile: tile},
			graph.In("plan", c.buildings(tile)), graph.Meshes("meshes", meshes...))
	})
}

func (c *City) visibleSets(tile geom.Tile) graph.Ref {
	var near []graph.Ref
	for _, other := range c.tilesNear(tile) {
		near = append(near, c.slicedBuildings(other).Out("shapes"))
	}
	return graph.Add(c.graph, visibility.Cells, tile.String(), params.Visibility{Tile: tile}, graph.In("shapes", near...),
		graph.In("site", c.site()), graph.In("relief", c.relief(tile.Rect())...), graph.In("decks", c.decks(tile))).Out("cells")
}

func (c *City) visibilityFile(id string, tiles []geom.Tile, setsOf func(geom.Tile) graph.Ref) []graph.Ref {
	var counts, buildings, cells, body []graph.Ref
	for i, tile := range tiles {
		sliced := c.slicedBuildings(tile)
		counts, buildings, cells = append(counts, sliced.Out("slices")), append(buildings, sliced.Out("buildings")), append(cells, setsOf(tile))
		body = append(body, buildings[i], cells[i])
	}
	header := graph.Add(c.graph, visibility.Header, id, params.VisibilityFile{Tiles: tiles},
		graph.In("slices", counts...), graph.In("buildings", buildings...), graph.In("cells", cells...))
	return slices.Insert(body, 0, header.Out("header"))
}
