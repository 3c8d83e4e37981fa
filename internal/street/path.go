package street

import (
	"math"
	"slices"
	"sort"

	"github.com/cityc/cityc/internal/geom"
)

// Path is a line that is measured along its length.
type Path struct {
	Points []geom.Vec
	Marks  []float64 // metres from the start to each point
}

// NewPath measures a line, and drops its repeated points.
func NewPath(line geom.Line) Path {
	p := Path{make([]geom.Vec, 0, len(line)), make([]float64, 0, len(line))}
	for i, point := range line {
		if i == 0 {
			p.Points, p.Marks = append(p.Points, point.Vec()), append(p.Marks, 0)
		} else if point != line[i-1] {
			p.Points, p.Marks = append(p.Points, point.Vec()), append(p.Marks, p.Length()+point.Dist(line[i-1]))
		}
	}
	return p
}

// Length returns the metres from end to end.
func (p Path) Length() float64 { return p.Marks[len(p.Marks)-1] }

// Reversed returns the path from its other end.
func (p Path) Reversed() Path {
	back := Path{slices.Clone(p.Points), make([]float64, len(p.Marks))}
	slices.Reverse(back.Points)
	for i, mark := range p.Marks {
		back.Marks[len(p.Marks)-1-i] = p.Length() - mark
	}
	return back
}

func (p Path) direction(segment int) geom.Vec {
	return p.Points[segment+1].Sub(p.Points[segment]).Unit()
}

// Segment returns the index of the segment that holds a mark, or of the nearest.
func (p Path) Segment(mark float64) int {
	return min(len(p.Marks)-2, max(0, sort.SearchFloat64s(p.Marks, mark)-1))
}

// At returns the position some metres along and to the left, and the direction there.
func (p Path) At(mark, left float64) (position, direction geom.Vec) {
	i := p.Segment(mark)
	direction = p.direction(i)
	return p.Points[i].Add(direction.Scale(mark - p.Marks[i])).Add(direction.Left().Scale(left)), direction
}

// Across returns the step to the left, at a point, that keeps one metre from the segments on both sides of it.
func (p Path) Across(point int) geom.Vec {
	return Mitre(p.direction(max(0, point-1)), p.direction(min(point, len(p.Points)-2)))
}

// Mitre returns the step to the left of a bend that keeps one metre from both directions. It is at most 2 m long.
func Mitre(in, out geom.Vec) geom.Vec { return in.Add(out).Left().Scale(1 / max(0.5, 1+in.Dot(out))) }

// Between returns the stretch between two marks. Its marks still count from the whole path's start.
func (p Path) Between(from, to float64) Path {
	const least = 0.002 // metres; a shorter segment would have no direction
	start, _ := p.At(from, 0)
	end, _ := p.At(to, 0)
	part := Path{[]geom.Vec{start}, []float64{from}}
	for i, mark := range p.Marks {
		if from+least < mark && mark < to-least {
			part.Points, part.Marks = append(part.Points, p.Points[i]), append(part.Marks, mark)
		}
	}
	return Path{append(part.Points, end), append(part.Marks, to)}
}

// With returns the path with a point at each of the marks that is not within room metres of one already.
func (p Path) With(room float64, marks ...float64) Path {
	p = Path{slices.Clone(p.Points), slices.Clone(p.Marks)}
	for _, mark := range marks {
		if i := p.Segment(mark); p.Marks[i]+room < mark && mark < p.Marks[i+1]-room {
			at, _ := p.At(mark, 0)
			p = Path{slices.Insert(p.Points, i+1, at), slices.Insert(p.Marks, i+1, mark)}
		}
	}
	return p
}

// HeadingOf returns the heading of what faces a direction: degrees clockwise from north, to a tenth.
func HeadingOf(v geom.Vec) float64 {
	return math.Mod(math.Round(math.Atan2(v.X, v.Y)*1800/math.Pi)+3600, 3600) / 10
}
