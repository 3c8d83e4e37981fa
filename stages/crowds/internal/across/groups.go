package across

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// groupPixels joins pixels that share a side. They come by column, then row.
func groupPixels(pixels []pixel) [][]pixel {
	leader := make([]int, len(pixels))
	root := func(i int) int {
		for leader[i] != i {
			leader[i] = leader[leader[i]]
			i = leader[i]
		}
		return i
	}
	join := func(i, j int) { leader[max(root(i), root(j))] = min(root(i), root(j)) }
	beside := 0 // runs one column behind
	for i, p := range pixels {
		leader[i] = i
		if i > 0 && pixels[i-1].column == p.column && pixels[i-1].row == p.row-1 {
			join(i, i-1)
		}
		for cmp.Or(pixels[beside].column-(p.column-1), pixels[beside].row-p.row) < 0 {
			beside++
		}
		if pixels[beside].column == p.column-1 && pixels[beside].row == p.row {
			join(i, beside)
		}
	}
	var groups [][]pixel
	groupOf := make([]int, len(pixels))
	for i, p := range pixels {
		if root(i) == i {
			groupOf[i], groups = len(groups), append(groups, nil)
		}
		group := &groups[groupOf[root(i)]]
		*group = append(*group, p)
	}
	return groups
}

// centreOf returns the pixel of a group that is nearest to its mean, which need not be one of them.
func centreOf(group []pixel) pixel {
	place := func(p pixel) geom.Vec { return geom.Vec{X: float64(p.column), Y: float64(p.row)} }
	var sum geom.Vec
	for _, p := range group {
		sum = sum.Add(place(p))
	}
	mean := sum.Scale(1 / float64(len(group)))
	return slices.MinFunc(group, func(a, b pixel) int { return cmp.Compare(place(a).Sub(mean).Len(), place(b).Sub(mean).Len()) })
}
