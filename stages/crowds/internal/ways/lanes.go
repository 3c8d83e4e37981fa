package ways

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
)

// roadUses gives each class of road its usual speed, as a Node's pace, and its share of the traffic.
var roadUses = map[string]struct{ pace, flow float64 }{
	"main": {0.85, 1.6}, "street": {0.55, 0.6}, "lane": {0.3, 0.2},
}

// station is a cross-section of a road. All lanes have a node at each.
type station struct {
	at, right geom.Vec
	owner     params.Patch
}

// lane is one line of traffic along a road.
type lane struct {
	road     *plan.Road
	backward bool
	fromKerb int // 0 for the outermost lane of its direction
	points   []geom.Point
	owners   []params.Patch
}

// laneOffsets returns the metres to the right of a road's line at which vehicles of
// a width drive along it, and those to the left at which they drive back.
func laneOffsets(road *plan.Road, width float64) (forward, backward []float64) {
	const clearance = 0.3 // between vehicles side by side
	carriageway := road.Width - 2*road.Pavement
	wanted := road.Lanes
	if !road.OneWay && wanted > 0 {
		wanted = max(2, wanted)
	}
	count := min(wanted, int(carriageway/(width+clearance)))
	for i := range count {
		offset := carriageway * (0.5 - (float64(i)+0.5)/float64(count))
		switch {
		case road.OneWay || count == 1:
			forward = append(forward, offset)
		case i < count/2:
			forward, backward = append(forward, offset), append(backward, offset)
		}
	}
	return forward, backward
}

// lanesOf lays a road's lanes between the junctions at its ends, which take up some metres of it.
func lanesOf(road *plan.Road, trim [2]float64, traffic Traffic) []lane {
	forward, backward := laneOffsets(road, 2*traffic.Radius)
	stations := stationsOf(road.Line, trim)
	var lanes []lane
	for direction, offsets := range [][]float64{forward, backward} {
		for i, offset := range offsets {
			l := lane{road: road, backward: direction == 1, fromKerb: i}
			if l.backward != traffic.KeepLeft {
				offset = -offset
			}
			for _, s := range stations {
				l.points, l.owners = append(l.points, s.at.Add(s.right.Scale(offset)).Point()), append(l.owners, s.owner)
			}
			if l.backward {
				slices.Reverse(l.points)
				slices.Reverse(l.owners)
			}
			lanes = append(lanes, l)
		}
	}
	return lanes
}

// stationsOf puts a station at each bend and along the straights.
func stationsOf(line geom.Line, trim [2]float64) []station {
	const closest, farthest = 5.5, 14.0 // metres apart
	length := line.Length()
	first, last := min(trim[0], 0.4*length), length-min(trim[1], 0.4*length)
	distances, reached := []float64{first}, 0.0
	for i := 1; i < len(line); i++ {
		piece := line[i].Dist(line[i-1])
		for k, steps := 1.0, math.Ceil(piece/farthest); k <= steps; k++ {
			if d := reached + piece*k/steps; d >= distances[len(distances)-1]+closest && d <= last-closest {
				distances = append(distances, d)
			}
		}
		reached += piece
	}
	distances = append(distances, last)
	stations := make([]station, len(distances))
	for i, d := range distances {
		at, _ := line.Along(d)
		behind, _ := line.Along(d - 1)
		ahead, _ := line.Along(d + 1)
		stations[i] = station{at, behind.Sub(ahead).Unit().Left(), params.PatchAt(at.Point())}
	}
	assignOwners(stations, params.PatchAt(line[0]), params.PatchAt(line[len(line)-1]))
	return stations
}

// assignOwners gives each end of a road to the patch of its junction. A road that
// only grazes another patch stays with the one before, and so has no gate there.
func assignOwners(stations []station, start, end params.Patch) {
	const leastRun = 4
	last := len(stations) - 1
	stations[0].owner, stations[last].owner = start, end
	for i := 1; i < last; {
		run := 1
		for i+run <= last && stations[i+run].owner == stations[i].owner {
			run++
		}
		if run < leastRun && i+run <= last {
			for k := range run {
				stations[i+k].owner = stations[i-1].owner
			}
		}
		i += run
	}
}

// junctionTrim returns how many metres of a road lie within the junction at one of its ends.
func junctionTrim(own arm, arms []arm) float64 {
	const kerb, most = 2.0, 20.0
	trim := 0.0
	for _, other := range arms {
		cos, sin := own.direction.Dot(other.direction), math.Abs(own.direction.Cross(other.direction))
		if other != own && cos > -0.9 {
			trim = max(trim, (other.halfWidth+own.halfWidth*cos)/max(sin, 0.1))
		}
	}
	return min(most, trim+kerb)
}

// arm is a road where it leaves a junction.
type arm struct {
	direction geom.Vec
	halfWidth float64 // of its carriageway
}

func armsOf(road *plan.Road) [2]arm {
	const sight = 5 // metres
	length, halfWidth := road.Line.Length(), road.Width/2-road.Pavement
	near, _ := road.Line.Along(sight)
	far, _ := road.Line.Along(length - sight)
	ends := endsOf(road)
	return [2]arm{{near.Sub(ends[0].Vec()).Unit(), halfWidth}, {far.Sub(ends[1].Vec()).Unit(), halfWidth}}
}

func endsOf(road *plan.Road) [2]geom.Point {
	return [2]geom.Point{road.Line[0], road.Line[len(road.Line)-1]}
}
