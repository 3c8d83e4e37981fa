package places

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
)

// square has a fountain or a statue in its middle, and trees and benches along its edge. A large one also has lawns.
func (s *site) square() {
	const inset, leastForFountain, leastForLawns = 4 * geom.Metre, 34, 56 // the last two are girths in metres
	free := geom.Subtract(geom.Region{s.area}, geom.Offset(s.solid, 9*geom.Metre, geom.Round)).Largest()
	if free != nil && (len(s.solid) == 0 || free.Girth() > leastForLawns) {
		middle, clearance := roomiest(free)
		kind := "statue"
		if free.Girth() > leastForLawns || free.Girth() > leastForFountain && s.random.Chance(0.6) {
			kind = "fountain"
		}
		if s.prop(kind, middle, s.along().Left().Scale(-1)); free.Girth() > leastForLawns {
			s.lawns(free, middle, min(20, max(13, clearance/2.5)))
		}
	}
	for _, within := range geom.Offset(geom.Region{s.area}, -inset, geom.Mitre) {
		row := quarter.Row{Setting: s.lot.Setting}
		eachAlong(within[0], 6.5, func(i int, at, along geom.Vec) {
			if i%2 == 0 {
				row.Spots = append(row.Spots, at.Point())
			} else if i%4 == 1 {
				s.prop("bench", at, along.Left())
			}
		})
		s.draft.Rows = append(s.draft.Rows, row)
	}
}

// lawns fills a square with beds of grass, between a round plaza and the walks that cross at it.
func (s *site) lawns(free geom.Polygon, middle geom.Vec, plaza float64) {
	const margin, walk, bed, chamfer, perTree = 10 * geom.Metre, 9, 44.0, 3 * geom.Metre, 150
	frame := geom.Box{Centre: middle, Axis: geom.MinRect(s.area[0]).Axis}
	walks, reach := round(middle, plaza), s.area.Bounds().Size().Len()
	for range 2 {
		for i := -math.Floor(reach / bed); i*bed < reach; i++ {
			walks = append(walks, part(frame, i*bed, 0, walk, 2*reach).Region()...)
		}
		frame = frame.Turned()
	}
	beds := geom.Subtract(geom.Intersect(geom.Offset(geom.Region{s.area}, -margin, geom.Mitre), geom.Region{free}), walks)
	for _, lawn := range geom.Offset(geom.Offset(beds, -chamfer, geom.Mitre), chamfer, geom.Bevel) {
		s.surface(plan.CoverGrass, geom.Region{lawn})
		s.draft.Yards = append(s.draft.Yards, quarter.Yard{Setting: s.lot.Setting, Area: lawn, Kind: "square", PerTree: perTree})
		eachAlong(lawn[0], 17, func(i int, at, along geom.Vec) {
			outward := along.Left().Scale(-1)
			s.prop([...]string{"bench", "bench", "lamp"}[i%3], at.Add(outward.Scale(0.9)), outward)
		})
	}
}

// eachAlong visits evenly spaced positions on a ring, at least gap metres apart.
func eachAlong(ring geom.Ring, gap float64, visit func(i int, at, along geom.Vec)) {
	edge := ring.Loop()
	length := edge.Length()
	for i, count := 0, math.Floor(length/gap); float64(i) < count; i++ {
		at, along := edge.Along(length * (float64(i) + 0.5) / count)
		visit(i, at, along)
	}
}

// roomiest returns a position that lies far from an area's edges, and the metres to the nearest.
func roomiest(area geom.Polygon) (best geom.Vec, clearance float64) {
	for _, p := range quarter.Samples(area) {
		least := math.Inf(1)
		for _, ring := range area {
			least = min(least, ring.Loop().Dist(p.Vec()))
		}
		// The middle comes first, and keeps its place unless another is clearly better.
		if least > 1.1*clearance {
			best, clearance = p.Vec(), least
		}
	}
	return best, clearance
}
