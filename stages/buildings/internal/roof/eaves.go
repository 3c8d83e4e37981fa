package roof

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// Spread moves each edge outward by its own distance in metres, given in the order
// of the rings, and keeps every corner. It reports false where a ring would fold.
func Spread(outline geom.Polygon, distances []float64) (geom.Polygon, bool) {
	spread := make(geom.Polygon, len(outline))
	for i, ring := range outline {
		spread[i] = spreadRing(ring, slices.Clone(distances[:len(ring)]))
		distances = distances[len(ring):]
		for j, corner := range ring {
			next := (j + 1) % len(ring)
			if ring[next].Sub(corner).Vec().Dot(spread[i][next].Sub(spread[i][j]).Vec()) <= 0 {
				return nil, false
			}
		}
		if !spread[i].Convex() && !spread[i].Simple() || i > 0 && slices.ContainsFunc(spread[i], func(p geom.Point) bool { return !spread[0].Contains(p) }) {
			return nil, false
		}
	}
	return spread, true
}

func spreadRing(ring geom.Ring, distances []float64) geom.Ring {
	const nearlyStraight, mitreLimit = 0.35, 2.5
	n := len(ring)
	outward := make([]geom.Vec, n)
	for i, corner := range ring {
		outward[i] = corner.Sub(ring[(i+1)%n]).Vec().Left().Unit()
	}
	// Edges that are nearly in line would meet far away, unless they move equally.
	for settled := false; !settled; {
		settled = true
		for i := range n {
			if j := (i + 1) % n; distances[i] != distances[j] && math.Abs(outward[i].Cross(outward[j])) < nearlyStraight {
				least := min(distances[i], distances[j])
				distances[i], distances[j], settled = least, least, false
			}
		}
	}
	spread := make(geom.Ring, n)
	for i, corner := range ring {
		before := (i + n - 1) % n
		a, b, da, db := outward[before], outward[i], distances[before], distances[i]
		move := a.Add(b).Scale(db / max(1+a.Dot(b), 0.01))
		if da != db {
			move = a.Left().Scale(db).Sub(b.Left().Scale(da)).Scale(1 / a.Cross(b))
		}
		if limit := mitreLimit * max(math.Abs(da), math.Abs(db)); move.Len() > limit {
			move = move.Unit().Scale(limit)
		}
		spread[i] = corner.Add(move.Point())
	}
	return spread
}
