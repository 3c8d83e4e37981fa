package terrain

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/relief"
)

// nearWater visits each sample within reach metres of an area, with its distance, which is 0 inside.
func nearWater(grid relief.Grid, area geom.Region, reach float64, visit func(height *int32, at geom.Point, distance float64)) {
	west, south, east, north := grid.Span(area.Bounds().Grow(geom.MM(reach)))
	columns, rows := east-west+1, north-south+1
	if columns <= 0 || rows <= 0 {
		return
	}
	distances := slices.Repeat([]float64{reach}, columns*rows)
	crossings := make([][]float64, rows) // where the outline crosses each row
	for _, ring := range slices.Concat(area...) {
		for a, b := range ring.Edges() {
			from, to := a.Vec(), b.Vec()
			left, bottom, right, top := grid.Span(geom.BoundsOf([]geom.Point{a, b}).Grow(geom.MM(reach)))
			for row := bottom; row <= top; row++ {
				if y := grid.Place(0, row).Y; (a.Y <= y) != (b.Y <= y) {
					crossings[row-south] = append(crossings[row-south], from.Lerp(to, float64(y-a.Y)/float64(b.Y-a.Y)).X)
				}
				for column := left; column <= right; column++ {
					at, least := grid.Place(column, row).Vec(), &distances[(row-south)*columns+column-west]
					*least = min(*least, at.Nearest(from, to).Sub(at).Len())
				}
			}
		}
	}
	for row := south; row <= north; row++ {
		xs, passed := crossings[row-south], 0
		slices.Sort(xs)
		for column := west; column <= east; column++ {
			at, distance := grid.Place(column, row), distances[(row-south)*columns+column-west]
			for passed < len(xs) && xs[passed] < at.Vec().X {
				passed++
			}
			if passed%2 == 1 {
				distance = 0
			}
			if distance < reach {
				visit(&grid.Heights[row*grid.Columns+column], at, distance)
			}
		}
	}
}
