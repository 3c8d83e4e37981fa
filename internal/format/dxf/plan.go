package dxf

import (
	"maps"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// Plan returns the drawing as seen from above, for use as one layer of a city.
// Faces of the wanted layers join into solids, and texts of any layer label the outline around them.
func (d *Drawing) Plan(use plan.Layer, wanted func(layer string) bool) dataset.Dataset {
	set := dataset.Dataset{Format: dataset.DXF, Unit: d.Unit, Warnings: d.Warnings}
	loose, faces := map[string][]dataset.Feature{}, map[string][]Entity{}
	var labels []Entity
	for _, e := range d.Entities {
		feature := e.feature()
		switch {
		case e.Text != "":
			labels = append(labels, e)
		case !finite(e.Paths):
			feature.Paths = []dataset.Path{{Points: []geom.Vec{{X: math.NaN(), Y: math.NaN()}}}} // to be counted as such
			set.Features = append(set.Features, feature)
		case e.Form == Faces && wanted(e.Layer):
			faces[""] = append(faces[""], e)
		case e.Form == Faces:
			faces[e.Layer] = append(faces[e.Layer], e)
		case e.Form == Curve && !feature.Paths[0].Closed() && use != plan.Roads:
			loose[e.Layer] = append(loose[e.Layer], feature)
		default:
			set.Features = append(set.Features, feature)
		}
	}
	for _, layer := range slices.Sorted(maps.Keys(loose)) {
		set.Features = append(set.Features, closeLoops(loose[layer])...)
	}
	if use != plan.Roads && use != plan.Trees {
		outlines := indexOutlines(set.Features)
		outlines.label(labels)
		set.Features = outlines.nest(use != plan.Parcels && use != plan.Districts)
	}
	for _, layer := range slices.Sorted(maps.Keys(faces)) {
		set.Features = append(set.Features, solids(faces[layer])...)
	}
	return set
}

func (e Entity) feature() dataset.Feature {
	feature := dataset.Feature{ID: e.Handle, Layer: e.Layer, Rise: math.Abs(e.Thickness.Z)}
	kind := [...]dataset.Kind{Curve: dataset.Line, Fill: dataset.Outline, Faces: dataset.Outline, Mark: dataset.Points}[e.Form]
	for _, path := range e.Paths {
		feature.Paths = append(feature.Paths, dataset.Path{Kind: kind, Points: fromAbove(path)})
		kind = dataset.Inner
	}
	return feature
}

func fromAbove(path []geom.Vec3) []geom.Vec {
	flat := make([]geom.Vec, len(path))
	for i, v := range path {
		flat[i] = v.Flat()
	}
	return flat
}

// finite also rules out numbers so large that arithmetic on them overflows.
func finite(paths [][]geom.Vec3) bool {
	return !slices.ContainsFunc(paths, func(path []geom.Vec3) bool {
		return slices.ContainsFunc(path, func(v geom.Vec3) bool { return !(v.Len() < 1e15) })
	})
}

// solids makes one feature of each set of faces that share corners: their shadow, and their height.
func solids(entities []Entity) (features []dataset.Feature) {
	parents := make([]int, len(entities))
	root := func(i int) int {
		for ; parents[i] != i; i = parents[i] {
			parents[i] = parents[parents[i]]
		}
		return i
	}
	owners := map[geom.Vec3]int{}
	for i, e := range entities {
		parents[i] = i
		for _, corner := range slices.Concat(e.Paths...) {
			if other, shared := owners[corner]; shared {
				parents[root(other)] = i
			}
			owners[corner] = i
		}
	}
	groups := make([][]Entity, len(entities))
	for i, e := range entities {
		groups[root(i)] = append(groups[root(i)], e)
	}
	for _, group := range groups {
		var solid dataset.Feature
		var faces [][]geom.Vec3
		for _, e := range group {
			solid.Layer, faces = max(solid.Layer, e.Layer), append(faces, e.Paths...)
		}
		if solid.Paths, solid.Rise = dataset.Shadow(faces); len(group) == 1 {
			solid.ID = group[0].Handle
		}
		if len(solid.Paths) > 0 {
			features = append(features, solid)
		}
	}
	return features
}
