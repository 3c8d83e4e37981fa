package buildings

import (
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
)

// variantFor draws among the variants that suit a building's use. A building with
// a colour of its own keeps that one only if its sheet can be tinted to the colour.
func variantFor(seed int64, b *plan.Building, style *spec.Style) string {
	var all, suited [spec.MaxVariants]float64
	for i, v := range style.Variants {
		if all[i] = v.Weight; len(v.Uses) == 0 || slices.Contains(v.Uses, b.Use) {
			suited[i] = v.Weight
		}
	}
	if slices.Max(suited[:]) == 0 {
		suited = all
	}
	chosen := style.Variants[rng.New(seed, "variant", b.ID).Weighted(suited[:])]
	if b.WallColor != "" {
		const tolerable = 150 // about a pastel shade's distance from white
		wanted := colorOr(b.WallColor, blockWall)
		least := mismatch(style, chosen, wanted)
		for _, other := range style.Variants {
			if miss := mismatch(style, other, wanted); least > tolerable && miss < least {
				chosen, least = other, miss
			}
		}
	}
	return chosen.Name
}

// mismatch says how badly a variant's sheet takes a colour. A tint cannot lighten
// the wall at all, and one that darkens it much also darkens the windows.
func mismatch(style *spec.Style, v spec.StyleVariant, wanted mesh.Color) (sum int) {
	const tooDark = 4
	palest := palestOf(newFinish(spec.OverlayMaterials(style.Materials, v.Materials)["wall"]).colors)
	for channel := range 3 {
		gap := int(wanted[channel]) - int(palest[channel])
		sum += max(tooDark*gap, -gap)
	}
	return sum
}

// checkVariant refuses a variant that an edit asks for and the building's style lacks.
func checkVariant(b *plan.Building, style *spec.Style, editID string) error {
	names := make([]string, len(style.Variants))
	for i, v := range style.Variants {
		names[i] = v.Name
	}
	if slices.Contains(names, b.Variant) {
		return nil
	}
	return diag.New("unknown-variant", "the style %q has no variant %q", b.Style, b.Variant).At("edits", editID, "variant").
		Fix("use one of %q, or state the `style` too", names).Suggest(b.Variant, names)
}
