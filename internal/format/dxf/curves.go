package dxf

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// The unit of a drawing may be unknown, so curves are broken by angle and not
// by distance. A circle loses 0.05% of its area.
const (
	arcStep      = 3 * radiansPerDegree
	stepsPerSpan = 16
)

// sweep returns the anticlockwise angle from start to end; equal angles are a full turn.
func sweep(start, end float64) float64 {
	angle := math.Mod(end-start, 2*math.Pi)
	if angle < 0 {
		angle += 2 * math.Pi
	}
	if angle < 1e-9 || angle > 2*math.Pi-1e-6 {
		return 2 * math.Pi
	}
	return angle
}

// arc follows an ellipse with the given half axes.
func arc(centre, major, minor geom.Vec3, start, angle float64) []geom.Vec3 {
	steps := 1
	if math.Abs(angle) <= 2*math.Pi {
		steps = max(1, int(math.Ceil(math.Abs(angle)/arcStep-1e-9)))
	}
	points := make([]geom.Vec3, steps+1)
	for i := range points {
		turn := geom.Polar(start + angle*float64(i)/float64(steps))
		points[i] = centre.Add(major.Scale(turn.X)).Add(minor.Scale(turn.Y))
	}
	if angle == 2*math.Pi {
		points[steps] = points[0]
	}
	return points
}

func circular(own record, start, end float64) []geom.Vec3 {
	radius := own.number(40, 0)
	return arc(own.point(10), geom.Vec3{X: radius}, geom.Vec3{Y: radius}, start, sweep(start, end))
}

// bulged follows vertices, each with the tangent of a quarter of the arc that leaves it.
func bulged(vertices []record, elevation float64, closed bool) (points []geom.Vec3) {
	for i, vertex := range vertices {
		from := vertex.point(10).Flat()
		points = append(points, from.Lift(elevation))
		bulge := vertex.number(42, 0)
		if math.Abs(bulge) < 1e-6 || i == len(vertices)-1 && !closed {
			continue
		}
		if to := vertices[(i+1)%len(vertices)].point(10).Flat(); to != from {
			centre := from.Lerp(to, 0.5).Add(to.Sub(from).Left().Scale((1/bulge - bulge) / 4))
			radius := from.Sub(centre)
			bend := arc(centre.Lift(elevation), radius.Lift(0), radius.Left().Lift(0), 0, 4*math.Atan(bulge))
			points = append(points, bend[1:len(bend)-1]...)
		}
	}
	if closed && len(points) > 0 {
		points = append(points, points[0])
	}
	return points
}

// spline follows a SPLINE or a hatch's edge, which differ in the code of their weights.
func spline(own record, degree, weightCode int, closed bool) []geom.Vec3 {
	const highestDegree = 25
	controls, knots, weights := own.points(10), own.numbers(40), own.numbers(weightCode)
	if len(controls) == 0 {
		return throughPoints(own.points(11), own.point(12), own.point(13), closed)
	}
	if degree < 1 || degree > highestDegree || degree >= len(controls) {
		return controls
	}
	if len(weights) != len(controls) {
		weights = slices.Repeat([]float64{1}, len(controls))
	}
	if len(knots) != len(controls)+degree+1 || !slices.IsSorted(knots) {
		knots = knots[:0]
		for i := range len(controls) + degree + 1 {
			knots = append(knots, float64(min(max(i, degree), len(controls))))
		}
	}
	steps := stepsPerSpan
	if degree == 1 {
		steps = 1
	}
	var points []geom.Vec3
	for span := degree; span < len(controls); span++ {
		for step := min(1, len(points)); step <= steps && knots[span] < knots[span+1]; step++ {
			t := knots[span] + (knots[span+1]-knots[span])*float64(step)/float64(steps)
			points = append(points, deBoor(t, knots[span-degree:], controls[span-degree:span+1], weights[span-degree:span+1]))
		}
	}
	if closed && len(points) > 0 {
		points = append(points, points[0])
	}
	return points
}

// deBoor evaluates one span of a rational B-spline (de Boor, 1972).
func deBoor(t float64, knots []float64, controls []geom.Vec3, weights []float64) geom.Vec3 {
	degree := len(controls) - 1
	controls, weights = slices.Clone(controls), slices.Clone(weights)
	for level := 1; level <= degree; level++ {
		for i := degree; i >= level; i-- {
			share := (t - knots[i]) / (knots[i+1+degree-level] - knots[i])
			weight := (1-share)*weights[i-1] + share*weights[i]
			controls[i], weights[i] = controls[i-1].Lerp(controls[i], share*weights[i]/weight), weight
		}
	}
	return controls[degree]
}

// throughPoints is the cubic spline through fit points, timed by their chords.
// It has natural ends where no direction is given.
func throughPoints(fit []geom.Vec3, first, last geom.Vec3, closed bool) []geom.Vec3 {
	if closed && len(fit) > 0 {
		fit = append(fit, fit[0])
	}
	if fit = slices.Compact(fit); len(fit) < 2 {
		return fit
	}
	n := len(fit) - 1
	chord := func(i int) geom.Vec3 { return fit[(i+n)%n+1].Sub(fit[(i+n)%n]) }
	slopes := make([]geom.Vec3, n+1)
	// Each row of the system is twice as heavy on its diagonal, so every sweep halves the error.
	for range 40 {
		for i := range slopes {
			before, after := chord(i-1), chord(i)
			share := after.Len() / (before.Len() + after.Len())
			switch {
			case closed || 0 < i && i < n:
			case i == 0 && first != geom.Vec3{}:
				slopes[i] = first.Unit()
				continue
			case i == n && last != geom.Vec3{}:
				slopes[i] = last.Unit()
				continue
			default:
				share = float64(i / n)
			}
			fromBefore, fromAfter := before.Unit().Scale(3).Sub(slopes[(i+n-1)%n]), after.Unit().Scale(3).Sub(slopes[i%n+1])
			slopes[i] = fromAfter.Lerp(fromBefore, share).Scale(0.5)
		}
	}
	points := []geom.Vec3{fit[0]}
	for i := range n {
		third := chord(i).Len() / 3
		bezier := []geom.Vec3{fit[i], fit[i].Add(slopes[i].Scale(third)), fit[i+1].Sub(slopes[i+1].Scale(third)), fit[i+1]}
		for step := 1.0; step < stepsPerSpan; step++ {
			points = append(points, deBoor(step/stepsPerSpan, []float64{0, 0, 0, 0, 1, 1, 1, 1}, bezier, []float64{1, 1, 1, 1}))
		}
		points = append(points, fit[i+1])
	}
	return points
}
