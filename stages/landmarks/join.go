package landmarks

import (
	"strings"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// Join puts its "plans" by tile, and their buildings' bare "outlines", which are all that
// the layout needs. Ground that two buildings claim goes to the one that comes first.
var Join = stage.Define("landmarks", func(call *stage.Call, _ struct{}) error {
	all := call.Plan("plans")
	claimed := map[geom.Tile][]plan.Building{}
	kept := all.Buildings[:0]
	for _, b := range all.Buildings {
		bounds := b.Outline.Bounds()
		tiles := geom.TilesOver(bounds)
		for _, tile := range tiles {
			for _, earlier := range claimed[tile] {
				if earlier.Outline.Bounds().Overlaps(bounds) {
					b.Outline = yield(call, b, earlier)
				}
			}
		}
		if len(b.Outline) == 0 {
			continue
		}
		for _, tile := range tiles {
			claimed[tile] = append(claimed[tile], b)
		}
		kept = append(kept, b)
	}
	all.Buildings = kept
	var outlines plan.Plan
	for _, b := range kept {
		outlines.Buildings = append(outlines.Buildings, plan.Building{ID: b.ID, Outline: b.Outline})
	}
	call.Put("outlines", outlines)
	call.PutTiles(all)
	return nil
})

// yield returns a building's outline less another's. Walls run into things by design; landmarks do not.
func yield(call *stage.Call, b, earlier plan.Building) geom.Region {
	left := geom.Subtract(b.Outline, earlier.Outline)
	if lost := b.Outline.Area() - left.Area(); lost > 1 && !strings.HasPrefix(b.ID, wallPrefix) {
		call.Warn(diag.New("landmark-overlap", "%.0f m² of it lie within the landmark %q", lost, earlier.Name).
			Fix("move one of them").At("landmarks", b.Name, "at"))
	}
	return left
}
