// Package buildings turns outlines into buildings, tile by tile. Survey finds
// what a tile draws on, Design settles each building's figures, and Mesh builds it.
package buildings

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
)

// Survey lists the ids in a tile, and the styles and districts that its buildings
// have, so that the later stages can be handed those alone.
// It reads plans as "buildings" and "districts".
var Survey = stage.Define("survey", func(call *stage.Call, p params.Design) error {
	var ids []string
	styles, districts := map[string]bool{}, map[string]bool{}
	areas := call.Plan("districts").Districts
	for _, b := range call.Plan("buildings").Buildings {
		if b.Shape().Tile() != p.Tile || isLandmark(&b) {
			continue
		}
		if ids = append(ids, b.ID); b.Parcel != "" {
			ids = append(ids, b.Parcel)
		}
		brief := briefFor(&b, &p, areas)
		if b.District != "" {
			districts[b.District] = true
		}
		if !brief.edit.Remove {
			styles[b.Style] = true
		}
	}
	call.Put(params.SurveyIDs, ids)
	call.Put(params.SurveyNeeds, params.BuildingNeeds{
		Styles: slices.Sorted(maps.Keys(styles)), Districts: slices.Sorted(maps.Keys(districts)),
	})
	return nil
})
