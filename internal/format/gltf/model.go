package gltf

import (
	"crypto/sha256"

	"github.com/cityc/cityc/internal/mesh"
)

// WriteModel returns a GLB with a model's hierarchy, and any animations of its
// nodes. Nodes that have the same triangles share one mesh.
func WriteModel(model mesh.Model, animations ...Animation) ([]byte, error) {
	type written struct {
		layout mesh.Layout
		index  *int
	}
	w := newWriter(About{Name: model.Name}, model.Textures)
	byData := map[[sha256.Size]byte]written{}
	for i, part := range model.Nodes {
		n := node{Name: part.Name, Translation: axes(part.Mesh.Origin)}
		if len(part.Mesh.Primitives) > 0 {
			layout, data := mesh.Pack(part.Mesh)
			digest := sha256.Sum256(data)
			if !sameMaterials(byData[digest].layout, layout) {
				byData[digest] = written{layout, w.meshNode(Packed{Layout: layout}, w.hold(data)).Mesh}
			}
			n.Mesh = byData[digest].index
		}
		if len(part.Mesh.Features) > 0 {
			n.Extras = featureList{part.Mesh.Features}
		}
		if part.Parent < 0 {
			w.root(n)
			continue
		}
		n.Translation = axes(part.Mesh.Origin.Sub(model.Nodes[part.Parent].Mesh.Origin))
		push(&w.doc.Nodes, n)
		push(&w.doc.Nodes[part.Parent].Children, i)
	}
	for _, a := range animations {
		w.animate(a)
	}
	return w.finish()
}
