package solid

import (
	"math"
	"slices"
	"strconv"

	"github.com/cityc/cityc/internal/geom"
)

// Fineness says how round shapes are cut into faces.
type Fineness struct {
	Sides     int     // flat sides around the axis; 0 for a round, smoothly shaded shape
	Tolerance float64 // how far the faces of a round shape may lie within the true curve
}

// smoothBend is the cosine of the sharpest bend in a profile that is shaded as a curve.
const smoothBend = 0.69

// segments returns how many chords make a circle: a multiple of 4, so that it reaches its bounds.
func (f Fineness) segments(radius float64) int {
	return 4 * int(min(16, max(2, math.Ceil(math.Pi*math.Sqrt(radius/(2*f.Tolerance))/4))))
}

// Cone stands along z. Equal radii make a cylinder, and a tip radius of 0 a point.
func Cone(length, radius, tipRadius float64, f Fineness) Solid {
	cone := Revolve([]geom.Vec{{X: radius}, {X: tipRadius, Y: length}}, f)
	for side := range f.Sides {
		cone.Named["side"+strconv.Itoa(side+1)] = geom.Heading(360 * float64(side) / float64(f.Sides)).
			Scale((radius + tipRadius) / 2 * math.Cos(math.Pi/float64(f.Sides))).Lift(0)
	}
	return cone
}

// Ellipsoid has its two foci on z, a distance apart. Its radius is the semi-minor axis.
func Ellipsoid(radius, foci float64, f Fineness) Solid {
	major := geom.Vec{X: radius, Y: foci / 2}.Len()
	steps := f.segments(major) / 4
	return Revolve(meridian(radius, major, -steps, steps), f)
}

// Dome is the upper half of an ellipsoid.
func Dome(radius, height float64, f Fineness) Solid {
	return Revolve(meridian(radius, height, 0, max(3, f.segments(max(radius, height))/4)), f)
}

// meridian traces an ellipse up to its top, which is `steps` above its widest point.
func meridian(radius, height float64, first, steps int) []geom.Vec {
	var profile []geom.Vec
	for step := first; step <= steps; step++ {
		unit := geom.Polar(math.Pi / 2 * float64(step) / float64(steps))
		if step == steps || step == -steps {
			unit.X = 0
		}
		profile = append(profile, geom.Vec{X: radius * unit.X, Y: height * unit.Y})
	}
	return profile
}

// Torus lies around z.
func Torus(hole, tube float64, f Fineness) Solid {
	loop := make([]geom.Vec, f.segments(tube))
	for i := range loop {
		loop[i] = geom.Polar(2 * math.Pi * float64(i) / float64(len(loop))).Scale(tube).Add(geom.Vec{X: hole + tube})
	}
	return lathe(loop, f)
}

// Revolve turns a profile of (radius, height) about z. The profile runs with
// the solid on its left, and both of its ends are joined to the axis.
func Revolve(profile []geom.Vec, f Fineness) Solid {
	ends := []geom.Vec{{Y: profile[len(profile)-1].Y}, {Y: profile[0].Y}}
	loop := slices.Compact(slices.Concat(ends[1:], profile, ends[:1]))
	low, high := loop[0].Y, loop[0].Y
	for _, p := range loop {
		low, high = min(low, p.Y), max(high, p.Y)
	}
	for i := range loop {
		loop[i].Y -= (low + high) / 2
	}
	s := lathe(loop, f)
	s.Convex = convex(loop)
	return s
}

// lathe turns a closed, anticlockwise loop about z.
func lathe(loop []geom.Vec, f Fineness) Solid {
	spokes := spokesOf(loop, f)
	at := func(i int) geom.Vec { return loop[(i+len(loop))%len(loop)] }
	outward := func(i int) geom.Vec { return at(i).Sub(at(i + 1)).Unit().Left() }
	shaded := func(edge, neighbour int) geom.Vec {
		if outward(edge).Dot(outward(neighbour)) < smoothBend || flatCap(at(neighbour), at(neighbour+1)) ||
			at(neighbour).X+at(neighbour+1).X == 0 {
			return outward(edge)
		}
		return outward(edge).Add(outward(neighbour)).Unit()
	}
	spun := func(p, spoke geom.Vec) geom.Vec3 { return spoke.Scale(p.X).Lift(p.Y) }
	s := Solid{Named: map[string]geom.Vec3{}}
	for i, from := range loop {
		to := at(i + 1)
		if flatCap(from, to) {
			var disc Face
			for _, spoke := range spokes {
				disc.Corners = append(disc.Corners, spun(geom.Vec{X: from.X + to.X, Y: from.Y}, spoke))
			}
			if from.X == 0 {
				disc = disc.Flipped()
			}
			s.add(disc)
			continue
		}
		lower, upper := shaded(i, i-1), shaded(i, i+1)
		if to.X == 0 && upper.Y > 0.9 { // the crown of a dome, not the point of a spire
			upper = geom.Vec{Y: 1}
		}
		if from.X == 0 && lower.Y < -0.9 {
			lower = geom.Vec{Y: -1}
		}
		for j, spoke := range spokes {
			next := spokes[(j+1)%len(spokes)]
			band := Face{Corners: []geom.Vec3{spun(from, spoke), spun(from, next), spun(to, next), spun(to, spoke)}}
			if f.Sides == 0 {
				band.Normals = []geom.Vec3{spun(lower, spoke), spun(lower, next), spun(upper, next), spun(upper, spoke)}
			}
			s.add(band)
		}
	}
	return s
}

func flatCap(from, to geom.Vec) bool { return from.Y == to.Y && (from.X == 0 || to.X == 0) }

// spokesOf returns the directions of the corners, anticlockwise. With flat sides, the first side faces north.
func spokesOf(loop []geom.Vec, f Fineness) []geom.Vec {
	count, start := f.Sides, 0.5
	if count == 0 {
		widest := 0.0
		for _, p := range loop {
			widest = max(widest, p.X)
		}
		count, start = f.segments(widest), 0
	}
	spokes := make([]geom.Vec, count)
	for i := range spokes {
		spokes[i] = Turn("z", 360*(float64(i)+start)/float64(count)).Y.Flat()
	}
	return spokes
}

// convex reports whether an anticlockwise loop never turns right.
func convex(loop []geom.Vec) bool {
	for i, p := range loop {
		next, after := loop[(i+1)%len(loop)], loop[(i+2)%len(loop)]
		if next.Sub(p).Unit().Cross(after.Sub(next).Unit()) < -onPlane {
			return false
		}
	}
	return true
}
