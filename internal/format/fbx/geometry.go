package fbx

import (
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/rng"
)

// Node is one object of a scene.
type Node struct {
	Name      string
	Parent    int       // index into the scene's nodes, or -1
	Origin    geom.Vec3 // in the plan's frame, not the parent's
	Geometry  int64     // the id of its triangles; 0 for a node that only groups others
	Materials []mesh.Material
}

// idOf returns the number by which objects refer to one. It is positive, and exact as a double.
func idOf(class, key string) int64 { return int64(rng.Hash(0, class, key)>>12 | 1<<52) }

// object starts the record of an object. Its name ends in its class, after two bytes that no name may hold.
func object(kind string, id int64, name, class, subclass string) record {
	return leaf(kind, id, strings.NewReplacer("\x00", "", "\x01", "").Replace(name)+"\x00\x01"+class, subclass)
}

// AppendGeometry appends the triangles of a mesh to records that start at offset 0,
// and returns a node that shows them. No other mesh of the file may have its key.
func AppendGeometry(records []byte, key string, m mesh.Mesh) ([]byte, Node) {
	node := Node{Name: m.Name, Parent: -1, Origin: m.Origin}
	if len(m.Primitives) == 0 {
		return records, node
	}
	node.Geometry = idOf("Geometry", key)
	var positions, normals, colors, uvs []float64
	var corners, slots []int32
	for slot, p := range m.Primitives {
		node.Materials = append(node.Materials, p.Material)
		for _, index := range p.Indices {
			corners = append(corners, int32(len(positions)/3)+int32(index))
		}
		slots = append(slots, slices.Repeat([]int32{int32(slot)}, len(p.Indices)/3)...)
		for i := range p.Positions {
			positions, normals = append(positions, float64(p.Positions[i])), append(normals, float64(p.Normals[i]))
		}
		for _, channel := range p.Colors {
			colors = append(colors, float64(float32(mesh.SRGB(channel))/255))
		}
		for i := 0; i < len(p.UVs); i += 2 {
			uvs = append(uvs, float64(p.UVs[i]), 1-float64(p.UVs[i+1]))
		}
		uvs = append(uvs, make([]float64, len(positions)/3*2-len(uvs))...)
	}
	var pack packer
	byCorner := pack.ints(corners)
	// A polygon's last corner is marked by its complement.
	for i := 2; i < len(corners); i += 3 {
		corners[i] = ^corners[i]
	}
	elements := []record{
		layerElement("Normal", "", "ByPolygonVertex").with(leaf("Normals", pack.doubles(normals)), leaf("NormalsIndex", byCorner)),
		layerElement("Color", "Color", "ByPolygonVertex").with(leaf("Colors", pack.doubles(colors)), leaf("ColorIndex", byCorner)),
		layerElement("UV", "UVMap", "ByPolygonVertex").with(leaf("UV", pack.doubles(uvs)), leaf("UVIndex", byCorner)),
		layerElement("Material", "", "ByPolygon").with(leaf("Materials", pack.ints(slots))),
	}
	layer := leaf("Layer", 0).with(leaf("Version", 100))
	for _, element := range elements {
		layer = layer.with(leaf("LayerElement").with(leaf("Type", element.name), leaf("TypedIndex", 0)))
	}
	geometry := object("Geometry", node.Geometry, m.Name, "Geometry", "Mesh").with(
		leaf("GeometryVersion", 124), leaf("Vertices", pack.doubles(positions)), leaf("PolygonVertexIndex", pack.ints(corners)))
	return geometry.with(elements...).with(layer).appendTo(records, 0), node
}

func layerElement(kind, name, mapping string) record {
	return leaf("LayerElement"+kind, 0).with(
		leaf("Version", 101), leaf("Name", name), leaf("MappingInformationType", mapping), leaf("ReferenceInformationType", "IndexToDirect"))
}
