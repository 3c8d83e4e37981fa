package voxel

import (
	"slices"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// exposure holds what can be seen of a grid.
type exposure struct {
	*Grid
	seen   []int        // cells with an open side, in order
	open   []uint8      // for each cell: bit 2*axis when the side before it is open, the next bit for that after it
	colors []mesh.Color // for each cell that is seen
}

// Skins drops hidden faces, and merges the others into rectangles of one piece and colour.
func (g *Grid) Skins() ([]assembly.Skin, error) {
	skins := make([]assembly.Skin, len(g.forms))
	for piece, form := range g.forms {
		skins[piece].Form = form
	}
	e, quads := g.expose(), 0
	for _, index := range e.seen {
		skin := &skins[g.cells[index].piece()]
		for side := range 6 {
			if e.open[index]&(1<<side) == 0 {
				continue
			}
			if quads++; quads > mostQuads {
				return nil, tooMany(g.drawing.Forms[skin.Form], "the model has more than %d visible faces", mostQuads)
			}
			skin.Facets = append(skin.Facets, e.merge(index, side))
		}
	}
	return skins, nil
}

func (g *Grid) expose() exposure {
	e := exposure{Grid: g, open: make([]uint8, len(g.cells)), colors: make([]mesh.Color, len(g.cells))}
	strides := g.strides()
	for index, c := range g.cells {
		if c == 0 {
			continue
		}
		var open uint8
		for axis, stride := range strides {
			if g.cells[index-stride] == 0 {
				open |= 1 << (2 * axis)
			}
			if g.cells[index+stride] == 0 {
				open |= 2 << (2 * axis)
			}
		}
		if open != 0 {
			e.seen, e.open[index], e.colors[index] = append(e.seen, index), open, g.color(index)
		}
	}
	return e
}

// merge grows a rectangle from one side of a cell, first along y where it can, since models are longest that way.
func (e exposure) merge(start, side int) assembly.Facet {
	axis, bit := side/2, uint8(1)<<side
	u, v := [3]int{1, 0, 1}[axis], [3]int{2, 2, 0}[axis]
	along, across := e.strides()[u], e.strides()[v]
	alike := func(index int) bool {
		return e.open[index]&bit != 0 && e.colors[index] == e.colors[start] && e.cells[index].piece() == e.cells[start].piece()
	}
	run := func(from, most int) (length int) {
		for length < most && alike(from+length*along) {
			length++
		}
		return length
	}
	length, rows := run(start, e.size[u]), 0
	for ; run(start+rows*across, length) == length; rows++ {
		for i := range length {
			e.open[start+rows*across+i*along] &^= bit
		}
	}
	corner := func(du, dv int) geom.Vec3 {
		place := e.place(start)
		place[axis], place[u], place[v] = place[axis]+side%2, place[u]+du, place[v]+dv
		return geom.Vec3{X: float64(place[0]), Y: float64(place[1]), Z: float64(place[2])}.Add(e.corner).Scale(e.edge)
	}
	facet := assembly.Facet{Color: e.colors[start]}
	facet.Corners = []geom.Vec3{corner(0, 0), corner(length, 0), corner(length, rows), corner(0, rows)}
	if (axis == 0) != (side%2 == 1) { // only on x do u, v and the axis make a right-handed set
		slices.Reverse(facet.Corners)
	}
	return facet
}
