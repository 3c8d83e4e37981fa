package exchange

import (
	"fmt"

	"github.com/cityc/cityc/internal/format/fbx"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/stage/scenery"
)

// fbxRun describes one tile's geometry records.
type fbxRun struct {
	Tile   geom.Tile
	Length int64
	Nodes  []fbx.Node
}

// FBXTile reads a tile's "meshes". It outputs their "records", as if they opened the file, and an "index" of them.
var FBXTile = stage.Define("fbx-tile", func(call *stage.Call, tile geom.Tile) error {
	var records []byte
	run := fbxRun{Tile: tile}
	for m := range call.Meshes("meshes") {
		var node fbx.Node
		m.Name += " " + tile.String()
		records, node = fbx.AppendGeometry(records, fmt.Sprint(tile, len(run.Nodes)), m)
		run.Nodes = append(run.Nodes, node)
	}
	run.Length = int64(len(records))
	call.PutBytes("records", records)
	call.Put("index", run)
	return nil
})

// FBX reads every tile's "index", and lists of "textures". It outputs the "opening"
// and "closing" of city.fbx, and the "offsets" at which the tiles' records stand.
var FBX = stage.Define("fbx", func(call *stage.Call, p params.Masthead) error {
	scene := fbx.Scene{Name: p.Name, Credit: p.Attribution, Textures: scenery.Textures(call)}
	var offsets []int64
	var length int64
	for _, run := range stage.Each[fbxRun](call, "index") {
		offsets, length = append(offsets, length), length+run.Length
		group := len(scene.Nodes)
		if len(run.Nodes) > 0 {
			scene.Nodes = append(scene.Nodes, fbx.Node{Name: "tile " + run.Tile.String(), Parent: -1})
		}
		for _, node := range run.Nodes {
			node.Parent = group
			scene.Nodes = append(scene.Nodes, node)
		}
	}
	opening, closing := scene.Around(length)
	for i := range offsets {
		offsets[i] += int64(len(opening))
	}
	call.PutBytes("opening", opening)
	call.PutBytes("closing", closing)
	call.Put("offsets", offsets)
	return nil
})

// FBXPlace reads a tile's "records", and outputs the "run" that stands at an
// offset. FBX records hold offsets in the file, and moving them is far quicker than making them.
var FBXPlace = stage.Define("fbx-place", func(call *stage.Call, p params.FBXPlace) error {
	for _, records := range call.Inputs("records") {
		call.PutBytes("run", fbx.Relocate(records.Bytes(), p.Offset))
	}
	return nil
})
