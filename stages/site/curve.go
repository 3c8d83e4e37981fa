package site

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// cornerCuts is how often corners are cut. Each round doubles the points.
const cornerCuts = 3

// roundCorners cuts the corners of a ring (Chaikin, 1974). Those at or beyond the map's edge stay.
func roundCorners(ring geom.Ring, extent geom.Rect) geom.Ring {
	for range cornerCuts {
		last := len(ring) - 1
		ring = cutCorners(slices.Concat(ring[last:], ring, ring[:1]), func(p geom.Point) bool { return inland(p, extent) })
	}
	return ring
}

// cutCorners returns the points between the ends of a chain, with each that may be cut replaced by two.
func cutCorners(chain []geom.Point, may func(geom.Point) bool) (cut []geom.Point) {
	for i := 1; i < len(chain)-1; i++ {
		if at := chain[i].Vec(); may(chain[i]) {
			cut = append(cut, at.Lerp(chain[i-1].Vec(), 0.25).Point(), at.Lerp(chain[i+1].Vec(), 0.25).Point())
		} else {
			cut = append(cut, chain[i])
		}
	}
	return cut
}

// riverCourse curves a route. An end at the map's edge runs on beyond it, so that the river leaves at full width.
func riverCourse(route []geom.Point, width float64, extent geom.Rect) geom.Line {
	route = slices.Compact(route)
	if len(route) < 2 {
		return route
	}
	for range 2 {
		if !inland(route[0], extent) {
			route[0] = route[0].Add(route[0].Sub(route[1]).Vec().Unit().Scale(width).Point())
		}
		slices.Reverse(route)
	}
	for range cornerCuts {
		route = slices.Concat(route[:1], cutCorners(route, func(geom.Point) bool { return true }), route[len(route)-1:])
	}
	return route
}
