package pipeline

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/spec"
)

// File is one output file: its parts, end to end. The path has forward slashes.
type File struct {
	Path  string
	Parts []graph.Ref
}

var emitters = map[string]func(*City) []File{
	"glb":        (*City).emitGLB,
	"preview":    (*City).emitPictures,
	"plan":       (*City).emitPlan,
	"crowds":     (*City).emitCrowds,
	"models":     (*City).emitModels,
	"tiles":      (*City).emitTiles,
	"visibility": (*City).emitVisibility,
	"dxf":        (*City).emitDXF,
	"fbx":        (*City).emitFBX,
	"obj":        (*City).emitOBJ,
}

// OutputNames lists what can be emitted.
func OutputNames() []string { return slices.Sorted(maps.Keys(emitters)) }

// Emit adds the actions for the spec's outputs, and returns their files.
func (c *City) Emit() []File {
	if c.spec.ModelsOnly && !spec.ListsModelsOnly(append(slices.Clone(c.spec.Emit), "models")) {
		c.graph.Warn(diag.New("models-alone", "the spec asks for its models alone, but these outputs are of a generated city").At("emit").
			Fix("`--emit models` writes a GLB for each model"))
	}
	var files []File
	for _, name := range slices.Compact(slices.Sorted(slices.Values(c.spec.Emit))) {
		files = append(files, emitters[name](c)...)
	}
	c.HoldToBudgets()
	return files
}
