package voxel

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/geom"
)

// nudge settles a face that passes exactly through the centres of cells, whatever the rounding.
const nudge = 1e-7

// mask says which cells of a box lie within a solid: those that are not 0.
type mask struct {
	box
	within []int8
}

// fill writes one piece, less its cuts.
func (g *Grid) fill(form assembly.Form, frame solid.Frame, owner cell) {
	faces := frame.Faces(form.Solid.Faces)
	body := g.scan(faces, boxAround(solid.BoundsOf(faces...)))
	size := solid.BoundsOf(form.Solid.Faces...).Size()
	thinnest := min(size.X*frame.X.Len(), size.Y*frame.Y.Len(), size.Z*frame.Z.Len())
	if thinnest < 1-nudge || !slices.ContainsFunc(body.within, func(v int8) bool { return v != 0 }) {
		body.stamp(faces)
	}
	var lining []uint16
	if len(form.Cuts) > 0 {
		lining = make([]uint16, body.count())
	}
	for i, cut := range form.Cuts {
		body.carve(g.scan(frame.Faces(cut.Solid.Faces), body.box), lining, uint16(i+1))
	}
	for z := body.first[2]; z < body.first[2]+body.size[2]; z++ {
		for y := body.first[1]; y < body.first[1]+body.size[1]; y++ {
			from, row := body.index(body.first[0], y, z), g.cells[g.index(body.first[0], y, z):]
			for x, within := range body.within[from : from+body.size[0]] {
				if within == 0 {
					continue
				}
				if row[x] = owner; lining != nil {
					row[x] |= cell(lining[from+x])
				}
			}
		}
	}
}

// scan finds the cells whose centres lie within a closed surface. Along each
// row it counts the faces that it enters and leaves by.
func (g *Grid) scan(faces []solid.Face, b box) mask {
	m := mask{b, make([]int8, b.count())}
	middle := -g.corner.X
	after := func(position float64, axis int) int { // the first cell whose centre is not before a position
		return int(min(max(math.Ceil(position-0.5), float64(b.first[axis])), float64(b.first[axis]+b.size[axis]-1)))
	}
	for _, face := range faces {
		bounds := solid.BoundsOf(face)
		for z := after(bounds.Min.Z-1, 2); z < after(bounds.Max.Z+1, 2); z++ {
			near, far, crossed := crossing(face, float64(z)+0.5+nudge)
			turn := int8(1)
			if near.Y > far.Y {
				near, far, turn = far, near, -1
			}
			for y, end := after(near.Y-nudge, 1), after(far.Y-nudge, 1); crossed && y < end; y++ {
				x := near.X + (far.X-near.X)*min(1, max(0, (float64(y)+0.5+nudge-near.Y)/(far.Y-near.Y)))
				m.within[m.index(after(x+math.Copysign(nudge, x-middle), 0), y, z)] += turn
			}
		}
	}
	for row := range slices.Chunk(m.within, b.size[0]) {
		for x := 1; x < len(row); x++ {
			row[x] += row[x-1]
		}
	}
	return m
}

// crossing returns where a face's edges rise and fall through a height. Two
// faces compute a shared edge alike, so that no row leaks between them.
func crossing(face solid.Face, z float64) (rising, falling geom.Vec3, crossed bool) {
	from := face.Corners[len(face.Corners)-1]
	for _, to := range face.Corners {
		if from.Z <= z && z < to.Z {
			rising, crossed = from.Lerp(to, (z-from.Z)/(to.Z-from.Z)), true
		} else if to.Z <= z && z < from.Z {
			falling = to.Lerp(from, (z-to.Z)/(from.Z-to.Z))
		}
		from = to
	}
	return rising, falling, crossed
}

// stamp marks the cells that faces pass through, so that a solid thinner than a voxel stays in one piece.
func (m mask) stamp(faces []solid.Face) {
	walk := func(from, to geom.Vec3, visit func(geom.Vec3)) {
		steps := math.Ceil(2*to.Sub(from).Len()) + 1
		for step := 0.5; step < steps; step++ {
			visit(from.Lerp(to, step/steps))
		}
	}
	for _, face := range faces {
		for i := 2; i < len(face.Corners); i++ {
			a, b, apex := face.Corners[0], face.Corners[i-1], face.Corners[i]
			if apex.Sub(b).Len() < b.Sub(a).Len() {
				a, apex = apex, a
			}
			walk(a, b, func(start geom.Vec3) {
				walk(start, apex, func(p geom.Vec3) { m.within[m.index(int(p.X), int(p.Y), int(p.Z))] = 1 })
			})
		}
	}
}

// carve empties the cells of a cutter, and notes it as the lining of their neighbours.
func (m mask) carve(cutter mask, lining []uint16, cut uint16) {
	for i, within := range cutter.within {
		if within != 0 && m.within[i] != 0 {
			m.within[i] = 0
			for _, stride := range m.strides() {
				lining[i-stride], lining[i+stride] = cut, cut
			}
		}
	}
}
