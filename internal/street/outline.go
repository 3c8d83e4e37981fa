package street

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// Strip passes on anticlockwise rings that together cover the ground within
// half metres of a path, with flat ends.
func Strip(path Path, half float64, fill func(geom.Ring)) {
	const gentle = 0.85 // the cosine of the sharpest bend that is mitred
	first := 0
	for i := 1; i < len(path.Points)-1; i++ {
		in, out := path.direction(i-1), path.direction(i)
		shorter := min(path.Marks[i]-path.Marks[i-1], path.Marks[i+1]-path.Marks[i])
		if cos := in.Dot(out); cos > gentle && 2*half*math.Abs(in.Cross(out)) < shorter*(1+cos) {
			continue
		}
		fill(ribbon(Path{Points: path.Points[first : i+1]}, half))
		if first = i; in.Cross(out) > 0 {
			fill(wedge(path.Points[i], in.Scale(-1), out, half, half))
		} else {
			fill(wedge(path.Points[i], out, in.Scale(-1), half, half))
		}
	}
	fill(ribbon(Path{Points: path.Points[first:]}, half))
}

func ribbon(path Path, half float64) geom.Ring {
	ring := make(geom.Ring, 2*len(path.Points))
	for i, at := range path.Points {
		across := path.Across(i).Scale(half)
		ring[i], ring[len(ring)-1-i] = at.Sub(across).Point(), at.Add(across).Point()
	}
	return ring
}

// Joint passes on rings that close the gaps between the flat ends of arms, which come anticlockwise.
func Joint(arms []*Arm, half func(*Arm) float64, fill func(geom.Ring)) {
	for i, arm := range arms {
		// Strips that end in one line still need their seam covered, since rounding may open it.
		if next := arms[(i+1)%len(arms)]; next != arm && arm.Turn(next) > straightTurn {
			fill(wedge(arm.Path.Points[0], arm.Ahead(), next.Ahead(), half(arm), half(next)))
		}
	}
}

// wedge covers the outside of a bend: from the left of one arm, anticlockwise to
// the right of the next. It reaches back into both, so that no seam is left.
func wedge(at, first, second geom.Vec, firstHalf, secondHalf float64) geom.Ring {
	const overlap = 0.1
	from, to := first.Left(), second.Left().Scale(-1)
	angle := math.Atan2(from.Cross(to), from.Dot(to))
	if angle < -math.Pi/2 {
		angle += 2 * math.Pi
	}
	points := []geom.Point{
		at.Add(first.Scale(overlap)).Point(), at.Add(second.Scale(overlap)).Point(),
		at.Add(from.Scale(firstHalf)).Add(first.Scale(overlap)).Point(), at.Add(to.Scale(secondHalf)).Add(second.Scale(overlap)).Point(),
	}
	if narrower := min(firstHalf, secondHalf); angle < arcStep {
		// The wider arm ends square; only the narrower one's edge goes round.
		points = append(points[:2], at.Add(from.Scale(narrower)).Add(first.Scale(overlap)).Point(),
			at.Add(to.Scale(narrower)).Add(second.Scale(overlap)).Point())
		firstHalf, secondHalf = narrower, narrower
	}
	// The corners lie on tangents to the circle, so the first and last continue the arms' edges.
	steps := math.Ceil(angle / arcStep)
	for i := 0.5; i < steps; i++ {
		reach := (firstHalf + (secondHalf-firstHalf)*i/steps) / math.Cos(angle/steps/2)
		points = append(points, at.Add(from.Rotate(angle*i/steps).Scale(reach)).Point())
	}
	return geom.Hull(points)
}
