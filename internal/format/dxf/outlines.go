package dxf

import (
	"cmp"
	"math"
	"slices"

	"github.com/peterstace/simplefeatures/rtree"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/geom"
)

// outlines finds the closed features around a point.
type outlines struct {
	features []dataset.Feature // from the smallest to the largest
	areas    []float64
	tree     *rtree.RTree
}

func indexOutlines(features []dataset.Feature) outlines {
	area := func(f *dataset.Feature) (largest float64) {
		for _, path := range f.Paths {
			if path.Closed() {
				largest = max(largest, math.Abs(signedArea(path.Points)))
			}
		}
		return largest
	}
	areas, order := make([]float64, len(features)), make([]int, len(features))
	for i := range features {
		areas[i], order[i] = area(&features[i]), i
	}
	slices.SortFunc(order, func(a, b int) int {
		return cmp.Or(cmp.Compare(areas[a], areas[b]), dataset.Compare(&features[a], &features[b]))
	})
	var o outlines
	var boxes []rtree.BulkItem
	for rank, i := range order {
		o.features, o.areas = append(o.features, features[i]), append(o.areas, areas[i])
		if box := features[i].Bounds(); areas[i] > 0 {
			boxes = append(boxes, rtree.BulkItem{Box: rtree.Box{MinX: box.Min.X, MinY: box.Min.Y, MaxX: box.Max.X, MaxY: box.Max.Y}, RecordID: rank})
		}
	}
	o.tree = rtree.BulkLoad(boxes)
	return o
}

// around returns the outlines that hold a point, the innermost first.
func (o outlines) around(v geom.Vec) (found []int) {
	_ = o.tree.RangeSearch(rtree.Box{MinX: v.X, MinY: v.Y, MaxX: v.X, MaxY: v.Y}, func(i int) error { // fails only if this function does
		if encloses(o.features[i].Paths, v) {
			found = append(found, i)
		}
		return nil
	})
	slices.Sort(found)
	return found
}

func encloses(paths []dataset.Path, v geom.Vec) (inside bool) {
	for _, path := range paths {
		for i, a := range path.Points {
			if b := path.Points[(i+1)%len(path.Points)]; (a.Y <= v.Y) != (b.Y <= v.Y) && v.X < a.X+(v.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X) {
				inside = !inside
			}
		}
	}
	return inside
}

// alike reports whether two outlines around one point are the same drawn twice, as a hatch and its boundary are.
func (o outlines) alike(smaller, larger int) bool { return o.areas[smaller] > 0.999*o.areas[larger] }

// label hands each text to the innermost outline around it.
func (o outlines) label(labels []Entity) {
	slices.SortFunc(labels, func(a, b Entity) int { return cmp.Compare(a.Text, b.Text) })
	for _, label := range labels {
		around := o.around(label.Paths[0][0].Flat())
		for _, i := range around {
			if o.alike(around[0], i) {
				o.features[i].Attributes = append(o.features[i].Attributes, labelAttributes(label.Text)...)
			}
		}
	}
}

// mostCourtyards tells a building from a frame that is drawn around many.
const mostCourtyards = 12

// nest makes a courtyard of an outline that lies within another of its layer
// and has no height of its own. With hollow false, it also stays as a feature.
func (o outlines) nest(hollow bool) (features []dataset.Feature) {
	within := make([][]int, len(o.features))
	for i := range o.features {
		if parent := o.parent(i); parent >= 0 {
			within[parent] = append(within[parent], i)
		}
	}
	used := make([]bool, len(o.features))
	for i, feature := range slices.Backward(o.features) {
		if used[i] {
			continue
		}
		if hollow && len(within[i]) > mostCourtyards && feature.Rise == 0 && !statesHeight(&feature) {
			feature.Frame, within[i] = true, nil
		}
		for k, j := range within[i] {
			inner := &o.features[j]
			if hollow && (inner.Rise > feature.Rise || statesHeight(inner)) {
				continue
			}
			used[j] = hollow
			if k == 0 || !o.alike(within[i][k-1], j) || !encloses(inner.Paths, inside(o.features[within[i][k-1]].Paths[0].Points, 0)) {
				feature.Paths = append(feature.Paths, dataset.Path{Kind: dataset.Inner, Points: slices.Clone(inner.Paths[0].Points)})
			}
		}
		features = append(features, feature)
	}
	return features
}

// parent returns the innermost plain outline of the same layer that holds all of another, or -1.
func (o outlines) parent(i int) int {
	if !(o.areas[i] > 0) || len(o.features[i].Paths) > 1 {
		return -1
	}
	ring := o.features[i].Paths[0].Points
	for _, j := range o.around(inside(ring, 0)) {
		holds := o.features[j].Layer == o.features[i].Layer && !o.alike(i, j) && len(o.features[j].Paths) == 1
		for k := 1; holds && k < len(ring)-1; k += 1 + len(ring)/32 {
			holds = encloses(o.features[j].Paths, inside(ring, k))
		}
		if holds {
			return j
		}
	}
	return -1
}

// inside returns a point just within a ring, beside the middle of one of its sides.
func inside(ring []geom.Vec, side int) geom.Vec {
	a, b := ring[side], ring[(side+1)%len(ring)]
	return a.Lerp(b, 0.5).Add(b.Sub(a).Left().Scale(math.Copysign(1e-4, signedArea(ring))))
}
