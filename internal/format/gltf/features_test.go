package gltf

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

func TestAllFeaturesOfAFileShareOneTable(t *testing.T) {
	triangle := func(name string, features ...string) mesh.Mesh {
		p := mesh.Primitive{Positions: []float32{0, 0, 0, 1, 0, 0, 0, 1, 0}, Indices: []uint32{0, 1, 2}}
		if features != nil {
			p.Features = slices.Repeat([]float32{float32(len(features) - 1)}, 3)
		}
		return mesh.Mesh{Name: name, Features: features, Primitives: []mesh.Primitive{p}}
	}
	var data [][]byte
	city := City{
		Instances: []mesh.Instances{{Prototype: triangle("tree"), Copies: []mesh.Copy{{ID: "e", Scale: geom.Vec3{X: 1, Y: 1, Z: 1}}}}},
		Metadata:  &Metadata{Of: func(string) map[string]any { return nil }, MeshData: func(i int) []byte { return data[i] }},
	}
	for _, m := range []mesh.Mesh{triangle("ground"), triangle("buildings", "a", "b"), triangle("models", "c", "d")} {
		layout, packed := mesh.Pack(m)
		city.Meshes, data = append(city.Meshes, Packed{Layout: layout}), append(data, packed)
	}
	header, _, err := Header(city)
	if err != nil {
		t.Fatal(err)
	}
	var doc struct {
		Extensions  map[string]structuralMetadata
		Nodes       []node
		Meshes      []meshEntry
		Accessors   []accessor
		BufferViews []bufferView
	}
	end := 20 + binary.LittleEndian.Uint32(header[12:])
	if err := json.Unmarshal(header[20:end], &doc); err != nil {
		t.Fatal(err)
	}
	buffer, tables := slices.Concat(header[end+8:], slices.Concat(data...)), doc.Extensions[metadataExtension].Tables
	idOf := func(attributes map[string]int) string {
		row := math.Float32frombits(binary.LittleEndian.Uint32(buffer[doc.BufferViews[*doc.Accessors[attributes[featureAttribute]].BufferView].ByteOffset:]))
		return string(buffer[doc.BufferViews[tables[0].Properties["id"].Values].ByteOffset+int(row)])
	}
	got := fmt.Sprint(len(tables), idOf(doc.Meshes[2].Primitives[0].Attributes), idOf(doc.Meshes[3].Primitives[0].Attributes), idOf(doc.Nodes[0].Extensions.Instancing.Attributes))
	if got != "1bde" {
		t.Errorf("the number of tables and the ids of a building, a model and a tree are %s", got)
	}
}
