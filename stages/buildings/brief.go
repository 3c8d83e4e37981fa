package buildings

import (
	"cmp"

	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
)

// brief is what the spec asks of one building, beyond what the building itself states.
type brief struct {
	edit   spec.Edit
	editID string // the building's or its parcel's
	height float64
	floors spec.FloorRange
	bare   bool // a prism of a stated height, which needs no style
}

// usualFloors is the range of each use, where nothing else sets one.
var usualFloors = map[string]spec.FloorRange{
	"house": {1, 3}, "apartments": {3, 6}, "commerce": {2, 5}, "office": {6, 14},
	"industry": {1, 2}, "civic": {2, 4}, "landmark": {2, 3},
}

// usualFloorsOf keeps sheds and garages, which maps seldom tell from houses, to one floor.
func usualFloorsOf(b *plan.Building) spec.FloorRange {
	const largestShed = 40 // m²
	if b.Outline.Area() < largestShed {
		return spec.FloorRange{1, 1}
	}
	return usualFloors[b.Use]
}

// usualStyles is the mix of each use, where nothing else sets one.
var usualStyles = map[string]spec.StyleMix{
	"house":      {"suburban": 1},
	"apartments": {"apartment": 2, "masonry": 1},
	"commerce":   {"apartment": 1, "masonry": 1},
	"office":     {"glass": 1},
	"industry":   {"industrial": 1},
	"civic":      {"civic": 1},
	"landmark":   {"civic": 1},
}

// tallestMasonry is the most floors that a building of the 19th century has.
const tallestMasonry = 7

// townHouses is the mix of houses in a zone that has none of one floor.
var townHouses = spec.StyleMix{"ottoman": 6, "masonry": 2, "apartment": 1}

func usualStyle(b *plan.Building) spec.StyleMix {
	if b.Use == "house" && b.FloorRange[0] > 1 {
		return townHouses
	}
	if mix := usualStyles[b.Use]; mix["masonry"] > 0 && max(float64(b.Floors), b.Height/usualFloorHeight) > tallestMasonry {
		return spec.StyleMix{"apartment": 1}
	}
	return usualStyles[b.Use]
}

// isLandmark reports whether another stage has already finished the building.
func isLandmark(b *plan.Building) bool { return b.Style == "model" && b.Model != "" }

// briefFor settles a building's district, use, style and detail, and returns the rest of what is asked of it.
// An edit wins over the source, the source over the district, and the district over the city.
func briefFor(b *plan.Building, p *params.Design, districts []plan.District) brief {
	if b.District == "" {
		b.District = districtOf(b, districts)
	}
	district := p.Districts[b.District]
	editID := b.ID
	if _, edited := p.Edits[editID]; !edited {
		editID = cmp.Or(b.Parcel, b.ID)
	}
	edit := p.Edits[editID]
	if _, known := usualFloors[b.Use]; !known {
		b.Use = guessUse(b)
	}
	b.Use = cmp.Or(edit.Use, b.Use)
	b.Detail = cmp.Or(edit.Detail, district.Buildings.Detail, p.Buildings.Detail)
	if b.Style = cmp.Or(edit.Style, b.Style); b.Style == "" {
		mix := firstMix(district.Buildings.StyleByUse[b.Use], district.Style,
			p.Buildings.StyleByUse[b.Use], p.Buildings.Style, usualStyle(b))
		b.Style = draw(p.Seed, "style", b.ID, mix)
	}
	asked := brief{
		edit: edit, editID: editID, height: district.Buildings.Height,
		floors: cmp.Or(district.Floors, p.Buildings.Floors, b.FloorRange, usualFloorsOf(b)),
	}
	if district.Floors == (spec.FloorRange{}) {
		asked.height = cmp.Or(asked.height, p.Buildings.Height)
	}
	asked.bare = b.Detail == spec.DetailBlock && asked.height > 0
	return asked
}

func districtOf(b *plan.Building, districts []plan.District) string {
	for _, district := range districts {
		if district.Area.Contains(b.Outline.Bounds().Centre()) {
			return district.Name
		}
	}
	return ""
}

// guessUse names the use of a building whose source gives none, by its size.
func guessUse(b *plan.Building) string {
	floors, area := cmp.Or(b.Floors, int(b.Height/usualFloorHeight+0.5)), b.Outline.Area()
	switch {
	case floors > 18:
		return "office"
	case floors > 2:
		return "apartments"
	case area > 900 && floors > 0:
		return "industry"
	case area > 170 && floors > 0 || area > 2500:
		return "commerce"
	case area > 170:
		return "apartments"
	}
	return "house"
}

func firstMix(mixes ...spec.StyleMix) spec.StyleMix {
	for _, mix := range mixes {
		if len(mix) > 0 {
			return mix
		}
	}
	return nil
}

// draw picks a name by weight. Each name runs a race of its own, so that adding
// one, or raising its weight, changes only the buildings that it wins.
func draw(seed int64, purpose, id string, weights map[string]float64) string {
	winner, best := "", 0.0
	for name, weight := range weights {
		if weight <= 0 {
			continue
		} else if len(weights) == 1 {
			return name
		}
		time := exponential(rng.New(int64(rng.Hash(seed, name)), purpose, id)) / weight
		if winner == "" || time < best || time == best && name < winner {
			winner, best = name, time
		}
	}
	return winner
}

// exponential draws from the exponential distribution by von Neumann's method
// of falling runs, which needs no logarithm.
func exponential(stream *rng.Stream) float64 {
	for whole := 0.0; ; whole++ {
		first := stream.Float()
		odd, last := true, first
		for next := stream.Float(); next < last; next = stream.Float() {
			odd, last = !odd, next
		}
		if odd {
			return whole + first
		}
	}
}
