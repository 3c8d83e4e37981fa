package buildings

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/rng"
)

// placeDoor puts the door in an open bay of the wall that best faces the street, and turns the building that way.
func (d *designer) placeDoor(b *plan.Building, bayWidth float64) {
	var front wall
	best := math.Inf(-1)
	for _, polygon := range b.Outline {
		for _, w := range d.wallsOf(straightened(polygon[:1], wallTolerance), b, bayWidth) {
			if score := frontage(&w, b); score > best {
				front, best = w, score
			}
		}
	}
	place := front.axis(float64(doorBay(&front, rng.New(d.seed, "door", b.ID))) + 0.5)
	b.Door = nearestOn(b.Outline, place)
	if b.Front == (geom.Vec{}) {
		b.Front = front.outward
	}
}

// frontage scores a wall as the building's front.
func frontage(w *wall, b *plan.Building) float64 {
	score := min(w.length, 16)/4 - min(w.streetGap, 2*streetReach)/2 + 30*w.outward.Dot(b.Front)
	if w.narrow {
		score -= 40
	}
	if !slices.ContainsFunc(w.bays, func(b bay) bool { return b.neighbour == 0 }) {
		score -= 100
	}
	return score
}

// doorBay picks the middle of a long wall, and any bay of a short one. On a slope
// it picks the upper end, so that the ground floor stands clear of the street.
func doorBay(w *wall, chance *rng.Stream) int {
	const step = 0.35 // metres of rise that the ground floor may lose
	wanted := len(w.bays) / 2
	if len(w.bays) < 5 {
		wanted = chance.Intn(len(w.bays))
	}
	highest := math.Inf(-1)
	for _, b := range w.bays {
		if b.neighbour == 0 {
			highest = max(highest, b.ground)
		}
	}
	door, least := wanted, len(w.bays)
	for i, b := range w.bays {
		if away := max(i-wanted, wanted-i); b.neighbour == 0 && b.ground > highest-step && away < least {
			door, least = i, away
		}
	}
	return door
}

func nearestOn(outline geom.Region, place geom.Vec) geom.Point {
	nearest := outline[0][0][0].Vec()
	for _, polygon := range outline {
		for a, b := range polygon[0].Edges() {
			if on := place.Nearest(a.Vec(), b.Vec()); on.Sub(place).Len() < nearest.Sub(place).Len() {
				nearest = on
			}
		}
	}
	return nearest.Point()
}

// frontMiddle returns the middle of the wall that shows most of itself to the street.
func frontMiddle(b *plan.Building) (door geom.Point) {
	best := math.Inf(-1)
	for _, polygon := range b.Outline {
		for from, to := range polygon[0].Edges() {
			along := to.Sub(from).Vec()
			if score := along.Len() + 100*b.Front.Cross(along); score > best {
				best, door = score, from.Add(along.Scale(0.5).Point())
			}
		}
	}
	return door
}
