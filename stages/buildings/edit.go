package buildings

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// applyEdit overwrites what the source states. A new shape replaces the parts, which were surveyed for the old one.
func applyEdit(b *plan.Building, edit *spec.Edit) {
	if edit.Floors > 0 || edit.Height > 0 {
		b.Floors, b.Height, b.MinHeight, b.Parts = edit.Floors, edit.Height, 0, nil
	}
	if edit.Roof != "" {
		b.Roof, b.RoofHeight, b.Parts = edit.Roof, 0, nil
	}
	if edit.RoofHeight > 0 {
		b.RoofHeight, b.Parts = edit.RoofHeight, nil
	}
	if edit.MinHeight != nil {
		b.MinHeight, b.Parts = *edit.MinHeight, nil
	}
	if edit.Massing != "" {
		b.Massing, b.Parts = edit.Massing, nil
	}
	if edit.Front != nil {
		b.Front, b.Placement = geom.Heading(*edit.Front), plan.Placement{}
	}
	if edit.Model != "" || edit.Scale > 0 {
		b.Model, b.Placement = cmp.Or(edit.Model, b.Model), plan.Placement{}
	}
	b.Name, b.Variant, b.Seed = cmp.Or(edit.Name, b.Name), edit.Variant, edit.Seed
	b.WallColor, b.RoofColor = cmp.Or(edit.Color, b.WallColor), cmp.Or(edit.RoofColor, b.RoofColor)
	b.Parts = slices.Clone(b.Parts)
	for i := range b.Parts {
		part := &b.Parts[i]
		part.WallColor, part.RoofColor = cmp.Or(edit.Color, part.WallColor), cmp.Or(edit.RoofColor, part.RoofColor)
	}
}
