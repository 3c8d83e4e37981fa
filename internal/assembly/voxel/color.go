package voxel

import (
	"cmp"
	"math"

	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/rng"
)

const defaultPatch = 8

// color picks a cell's colour from its palette: anew for each cell as noise, else once for each patch.
func (g *Grid) color(index int) mesh.Color {
	c := g.cells[index]
	form := &g.drawing.Forms[g.forms[c.piece()]]
	paint := &form.Paint
	if c.low() > 0 {
		paint = &form.Cuts[c.low()-1].Paint
	}
	if len(paint.Colors) == 1 {
		return paint.Colors[0]
	}
	key := uint64(index)
	if g.drawing.Grammar.Coloring != "noise" {
		key = g.patch(g.place(index))
	}
	return paint.Pick(rng.New(g.drawing.Seed^int64(key), "voxel", ""))
}

// patch names the plate that a cell lies in. Plates are boxes, laid like bricks
// and alike on both sides, so they read as panelling and merge into few faces.
func (g *Grid) patch(place [3]int) uint64 {
	side := cmp.Or(g.drawing.Grammar.Patch, defaultPatch)
	across := int(math.Abs(float64(place[0])+0.5+g.corner.X)) + side/2
	column := rng.Mix(uint64(g.drawing.Seed) + uint64(across/side))
	course := rng.Mix(column + uint64((place[2]+int(column%uint64(side)))/side))
	return rng.Mix(course + uint64((place[1]+int(course%uint64(2*side)))/(2*side)))
}
