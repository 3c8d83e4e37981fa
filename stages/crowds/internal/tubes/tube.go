package tubes

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// Metres added to every body.
const (
	// Slack covers the points that are later put into a segment to follow the
	// ground or to cut it at time 0. Rounding moves each by up to 0.71 mm.
	Slack = 0.002
	// A vehicle keeps this much clear before and behind it, and at each side.
	headway, sideway = 0.5, 0.05
)

// Tube is a body moving along one segment.
type Tube struct {
	Origin     geom.Vec // where its line is at time 0
	Velocity   geom.Vec
	Start, End float64 // seconds
	Radius     float64
	HalfLength float64 // 0 for a disc
}

// Between returns the tube of a body from one point to a later one.
func (b Body) Between(from, to Waypoint) Tube {
	start := Seconds(from.T)
	velocity := to.At.Sub(from.At).Vec().Scale(1 / Seconds(to.T-from.T))
	tube := b.Padded()
	tube.Origin, tube.Velocity = from.At.Vec().Sub(velocity.Scale(start)), velocity
	tube.Start, tube.End = start, Seconds(to.T)
	return tube
}

// Padded returns a tube that has only its size.
func (b Body) Padded() Tube {
	if b.Length > 0 {
		return Tube{Radius: b.Radius + sideway, HalfLength: b.Length/2 + headway}
	}
	return Tube{Radius: b.Radius + Slack}
}

// At returns the centre at a time.
func (t *Tube) At(time float64) geom.Vec { return t.Origin.Add(t.Velocity.Scale(time)) }

// Later returns the same movement some seconds later.
func (t Tube) Later(seconds float64) Tube {
	t.Origin, t.Start, t.End = t.At(-seconds), t.Start+seconds, t.End+seconds
	return t
}

// reach is how far from its centre the body extends.
func (t *Tube) reach() float64 { return geom.Vec{X: t.Radius, Y: t.HalfLength}.Len() }

// Touch returns when two tubes first overlap while both exist.
func (t *Tube) Touch(u *Tube) (time float64, touches bool) {
	start, end := t.Start, t.End
	if u.Start > start {
		start = u.Start
	}
	if u.End < end {
		end = u.End
	}
	if start > end+instant {
		return 0, false
	}
	closing := u.Velocity.Sub(t.Velocity)
	apart := u.Origin.Sub(t.Origin).Add(closing.Scale(start))
	if t.HalfLength > 0 || u.HalfLength > 0 {
		time, touches = boxesTouch(t, u, apart, closing)
	} else {
		time, touches = DiscsTouch(apart, closing, t.Radius+u.Radius)
	}
	return start + time, touches && start+time <= end+instant
}

// instant lets an agent that leaves meet one that enters in the same
// millisecond, however a lap's seconds were rounded.
const instant = 1e-6

// DiscsTouch returns how soon a moving point comes within a distance of the origin.
func DiscsTouch(apart, closing geom.Vec, distance float64) (time float64, touches bool) {
	excess := apart.Dot(apart) - distance*distance
	if excess < 0 {
		return 0, true
	}
	approach := -apart.Dot(closing)
	discriminant := approach*approach - closing.Dot(closing)*excess
	if approach <= 0 || discriminant <= 0 {
		return 0, false
	}
	return excess / (approach + math.Sqrt(discriminant)), true
}

// boxesTouch intersects the times during which two boxes overlap along each of
// their four axes. A disc counts as a square that is aligned with the box.
func boxesTouch(t, u *Tube, apart, closing geom.Vec) (time float64, touches bool) {
	if t.HalfLength == 0 {
		return boxesTouch(u, t, apart.Scale(-1), closing.Scale(-1))
	}
	first, second, secondLength := t.Velocity.Unit(), u.Velocity.Unit(), u.HalfLength
	if secondLength == 0 {
		second, secondLength = first, u.Radius
	}
	enter, leave := 0.0, math.Inf(1)
	for _, axis := range [...]geom.Vec{first, first.Left(), second, second.Left()} {
		span := t.HalfLength*math.Abs(first.Dot(axis)) + t.Radius*math.Abs(first.Cross(axis)) +
			secondLength*math.Abs(second.Dot(axis)) + u.Radius*math.Abs(second.Cross(axis))
		gap, rate := apart.Dot(axis), closing.Dot(axis)
		if rate == 0 {
			if math.Abs(gap) >= span {
				return 0, false
			}
			continue
		}
		a, b := (-span-gap)/rate, (span-gap)/rate
		if enter, leave = max(enter, min(a, b)), min(leave, max(a, b)); enter >= leave {
			return 0, false
		}
	}
	return enter, true
}
