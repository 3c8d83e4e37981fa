package sources

import (
	"slices"

	"github.com/peterstace/simplefeatures/rtree"

	"github.com/cityc/cityc/internal/geom"
)

// index finds things by their bounds.
type index struct{ tree *rtree.RTree }

func newIndex(count int, bounds func(i int) geom.Rect) index {
	items := make([]rtree.BulkItem, count)
	for i := range items {
		items[i] = rtree.BulkItem{Box: treeBox(bounds(i)), RecordID: i}
	}
	return index{rtree.BulkLoad(items)}
}

// near returns, in order, the things whose bounds overlap a rectangle.
func (x index) near(r geom.Rect) (found []int) {
	_ = x.tree.RangeSearch(treeBox(r), func(i int) error { // fails only if this function does
		found = append(found, i)
		return nil
	})
	slices.Sort(found)
	return found
}

func (x index) at(p geom.Point) []int { return x.near(geom.Rect{Min: p, Max: p}) }

func treeBox(r geom.Rect) rtree.Box {
	return rtree.Box{MinX: float64(r.Min.X), MinY: float64(r.Min.Y), MaxX: float64(r.Max.X), MaxY: float64(r.Max.Y)}
}
