// Package buildings turns outlines into buildings, tile by tile. Survey finds
// what a tile draws on, Design settles each building's figures, and Mesh builds it.
package buildings

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// Survey lists the ids in a tile, and the styles and districts that its buildings
// have, so that the later stages can be handed those alone.
// It reads plans as "buildings" and "districts".
var Survey = stage.Define("survey", func(call *stage.Call, p params.Design) error {
	var ids []string
	var needs params.BuildingNeeds
	areas := call.Plan("districts").Districts
	for _, b := range call.Plan("buildings").Buildings {
		if b.Shape().Tile() != p.Tile || isLandmark(&b) {
			continue
		}
		if ids = append(ids, b.ID); b.Parcel != "" {
			ids = append(ids, b.Parcel)
		}
		brief := briefFor(&b, &p, areas)
		note(&needs.Districts, b.District)
		note(&needs.Models, cmp.Or(brief.edit.Model, b.Model))
		if !brief.bare {
			note(&needs.Styles, b.Style)
		}
		switch b.Detail {
		case spec.DetailTextured:
			note(&needs.Textured, b.Style)
		case spec.DetailModelled:
			note(&needs.Modelled, b.Style)
		}
	}
	call.Put(params.SurveyIDs, ids)
	call.Put(params.SurveyNeeds, needs)
	return nil
})

// note adds a name to a sorted list, unless it is empty or there already.
func note(names *[]string, name string) {
	if i, found := slices.BinarySearch(*names, name); !found && name != "" {
		*names = slices.Insert(*names, i, name)
	}
}
