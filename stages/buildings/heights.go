package buildings

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

const (
	lowestFloor = 2.5 // metres that a roof must leave for each floor, within a stated height
	leastRise   = 0.4
)

// wholeOf returns a building as its own only part.
func wholeOf(b *plan.Building) plan.Part {
	return plan.Part{
		Outline: b.Outline, MinHeight: b.MinHeight, Height: b.Height, RoofHeight: b.RoofHeight,
		Floors: b.Floors, Roof: b.Roof, WallColor: b.WallColor, RoofColor: b.RoofColor,
	}
}

// partsOf returns the pieces that a finished building is built from.
func partsOf(b *plan.Building) []plan.Part {
	if len(b.Parts) > 0 {
		return b.Parts
	}
	return []plan.Part{wholeOf(b)}
}

// settleHeights fills in the floors or the height, whichever is missing, and the
// roof's share of the height. A roof that was only drawn gives way to a stated height.
func settleHeights(part *plan.Part, style *spec.Style, drawn bool) {
	if part.RoofHeight == 0 {
		part.RoofHeight = riseOf(part, style)
		if part.Height > 0 {
			room := part.Height - part.MinHeight
			if drawn || part.Roof == plan.RoofFlat || part.MinHeight == 0 {
				room = max(0, room-float64(max(1, part.Floors-part.MinFloor))*lowestFloor)
			}
			if !drawn && part.Roof != plan.RoofFlat {
				room = max(room, (part.Height-part.MinHeight)/4)
			}
			if part.RoofHeight = min(part.RoofHeight, room); drawn && part.RoofHeight < leastRise {
				part.Roof, part.RoofHeight = plan.RoofFlat, 0
			}
		}
	}
	if part.Height == 0 {
		part.Height = max(float64(part.Floors)*style.FloorHeight, part.MinHeight+lowestFloor) + part.RoofHeight
	}
	if part.MinHeight >= part.Height {
		part.MinHeight = 0
	}
	part.RoofHeight = min(part.RoofHeight, part.Height-part.MinHeight)
	part.Floors = cmp.Or(part.Floors, max(1, int(math.Round((part.Height-part.RoofHeight)/style.FloorHeight))))
}

// riseOf returns the height that suits a roof; that of a flat one is its parapet's.
func riseOf(part *plan.Part, style *spec.Style) float64 {
	if part.Roof == plan.RoofFlat {
		return *style.Parapet
	}
	half := halfSpan(part.Outline)
	switch slope := math.Tan(style.Pitch * math.Pi / 180); part.Roof {
	case plan.RoofDome:
		return half
	case plan.RoofMansard:
		return min(style.FloorHeight, 1.5*half)
	case plan.RoofShed:
		return min(style.MaxRise, 0.7*slope*half)
	default:
		return min(style.MaxRise, slope*(half+0.5))
	}
}

// halfSpan returns half the width of the rectangle that has the outline's area and perimeter.
func halfSpan(outline geom.Region) float64 {
	area, perimeter := outline.Area(), 0.0
	for _, polygon := range outline {
		for _, ring := range polygon {
			perimeter += geom.Line(ring).Length() + ring[0].Dist(ring[len(ring)-1])
		}
	}
	return 2 * area / (perimeter + math.Sqrt(max(0, perimeter*perimeter-16*area)))
}

// settleParts finishes surveyed parts, and makes a part of what they leave of the outline.
func settleParts(b *plan.Building, whole plan.Part, style *spec.Style, heightStated bool) {
	const sliver = 300 // millimetres
	parts := slices.Clone(b.Parts)
	var covered geom.Region
	for i := range parts {
		part := &parts[i]
		if part.Height == 0 && part.Floors == 0 {
			part.Height, part.Floors = whole.Height, whole.Floors
		}
		part.MinHeight = cmp.Or(part.MinHeight, float64(part.MinFloor)*style.FloorHeight)
		part.Roof = cmp.Or(part.Roof, plan.RoofFlat)
		part.WallColor, part.RoofColor = cmp.Or(part.WallColor, b.WallColor), cmp.Or(part.RoofColor, b.RoofColor)
		// Parts are often stacked, so theirs are roofs without parapets.
		stacked := *style
		stacked.Parapet = new(0.0)
		settleHeights(part, &stacked, false)
		covered = append(covered, part.Outline...)
	}
	dropHidden(parts)
	left := geom.Subtract(b.Outline, covered)
	whole.Outline = slices.DeleteFunc(left, func(p geom.Polygon) bool { return halfSpan(geom.Region{p}) < geom.Metres(sliver)/2 })
	b.Parts = slices.DeleteFunc(append(parts, whole), func(part plan.Part) bool { return len(part.Outline) == 0 })
	if !heightStated && len(b.Parts) > 0 {
		b.Height = slices.MaxFunc(b.Parts, func(p, q plan.Part) int { return cmp.Compare(p.Height, q.Height) }).Height
	}
}

// dropHidden cuts from each flat part what lies inside another, whose walls would flicker against its own.
func dropHidden(parts []plan.Part) {
	for i := range parts {
		for j, other := range parts {
			if part := &parts[i]; j != i && part.Roof == plan.RoofFlat && other.MinHeight <= part.MinHeight &&
				other.Height-other.RoofHeight >= part.Height && other.Outline.Bounds().Overlaps(part.Outline.Bounds()) {
				part.Outline = geom.Subtract(part.Outline, other.Outline)
			}
		}
	}
}
