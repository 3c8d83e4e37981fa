package surface

import (
	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// Model returns the surface as a tree of named parts. Each holds all its
// copies, and has its origin at the centre of the first.
func (s *Surface) Model() mesh.Model {
	model := mesh.Model{Name: s.Name, Textures: s.Textures}
	skins := s.skins
	for i, form := range s.Forms {
		w := s.newWelder(form.Name, form.Frames[0].At)
		for ; len(skins) > 0 && skins[0].Form == i; skins = skins[1:] {
			w.add(skins[0].Facets)
		}
		model.Nodes = append(model.Nodes, mesh.Node{Name: form.Name, Parent: form.Parent, Mesh: w.builder.Mesh()})
	}
	return model
}

// welder writes facets, and shares the vertices of curved ones.
type welder struct {
	builder  *mesh.Builder
	batch    *mesh.Batch
	textured bool
	shared   map[vertex]uint32
	corners  []uint32
}

type vertex struct {
	position, normal geom.Vec3
	uv               geom.Vec
	color            mesh.Color
}

func (s *Surface) newWelder(name string, origin geom.Vec3) *welder {
	builder := mesh.NewBuilder(name, origin)
	return &welder{builder: builder, batch: builder.Batch(s.material), textured: s.atlas != nil, shared: map[vertex]uint32{}}
}

func (w *welder) add(facets []assembly.Facet) {
	for _, facet := range facets {
		color := facet.Color
		if w.textured {
			color = mesh.White
		}
		if facet.Normals == nil {
			w.batch.Face(color, facet.UVs, facet.Corners...)
			continue
		}
		w.corners = w.corners[:0]
		for i, corner := range facet.Corners {
			v := vertex{position: corner, normal: facet.Normals[i], color: color}
			if w.textured {
				v.uv = facet.UVs[i]
			}
			index, known := w.shared[v]
			if !known {
				index = w.batch.Vertex(v.position, v.normal, v.uv, v.color)
				w.shared[v] = index
			}
			if w.corners = append(w.corners, index); i >= 2 {
				w.batch.Triangle(w.corners[0], w.corners[i-1], index)
			}
		}
	}
}
