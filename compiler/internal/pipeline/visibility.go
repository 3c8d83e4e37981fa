package pipeline

import (
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/format/pvs"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/stages/visibility"
)

func (c *City) emitVisibility() []File {
	tiles := c.tiles()
	shapes := make([]*graph.Node, len(tiles))
	for i, tile := range tiles {
		meshes := slices.Concat(c.buildingMeshes(tile, mesh.Full), c.modelMeshes(tile, mesh.Full))
		shapes[i] = graph.Add(c.graph, visibility.Shapes, tile.String(), params.Visibility{Tile: tile},
			graph.In("plan", c.buildings(tile)), graph.Meshes("meshes", meshes...))
	}
	var counts, buildings, cells, body []graph.Ref
	for i, tile := range tiles {
		var near []graph.Ref
		for k, other := range tiles {
			if pvs.Near(tile, other) {
				near = append(near, shapes[k].Out("shapes"))
			}
		}
		sets := graph.Add(c.graph, visibility.Cells, tile.String(), params.Visibility{Tile: tile}, graph.In("shapes", near...),
			graph.In("site", c.site()), graph.In("relief", c.relief(tile.Rect())...), graph.In("decks", c.decks(tile)))
		counts, buildings, cells = append(counts, shapes[i].Out("slices")), append(buildings, shapes[i].Out("buildings")), append(cells, sets.Out("cells"))
		body = append(body, buildings[i], cells[i])
	}
	header := graph.Add(c.graph, visibility.Header, "city", params.VisibilityFile{Tiles: tiles},
		graph.In("slices", counts...), graph.In("buildings", buildings...), graph.In("cells", cells...))
	return []File{{"visibility.bin", slices.Insert(body, 0, header.Out("header"))}}
}
