package pipeline

import (
	"maps"
	"slices"
	"strings"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/stages/tileset"
)

// tileFile is a node's GLB: the header that an action makes, and the mesh data that follows.
type tileFile struct {
	node   params.TileNode
	action *graph.Node
	data   []graph.Ref
}

func (c *City) georeference() params.Georeference {
	return params.Georeference{Origin: c.origin(), Geoid: c.spec.Tiles.Geoid}
}

func (c *City) tileContent(node params.TileNode) params.TileContent {
	return params.TileContent{Georeference: c.georeference(), Node: node, Attribution: c.masthead().Attribution}
}

func (c *City) emitTiles() []File {
	textures := graph.In("textures", c.textures()...)
	catalogue := graph.In("textures", graph.Add(c.graph, tileset.Catalogue, "city", struct{}{}, textures).Out("catalogue"))
	mipmaps := graph.In("mipmaps", c.mipmaps()...)

	var contents []tileFile
	aerials := map[params.TileNode]graph.Ref{}
	for _, tile := range c.tiles() {
		for level, detail := range []mesh.Level{mesh.Full, mesh.Coarse} {
			node, packed := params.TileNode{Level: level, Corner: tile}, c.packed(tile, detail)
			inputs := append(packed.inputs(), catalogue, graph.In("data", packed.data...), graph.In("plan", c.tilePlan(tile)...))
			contents = append(contents, tileFile{node, graph.Add(c.graph, tileset.Content, node.String(), c.tileContent(node), inputs...), packed.data})
		}
		node := params.TileNode{Level: 1, Corner: tile}
		aerials[node] = graph.Add(c.graph, tileset.Aerial, tile.String(), node, mipmaps, graph.Meshes("meshes", c.meshes(tile, mesh.Coarse)...)).Out("aerial")
	}
	root, drapes := c.drapes(aerials)

	var files []File
	var summaries []graph.Ref
	for _, content := range append(contents, drapes...) {
		if slices.Contains(content.action.Outputs(), "header") {
			parts := append([]graph.Ref{content.action.Out("header")}, content.data...)
			files = append(files, File{Path: "tiles/" + content.node.String() + ".glb", Parts: parts})
			summaries = append(summaries, content.action.Out("summary"))
		}
	}
	tree := graph.Add(c.graph, tileset.Tree, "city", params.Tileset{Masthead: c.masthead(), Georeference: c.georeference(), Root: root},
		graph.In("summary", summaries...), textures)
	for _, path := range tree.Outputs() {
		files = append(files, File{Path: "tiles/" + path, Parts: []graph.Ref{tree.Out(path)}})
	}
	return files
}

// drapes joins nodes two by two, level after level, until one is left.
func (c *City) drapes(aerials map[params.TileNode]graph.Ref) (root params.TileNode, files []tileFile) {
	covered := geom.Nowhere
	for node := range aerials {
		covered = covered.Union(node.Rect())
	}
	byName := func(a, b params.TileNode) int { return strings.Compare(a.String(), b.String()) }
	for len(aerials) > 1 {
		children := map[params.TileNode][]graph.Ref{}
		for _, node := range slices.SortedFunc(maps.Keys(aerials), byName) {
			parent := node.Parent(geom.TileAt(covered.Min))
			children[parent] = append(children[parent], aerials[node])
		}
		clear(aerials)
		for _, node := range slices.SortedFunc(maps.Keys(children), byName) {
			action := graph.Add(c.graph, tileset.Drape, node.String(), c.tileContent(node), graph.In("aerial", children[node]...))
			aerials[node], files = action.Out("aerial"), append(files, tileFile{node: node, action: action})
		}
	}
	for node := range aerials {
		root = node
	}
	return root, files
}
