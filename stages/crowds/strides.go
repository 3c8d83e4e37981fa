package crowds

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
)

// Figures puts a crowd's "figures", which face north: each look at rest and in full stride, vertex for vertex.
var Figures = stage.Define("crowd-figures", func(call *stage.Call, p params.Crowd) error {
	figures := make([][2]mesh.Primitive, looks)
	for look := range figures {
		for stride := range figures[look] {
			builder := mesh.NewBuilder("figure", geom.Vec3{})
			figure{Crowd: p, look: look, ahead: geom.Vec{Y: 1}, stride: float64(stride)}.draw(builder)
			figures[look][stride] = builder.Mesh().Primitives[0]
		}
	}
	call.Put("figures", figures)
	return nil
})
