package parcels

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/quarter"
)

// perimeter carves a strip along each side of a lot, and slices it into parcels.
// The more important side takes the corner. What is left in the middle is courtyard.
func (d divider) perimeter(lot geom.Polygon) (parcels, courtyards geom.Region) {
	rest := geom.Region{lot}
	for _, side := range sidesOf(d.fronts) {
		if side.Length() < d.Size[0]/2 {
			continue
		}
		strip := d.strip(lot, side)
		var carved geom.Region
		for _, piece := range geom.Intersect(rest, strip) {
			carved = d.slice(piece, side, carved)
		}
		parcels, rest = append(parcels, carved...), geom.Subtract(rest, strip)
	}
	for _, piece := range rest {
		if piece.Area() < 4*d.Depth*d.Size[1] {
			parcels = append(parcels, piece)
		} else {
			courtyards = append(courtyards, piece)
		}
	}
	return parcels, courtyards
}

// sidesOf chains fronts into nearly straight sides, the most important first.
func sidesOf(fronts quarter.Fronts) (sides []quarter.Fronts) {
	const corner, bend = 0.87, 0.75 // cosines of 30° at one point, and of 41° along a side
	continues := func(side quarter.Fronts, f quarter.Front) bool {
		last := side[len(side)-1]
		return last.B == f.A && last.Along().Dot(f.Along()) > corner && side[0].Along().Dot(f.Along()) > bend
	}
	for _, f := range fronts {
		if last := len(sides) - 1; last >= 0 && continues(sides[last], f) {
			sides[last] = append(sides[last], f)
		} else {
			sides = append(sides, quarter.Fronts{f})
		}
	}
	if last := len(sides) - 1; last > 0 && continues(sides[last], sides[0][0]) && sides[last][0].Along().Dot(sides[0][len(sides[0])-1].Along()) > bend {
		sides[0], sides = append(sides[last], sides[0]...), sides[:last]
	}
	weight := func(side quarter.Fronts) float64 { return side.Length() * math.Sqrt(side.Chief().Road) }
	slices.SortStableFunc(sides, func(a, b quarter.Fronts) int { return cmp.Compare(weight(b), weight(a)) })
	return sides
}

func lineOf(side quarter.Fronts) geom.Line {
	line := geom.Line{side[0].A}
	for _, f := range side {
		line = append(line, f.B)
	}
	return line
}

// strip returns the ground behind a side. It is as deep as a parcel, or reaches
// the middle of a lot too thin for a courtyard, or the far side of one too thin for two rows.
func (d divider) strip(lot geom.Polygon, side quarter.Fronts) geom.Region {
	const outside, onePair = 0.5, 15.0 // metres
	line := lineOf(side).Simplified(1.5)
	length := line.Length()
	var thicknesses []float64
	for _, share := range [...]float64{0.25, 0.5, 0.75} {
		at, along := line.Along(length * share)
		thicknesses = append(thicknesses, thickness(lot, at, along.Left()))
	}
	slices.Sort(thicknesses)
	depth := d.Depth
	switch thick := thicknesses[1]; {
	case thick < max(onePair, 0.9*d.Depth):
		depth = max(thicknesses[2], thick) + 2
	case thick < 2.3*d.Depth && len(d.fronts) > len(side):
		depth = thick / 2 * 1.04
	}
	depth = min(depth, 1.2*d.Depth)
	front, back := geom.Line{}, geom.Line{}
	for i, p := range line {
		before, after := p.Sub(line[max(0, i-1)]).Vec().Unit(), line[min(len(line)-1, i+1)].Sub(p).Vec().Unit()
		along, at := before.Add(after).Unit(), p.Vec()
		if i == 0 {
			at = at.Sub(along.Scale(d.wrap(lot, at, along.Scale(-1), along.Left(), depth)))
		} else if i == len(line)-1 {
			at = at.Add(along.Scale(d.wrap(lot, at, along, along.Left(), depth)))
		}
		front, back = append(front, at.Sub(along.Left().Scale(1.5+outside)).Point()), append(back, at.Add(along.Left().Scale(depth)).Point())
	}
	return geom.Union(geom.Region{{geom.Ring(slices.Concat(front, back.Backward()))}})
}

// wrap returns how far a strip runs on past the end of its side, so that it takes an obtuse corner whole.
func (d divider) wrap(lot geom.Polygon, end, onward, inward geom.Vec, depth float64) float64 {
	if probe := end.Add(inward.Scale(depth)); lot.Contains(probe.Point()) {
		if beyond := thickness(lot, probe, onward); beyond < 0.9*d.Size[0] {
			return beyond + 0.5
		}
		return 0
	}
	return 0.5
}

// thickness returns the metres from a position to the lot's edge in one direction.
func thickness(lot geom.Polygon, from, direction geom.Vec) float64 {
	least := math.Inf(1)
	for _, ring := range lot {
		for a, b := range ring.Edges() {
			edge, start := b.Sub(a).Vec(), a.Vec().Sub(from)
			if across := direction.Cross(edge); across > 0 {
				if distance, share := start.Cross(edge)/across, start.Cross(direction)/across; distance > 0 && share >= 0 && share <= 1 {
					least = min(least, distance)
				}
			}
		}
	}
	return least
}

// slice cuts a strip square to its side into frontages of random width.
func (d divider) slice(strip geom.Polygon, side quarter.Fronts, parcels geom.Region) geom.Region {
	line := lineOf(side)
	start, end := math.Inf(1), math.Inf(-1)
	for _, f := range side.Of(strip) {
		start, end = min(start, line.Locate(f.A.Vec())), max(end, line.Locate(f.B.Vec()))
	}
	var widths []float64
	total := 0.0
	for total < end-start-(d.Size[0]+d.Size[1])/4 {
		widths = append(widths, d.random.Range(d.Size[0], d.Size[1]))
		total += widths[len(widths)-1]
	}
	for _, width := range widths[:max(0, len(widths)-1)] {
		start += width * (end - start) / total
		total -= width
		at, _ := line.Along(start)
		before, _ := line.Along(start - d.Size[0]/2)
		after, _ := line.Along(start + d.Size[0]/2)
		inward := after.Sub(before).Left()
		first, rest := strip.LeftOf(at, inward), strip.LeftOf(at, inward.Scale(-1))
		if len(first) == 1 && len(rest) == 1 && first.Area() > d.Size[0]*d.Size[0]/2 && rest.Area() > d.Size[0]*d.Size[0]/2 {
			parcels, strip = append(parcels, first[0]), rest[0]
		}
	}
	return append(parcels, strip)
}
