package sources

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// fewShapes is how many shapes one boolean takes. It finds every crossing among them,
// and those of shapes that lie in a heap grow with the square of their number.
const fewShapes = 16

// unite is geom.Union for shapes that may lie in a heap.
func unite(shapes geom.Region) geom.Region {
	if len(shapes) <= fewShapes {
		return geom.Union(shapes)
	}
	return geom.Union(unite(shapes[:len(shapes)/2]), unite(shapes[len(shapes)/2:]))
}

// heaped reports whether shapes add up to more than the box around them, and so must overlap.
func heaped(shapes geom.Region) bool {
	return len(shapes) > fewShapes && shapes.Area() > shapes.Bounds().Region().Area()
}

// subtract is geom.Subtract for shapes that may lie in a heap, of which the few that overlap most often leave nothing.
func subtract(area, shapes geom.Region) geom.Region {
	if !heaped(shapes) {
		return geom.Subtract(area, shapes)
	}
	order, overlaps, bounds := make([]int, len(shapes)), make([]float64, len(shapes)), area.Bounds()
	for i, shape := range shapes {
		size := bounds.Intersect(shape.Bounds()).Size()
		order[i], overlaps[i] = i, max(0, size.X)*max(0, size.Y)
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Or(cmp.Compare(overlaps[j], overlaps[i]), i-j) })
	for run := range slices.Chunk(order, fewShapes) {
		var few geom.Region
		for _, i := range run {
			few = append(few, shapes[i])
		}
		if area = geom.Subtract(area, few); len(area) == 0 {
			break
		}
	}
	return area
}
