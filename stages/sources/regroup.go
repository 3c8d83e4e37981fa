package sources

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// An import puts each layer only in the form that every build needs. These stages make the other on demand.
var (
	// Slice puts the plans of the role "plan" by tile.
	Slice = stage.Define("import-tiles", func(call *stage.Call, _ struct{}) error {
		call.PutTiles(call.Plan("plan"))
		return nil
	})

	// Collect takes "parts" that are named by their tiles, and puts their buildings as one "plan".
	Collect = stage.Define("import-buildings", func(call *stage.Call, _ struct{}) error {
		var all plan.Plan
		for name, part := range stage.Each[plan.Plan](call, "parts") {
			tile, _ := geom.ParseTile(name)
			all.Add(part.Owned(tile))
		}
		if all.Sort(); all.Len() > 0 {
			call.Put("plan", all)
		}
		return nil
	})
)
