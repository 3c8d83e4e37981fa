package buildings

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/format/dxf"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// readDrawing makes a model of a DXF's faces, with a node for each layer, in the
// layer's colour. It also returns the metres of the drawing's unit.
func readDrawing(file []byte) (model mesh.Model, unit float64, err error) {
	drawing, err := dxf.Read(file, "")
	if err != nil {
		return model, 0, err
	}
	layers := map[string]*mesh.Builder{}
	for _, entity := range drawing.Entities {
		for _, corners := range entity.Paths {
			if entity.Form != dxf.Faces || len(corners) < 3 || slices.ContainsFunc(corners, unbounded) {
				continue
			}
			if layers[entity.Layer] == nil {
				layers[entity.Layer] = mesh.NewBuilder(entity.Layer, corners[0]) // drawings may lie far from their origin
			}
			batch, color := layers[entity.Layer].Batch(bare), cmp.Or(drawing.LayerColors[entity.Layer], blockWall)
			// A 3DFACE has no outside, and need not be flat.
			for i := 2; i < len(corners); i++ {
				batch.Face(color, nil, corners[0], corners[i-1], corners[i])
				batch.Face(color, nil, corners[0], corners[i], corners[i-1])
			}
		}
	}
	for _, layer := range slices.Sorted(maps.Keys(layers)) {
		model.Nodes = append(model.Nodes, mesh.Node{Name: layer, Parent: -1, Mesh: layers[layer].Mesh()})
	}
	return model, cmp.Or(drawing.Unit, 1), nil
}

func unbounded(v geom.Vec3) bool { return !(v.Len() < math.MaxInt64) }
