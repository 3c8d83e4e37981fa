package across

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
)

// A method proposes a path from an entry to one of the goals, or nil.
var methods = map[string]func(p *planner, entry tubes.Waypoint, goals []geom.Vec) tubes.Path{
	"random":   (*planner).randomLine,
	"straight": (*planner).straightLine,
	"segments": (*planner).segments,
}

// leastStep is the shortest segment in metres. Rounding would bend a shorter one too much.
const leastStep = 0.5

func advance(from tubes.Waypoint, velocity geom.Vec, seconds float64) tubes.Waypoint {
	millis := max(1, tubes.Millis(seconds))
	return tubes.Waypoint{T: from.T + millis, At: from.At.Add(velocity.Scale(tubes.Seconds(millis)).Point())}
}

// arrive ends a free pixel's walk exactly on its goal.
func arrive(from tubes.Waypoint, walk pixel, goals []geom.Vec) tubes.Waypoint {
	return tubes.Waypoint{T: from.T + max(1, tubes.Millis(walk.seconds)), At: goals[walk.column].Point()}
}

// randomLine draws a goal and a speed.
func (p *planner) randomLine(entry tubes.Waypoint, goals []geom.Vec) tubes.Path {
	walk := pixel{column: p.random.Intn(len(goals))}
	walk.seconds = goals[walk.column].Sub(entry.At.Vec()).Len() / p.random.Range(p.Speed[0], p.Speed[1])
	return tubes.Path{entry, arrive(entry, walk, goals)}
}

// straightLine takes the centre of a group of free pixels.
func (p *planner) straightLine(entry tubes.Waypoint, goals []geom.Vec) tubes.Path {
	groups := groupPixels(p.project(eye{from: entry, speed: p.Speed}, goals, math.Inf(1)).free)
	if len(groups) == 0 {
		return nil
	}
	group := choose(p.random, groups, p.Group, "smallest", "largest", func(g []pixel) float64 { return float64(len(g)) })
	return tubes.Path{entry, arrive(entry, centreOf(group), goals)}
}

// segments finishes by a free pixel when there is one. Until then it follows the
// pixel that gets farthest, and stops short of the hit.
func (p *planner) segments(entry tubes.Waypoint, goals []geom.Vec) tubes.Path {
	crossing := math.Inf(1)
	for _, goal := range goals {
		crossing = min(crossing, goal.Sub(entry.At.Vec()).Len())
	}
	w := walker{planner: p, goals: goals, margin: p.Margin * p.Radius, retreats: p.Retreats}
	w.gain = max(crossing/float64(p.MaxSegments), w.margin+leastStep)
	return w.continueFrom(tubes.Path{entry}, eye{from: entry, speed: p.Speed}, w.gain)
}

// walker is one attempt of the segments method.
type walker struct {
	*planner
	goals        []geom.Vec
	gain, margin float64 // metres
	retreats     int     // left
}

// continueFrom completes a path, or returns nil at a dead end. Where the thesis then gives the
// agent up, this stops half a margin earlier and looks for a pixel that gets past the hit.
func (w *walker) continueFrom(path tubes.Path, e eye, leastDepth float64) tubes.Path {
	seen := w.project(e, w.goals, leastDepth)
	if len(seen.free) > 0 {
		walk := choose(w.random, seen.free, w.Finish, "slowest", "fastest", func(p pixel) float64 { return p.velocity.Len() })
		return append(path, arrive(e.from, walk, w.goals))
	}
	if len(path) == w.MaxSegments {
		return nil
	}
	velocity, depth := seen.farthest.velocity, seen.depth
	for short := w.margin; depth-short >= leastStep; short += max(w.margin/2, leastStep) {
		stop := advance(e.from, velocity, (depth-short)/velocity.Len())
		if whole := w.continueFrom(append(path, stop), w.eyeAfter(e.from, stop), max(w.gain, short+w.Radius)); whole != nil {
			return whole
		}
		if w.retreats--; w.retreats < 0 {
			break
		}
	}
	return nil
}

// eyeAfter limits the next segment by the one before, as it was rounded.
func (p *planner) eyeAfter(from, to tubes.Waypoint) eye {
	const rounding = 0.01 // metres a second
	speed, change := min(max(tubes.Speed(from, to), p.Speed[0]), p.Speed[1]), p.MaxSpeedChange-rounding
	return eye{to, [2]float64{max(p.Speed[0], speed-change), min(p.Speed[1], speed+change)}, to.At.Sub(from.At).Vec().Unit()}
}

// choose applies a selection rule, which is one of two extremes or else chance.
func choose[T any](random *rng.Stream, choices []T, rule, least, most string, measure func(T) float64) T {
	order := func(a, b T) int { return cmp.Compare(measure(a), measure(b)) }
	switch rule {
	case least:
		return slices.MinFunc(choices, order)
	case most:
		return slices.MaxFunc(choices, order)
	}
	return rng.Pick(random, choices)
}
