package buildings

import (
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
)

// Mesh builds a tile's finished buildings, which it reads as "buildings".
var Mesh = stage.Define("buildings", func(call *stage.Call, p params.BuildingMesh) error {
	builder := mesh.ForTile("buildings", p.Tile)
	for _, b := range call.Plan("buildings").Buildings {
		if b.Model == "" {
			builder.Feature(b.ID)
			addPrism(builder.Batch(bare), b.Outline, b.Footing, b.Base+b.Height, blockWall, blockRoof)
		}
	}
	call.PutMesh("mesh", builder.Mesh())
	return nil
})
