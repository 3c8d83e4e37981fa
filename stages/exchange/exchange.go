// Package exchange writes the city's meshes for other programs: as OBJ, DXF and
// FBX. Each file is a run of records for each tile, between an opening and a closing.
package exchange

import (
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/stage"
)

// Palette reads every mesh's "layouts", and outputs the "palette" that names their materials.
var Palette = stage.Define("palette", func(call *stage.Call, _ struct{}) error {
	var materials []mesh.Material
	for _, layout := range stage.Each[mesh.Layout](call, "layouts") {
		for _, p := range layout.Primitives {
			materials = append(materials, p.Material)
		}
	}
	call.Put("palette", mesh.NewPalette(materials))
	return nil
})
