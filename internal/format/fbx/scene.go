package fbx

import (
	"maps"
	"slices"
	"strconv"

	"github.com/cityc/cityc/internal/mesh"
)

// Scene is all of a file but its geometry.
type Scene struct {
	Name, Credit string
	Nodes        []Node
	Textures     []mesh.Texture // those that a material uses are embedded
}

// WriteModel returns a file with a model's hierarchy, materials and textures.
func WriteModel(model mesh.Model) []byte {
	scene := Scene{Name: model.Name, Textures: model.Textures}
	var geometry []byte
	for i, part := range model.Nodes {
		var node Node
		geometry, node = AppendGeometry(geometry, strconv.Itoa(i), part.Mesh)
		node.Name, node.Parent = part.Name, part.Parent
		scene.Nodes = append(scene.Nodes, node)
	}
	head, tail := scene.Around(int64(len(geometry)))
	return slices.Concat(head, Relocate(geometry, int64(len(head))), tail)
}

// contents is the objects of a scene, and what joins them.
type contents struct{ objects, connections []record }

// contents returns the records of the nodes, materials and textures.
func (s Scene) contents() contents {
	var materials []mesh.Material
	for _, node := range s.Nodes {
		materials = append(materials, node.Materials...)
	}
	palette := mesh.NewPalette(materials)
	textures := palette.Textures(s.Textures)
	var c contents
	for i := range s.Nodes {
		c.addNode(s.Nodes, i, palette)
	}
	for _, swatch := range palette {
		c.addMaterial(swatch, textures)
	}
	for _, name := range slices.Sorted(maps.Keys(textures)) {
		c.addTexture(textures[name])
	}
	return c
}

func (c *contents) connect(child, parent int64) {
	c.connections = append(c.connections, leaf("C", "OO", child, parent))
}

// property is one entry of a Properties70 record.
func property(name, kind, label, flags string, values ...any) record {
	return leaf("P", append([]any{name, kind, label, flags}, values...)...)
}

func (c *contents) addNode(nodes []Node, index int, palette mesh.Palette) {
	node, id := nodes[index], idOf("Model", strconv.Itoa(index))
	offset, parent, subclass := node.Origin, int64(0), "Null"
	if node.Parent >= 0 {
		offset, parent = offset.Sub(nodes[node.Parent].Origin), idOf("Model", strconv.Itoa(node.Parent))
	}
	c.connect(id, parent)
	if node.Geometry != 0 {
		subclass = "Mesh"
		c.connect(node.Geometry, id)
	}
	// The order of these connections is that of the geometry's material slots.
	for _, material := range node.Materials {
		c.connect(idOf("Material", palette[palette.Index(material)].Name), id)
	}
	c.objects = append(c.objects, object("Model", id, node.Name, "Model", subclass).with(
		leaf("Version", 232),
		leaf("Properties70").with(
			property("Lcl Translation", "Lcl Translation", "", "A", offset.X+0, offset.Z+0, -offset.Y+0),
			property("DefaultAttributeIndex", "int", "Integer", "", 0),
			property("InheritType", "enum", "", "", 1)),
		leaf("Shading", true), leaf("Culling", "CullingOff")))
}

func (c *contents) addMaterial(swatch mesh.Swatch, textures map[string]mesh.Texture) {
	id, gloss := idOf("Material", swatch.Name), 1-float64(swatch.Material.Roughness)
	c.objects = append(c.objects, object("Material", id, swatch.Name, "Material", "").with(
		leaf("Version", 102), leaf("ShadingModel", "phong"), leaf("MultiLayer", 0),
		leaf("Properties70").with(
			property("DiffuseColor", "Color", "", "A", 1.0, 1.0, 1.0),
			property("DiffuseFactor", "Number", "", "A", 1.0),
			property("SpecularColor", "Color", "", "A", 1.0, 1.0, 1.0),
			property("SpecularFactor", "Number", "", "A", gloss/2),
			property("Shininess", "Number", "", "A", 100*gloss*gloss),
			property("ShininessExponent", "Number", "", "A", 100*gloss*gloss),
			property("ReflectionFactor", "Number", "", "A", float64(swatch.Material.Metallic)))))
	if texture, textured := textures[swatch.Material.Texture]; textured {
		c.connections = append(c.connections, leaf("C", "OP", idOf("Texture", texture.Name), id, "DiffuseColor"))
	}
}

func (c *contents) addTexture(texture mesh.Texture) {
	id, clip, file := idOf("Texture", texture.Name), idOf("Video", texture.Name), texture.FileName()
	c.connect(clip, id)
	c.objects = append(c.objects,
		object("Texture", id, texture.Name, "Texture", "").with(
			leaf("Type", "TextureVideoClip"), leaf("Version", 202), leaf("TextureName", file+"\x00\x01Texture"),
			leaf("Properties70").with(property("UVSet", "KString", "", "", "UVMap"), property("UseMaterial", "bool", "", "", 1)),
			leaf("Media", file+"\x00\x01Video"), leaf("FileName", file), leaf("RelativeFilename", file)),
		object("Video", clip, file, "Video", "Clip").with(
			leaf("Type", "Clip"), leaf("Properties70").with(property("Path", "KString", "XRefUrl", "", file)),
			leaf("UseMipMap", 0), leaf("Filename", file), leaf("RelativeFilename", file), leaf("Content", texture.Data)))
}
