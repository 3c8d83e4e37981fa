// Package obj writes Wavefront OBJ, in metres with y up, and its material library.
package obj

import (
	"fmt"
	"strconv"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/format/decimal"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// Header returns the start of a file: comments, and the name of its material library.
func Header(library string, comments ...string) []byte {
	var text []byte
	for _, comment := range comments {
		if comment != "" {
			// A backslash at the end would join the next line to this one.
			text = fmt.Appendf(text, "# %s \n", diag.Printable(comment))
		}
	}
	return fmt.Appendf(text, "mtllib %s\n", library)
}

// AppendMesh appends a mesh as an object, with sRGB colours after its positions.
// Its faces count their vertices backward, so it can stand anywhere in a file.
func AppendMesh(text []byte, name string, m mesh.Mesh, palette mesh.Palette) []byte {
	const longest = 63 // as in Blender
	text = fmt.Appendf(text, "o %s\n", mesh.PlainName(name, longest))
	for i := range m.Primitives {
		p := &m.Primitives[i]
		text = appendVertices(text, p, m.Origin)
		text = fmt.Appendf(text, "usemtl %s\n", palette[palette.Index(p.Material)].Name)
		text = appendFaces(text, p)
	}
	return text
}

func appendVertices(text []byte, p *mesh.Primitive, origin geom.Vec3) []byte {
	numbers := func(word string, decimals int, values ...float64) {
		text = append(text, word...)
		for _, value := range values {
			text = decimal.Short(append(text, ' '), value, decimals)
		}
	}
	level := func(channel uint8) float64 { return float64(mesh.SRGB(channel)) / 255 }
	for vertex := range uint32(len(p.Positions) / 3) {
		at, normal, color := p.Position(vertex).Add(origin), p.Normal(vertex), p.Colors[4*vertex:]
		numbers("v", 4, at.X, at.Z, -at.Y)
		numbers("", 3, level(color[0]), level(color[1]), level(color[2]))
		numbers("\nvn", 3, normal.X, normal.Z, -normal.Y)
		if len(p.UVs) > 0 {
			numbers("\nvt", 5, float64(p.UVs[2*vertex]), 1-float64(p.UVs[2*vertex+1]))
		}
		text = append(text, '\n')
	}
	return text
}

func appendFaces(text []byte, p *mesh.Primitive) []byte {
	var digits []byte
	for i := 0; i < len(p.Indices); i += 3 {
		text = append(text, 'f')
		for _, index := range p.Indices[i : i+3] {
			digits = strconv.AppendInt(digits[:0], int64(index)-int64(len(p.Positions)/3), 10)
			text = append(append(append(text, ' '), digits...), '/')
			if len(p.UVs) > 0 {
				text = append(text, digits...)
			}
			text = append(append(text, '/'), digits...)
		}
		text = append(text, '\n')
	}
	return text
}

// Library returns the .mtl file of a palette, whose textures lie in a folder beside it.
func Library(palette mesh.Palette, textures map[string]mesh.Texture, folder string) []byte {
	var text []byte
	for _, swatch := range palette {
		m := swatch.Material
		gloss := 1 - m.Roughness
		text = fmt.Appendf(text, "newmtl %s\nKd 1 1 1\nKs %.2f %.2[2]f %.2[2]f\nNs %.0f\nPr %.2f\nPm %.2f\nillum 2\n",
			swatch.Name, gloss/2, 1000*gloss*gloss, m.Roughness, m.Metallic)
		if texture, textured := textures[m.Texture]; textured {
			text = fmt.Appendf(text, "map_Kd %s/%s\n", folder, texture.FileName())
		}
		text = append(text, '\n')
	}
	return text
}
