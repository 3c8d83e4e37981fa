package buildings

import (
	"io/fs"
	"strings"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/format/dxf"
	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// maxAssetSide is the most metres that an asset may span.
const maxAssetSide = 2000

// toNorth holds, for each way that a front may face in a file, the way that the file's north must then face.
var toNorth = map[string]geom.Vec{"north": {Y: 1}, "south": {Y: -1}, "east": {X: -1}, "west": {X: 1}}

// Asset reads a model from its "file" and, by name, the files "beside" it. It outputs
// the model in metres, centred on its origin and standing on it, with its front to the north.
var Asset = stage.Define("asset", func(call *stage.Call, p params.Asset) error {
	broken := func(format string, args ...any) diag.Diagnostic {
		fault := diag.New("bad-model", format, args...)
		fault.File = string(p.File)
		return fault
	}
	read, scale, dropped, err := readModel(call)
	if err != nil {
		return broken("the model cannot be read: %v", err).Fix("export it again as .glb, or as a DXF of 3DFACEs")
	}
	if len(dropped) > 0 {
		call.Warn(diag.New("model-simplified", "the model is used without its %s", strings.Join(dropped, ", ")).At("assets", p.Name))
	}
	raw := measured(read)
	if raw.low.X > raw.high.X {
		return broken("the model has no triangles").Fix("export its faces, not only lines or points")
	}
	north, span := toNorth[p.Front], raw.high.Sub(raw.low)
	if north.X != 0 {
		span.X, span.Y = span.Y, span.X
	}
	switch {
	case p.Height > 0:
		scale = p.Height / span.Z
	case p.Width > 0:
		scale = p.Width / span.X
	case p.Scale > 0:
		scale = p.Scale
	}
	if span = span.Scale(scale); !(max(span.X, span.Y, span.Z) <= maxAssetSide) {
		return diag.New("model-size", "the model would be %.4g by %.4g m, and %.4g m high; the limit is %d m", span.X, span.Y, span.Z, maxAssetSide).
			At("assets", p.Name).Fix("state its `scale`, `width` or `height`")
	}
	t := standing(geom.Vec3{}, north, scale)
	t.origin = t.vector(raw.low.Lerp(raw.high, 0.5).Flat().Lift(raw.low.Z)).Scale(-1)
	for i, node := range read.Nodes {
		moved := mesh.NewBuilder(node.Name, geom.Vec3{})
		(&model{Model: mesh.Model{Nodes: []mesh.Node{node}}}).add(moved, t, nil)
		read.Nodes[i].Mesh = moved.Mesh()
	}
	placed := measured(read)
	placed.dropInsides()
	half := span.Flat().Scale(0.5)
	call.Put(params.AssetModel, placed.Model)
	call.Put(params.Textures, read.Textures)
	call.Put(params.AssetSize, plan.ModelSize{Outline: placed.wallLine().Region(), Min: half.Scale(-1).Lift(0), Max: half.Lift(span.Z)})
	return nil
})

// readModel also returns the metres of the file's unit, and what it left out.
func readModel(call *stage.Call) (model mesh.Model, unit float64, dropped []string, err error) {
	file := call.Inputs("file")[0].Bytes()
	if dxf.Is(file) {
		model, unit, err = readDrawing(file)
		return model, unit, nil, err
	}
	model, dropped, err = gltf.Read(file, func(path string) ([]byte, error) {
		for _, in := range call.Inputs("beside") {
			if in.Name == path {
				return in.Bytes(), nil
			}
		}
		return nil, fs.ErrNotExist
	})
	return model, 1, dropped, err
}
