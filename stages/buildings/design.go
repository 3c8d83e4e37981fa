package buildings

import (
	"math"

	"github.com/cityc/cityc/internal/noise"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

const (
	usualFloorHeight = 3.0
	skylineWave      = 260.0 // metres between the high spots of the skyline
	footingDepth     = 0.3   // metres that a foundation goes on below the lowest ground
)

// unstyled stands in for the style of a bare prism.
var unstyled = spec.Style{
	FloorHeight: usualFloorHeight, Pitch: 27, MaxRise: 4.5, TowerFrom: math.Inf(1), Parapet: new(0.0), Setback: new(0.0),
}

// Design settles every figure of the buildings that a tile owns. It reads plans
// as "draft" and "districts", height grids as "relief", the outputs of Styles as
// "styles", and what newFitter needs.
var Design = stage.Define("design", func(call *stage.Call, p params.Design) error {
	d := designer{surroundings: surroundingsOf(call, p.Tile), seed: p.Seed, skyline: noise.New(p.Seed, "skyline", skylineWave)}
	d.fitter = newFitter(call, p)
	styles, districts := map[string]*spec.Style{}, call.Plan("districts").Districts
	for _, l := range stage.Each[look](call, "styles") {
		styles[l.Name] = &l.Style
	}
	finished := make([]plan.Building, 0, len(d.neighbours))
	for _, draft := range d.neighbours {
		if len(draft.Outline) == 0 || draft.Shape().Tile() != p.Tile {
			continue
		}
		finished = append(finished, draft)
		b := &finished[len(finished)-1]
		if isLandmark(b) {
			continue
		}
		asked, style := briefFor(b, &p, districts), &unstyled
		if asked.edit.Remove {
			finished = finished[:len(finished)-1]
			continue
		}
		if !asked.bare {
			style = styles[b.Style]
		}
		if d.settle(b, &asked, style); asked.edit.Variant != "" && !asked.bare {
			if err := checkVariant(b, style, asked.editID); err != nil {
				return err
			}
		}
	}
	if len(finished) > 0 {
		designed := plan.Plan{Buildings: finished}
		call.Put(params.DesignPlan, designed)
		call.Put(params.DesignTally, designed.Tally())
	}
	return nil
})

type designer struct {
	*surroundings
	fitter  fitter
	seed    int64
	skyline noise.Field
}

func (d *designer) settle(b *plan.Building, asked *brief, style *spec.Style) {
	applyEdit(b, &asked.edit)
	switch {
	case asked.edit.Door != nil:
		b.Door = nearestOn(b.Outline, asked.edit.Door.Local.Vec())
	case asked.bare:
		b.Door = frontMiddle(b)
	default:
		d.placeDoor(b, style.Bay)
	}
	modelled := d.fitter.fit(b, style.Models, asked.edit.Scale)
	under := b.Outline
	if _, isAsset := d.fitter.weights[b.Model]; isAsset {
		under = groundUnder(d.fitter.sizes[b.Model].Min, d.fitter.sizes[b.Model].Max, b.Placement)
	}
	lowest, highest := d.ground.Range(under)
	switch {
	case asked.edit.Base != nil:
		b.Base = *asked.edit.Base
	case modelled:
		b.Base = highest // a model's doors may be on any side
	default:
		b.Base = d.ground.At(b.Door)
	}
	b.Footing = min(lowest, b.Base) - footingDepth
	if modelled {
		return
	}
	if b.Variant == "" && !asked.bare {
		b.Variant = variantFor(d.seed, b, style)
	}
	stated := b.Height > 0
	if b.Floors == 0 && !stated {
		if b.Height = asked.height; b.Height == 0 {
			b.Floors = d.floorsWithin(b, asked.floors)
			// The hill behind must not swallow the whole building.
			b.Floors = max(b.Floors, min(asked.floors[1], int((highest-b.Base)/style.FloorHeight+1.4)))
		}
	}
	whole := wholeOf(b)
	if whole.Roof == "" {
		whole.Roof = d.roofFor(b, style)
	}
	settleHeights(&whole, style, b.Roof == "")
	b.Floors, b.Height, b.Roof, b.RoofHeight, b.MinHeight = whole.Floors, whole.Height, whole.Roof, whole.RoofHeight, whole.MinHeight
	if len(b.Parts) > 0 {
		settleParts(b, whole, style, stated)
	} else if !b.Imported || b.Massing != "" {
		d.shape(b, style)
	}
}

// floorsWithin draws floors from noise at the building's centre, so that high
// ones gather, with enough chance in it that neighbours differ.
func (d *designer) floorsWithin(b *plan.Building, allowed [2]int) int {
	share := 0.5 + 0.6*d.skyline.At(b.Outline.Bounds().Centre().Vec()) + rng.New(d.seed, "floors", b.ID).Range(-0.35, 0.35)
	return min(allowed[1], allowed[0]+int(max(0, share)*float64(allowed[1]-allowed[0]+1)))
}

// roofFor draws one of the style's roofs. Towers, halls and kiosks get flat ones, if the style has any.
func (d *designer) roofFor(b *plan.Building, style *spec.Style) string {
	const mostFloors, leastArea, gentlest = 12, 12, 0.13 // m²; the slope below which a pitched roof looks flat anyway
	tall := b.Floors > mostFloors || b.Height > mostFloors*style.FloorHeight
	if len(style.Roofs) == 0 || style.Roofs[plan.RoofFlat] > 0 && (tall || b.Outline.Area() < leastArea || style.MaxRise < gentlest*halfSpan(b.Outline)) {
		return plan.RoofFlat
	}
	return draw(d.seed, "roof", b.ID, style.Roofs)
}
