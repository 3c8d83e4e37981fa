package gltf

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/mesh"
)

// featureIDs ties the attribute _FEATURE_ID_0 to the rows of a property table.
type featureIDs struct {
	Sets [1]struct {
		Count     int `json:"featureCount"`
		Attribute int `json:"attribute"`
		Table     int `json:"propertyTable"`
	} `json:"featureIds"`
}

// enrol gives features the next rows of the table, and returns the first. With no metadata or no ids, the link is nil.
func (w *writer) enrol(ids []string, metadata *Metadata) (link *featureIDs, first int) {
	if metadata == nil || len(ids) == 0 {
		return nil, 0
	}
	link, first, w.rows = &featureIDs{}, len(w.rows), append(w.rows, ids...)
	link.Sets[0].Count = len(ids)
	return link, first
}

// enrolled is a mesh whose features have rows.
type enrolled struct {
	Packed
	link       *featureIDs
	renumbered map[int]int // for a primitive, the accessor that takes the place of its own features
}

// enrolMesh holds new numbers for a mesh whose rows do not start at 0, since its data goes into the file unchanged.
func (w *writer) enrolMesh(city City, index int) enrolled {
	e, first := enrolled{Packed: city.Meshes[index], renumbered: map[int]int{}}, 0
	if e.link, first = w.enrol(e.Layout.Features, city.Metadata); first == 0 {
		return e
	}
	data := city.Metadata.MeshData(index)
	e.Layout.Primitives = slices.Clone(e.Layout.Primitives)
	for i, p := range e.Layout.Primitives {
		var numbers []float64
		for own := range slices.Chunk(data[p.Features.Offset:][:p.Features.Length], 4) {
			numbers = append(numbers, float64(first)+float64(math.Float32frombits(binary.LittleEndian.Uint32(own))))
		}
		if numbers != nil {
			e.renumbered[i], e.Layout.Primitives[i].Features = w.holdFloats(1, numbers), mesh.Span{}
			w.doc.BufferViews[len(w.doc.BufferViews)-1].Target = targetVertices
		}
	}
	return e
}

// linkFeatures makes a node's vertices index the table, which replaces its plain list of ids.
func (w *writer) linkFeatures(n *node, e enrolled) {
	const extension = "EXT_mesh_features"
	if e.link == nil {
		return
	}
	n.Extras = nil
	for i := range w.doc.Meshes[*n.Mesh].Primitives {
		p := &w.doc.Meshes[*n.Mesh].Primitives[i]
		if accessor, has := e.renumbered[i]; has {
			p.Attributes[featureAttribute] = accessor
		}
		if _, marked := p.Attributes[featureAttribute]; marked {
			w.use(extension, false)
			p.Extensions = map[string]any{extension: e.link}
		}
	}
}
