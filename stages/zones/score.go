package zones

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/spec"
)

// contourScore returns where the score reaches each zone's least, but for the last zone, which takes the rest.
func contourScore(score func(geom.Vec) float64, extent geom.Rect, wavelength float64, list []spec.Zone) []geom.Region {
	const mostCells = 400
	size := extent.Size()
	cell := max(wavelength/20, size.X/mostCells, size.Y/mostCells)
	// Two rows of samples lie outside the map. The outer one is below every level, which closes the contours.
	columns, rows := int(math.Ceil(size.X/cell))+5, int(math.Ceil(size.Y/cell))+5
	samples := make([]sample, columns*rows)
	for i := range samples {
		x, y := i%columns, i/columns
		at := extent.Min.Vec().Add(geom.Vec{X: float64(x - 2), Y: float64(y - 2)}.Scale(cell))
		if samples[i] = (sample{at, -1}); x > 0 && y > 0 && x < columns-1 && y < rows-1 {
			samples[i].score = score(at)
		}
	}
	nested := make([]geom.Region, len(list)-1)
	for i := range nested {
		nested[i] = contour(samples, columns, list[i].From)
	}
	return nested
}

type sample struct {
	at    geom.Vec
	score float64
}

// contour marches the squares of the samples, and chains the crossings into rings.
func contour(samples []sample, columns int, level float64) geom.Region {
	type side [2]int // from the sample above the level to the one below
	next := map[side]side{}
	var starts []side
	for corner := range len(samples) - columns {
		if corner%columns == columns-1 {
			continue
		}
		square := [4]int{corner, corner + 1, corner + 1 + columns, corner + columns}
		above := func(i int) bool { return samples[square[i%4]].score >= level }
		for i := range square {
			if above(i) && !above(i+1) {
				j := i + 1
				for !above(j + 1) {
					j++
				}
				leaving := side{square[i], square[(i+1)%4]}
				next[leaving], starts = side{square[(j+1)%4], square[j%4]}, append(starts, leaving)
			}
		}
	}
	var rings []geom.Ring
	for _, at := range starts {
		var ring geom.Ring
		for following, open := next[at]; open; following, open = next[at] {
			high, low := samples[at[0]], samples[at[1]]
			ring = append(ring, high.at.Lerp(low.at, (high.score-level)/(high.score-low.score)).Point())
			delete(next, at)
			at = following
		}
		if ring != nil {
			rings = append(rings, ring)
		}
	}
	return geom.Repair(rings...)
}
