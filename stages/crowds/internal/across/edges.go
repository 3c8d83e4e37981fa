package across

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// opening is one pixel's width of an area's edge where no obstacle stands.
type opening struct {
	at, inward geom.Vec
	width      float64
}

// findOpenings cuts the area's outline into pixels, in order, and keeps the free ones.
func findOpenings(area geom.Region, obstacles Obstacles, walls *walls, pixel float64) []opening {
	bounds := make([]geom.Rect, len(obstacles.Polygons))
	for i, polygon := range obstacles.Polygons {
		bounds[i] = polygon.Bounds()
	}
	free := func(o opening) bool {
		at := o.at.Point()
		for i, polygon := range obstacles.Polygons {
			if bounds[i].Contains(at) && polygon.Contains(at) {
				return false
			}
		}
		return walls.depth(o.at, o.inward, pixel/2) > 0
	}
	var openings []opening
	for _, polygon := range area {
		outline := append(geom.Line(slices.Clone(polygon[0])), polygon[0][0])
		owed := 0.0 // carried past edges that are shorter than a pixel
		for i := 1; i < len(outline); i++ {
			a, b := outline[i-1].Vec(), outline[i].Vec()
			length := b.Sub(a).Len()
			count := math.Round((owed + length) / pixel)
			owed += length - count*pixel
			for k := 0.5; k < count; k++ {
				if o := (opening{a.Lerp(b, k/count), b.Sub(a).Unit().Left(), length / count}); free(o) {
					openings = append(openings, o)
				}
			}
		}
	}
	return openings
}

// opposite returns the openings ahead of an entry that face it most squarely: the far side of a
// rectangle, a quarter of a circle, both other sides of a triangle. Sides that are adjacent at a
// right angle never count, since walks between them would crowd the corners.
func opposite(openings []opening, entry opening) []geom.Vec {
	const tolerance, leastFacing = 0.3, 0.1
	facing := func(o opening) float64 {
		if step := o.at.Sub(entry.at); step.Dot(entry.inward) <= 0 || step.Dot(o.inward) >= 0 {
			return -1
		}
		return -o.inward.Dot(entry.inward)
	}
	best := -1.0
	for _, o := range openings {
		best = max(best, facing(o))
	}
	var goals []geom.Vec
	for _, o := range openings {
		if facing(o) >= max(leastFacing, best-tolerance) {
			goals = append(goals, o.at)
		}
	}
	return goals
}
