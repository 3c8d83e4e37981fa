// Package gather joins the pieces of quarters, sources and landmarks that lie near one tile.
package gather

import (
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
)

// Stage reads plans as "parts". It outputs each layer by itself, so that a
// change to one layer reruns nothing that reads only the others.
var Stage = stage.Define("gather", func(call *stage.Call, p params.Gather) error {
	near := call.Plan("parts")
	near.Sort()
	call.PutLayers(near)

	near.Buildings = nil // the buildings stage outputs them, finished
	if owned := near.Owned(p.Tile); owned.Len() > 0 {
		call.Put(params.GatherOwned, owned)
	}
	return nil
})
