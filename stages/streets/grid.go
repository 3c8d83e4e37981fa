package streets

import (
	"math"
	"strconv"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
)

// axis returns the direction of a ward's grid: as stated, or else the one that most of its roads run along or across.
func (s *planner) axis(w ward) geom.Vec {
	if w.Heading != nil {
		return geom.Heading(*w.Heading)
	}
	var sum geom.Vec
	for _, arm := range w.Arms {
		link := s.graph.Links[arm.Link]
		for i := 1; i < len(link.Line) && network.IsRoad(link); i++ {
			step := link.Line[i].Sub(link.Line[i-1]).Vec()
			sum = sum.Add(network.Quartic(step.Unit()).Scale(step.Dot(step)))
		}
	}
	const snap = 0.07 // radians within which a grid is laid square to the map
	angle := math.Atan2(sum.Y, sum.X) / 4
	if math.Abs(angle) < snap {
		angle = 0
	}
	return geom.Polar(angle)
}

// across returns the streets on a straight line through an area, docked at both ends.
func (s *planner) across(area geom.Region, through, direction geom.Vec, street network.Way) (streets []network.Way) {
	reach := direction.Scale(area.Bounds().Size().Len() + 1)
	for _, line := range geom.ClipLine(geom.Line{through.Sub(reach).Point(), through.Add(reach).Point()}, area) {
		streets = append(streets, street.Along(s.roads.Dock(line)))
	}
	return streets
}

// cutByZone cuts a gridded ward that spans zones along the box of its part in
// the innermost one (Şahinoğlu, 2019). A cut that would leave a thin piece is not made.
func (s *planner) cutByZone(w ward) (streets []network.Way) {
	const thinnest = 95 // metres
	if w.Pattern != spec.GridStreets || w.District != "" || s.q.Zoning.ByParcel {
		return nil
	}
	rest, axis := w.Area(), s.axis(w)
	for _, zone := range s.q.Zoning.Zones {
		part := geom.Intersect(zone.Area, rest).Largest()
		if part.Area() < thinnest*thinnest {
			continue
		}
		c := s.character(quarter.Setting{Zone: zone.Name})
		inner := geom.BoxAlong(part[0], axis)
		for range 4 {
			edge, outer := inner.At(inner.Length/2, 0), geom.BoxAlong(rest[0][0], inner.Axis)
			if beyond := outer.At(outer.Length/2, 0).Sub(edge).Dot(inner.Axis); beyond > thinnest && outer.Length-beyond > thinnest {
				streets = append(streets, s.across(rest, edge, inner.Axis.Left(), network.Local(c.Width, c.Pavement, network.Collector))...)
				rest = geom.Region{rest[0].LeftOf(edge, inner.Axis.Left()).Largest()}
			}
			inner = inner.Turned()
		}
		break
	}
	return streets
}

// grid divides a ward evenly along both axes, with the long side of its blocks along its own.
func (s *planner) grid(w ward) (streets []network.Way) {
	const jitter = 0.14
	if !w.Built() {
		return nil
	}
	area, box := w.Area(), geom.BoxAlong(w.Walls[0], s.axis(w))
	if w.Heading == nil && box.Width > box.Length {
		box = box.Turned()
	}
	for _, spacing := range [...]float64{w.Spacing, w.Length} {
		count := math.Round(box.Width / spacing)
		for i := 1.0; i < count; i++ {
			offset := box.Width * (i/count - 0.5)
			// Wards in one row draw the same shift, so their streets line up.
			row := int(math.Abs(math.Round(box.Axis.Cross(box.At(0, offset)) / 4)))
			offset += rng.New(s.Seed, "grid", strconv.Itoa(row)).Range(-jitter, jitter) * spacing * math.Copysign(1, box.Axis.X+box.Axis.Y)
			streets = append(streets, s.across(area, box.At(0, offset), box.Axis, network.Local(w.Width, w.Pavement, network.Street))...)
		}
		box = box.Turned()
	}
	return streets
}
