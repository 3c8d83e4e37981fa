package snapshot

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"fmt"
	"image"
	"image/draw"
	_ "image/jpeg" // textures are PNG or JPEG
	_ "image/png"
	"slices"
	"strconv"

	"github.com/cityc/cityc/internal/mesh"
)

// PackedMesh is a tile's mesh, with the SHA-256 of its vertices and indices.
type PackedMesh struct {
	Level  mesh.Level
	Layout mesh.Layout
	Data   string
}

// DescribeMeshes returns a record for each mesh of a tile.
func DescribeMeshes(tile string, meshes []PackedMesh) Cell {
	records := make([]Record, len(meshes))
	for i, m := range meshes {
		records[i] = Record{ID: tile + "/" + m.Layout.Name + "/" + m.Level.String(), Fields: []Field{
			{FieldTile, tile}, {"triangles", strconv.Itoa(Triangles(m.Layout))}, {"geometry", geometryDigest(m.Layout, m.Data)},
		}}
	}
	return NewCell(records)
}

// Triangles counts those of a packed mesh.
func Triangles(layout mesh.Layout) int {
	count := 0
	for _, primitive := range layout.Primitives {
		count += primitive.Triangles
	}
	return count
}

func geometryDigest(layout mesh.Layout, data string) string {
	text := fmt.Appendf(nil, "%v %q %s", layout.Origin, layout.Features, data)
	for _, primitive := range layout.Primitives {
		text = fmt.Appendf(text, " %q %d %d", primitive.Material.Name, primitive.Vertices, primitive.Triangles)
	}
	return digest(text)
}

// DescribeMaterials returns a record for each material. Namesakes are told apart by their values.
func DescribeMaterials(materials map[mesh.Material]bool) Cell {
	var records []Record
	for material := range materials {
		records = append(records, Record{ID: material.Name, Fields: []Field{
			{FieldTile, Wide}, {"texture", material.Texture},
			{"roughness", fmt.Sprint(material.Roughness)}, {"metallic", fmt.Sprint(material.Metallic)},
		}})
	}
	slices.SortFunc(records, func(a, b Record) int { return bytes.Compare(a.appendLine(nil), b.appendLine(nil)) })
	return NewCell(records)
}

// DescribeTextures returns a record for each texture: its size and pixels, whatever their compression.
func DescribeTextures(textures []mesh.Texture) (Cell, error) {
	slices.SortStableFunc(textures, func(a, b mesh.Texture) int { return cmp.Compare(a.Name, b.Name) })
	var records []Record
	for _, texture := range slices.CompactFunc(textures, func(a, b mesh.Texture) bool { return a.Name == b.Name }) {
		decoded, _, err := image.Decode(bytes.NewReader(texture.Data))
		if err != nil {
			return Cell{}, fmt.Errorf("texture %s: %w", texture.Name, err)
		}
		pixels := image.NewRGBA(decoded.Bounds())
		draw.Draw(pixels, pixels.Rect, decoded, pixels.Rect.Min, draw.Src)
		records = append(records, Record{ID: texture.Name, Fields: []Field{
			{FieldTile, Wide}, {"size", fmt.Sprintf("%dx%d", pixels.Rect.Dx(), pixels.Rect.Dy())}, {"pixels", digest(pixels.Pix)},
		}})
	}
	return NewCell(records), nil
}

// DescribeModel returns the record of a model: its parts, their geometry, and its materials and textures.
func DescribeModel(id string, model mesh.Model) (Record, error) {
	textures, err := DescribeTextures(slices.Clone(model.Textures))
	triangles, materials := 0, map[mesh.Material]bool{}
	var parts []byte
	for _, node := range model.Nodes {
		layout, data := mesh.Pack(node.Mesh)
		parts = fmt.Appendf(parts, "%q %d %s\n", node.Name, node.Parent, geometryDigest(layout, fmt.Sprintf("%x", sha256.Sum256(data))))
		triangles += Triangles(layout)
		for _, primitive := range layout.Primitives {
			materials[primitive.Material] = true
		}
	}
	return Record{ID: id, Fields: []Field{
		{FieldTile, Wide}, {"parts", strconv.Itoa(len(model.Nodes))}, {"triangles", strconv.Itoa(triangles)},
		{"geometry", digest(parts)}, {"surface", digest([]byte(DescribeMaterials(materials).Digest + textures.Digest))},
	}}, err
}

// DescribeCrowd returns the record of a crowd file, whose text is its exact figures.
func DescribeCrowd(name string, file []byte) Record {
	return Record{ID: name, Fields: []Field{
		{FieldTile, Wide}, {"agents", strconv.Itoa(bytes.Count(file, []byte(`"path"`)))}, {"paths", digest(file)},
	}}
}
