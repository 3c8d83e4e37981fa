package buildings

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
)

const (
	setbackDepth  = 2 * geom.Metre
	narrowestTier = 2.5 // metres from the middle of a tier to its sides
)

// tier is an outline that holds from one floor up to the next tier.
type tier struct {
	outline geom.Region
	floor   int
	inset   bool // it stands clear of the edges of the tier below, which can then have a parapet
}

// shape settles the massing, and cuts a shaped tower, or a building with its top
// floor set back, into parts. One that is too small for its shape stays a box.
func (d *designer) shape(b *plan.Building, style *spec.Style) {
	const leastFloors = 4 // of a shape that nobody asked for
	massing, chance := b.Massing, rng.New(d.seed, "massing", b.ID)
	if b.Massing = ""; len(b.Outline) != 1 || b.MinHeight > 0 {
		return
	}
	switch {
	case massing != "" || b.Floors < leastFloors:
	case b.Height > style.TowerFrom:
		massing = draw(d.seed, "tower", b.ID, style.Towers)
	case b.Roof == plan.RoofFlat && chance.Chance(*style.Setback):
		massing = "setback"
	}
	var upper []tier
	switch massing {
	case "setback":
		upper = []tier{{geom.Offset(b.Outline, -setbackDepth, geom.Mitre), b.Floors - 1, true}}
	case "tiers":
		upper = shrinkingTiers(b, geom.MinRect(b.Outline[0][0]), chance)
	case "steps":
		upper = stairSteps(b, geom.MinRect(b.Outline[0][0]), chance)
	case "v":
		upper = vNotch(b, geom.MinRect(b.Outline[0][0]))
	}
	if b.Parts = stack(b, upper, *style.Parapet); b.Parts != nil {
		b.Massing = massing
	}
}

func shrinkingTiers(b *plan.Building, box geom.Box, chance *rng.Stream) (tiers []tier) {
	count := chance.Between(2, 3)
	for i := 1; i <= count; i++ {
		inset := geom.MM(min(box.Width, box.Length) * 0.24 * float64(i) / float64(count))
		tiers = append(tiers, tier{geom.Offset(b.Outline, -inset, geom.Mitre), upperFloor(b, 0.45, i, count), true})
	}
	return tiers
}

// stairSteps climb from one end to the other.
func stairSteps(b *plan.Building, box geom.Box, chance *rng.Stream) (tiers []tier) {
	count, way := chance.Between(2, 4), float64(2*chance.Intn(2)-1)
	for i := 1; i <= count; i++ {
		cut := box.At(way*box.Length*(0.6*float64(i)/float64(count)-0.5), 0)
		tiers = append(tiers, tier{outline: b.Outline[0].LeftOf(cut, box.Axis.Left().Scale(-way)), floor: upperFloor(b, 0.55, i, count)})
	}
	return tiers
}

// vNotch climbs from the middle to both ends.
func vNotch(b *plan.Building, box geom.Box) (tiers []tier) {
	const count = 3
	for i := 1; i <= count; i++ {
		notch := geom.Box{Centre: box.Centre, Axis: box.Axis, Length: box.Length * 0.5 * float64(i) / count, Width: box.Width + 2}
		tiers = append(tiers, tier{outline: geom.Subtract(b.Outline, notch.Region()), floor: upperFloor(b, 0.7, i, count)})
	}
	return tiers
}

// upperFloor spreads tiers 1 to count evenly over the floors above a share of the building.
func upperFloor(b *plan.Building, share float64, i, count int) int {
	return int(math.Round(float64(b.Floors) * (share + (1-share)*float64(i-1)/float64(count))))
}

// stack turns the outline and the tiers above it into parts, leaving out those that are too thin or too low.
func stack(b *plan.Building, upper []tier, parapet float64) []plan.Part {
	kept := []tier{{outline: b.Outline}}
	for _, t := range upper {
		if t.floor > kept[len(kept)-1].floor && t.floor < b.Floors && len(t.outline) > 0 && halfSpan(t.outline) >= narrowestTier {
			kept = append(kept, t)
		}
	}
	if len(kept) == 1 {
		return nil
	}
	floorHeight := (b.Height - b.RoofHeight) / float64(b.Floors)
	parts := make([]plan.Part, len(kept))
	for i, t := range kept {
		part := wholeOf(b)
		part.Outline, part.MinFloor, part.MinHeight = t.outline, t.floor, float64(t.floor)*floorHeight
		if i+1 < len(kept) {
			part.Floors, part.Roof, part.RoofHeight = kept[i+1].floor, plan.RoofFlat, 0
			if kept[i+1].inset {
				part.RoofHeight = min(parapet, floorHeight/2)
			}
			part.Height = float64(part.Floors)*floorHeight + part.RoofHeight
		}
		parts[i] = part
	}
	return parts
}
