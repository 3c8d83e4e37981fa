package geom

import (
	"math"
	"slices"
)

// Join is how an offset goes round the outside of a corner.
type Join int

// The joins. A mitre that would reach over MitreLimit times the offset is cut off there.
const (
	Mitre Join = iota
	Round
	Bevel
)

// MitreLimit is the furthest that a mitre reaches, in offsets.
const MitreLimit = 2.5

// Cap is how a buffered line ends.
type Cap int

// The caps: at the end point, half the width beyond it, or a half circle.
const (
	Flat Cap = iota
	Square
	RoundCap
)

// arcTolerance is the most that the chords of a round join fall short, in metres.
const arcTolerance = 0.06

// Offset grows a region by mm, or shrinks it when mm is negative.
func Offset(region Region, mm int64, join Join) Region {
	if mm == 0 {
		return Union(region)
	}
	var curves []Ring
	for _, polygon := range region {
		for _, ring := range polygon {
			if ring = withoutRepeats(ring); len(ring) > 1 && ring[0] == ring[len(ring)-1] {
				ring = ring[:len(ring)-1]
			}
			if len(ring) < 3 {
				continue
			}
			curve := make(Ring, 0, len(ring)+4)
			for i, p := range ring {
				curve = appendJoin(curve, ring[(i+len(ring)-1)%len(ring)], p, ring[(i+1)%len(ring)], Metres(mm), join)
			}
			curves = append(curves, curve)
		}
	}
	return enclosed(curves...)
}

// Buffer returns the ground within mm of a line, with round joins.
func Buffer(line Line, mm int64, ends Cap) Region {
	line = withoutRepeats(line)
	if mm <= 0 || len(line) == 0 || len(line) == 1 && ends == Flat {
		return nil
	}
	if len(line) == 1 {
		line = Line{line[0], line[0].Add(Point{X: 1})}
	}
	curve, reach := make(Ring, 0, 2*len(line)+4), Metres(mm)
	for _, side := range [...]Line{line, Line(Ring(line).Reversed())} {
		last := len(side) - 1
		for i := 1; i < last; i++ {
			curve = appendJoin(curve, side[i-1], side[i], side[i+1], reach, Round)
		}
		end, ahead := side[last].Vec(), side[last].Sub(side[last-1]).Vec().Unit().Scale(reach)
		if ends == Square {
			end = end.Add(ahead)
		}
		curve = append(curve, end.Sub(ahead.Left()).Point())
		if ends == RoundCap {
			curve = appendArc(curve, end, ahead.Left().Scale(-1), math.Pi)
		}
		curve = append(curve, end.Add(ahead.Left()).Point())
	}
	return enclosed(curve)
}

// Circle returns an anticlockwise ring around a centre.
func Circle(centre Vec, radius float64) Ring {
	east := Vec{X: radius}
	return appendArc(Ring{centre.Add(east).Point()}, centre, east, 2*math.Pi)
}

func withoutRepeats[Chain ~[]Point](points Chain) Chain {
	return slices.Compact(slices.Clone(points))
}

// enclosed returns what the raw curves of an offset wind round anticlockwise.
func enclosed(curves ...Ring) Region {
	if len(curves) == 1 {
		if region := convexRegion(curves[0]); region != nil {
			return region
		}
	}
	o := newOverlay()
	for _, curve := range curves {
		o.addRing(curve, 0)
	}
	return o.solve(func(w winding) bool { return w[0] > 0 })
}

// appendJoin adds the corner at b of the curve that runs reach metres to the right of a, b, c.
func appendJoin(curve Ring, a, b, c Point, reach float64, join Join) Ring {
	at, before, after := b.Vec(), b.Sub(a).Vec(), c.Sub(b).Vec()
	in, out := before.Unit(), after.Unit()
	from, to := in.Left().Scale(-reach), out.Left().Scale(-reach)
	sin, cos, size := in.Cross(out), in.Dot(out), math.Abs(reach)
	mitre := func() Ring { return append(curve, at.Add(from.Add(to).Scale(1/(1+cos))).Point()) }
	if sin*reach < 0 || sin == 0 && cos > 0 {
		// Inside the turn. Passing through b is right for edges of any length (Chen and McMains, 2005).
		if 2*size*math.Abs(sin) <= min(1, 1+cos)*min(before.Len(), after.Len()) {
			return mitre()
		}
		return append(curve, at.Add(from).Point(), b, at.Add(to).Point())
	}
	switch {
	case size*(1-cos) < arcTolerance && cos > 0.9, join == Mitre && 1+cos >= 2/(MitreLimit*MitreLimit):
		return mitre()
	case join == Mitre:
		beyond := size * (MitreLimit - math.Sqrt(max(0, 1+cos)/2)) / math.Sqrt((1-cos)/2)
		return append(curve, at.Add(from).Add(in.Scale(beyond)).Point(), at.Add(to).Sub(out.Scale(beyond)).Point())
	}
	curve = append(curve, at.Add(from).Point())
	if join == Round {
		curve = appendArc(curve, at, from, math.Copysign(math.Atan2(math.Abs(sin), cos), reach))
	}
	return append(curve, at.Add(to).Point())
}

// appendArc adds the points between the ends of an arc.
func appendArc(curve Ring, centre, start Vec, angle float64) Ring {
	const coarsest, finest = math.Pi / 4, math.Pi / 48
	step := min(coarsest, max(finest, math.Sqrt(8*arcTolerance/start.Len())))
	steps := math.Ceil(math.Abs(angle) / step)
	for i := 1.0; i < steps; i++ {
		curve = append(curve, centre.Add(start.Rotate(angle*i/steps)).Point())
	}
	return curve
}
