// Package voxel fills a drawn model on a grid and meshes the cells that can be seen.
package voxel

import (
	"cmp"
	"math"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
)

// Limits on one model.
const (
	mostCells   = 1 << 24 // in the box around it
	mostVisited = 1 << 28 // in the boxes around its copies and cuts, added up
	mostQuads   = 1_000_000
)

// Grid is a filled model. A border of empty cells surrounds it.
type Grid struct {
	drawing assembly.Drawing
	edge    float64   // of a voxel, in metres
	corner  geom.Vec3 // of the first cell, in voxels from the model's origin
	box
	cells []cell
	forms []int // of each piece, which is one copy of a form
}

// cell is 0 when empty. Otherwise its high half is 1 more than its piece, and its
// low half is 1 more than the cut that paints it, or 0 for the form's own paint.
type cell uint32

const halfBits = 16

func (c cell) piece() int { return int(c>>halfBits) - 1 }
func (c cell) low() int   { return int(uint16(c)) }

// box is a block of cells, stored with x fastest.
type box struct{ first, size [3]int }

func (b box) count() int      { return b.size[0] * b.size[1] * b.size[2] }
func (b box) strides() [3]int { return [3]int{1, b.size[0], b.size[0] * b.size[1]} }
func (b box) index(x, y, z int) int {
	return x - b.first[0] + b.size[0]*(y-b.first[1]+b.size[1]*(z-b.first[2]))
}

func (b box) place(index int) [3]int {
	return [3]int{index % b.size[0], index / b.size[0] % b.size[1], index / (b.size[0] * b.size[1])}
}

func axes(v geom.Vec3) [3]float64 { return [3]float64{v.X, v.Y, v.Z} }

// boxAround returns the cells that bounds touch, with one more on every side.
func boxAround(bounds solid.Bounds) (b box) {
	for axis, low := range axes(bounds.Min) {
		b.first[axis] = int(math.Floor(low)) - 1
		b.size[axis] = int(math.Floor(axes(bounds.Max)[axis])) + 2 - b.first[axis]
	}
	return b
}

// Fill puts every copy of every form on the grid. Where two overlap, the later one owns the cell.
func Fill(d assembly.Drawing) (*Grid, error) {
	g := &Grid{drawing: d, edge: cmp.Or(d.Grammar.Voxel, 1)}
	if err := g.layOut(); err != nil {
		return nil, err
	}
	for i, form := range d.Forms {
		if len(form.Solid.Faces) > 0 {
			for _, frame := range form.Frames {
				g.forms = append(g.forms, i)
				g.fill(form, g.toCells().Of(frame), cell(len(g.forms))<<halfBits)
			}
		}
	}
	return g, nil
}

func (g *Grid) toCells() solid.Frame {
	scale := 1 / g.edge
	return solid.Shift(g.corner.Scale(-1)).Of(solid.Scaling(geom.Vec3{X: scale, Y: scale, Z: scale}))
}

// Fits refuses a model that spans too many voxels, without filling it.
func Fits(d assembly.Drawing) error {
	_, _, err := measure(d)
	return err
}

// measure returns the bounds of a model's first shape, and of all.
func measure(d assembly.Drawing) (first, all solid.Bounds, err error) {
	cellsIn := func(b solid.Bounds) float64 {
		size := b.Size().Scale(1 / cmp.Or(d.Grammar.Voxel, 1))
		return (size.X + 3) * (size.Y + 3) * (size.Z + 3)
	}
	first, all = solid.Nowhere, solid.Nowhere
	visited := 0.0
	for _, form := range d.Forms {
		if len(form.Solid.Faces) == 0 {
			continue
		}
		for _, frame := range form.Frames {
			bounds := solid.BoundsOf(frame.Faces(form.Solid.Faces)...)
			if all = all.Union(bounds); first == solid.Nowhere {
				first = bounds
			}
			visited += cellsIn(bounds) * float64(1+len(form.Cuts))
		}
		if cellsIn(all) > mostCells {
			return first, all, tooMany(form, "with this part the model spans %.3g voxels, and the limit is %d", cellsIn(all), mostCells)
		} else if visited > mostVisited {
			return first, all, tooMany(form, "with this part the model's parts span %.3g voxels in all, and the limit is %d", visited, mostVisited)
		}
	}
	return first, all, nil
}

// layOut sizes the grid, and lines it up with the first shape so that this one
// keeps its size. The grid is symmetric about x = 0, so twins stay twins.
func (g *Grid) layOut() error {
	first, all, err := measure(g.drawing)
	if err != nil {
		return err
	}
	g.corner = first.Min.Scale(1 / g.edge)
	g.corner.X = math.Round(first.Size().X/g.edge) / 2
	around := boxAround(solid.Bounds{Min: g.toCells().Point(all.Min), Max: g.toCells().Point(all.Max)})
	for axis := range 3 {
		g.size[axis] = around.size[axis] + 2 // rounding may move a part's own box by one cell
	}
	g.corner = g.corner.Add(geom.Vec3{X: float64(around.first[0] - 1), Y: float64(around.first[1] - 1), Z: float64(around.first[2] - 1)})
	g.cells = make([]cell, g.count())
	return nil
}

func tooMany(form assembly.Form, format string, args ...any) diag.Diagnostic {
	fault := diag.New("model-voxels", format, args...).Fix("make the part smaller, or the model's `voxel` larger")
	fault.Path = form.Path
	return fault
}

// Voxels counts the filled cells.
func (g *Grid) Voxels() (filled int) {
	for _, c := range g.cells {
		if c != 0 {
			filled++
		}
	}
	return filled
}
