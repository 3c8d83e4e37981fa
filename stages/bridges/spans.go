package bridges

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/street"
)

// Lengths in metres.
const (
	longestRamp    = 70.0 // of an ordinary road that climbs to an overpass
	stationSpacing = 8.0
	landing        = 10.0 // of a deck on each side of the water
)

// works is the bridges while their heights are settled.
type works struct {
	network *street.Network
	waters  []plan.Water
	ground  relief.Field
	bounds  []geom.Rect // of each road
	wet     []geom.Rect // the bounds of each water
	spans   []*span
	ofRoad  map[int]*span
}

// span is the lifted stretch of one road.
type span struct {
	road     int
	path     street.Path
	from, to float64   // marks
	ends     [2]*joint // at from and at to
	overRoad []float64 // marks where another road passes beneath
	stations []street.Station
}

// joint is an end of spans: a point on the ground, or a junction in the air.
type joint struct {
	junction *street.Junction // nil on the ground
	spans    []*span
	z        float64 // before the arch is added
	distance float64 // along the decks to the ground
	rise     float64 // of the whole bridge's arch
	ramp     float64 // metres in which the arch reaches its rise
}

func newWorks(network *street.Network, waters []plan.Water, ground relief.Field) *works {
	w := &works{network: network, waters: waters, ground: ground, ofRoad: map[int]*span{}}
	for _, road := range network.Roads {
		w.bounds = append(w.bounds, geom.BoundsOf(road.Line))
	}
	for _, water := range waters {
		w.wet = append(w.wet, water.Area.Bounds())
	}
	return w
}

func (w *works) lift(road int) *span {
	path := w.network.Ends[road][0].Path
	s := &span{road: road, path: path, to: path.Length()}
	w.spans, w.ofRoad[road] = append(w.spans, s), s
	return s
}

// chooseSpans lifts the bridges and the ramps of overpasses, and joins them where no other road does.
func (w *works) chooseSpans() {
	for i, road := range w.network.Roads {
		if road.Bridge {
			w.findRoadsBeneath(w.lift(i))
		}
	}
	for _, j := range w.network.Junctions {
		if len(j.Arms) != 2 {
			continue
		}
		for i, arm := range j.Arms {
			bridge, ramp := w.ofRoad[arm.Index], j.Arms[1-i]
			if arm.Road.Bridge && len(bridge.overRoad) > 0 && w.ofRoad[ramp.Index] == nil && ramp.Path.Length() > street.JunctionReach {
				w.lift(ramp.Index)
			}
		}
	}
	for i := range w.network.Junctions {
		j := &w.network.Junctions[i]
		lifted := func(arm *street.Arm) bool { return w.ofRoad[arm.Index] != nil }
		isBridge := func(arm *street.Arm) bool { return arm.Road.Bridge }
		if len(j.Arms) > 1 && slices.ContainsFunc(j.Arms, isBridge) && !slices.ContainsFunc(j.Arms, func(a *street.Arm) bool { return !lifted(a) }) {
			shared := &joint{junction: j}
			for _, arm := range j.Arms {
				w.ofRoad[arm.Index].ends[arm.End], shared.spans = shared, append(shared.spans, w.ofRoad[arm.Index])
			}
		}
	}
	for _, s := range w.spans {
		w.findLandings(s)
	}
}

func (w *works) findRoadsBeneath(s *span) {
	line := w.network.Roads[s.road].Line
	for i, other := range w.network.Roads {
		if other.Bridge || !w.bounds[i].Overlaps(w.bounds[s.road]) {
			continue
		}
		mark := 0.0
		for k := 1; k < len(line); k++ {
			for m := 1; m < len(other.Line); m++ {
				if geom.Crosses(line[k-1], line[k], other.Line[m-1], other.Line[m]) {
					s.overRoad = append(s.overRoad, mark+line[k-1].Dist(geom.Crossing(line[k-1], line[k], other.Line[m-1], other.Line[m])))
				}
			}
			mark += line[k].Dist(line[k-1])
		}
	}
}

// findLandings settles where each end of a span that is not in the air comes down. That is clear of
// the junction there, and no further from the water or from the overpass than it needs to be.
func (w *works) findLandings(s *span) {
	road, length := &w.network.Roads[s.road], s.path.Length()
	for end, arm := range w.network.Ends[s.road] {
		if s.ends[end] != nil {
			continue
		}
		stub := arm.Clear()
		if shore, wet := w.firstWater(arm.Path); road.Bridge && wet && len(s.overRoad) == 0 {
			stub = max(min(stub, max(shore, arm.Setback)), w.levelStretch(arm.Path, shore-landing))
		}
		if stub = min(stub, length*0.45); !road.Bridge && s.ends[1-end] != nil {
			stub = max(stub, length-longestRamp)
		}
		at, _ := arm.Path.At(stub, 0)
		if s.ends[end] = (&joint{spans: []*span{s}, z: w.ground.At(at.Point())}); end == 0 {
			s.from = stub
		} else {
			s.to = length - stub
		}
	}
}

// firstWater returns the metres along a path to the first water.
func (w *works) firstWater(path street.Path) (mark float64, found bool) {
	for ; mark < path.Length(); mark += 2 {
		if at, _ := path.At(mark, 0); w.waterAt(at.Point()) != nil {
			return mark, true
		}
	}
	return 0, false
}

// levelStretch returns how far, up to a limit, a path can stay on the ground without diving into a valley.
func (w *works) levelStretch(path street.Path, limit float64) float64 {
	const steepest = 0.08
	start := w.ground.At(path.Points[0].Point())
	for mark := stationSpacing; mark < limit; mark += stationSpacing {
		if at, _ := path.At(mark, 0); start-w.ground.At(at.Point()) > 1+steepest*mark {
			return mark - stationSpacing
		}
	}
	return max(0, limit)
}

func (w *works) waterAt(p geom.Point) *plan.Water {
	for i := range w.waters {
		if w.wet[i].Contains(p) && w.waters[i].Area.Contains(p) {
			return &w.waters[i]
		}
	}
	return nil
}
