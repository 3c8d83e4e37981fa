// Package visibility finds, for each cell of walkable ground, the slices of buildings that can be seen from it.
package visibility

import (
	"github.com/cityc/cityc/internal/format/pvs"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
)

// Cells finds the sets of one tile. It reads the "shapes" of all near tiles in the file's order,
// and the tile's "site", "relief" and "decks". It puts "cells" as they stand in the file.
var Cells = stage.Define("visibility-cells", func(call *stage.Call, p params.Visibility) error {
	var shapes []shape
	for _, some := range stage.Each[[]shape](call, "shapes") {
		shapes = append(shapes, some...)
	}
	town := newScene(shapes)
	cells := make([]pvs.Set, pvs.CellsAcross*pvs.CellsAcross)
	looker, corner := &looker{scene: town}, p.Tile.Rect().Min
	for _, eye := range viewpoints(call, p.Tile, town) {
		var sets []pvs.Set
		for _, cell := range eye.cells {
			if cells[cell] == nil {
				cells[cell] = pvs.NewSet(town.slices)
			}
			sets = append(sets, cells[cell])
		}
		looker.look(eye.position, sets)
	}
	for cell, set := range cells {
		if set != nil {
			low := corner.Add(geom.Point{X: int64(cell%pvs.CellsAcross) * pvs.CellSize, Y: int64(cell/pvs.CellsAcross) * pvs.CellSize})
			addNeighbours(set, town, geom.Rect{Min: low, Max: low.Add(geom.Point{X: pvs.CellSize, Y: pvs.CellSize})})
		}
	}
	call.PutBytes("cells", pvs.EncodeCells(cells))
	return nil
})

// addNeighbours enters whole every building that is so close that missing it would show.
func addNeighbours(set pvs.Set, town *scene, cell geom.Rect) {
	const arm = 4 * geom.Metre
	town.each(cell.Grow(arm), func(i int) {
		for slice := range town.shapes[i].Slices {
			set.Add(town.first[i] + slice)
		}
	})
}

// Header starts the file. It reads the "slices", "buildings" and "cells" of each tile, and puts "header".
var Header = stage.Define("visibility-header", func(call *stage.Call, p params.VisibilityFile) error {
	counts, buildings, cells := call.Inputs("slices"), call.Inputs("buildings"), call.Inputs("cells")
	var entries []pvs.Entry
	for i, tile := range p.Tiles {
		entries = append(entries, pvs.Entry{
			X: int32(tile.X), Y: int32(tile.Y), Slices: stage.Decode[uint32](counts[i]),
			BuildingsSize: uint32(len(buildings[i].Bytes())), CellsSize: uint32(len(cells[i].Bytes())),
		})
	}
	call.PutBytes("header", pvs.Header(entries))
	return nil
})
