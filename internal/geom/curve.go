package geom

import (
	"math"
	"slices"
)

// Hermite returns the position a share t along the cubic from a to b with these tangents.
func Hermite(a, leaving, b, arriving Vec, t float64) Vec {
	rest := 1 - t
	return a.Lerp(b, t*t*(3-2*t)).Add(leaving.Scale(t * rest * rest)).Sub(arriving.Scale(t * t * rest))
}

// Spline returns a smooth line through the points. It keeps within a quarter of
// a metre of the curve, and does not loop where the points are unevenly spaced.
func Spline(points []Point) Line {
	const step, mostSteps, tolerance = 6.0, 64, 0.25
	if points = withoutRepeats(points); len(points) < 3 {
		return points
	}
	direction := func(i int) Vec {
		in, out := points[i].Sub(points[max(0, i-1)]), points[min(len(points)-1, i+1)].Sub(points[i])
		return in.Vec().Unit().Add(out.Vec().Unit()).Unit()
	}
	line := Line{points[0]}
	for i := 1; i < len(points); i++ {
		a, b, length := points[i-1], points[i], points[i-1].Dist(points[i])
		piece, steps := Line{a}, min(mostSteps, math.Ceil(length/step))
		for k := 1.0; k < steps; k++ {
			piece = append(piece, Hermite(a.Vec(), direction(i-1).Scale(length), b.Vec(), direction(i).Scale(length), k/steps).Point())
		}
		line = append(line, append(piece, b).Simplified(tolerance)[1:]...)
	}
	return line
}

// Simplified drops the points that lie within tolerance metres of what is left (Douglas and Peucker, 1973).
func (l Line) Simplified(tolerance float64) Line {
	if len(l) < 3 {
		return slices.Clone(l)
	}
	kept := Line{l[0]}
	for first, ends := 0, []int{len(l) - 1}; len(ends) > 0; {
		last := ends[len(ends)-1]
		furthest, most := 0, tolerance
		for i := first + 1; i < last; i++ {
			if v := l[i].Vec(); v.Nearest(l[first].Vec(), l[last].Vec()).Sub(v).Len() > most {
				furthest, most = i, v.Nearest(l[first].Vec(), l[last].Vec()).Sub(v).Len()
			}
		}
		if furthest > 0 {
			ends = append(ends, furthest)
		} else {
			kept, first, ends = append(kept, l[last]), last, ends[:len(ends)-1]
		}
	}
	return kept
}

// Between returns the stretch between two distances in metres from the start.
func (l Line) Between(from, to float64) Line {
	start, _ := l.Along(from)
	stretch, distance := Line{start.Point()}, 0.0
	for i := 1; i < len(l) && distance < to; i++ {
		if distance += l[i].Dist(l[i-1]); from < distance && distance < to {
			stretch = append(stretch, l[i])
		}
	}
	end, _ := l.Along(to)
	return slices.Compact(append(stretch, end.Point()))
}

// Middle returns the point halfway along the line.
func (l Line) Middle() Point {
	middle, _ := l.Along(l.Length() / 2)
	return middle.Point()
}

// Backward returns a copy that runs the other way.
func (l Line) Backward() Line { return Line(Ring(l).Reversed()) }

// Loop returns the ring as a line that ends where it starts.
func (r Ring) Loop() Line { return Line(slices.Concat(r, r[:min(1, len(r))])) }

// Perimeter returns the metres around all rings.
func (p Polygon) Perimeter() float64 {
	length := 0.0
	for _, ring := range p {
		for a, b := range ring.Edges() {
			length += a.Dist(b)
		}
	}
	return length
}

// Girth is four times the area over the perimeter: the side of a square, and twice the width of a long strip.
func (p Polygon) Girth() float64 { return 4 * p.Area() / max(p.Perimeter(), 0.001) }

// Largest returns the polygon of most area, or nil for an empty region.
func (r Region) Largest() Polygon {
	var largest Polygon
	for _, polygon := range r {
		if largest == nil || polygon.Area() > largest.Area() {
			largest = polygon
		}
	}
	return largest
}

// Locate returns the metres from the start to the position on the line that is nearest to v.
func (l Line) Locate(v Vec) (along float64) {
	least, distance := math.Inf(1), 0.0
	for i := 1; i < len(l); i++ {
		nearest := v.Nearest(l[i-1].Vec(), l[i].Vec())
		if gap := nearest.Sub(v).Len(); gap < least {
			least, along = gap, distance+nearest.Sub(l[i-1].Vec()).Len()
		}
		distance += l[i].Dist(l[i-1])
	}
	return along
}
