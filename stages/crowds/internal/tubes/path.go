// Package tubes holds paths as slanted tubes in space and time, and tests them
// against each other exactly.
package tubes

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// Second is one second in the units of a path.
const Second = 1000

// Millis rounds seconds to the units of a path.
func Millis(seconds float64) int64 { return int64(math.Round(seconds * Second)) }

// Seconds converts the units of a path to seconds.
func Seconds(millis int64) float64 { return float64(millis) / Second }

// Waypoint is a point of a path in the figures that get written, so what is
// tested has already been rounded.
type Waypoint struct {
	T  int64 // milliseconds
	At geom.Point
	Z  int64 // millimetres; plays no part in collisions
}

// Position returns the point in metres.
func (w Waypoint) Position() geom.Vec3 { return w.At.Vec().Lift(geom.Metres(w.Z)) }

// Path is where one agent goes, at a constant speed from each point to the next.
type Path []Waypoint

// Start returns the first time.
func (p Path) Start() int64 { return p[0].T }

// End returns the last time.
func (p Path) End() int64 { return p[len(p)-1].T }

// Shifted returns a copy that happens later.
func (p Path) Shifted(millis int64) Path {
	shifted := make(Path, len(p))
	for i, w := range p {
		shifted[i] = Waypoint{w.T + millis, w.At, w.Z}
	}
	return shifted
}

// Speed returns the metres a second from one point to a later one.
func Speed(from, to Waypoint) float64 { return from.At.Dist(to.At) / Seconds(to.T-from.T) }

// Body is a disc, or with a length a box that points where it goes.
type Body struct{ Radius, Length float64 }

// Group is paths whose agents have one body.
type Group struct {
	Body  Body
	Paths []Path
}

// Clock is the time that a crowd lives in.
type Clock struct {
	Duration int64 // milliseconds
	Loop     bool
}

// Presence returns what a path adds to the mean number of agents present.
func (c Clock) Presence(p Path) float64 {
	end := p.End()
	if !c.Loop {
		end = min(end, c.Duration)
	}
	return float64(end-p.Start()) / float64(c.Duration)
}

// Wrap returns the time within the duration at which a time falls.
func (c Clock) Wrap(t int64) int64 { return t - geom.FloorDiv(t, c.Duration)*c.Duration }

// Line returns the path on the plan.
func (p Path) Line() geom.Line {
	line := make(geom.Line, len(p))
	for i, w := range p {
		line[i] = w.At
	}
	return line
}
