package pipeline

import (
	"slices"
	"strings"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/gather"
)

// parts holds, for each tile, the pieces of plans that come near it.
type parts map[geom.Tile][]graph.Ref

// partsOf waits for actions that call PutTiles, and sorts their outputs by tile.
func partsOf(nodes ...*graph.Node) parts { return outputsByTile(stage.TilePrefix, nodes) }

func outputsByTile(prefix string, nodes []*graph.Node) parts {
	byTile := parts{}
	for _, node := range nodes {
		for _, output := range node.Outputs() {
			name, isPart := strings.CutPrefix(output, prefix)
			if tile, isTile := geom.ParseTile(name); isPart && isTile {
				byTile[tile] = append(byTile[tile], node.Out(output))
			}
		}
	}
	return byTile
}

// gathered returns the action that joins a tile's parts, or nil for a tile that has none.
func (c *City) gathered(tile geom.Tile) *graph.Node {
	return once(c, "gathered", func() map[geom.Tile]*graph.Node {
		imported, landmarks, generated := c.importedParts(), c.landmarkParts(), c.layoutParts()
		nodes := map[geom.Tile]*graph.Node{}
		for _, tile := range c.tiles() {
			if near := slices.Concat(imported[tile], landmarks[tile], generated[tile]); len(near) > 0 {
				nodes[tile] = graph.Add(c.graph, gather.Stage, tile.String(), params.Gather{Tile: tile}, graph.In("parts", near...))
			}
		}
		return nodes
	})[tile]
}

// draft returns layers as they were laid out or imported: uncut, and with the
// neighbours' features within plan.Margin. It is empty where nothing lies near.
func (c *City) draft(tile geom.Tile, layers ...plan.Layer) (refs []graph.Ref) {
	if node := c.gathered(tile); node != nil {
		for _, layer := range layers {
			refs = append(refs, node.Out(string(layer)))
		}
	}
	if slices.Contains(layers, plan.Buildings) {
		refs = append(refs, c.importedBuildings()[tile]...)
	}
	return refs
}

// has reports whether one of the layers has features in or near a tile.
func (c *City) has(tile geom.Tile, layers ...plan.Layer) bool {
	return slices.ContainsFunc(c.draft(tile, layers...), func(ref graph.Ref) bool {
		_, exists := ref.Digest()
		return exists
	})
}

// tilePlan returns the finished features that a tile owns.
func (c *City) tilePlan(tile geom.Tile) []graph.Ref {
	return append([]graph.Ref{c.buildings(tile)}, c.tilePlanButBuildings(tile)...)
}

func (c *City) tilePlanButBuildings(tile geom.Tile) []graph.Ref {
	refs := []graph.Ref{c.assetPropPlan(tile), c.furniture(tile)}
	if node := c.gathered(tile); node != nil {
		refs = append(refs, node.Out(params.GatherOwned))
	}
	return refs
}

// widePlan returns the layers that are not kept by tile: land, water, zones and districts.
func (c *City) widePlan() []graph.Ref { return []graph.Ref{c.sitePlan(), c.zones()} }

// meshes returns everything that is drawn in a tile.
func (c *City) meshes(tile geom.Tile, level mesh.Level) []graph.MeshRef {
	return slices.Concat(c.groundMeshes(tile, level), c.buildingMeshes(tile, level), c.modelMeshes(tile, level))
}

// textures returns lists of the textures that meshes may name.
func (c *City) textures() []graph.Ref {
	return slices.Concat(c.groundTextures(), c.buildingTextures(), c.modelTextures())
}
