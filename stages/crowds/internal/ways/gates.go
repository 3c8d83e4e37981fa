package ways

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/rng"
)

// gateSpacing is the least distance between gates along a border, in millimetres.
const gateSpacing = 4 * geom.Metre

// opening is a way over a border.
type opening struct {
	at, half geom.Point // its middle, and from there to its east or north end
	room     int
	slant    int // from 0 for square to the border
}

// findGates returns a gate each way wherever the floor runs over the patch's
// border. Their ends lie more than inset millimetres from it.
func findGates(floor *Floor, patch params.Patch, inset int64) []Gate {
	r := patch.Rect()
	east, north := geom.Point{X: 1}, geom.Point{Y: 1}
	var gates []Gate
	for _, border := range [...]struct{ start, along, across geom.Point }{
		{r.Min, north, east}, {r.Min, east, north},
		{geom.Point{X: r.Max.X, Y: r.Min.Y}, north, east}, {geom.Point{X: r.Min.X, Y: r.Max.Y}, east, north},
	} {
		for _, o := range openingsAlong(floor, border.start, border.along, border.across, inset) {
			low, high := o.at.Sub(o.half), o.at.Add(o.half)
			gate := Gate{
				Pace: 1, Share: 1, Pair: rng.Mix(rng.Mix(uint64(o.at.X)) + uint64(o.at.Y)),
				Width: min(geom.Metres(gateSpacing), geom.Metres(2*(int64(o.room)*floorCell+inset))),
				Play:  border.along.Vec().Unit().Scale(geom.Metres(int64(o.room-1) * floorCell)),
			}
			gate.From, gate.To, gate.Entering = low, high, params.PatchAt(high) == patch
			gates = append(gates, gate)
			gate.From, gate.To, gate.Entering = high, low, !gate.Entering
			gates = append(gates, gate)
		}
	}
	return gates
}

// openingsAlong tries each cell of a border, and keeps the roomiest openings that are far enough apart.
func openingsAlong(floor *Floor, start, along, across geom.Point, inset int64) []opening {
	depth := inset + 3*floorCell
	var all []opening
	for offset := gateSpacing + depth + floorCell/2; offset < params.PatchSize-gateSpacing-depth; offset += floorCell {
		best := opening{at: start.Add(geom.Point{X: along.X * offset, Y: along.Y * offset})}
		if floor.Room(best.at, best.at) == 0 {
			continue
		}
		for slant, tangent := range [...]float64{0, 0.3, -0.3, 0.6, -0.6, 1, -1, 1.6, -1.6, 2.6, -2.6} {
			aside := int64(math.Round(tangent * float64(depth)))
			half := geom.Point{X: across.X*depth + along.X*aside, Y: across.Y*depth + along.Y*aside}
			if room := floor.Room(best.at.Sub(half), best.at.Add(half)); room > best.room {
				best.half, best.room, best.slant = half, room, (slant+1)/2
			}
		}
		if best.room > 0 {
			all = append(all, best)
		}
	}
	slices.SortStableFunc(all, func(a, b opening) int { return cmp.Or(b.room-a.room, a.slant-b.slant) })
	var kept []opening
	for _, o := range all {
		if !slices.ContainsFunc(kept, func(k opening) bool { return geom.MM(k.at.Dist(o.at)) < gateSpacing }) {
			kept = append(kept, o)
		}
	}
	return kept
}
