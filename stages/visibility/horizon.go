package visibility

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// bearings is the number of directions around an eye in which the horizon is known.
const bearings = 1024

// horizon is a depth buffer of one row. Buildings stand on the ground, so all that one needs to
// know in each direction is the slope up to which nearer walls hide what is behind them.
type horizon [bearings]float64

// bearingOf numbers a direction from 0 to bearings, anticlockwise from east. Its steps
// are even along a diamond, not a circle, which needs only one division.
func bearingOf(v geom.Vec) float64 {
	share := v.X / (math.Abs(v.X) + math.Abs(v.Y) + 1e-12)
	if v.Y < 0 {
		return (3 + share) * (bearings / 4)
	}
	return (1 - share) * (bearings / 4)
}

// directions holds the unit vector of each whole bearing.
var directions = func() (table [bearings]geom.Vec) {
	for i := range table {
		x := math.Abs(float64(i)/(bearings/4)-2) - 1
		table[i] = geom.Vec{X: x, Y: math.Copysign(1-math.Abs(x), bearings/2-float64(i))}.Unit()
	}
	return table
}()

// raise draws a wall that faces the eye. Its ends are taken from the eye, anticlockwise, and so is its top.
func (h *horizon) raise(from, to geom.Vec, top float64) {
	first, last := int(bearingOf(from))+1, int(bearingOf(to))
	if last < first-1 {
		last += bearings
	}
	if last-first > bearings/2 {
		return
	}
	// The slope to the wall's top is linear in the direction.
	gradient := from.Sub(to).Left().Scale(top / from.Cross(to))
	for i := first; i <= last; i++ {
		if slope := gradient.Dot(directions[i&(bearings-1)]); slope > h[i&(bearings-1)] {
			h[i&(bearings-1)] = slope
		}
	}
}

// shows reports whether a box that does not hold the eye may rise above the horizon.
// Its corners and its top are taken from the eye, and it is some metres away at its nearest.
func (h *horizon) shows(corners *[4]geom.Vec, top, nearest float64) bool {
	slope := top / nearest
	if top < 0 {
		slope = top / (nearest + corners[2].Sub(corners[0]).Len())
	}
	right, left := corners[0], corners[0]
	for _, corner := range corners[1:] {
		if corner.Cross(right) > 0 {
			right = corner
		} else if left.Cross(corner) > 0 {
			left = corner
		}
	}
	first, last := int(bearingOf(right)), int(bearingOf(left))+1
	if last <= first {
		last += bearings
	}
	for i := first; i <= last; i++ {
		if slope > h[i&(bearings-1)] {
			return true
		}
	}
	return false
}
