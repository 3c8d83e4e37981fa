package places

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// paintWidth is the metres across a painted line.
const paintWidth = 0.16

// institution moves a building to the front of the place, and returns the ground behind it.
func (s *site) institution(shape string, wing float64, floors [2]int) geom.Polygon {
	const margin, longest, wingReach = 4 * geom.Metre, 78, 8
	room := geom.Offset(geom.Region{s.area}, -margin, geom.Mitre).Largest()
	if len(s.solid) > 0 || room == nil {
		return s.free()
	}
	depth := wing
	if shape == "U" && geom.BoxAlong(room[0], s.along()).Width > 3.6*wing {
		depth += wingReach
	}
	box := room.InnerBox(s.along(), longest, depth)
	if box.Length = min(box.Length, longest); min(box.Length, box.Width) < wing/2 {
		return s.area
	}
	outline := box.Region()
	if box.Width > wing+3 && box.Length > 3*wing {
		outline = geom.Subtract(outline, geom.Box{Centre: box.At(0, -wing), Axis: box.Axis, Length: box.Length - 2*wing, Width: box.Width}.Region())
	}
	s.build(plan.Building{Outline: outline, Use: "civic", FloorRange: floors})
	if s.cover != plan.CoverPaving {
		s.surface(plan.CoverPaving, s.area.LeftOf(box.At(0, box.Width/2+2), box.Axis.Scale(-1)))
	}
	return s.area.LeftOf(box.At(0, box.Width/2+2), box.Axis).Largest()
}

// field returns the largest box in an area, less a margin, with its axis along its longer side.
func (s *site) field(area geom.Polygon, margin float64) geom.Box {
	if area == nil {
		return geom.Box{}
	}
	box := area.InnerBox(s.along(), math.Inf(1), math.Inf(1))
	if box.Length, box.Width = box.Length-2*margin, box.Width-2*margin; box.Width > box.Length {
		return box.Turned()
	}
	return box
}

// part returns a box within another's frame.
func part(frame geom.Box, along, across, length, width float64) geom.Box {
	return geom.Box{Centre: frame.At(along, across), Axis: frame.Axis, Length: length, Width: width}
}

func painted(outline geom.Ring) geom.Region {
	return geom.Subtract(geom.Repair(outline), geom.Offset(geom.Repair(outline), -geom.MM(paintWidth), geom.Mitre))
}

// pitch marks out a football pitch, or a hard court where there is less room.
func (s *site) pitch(area geom.Polygon) {
	const runOff, narrowest, proportion = 1.5, 10, 1.55
	box := s.field(area, 2+runOff)
	if box.Width < narrowest {
		return
	}
	box.Length = min(box.Length, 100, box.Width*2)
	box.Width = min(box.Width, box.Length/proportion)
	lines := []geom.Region{painted(box.Ring()), part(box, 0, 0, paintWidth, box.Width).Region(), painted(geom.Circle(box.Centre, box.Width/7))}
	for _, end := range [...]float64{-1, 1} {
		lines = append(lines, painted(part(box, end*box.Length*0.42, 0, box.Length*0.16, box.Width*0.58).Ring()))
		s.prop("goal", box.At(end*box.Length/2, 0), box.Axis.Scale(-end))
	}
	cover := plan.CoverPitch
	if box.Length < 45 {
		cover = plan.CoverCourt
	}
	s.surface(plan.CoverPaint, lines...)
	s.surface(cover, part(box, 0, 0, box.Length+2*runOff, box.Width+2*runOff).Region())
}

// bays marks rows of parking bays on both sides of each aisle, and parks cars in most of them.
func (s *site) bays(area geom.Polygon) {
	const bay, car, aisle, longest, mostAisles = 2.6, 5.0, 6.0, 80.0, 3
	box := s.field(area, 1.5)
	box.Length = min(box.Length, longest)
	aisles, columns := min(mostAisles, math.Floor(box.Width/(2*car+aisle))), math.Floor((box.Length-aisle)/bay)
	sides := []float64{-1, 1}
	if aisles == 0 && box.Width >= car+aisle {
		aisles, sides = 1, sides[:1]
	}
	if aisles < 1 || columns < 3 {
		return
	}
	module := aisle + car*float64(len(sides))
	var lines []geom.Region
	for row := 0.0; row < aisles; row++ {
		for _, side := range sides {
			across := (row-(aisles-1)/2)*module + side*(module-car)/2
			for column := 0.0; column <= columns; column++ {
				along := (column - columns/2) * bay
				lines = append(lines, part(box, along, across, paintWidth, car-0.2).Region())
				if column < columns && s.random.Chance(0.6) {
					s.prop("car", box.At(along+bay/2, across), box.Axis.Left().Scale(side))
				}
			}
		}
	}
	s.surface(plan.CoverPaint, lines...)
	if s.cover != plan.CoverAsphalt {
		s.surface(plan.CoverAsphalt, part(box, 0, 0, box.Length+4, aisles*module+1).Region())
	}
}
