package pipeline

import (
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/exchange"
)

// palette returns the names of the city's materials.
func (c *City) palette() graph.Input {
	var layouts []graph.Ref
	for _, tile := range c.tiles() {
		for _, m := range c.meshes(tile, mesh.Full) {
			layouts = append(layouts, m.Layout)
		}
	}
	return graph.In("palette", graph.Add(c.graph, exchange.Palette, "city", struct{}{}, graph.In("layouts", layouts...)).Out("palette"))
}

// overTiles runs a stage on each tile's full meshes.
func (c *City) overTiles(s stage.Of[geom.Tile], shared ...graph.Input) []*graph.Node {
	var nodes []*graph.Node
	for _, tile := range c.tiles() {
		inputs := append(slices.Clone(shared), graph.Meshes("meshes", c.meshes(tile, mesh.Full)...))
		nodes = append(nodes, graph.Add(c.graph, s, tile.String(), tile, inputs...))
	}
	return nodes
}

// outputsNamed returns one output of each node.
func outputsNamed(name string, nodes []*graph.Node) []graph.Ref {
	refs := make([]graph.Ref, len(nodes))
	for i, node := range nodes {
		refs[i] = node.Out(name)
	}
	return refs
}

// enclosed returns a file of runs between a node's opening and closing.
func enclosed(path string, frame *graph.Node, runs []*graph.Node) []File {
	return []File{{Path: path, Parts: slices.Concat([]graph.Ref{frame.Out("opening")}, outputsNamed("run", runs), []graph.Ref{frame.Out("closing")})}}
}

func (c *City) emitOBJ() []File {
	palette := c.palette()
	runs := c.overTiles(exchange.OBJTile, palette)
	library := graph.Add(c.graph, exchange.OBJ, "city", c.masthead(), palette, graph.In("textures", c.textures()...))
	var files []File
	for _, path := range library.Outputs() {
		file := File{Path: path, Parts: []graph.Ref{library.Out(path)}}
		if path == "city.obj" {
			file.Parts = append(file.Parts, outputsNamed("run", runs)...)
		}
		files = append(files, file)
	}
	return files
}

func (c *City) emitDXF() []File {
	palette := c.palette()
	runs := c.overTiles(exchange.DXFTile, palette)
	return enclosed("city.dxf", graph.Add(c.graph, exchange.DXF, "city", c.masthead(),
		palette, graph.In("tally", outputsNamed("tally", runs)...), graph.In("mipmaps", c.mipmaps()...)), runs)
}

func (c *City) emitFBX() []File {
	tiles := c.overTiles(exchange.FBXTile)
	frame := graph.Add(c.graph, exchange.FBX, "city", c.masthead(),
		graph.In("index", outputsNamed("index", tiles)...), graph.In("textures", c.textures()...))
	offsets, _ := graph.Read[[]int64](frame.Out("offsets"))
	var runs []*graph.Node
	for i, offset := range offsets {
		runs = append(runs, graph.Add(c.graph, exchange.FBXPlace, c.tiles()[i].String(), params.FBXPlace{Offset: offset},
			graph.In("records", tiles[i].Out("records"))))
	}
	return enclosed("city.fbx", frame, runs)
}
