package relief

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// Cell returns the millimetres between samples, or 0 for ground that is flat at 0.
func (f Field) Cell() int64 {
	if len(f.order) == 0 {
		return 0
	}
	return f.Tiles[f.order[0]].Cell
}

// Range returns the lowest and the highest ground within a region that is not empty.
func (f Field) Range(region geom.Region) (low, high float64) {
	cell := f.Cell()
	if cell == 0 {
		return 0, 0
	}
	low, high = math.Inf(1), math.Inf(-1)
	visit := func(p geom.Point) {
		z := f.At(p)
		low, high = min(low, z), max(high, z)
	}
	for _, polygon := range region {
		for _, ring := range polygon {
			for a, b := range ring.Edges() {
				visit(a)
				// The ground bends only where x, y or x-y is a multiple of the cell.
				for _, ends := range [...][2]int64{{a.X, b.X}, {a.Y, b.Y}, {a.X - a.Y, b.X - b.Y}} {
					for at := nextMultiple(min(ends[0], ends[1]), cell); at < max(ends[0], ends[1]); at += cell {
						visit(a.Vec().Lerp(b.Vec(), float64(at-ends[0])/float64(ends[1]-ends[0])).Point())
					}
				}
			}
		}
		bounds := polygon.Bounds()
		for y := nextMultiple(bounds.Min.Y, cell); y < bounds.Max.Y; y += cell {
			for x := nextMultiple(bounds.Min.X, cell); x < bounds.Max.X; x += cell {
				if p := (geom.Point{X: x, Y: y}); polygon.Contains(p) {
					visit(p)
				}
			}
		}
	}
	return low, high
}

func nextMultiple(value, step int64) int64 { return (geom.FloorDiv(value, step) + 1) * step }

// Normal returns the upward direction of the ground, smoothed over a cell.
func (f Field) Normal(p geom.Point) geom.Vec3 {
	half := f.Cell() / 2
	if half == 0 {
		return geom.Vec3{Z: 1}
	}
	east, north, at := geom.Point{X: half}, geom.Point{Y: half}, f.At
	if grid, held := f.Tiles[geom.TileAt(p)]; held && grid.Bounds().Grow(-half).Contains(p) {
		at = grid.At
	}
	return geom.Vec3{
		X: at(p.Sub(east)) - at(p.Add(east)),
		Y: at(p.Sub(north)) - at(p.Add(north)),
		Z: geom.Metres(2 * half),
	}.Unit()
}
