package gltf

import (
	"slices"

	"github.com/cityc/cityc/internal/mesh"
)

// featureAttribute holds, for each vertex or instance, an index into the ids in its node's extras.
const featureAttribute = "_FEATURE_ID_0"

// Packed describes the data of one mesh, as mesh.Pack or Quantize laid it out.
type Packed struct {
	Layout mesh.Layout
	Step   float64 // metres in one unit of quantized positions; 0 for floats
}

// featureList is the extras of a node that can be picked.
type featureList struct {
	Features []string `json:"features"`
}

// meshNode returns a node that shows a mesh whose data starts at an offset in the buffer.
func (w *writer) meshNode(packed Packed, offset int) node {
	layout := packed.Layout
	entry := meshEntry{Name: layout.Name}
	for _, p := range layout.Primitives {
		push(&entry.Primitives, w.primitive(p, offset, packed.Step > 0))
		w.stats.Triangles += int64(p.Triangles)
		w.stats.DrawCalls++
	}
	n := node{Name: layout.Name, Mesh: new(push(&w.doc.Meshes, entry)), Translation: axes(layout.Origin)}
	if len(layout.Features) > 0 {
		n.Extras = featureList{layout.Features}
	}
	if packed.Step > 0 {
		n.Scale = &[3]float64{packed.Step, packed.Step, packed.Step}
		w.use("KHR_mesh_quantization", true)
	}
	return n
}

// holdMesh packs a mesh into the buffer and returns a node that shows it.
func (w *writer) holdMesh(m mesh.Mesh) node {
	layout, data := mesh.Pack(m)
	return w.meshNode(Packed{Layout: layout}, w.hold(data))
}

func (w *writer) primitive(p mesh.PrimitiveLayout, offset int, quantized bool) primitive {
	view := func(span mesh.Span, stride, target int) *int {
		return new(push(&w.doc.BufferViews, bufferView{
			ByteOffset: offset + span.Offset, ByteLength: span.Length, ByteStride: stride, Target: target,
		}))
	}
	attributes := map[string]int{}
	attribute := func(name string, span mesh.Span, format accessor) {
		if span.Length > 0 {
			format.BufferView, format.Count = view(span, span.Length/p.Vertices, targetVertices), p.Vertices
			attributes[name] = push(&w.doc.Accessors, format)
		}
	}
	position := accessor{ComponentType: typeFloat32, Type: "VEC3", Min: widen(p.Min), Max: widen(p.Max)}
	normal := accessor{ComponentType: typeFloat32, Type: "VEC3"}
	if quantized {
		position.ComponentType, normal.ComponentType, normal.Normalized = typeInt16, typeInt8, true
	}
	attribute("POSITION", p.Positions, position)
	attribute("NORMAL", p.Normals, normal)
	attribute("TEXCOORD_0", p.UVs, accessor{ComponentType: typeFloat32, Type: "VEC2"})
	attribute("COLOR_0", p.Colors, accessor{ComponentType: typeUint8, Normalized: true, Type: "VEC4"})
	attribute(featureAttribute, p.Features, accessor{ComponentType: typeFloat32, Type: "SCALAR"})

	indices := accessor{BufferView: view(p.Indices, 0, targetIndices), ComponentType: typeUint32, Count: 3 * p.Triangles, Type: "SCALAR"}
	if p.ShortIndices {
		indices.ComponentType = typeUint16
	}
	return primitive{Attributes: attributes, Indices: new(push(&w.doc.Accessors, indices)), Material: new(w.material(p.Material))}
}

func widen(v [3]float32) []float64 { return []float64{float64(v[0]), float64(v[1]), float64(v[2])} }

// sameMaterials reports whether two layouts use the same materials in the same order.
func sameMaterials(a, b mesh.Layout) bool {
	return slices.EqualFunc(a.Primitives, b.Primitives, func(p, q mesh.PrimitiveLayout) bool { return p.Material == q.Material })
}
