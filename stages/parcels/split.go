package parcels

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// split cuts a piece across the axes of its oriented box, and appends the
// parcels (Şahinoğlu, 2019). An axis that has once declined a cut is finished.
func (d divider) split(piece geom.Polygon, finished [2]bool, parcels geom.Region) geom.Region {
	box := geom.MinRect(piece[0])
	for axis := range finished {
		if side := box.Length; side > d.Size[1] || !finished[axis] && d.wantsCut(side) {
			if halves := d.cut(piece, box); halves != nil {
				for _, half := range halves {
					parcels = d.split(half, finished, parcels)
				}
				return parcels
			}
		}
		finished[axis], box = true, box.Turned()
	}
	return append(parcels, piece)
}

// wantsCut decides for a side that is not above the maximum.
func (d divider) wantsCut(side float64) bool {
	return d.Method == "split" && side > 2*d.Size[0] && d.random.Chance(0.5)
}

// cut returns the pieces of a cut across the box's length, or nil when none
// leaves each piece its minimum and a side on a road.
func (d divider) cut(piece geom.Polygon, box geom.Box) geom.Region {
	least, most := d.Size[0], d.Size[1]
	if box.Length <= 2*least {
		return nil
	}
	offsets := []float64{0}
	if d.Method == "split" {
		offset := d.random.Range(least, min(most, box.Length-least)) - box.Length/2
		offsets = []float64{offset * float64(2*d.random.Intn(2)-1), 0}
	}
	for _, offset := range offsets {
		pieces := slices.Concat(piece.LeftOf(box.At(offset, 0), box.Axis.Left()), piece.LeftOf(box.At(offset, 0), box.Axis.Left().Scale(-1)))
		if len(pieces) > 1 && !slices.ContainsFunc(pieces, d.unfit) {
			return pieces
		}
	}
	return nil
}

func (d divider) unfit(piece geom.Polygon) bool {
	return piece.Area() < d.Size[0]*d.Size[0]/2 || d.fronts.Of(piece).Length() < max(leastFrontage, d.Size[0]/3)
}
