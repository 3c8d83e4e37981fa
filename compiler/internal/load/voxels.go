package load

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/assembly/voxel"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/spec"
)

// voxelFaults finds the models that span too many voxels. One that cannot be
// drawn here, as when it uses a model of the library, is left to the build.
func voxelFaults(city *spec.City) (faults diag.List) {
	own := func(name string) (assembly.Grammar, bool) {
		model, found := city.Models[name]
		return model.Grammar, found
	}
	for _, name := range slices.Sorted(maps.Keys(city.Models)) {
		model := city.Models[name]
		for variant := 0; model.Voxels() && variant < max(1, model.Variants); variant++ {
			drawing, err := assembly.Draw(assembly.Request{Name: name, Grammars: assembly.Needed(name, own), Seed: city.Seed, Variant: variant}, 1)
			if err != nil {
				break
			}
			if err := voxel.Fits(drawing); err != nil {
				faults = append(faults, diag.From(err)...)
				break
			}
		}
	}
	return faults
}
