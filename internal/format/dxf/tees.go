package dxf

import (
	"cmp"
	"slices"

	"github.com/peterstace/simplefeatures/rtree"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/geom"
)

// splitAtTees cuts each curve where another ends on it, as a neighbour's wall
// does. It returns a stroke for each piece, with only its curve and points.
func splitAtTees(curves []dataset.Feature, tolerance float64) (pieces []stroke) {
	var ends []geom.Vec
	for _, curve := range curves {
		points := curve.Paths[0].Points
		ends = append(ends, points[0], points[len(points)-1])
	}
	slices.SortFunc(ends, func(a, b geom.Vec) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y)) })
	ends = slices.Compact(ends)
	boxes := make([]rtree.BulkItem, len(ends))
	for i, end := range ends {
		boxes[i] = rtree.BulkItem{Box: rtree.Box{MinX: end.X - tolerance, MinY: end.Y - tolerance, MaxX: end.X + tolerance, MaxY: end.Y + tolerance}, RecordID: i}
	}
	tree := rtree.BulkLoad(boxes)
	for i := range curves {
		points := curves[i].Paths[0].Points
		piece, last := []geom.Vec{points[0]}, points[len(points)-1]
		for k := 1; k < len(points); k++ {
			for _, tee := range endsOn(points[k-1], points[k], ends, tree, tolerance) {
				if tee.Sub(piece[0]).Len() > 2*tolerance && tee.Sub(last).Len() > 2*tolerance {
					pieces, piece = append(pieces, stroke{curve: &curves[i], points: append(piece, tee)}), []geom.Vec{tee}
				}
			}
			if len(piece) > 1 || k == len(points)-1 || points[k].Sub(piece[0]).Len() > tolerance {
				piece = append(piece, points[k])
			}
		}
		pieces = append(pieces, stroke{curve: &curves[i], points: piece})
	}
	return pieces
}

// endsOn returns the ends that touch a side, in order from its start.
func endsOn(from, to geom.Vec, ends []geom.Vec, tree *rtree.RTree, tolerance float64) (found []geom.Vec) {
	var touching []int
	side := rtree.Box{MinX: min(from.X, to.X), MinY: min(from.Y, to.Y), MaxX: max(from.X, to.X), MaxY: max(from.Y, to.Y)}
	_ = tree.RangeSearch(side, func(i int) error { // fails only if this function does
		if ends[i].Nearest(from, to).Sub(ends[i]).Len() <= tolerance {
			touching = append(touching, i)
		}
		return nil
	})
	slices.SortFunc(touching, func(a, b int) int { return cmp.Or(cmp.Compare(ends[a].Sub(from).Len(), ends[b].Sub(from).Len()), a-b) })
	for _, i := range touching {
		found = append(found, ends[i])
	}
	return found
}
