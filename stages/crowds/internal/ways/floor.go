package ways

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
)

// Sizes of the floor's raster, in millimetres.
const (
	floorCell   = 200
	floorMargin = 8 * geom.Metre // known beyond the patch, so that neighbours agree on their border
	// cellReach is from a cell's centre to its corners, rounded up. Obstacles grow by
	// it, so that a cell whose centre is free is free throughout.
	cellReach = 145
)

// ampleRoom is the most room that the floor tells apart, in cells.
const ampleRoom = 8

const floorSide = (params.PatchSize + 2*floorMargin) / floorCell

// Floor is a raster of where a walker's centre may be. Each cell holds its
// room: 0 where nobody can stand, else the cells to the nearest such place.
type Floor struct {
	corner geom.Point
	room   []uint8
}

// Coat paints polygons as walkable or not, over the coats before it.
type Coat struct {
	Walkable bool
	Polygons []geom.Polygon
}

func newFloor(patch params.Patch, coats []Coat) *Floor {
	f := &Floor{corner: patch.Rect().Grow(floorMargin).Min, room: make([]uint8, floorSide*floorSide)}
	crossings := make([][]int64, floorSide)
	for _, coat := range coats {
		for _, polygon := range coat.Polygons {
			f.paint(polygon, coat.Walkable, crossings)
		}
	}
	f.measureRoom()
	return f
}

// firstCell returns the first cell whose centre lies at or beyond some millimetres from the corner.
func firstCell(mm int64) int {
	return int(min(max(geom.FloorDiv(mm+floorCell/2-1, floorCell), 0), floorSide))
}

// paint fills in whole numbers, so that a cell comes out the same in every patch that holds it.
func (f *Floor) paint(polygon geom.Polygon, walkable bool, crossings [][]int64) {
	for _, ring := range polygon {
		for a, b := range ring.Edges() {
			if a, b = a.Sub(f.corner), b.Sub(f.corner); a.Y > b.Y {
				a, b = b, a
			}
			for row := firstCell(a.Y); row < firstCell(b.Y); row++ {
				rise := int64(row)*floorCell + floorCell/2 - a.Y
				crossings[row] = append(crossings[row], a.X+(b.X-a.X)*rise/(b.Y-a.Y))
			}
		}
	}
	var value uint8
	if walkable {
		value = ampleRoom
	}
	bounds := polygon.Bounds()
	for row := firstCell(bounds.Min.Y - f.corner.Y); row < firstCell(bounds.Max.Y-f.corner.Y); row++ {
		xs := crossings[row]
		slices.Sort(xs)
		for i := 1; i < len(xs); i += 2 {
			span := f.room[row*floorSide+firstCell(xs[i-1]) : row*floorSide+firstCell(xs[i])]
			for k := range span {
				span[k] = value
			}
		}
		crossings[row] = xs[:0]
	}
}

// measureRoom is a chessboard distance transform (Rosenfeld and Pfaltz, 1966).
func (f *Floor) measureRoom() {
	r := f.room
	for i := floorSide + 1; i < len(r); i++ {
		if r[i] > 1 {
			r[i] = min(r[i], 1+min(r[i-1], r[i-floorSide-1], r[i-floorSide], r[i-floorSide+1]))
		}
	}
	for i := len(r) - floorSide - 2; i >= 0; i-- {
		if r[i] > 1 {
			r[i] = min(r[i], 1+min(r[i+1], r[i+floorSide+1], r[i+floorSide], r[i+floorSide-1]))
		}
	}
}

// keepWithin closes every cell that is not wholly within a rectangle.
func (f *Floor) keepWithin(r geom.Rect) {
	r = r.Grow(-floorCell / 2)
	west, east := firstCell(r.Min.X-f.corner.X), firstCell(r.Max.X-f.corner.X)
	south, north := firstCell(r.Min.Y-f.corner.Y), firstCell(r.Max.Y-f.corner.Y)
	for row := range floorSide {
		cells := f.room[row*floorSide : (row+1)*floorSide]
		if row < south || row >= north {
			clear(cells)
		}
		clear(cells[:west])
		clear(cells[east:])
	}
}

// Room returns the least room in the cells that a segment passes through.
func (f *Floor) Room(from, to geom.Point) int {
	a, b := from.Sub(f.corner), to.Sub(f.corner)
	if min(a.X, a.Y, b.X, b.Y) < 0 || max(a.X, a.Y, b.X, b.Y) >= floorSide*floorCell {
		return 0
	}
	cell, last := a.Y/floorCell*floorSide+a.X/floorCell, b.Y/floorCell*floorSide+b.X/floorCell
	stepX, aheadX, runX, leftX := axisWalk(a.X, b.X, 1)
	stepY, aheadY, runY, leftY := axisWalk(a.Y, b.Y, floorSide)
	least := uint8(math.MaxUint8)
	for least = min(least, f.room[cell]); cell != last && least > 0; least = min(least, f.room[cell]) {
		if leftY == 0 || leftX > 0 && aheadX*runY < aheadY*runX {
			cell, aheadX, leftX = cell+stepX, aheadX+floorCell, leftX-1
		} else {
			cell, aheadY, leftY = cell+stepY, aheadY+floorCell, leftY-1
		}
	}
	return int(least)
}

// axisWalk returns, along one axis, the step between cells, the distance to the
// next cell, the whole distance, and the number of steps.
func axisWalk(from, to, stride int64) (step, ahead, run, steps int64) {
	if to < from {
		return -stride, from % floorCell, from - to, from/floorCell - to/floorCell
	}
	return stride, floorCell - from%floorCell, to - from, to/floorCell - from/floorCell
}
