package dxf

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/cityc/cityc/internal/format/decimal"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// Closing ends a drawing, after its Opening and any number of faces. A written drawing is
// of release 12, which every CAD program reads, and whose entities need no numbers.
const Closing = "0\nENDSEC\n0\nEOF\n"

// Title is what a written drawing says of itself.
type Title struct {
	Comments  []string
	Low, High geom.Vec3 // its extents
	Layers    []MaterialLayer
}

// MaterialLayer is the layer of one material's faces.
type MaterialLayer struct {
	Name  string // from a mesh.Palette
	Color mesh.Color
}

// Opening returns a drawing up to its first face.
func Opening(title Title) []byte {
	const metres, longestComment = 6, 250
	var text []byte
	for _, comment := range title.Comments {
		if escaped := escapeText(comment); escaped != "" {
			text = fmt.Appendf(text, "999\n%s\n", escaped[:min(len(escaped), longestComment)])
		}
	}
	text = fmt.Appendf(text, "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n%d\n", metres)
	text = appendCorner(append(text, "9\n$EXTMIN\n"...), 0, title.Low)
	text = appendCorner(append(text, "9\n$EXTMAX\n"...), 0, title.High)
	text = append(text, "0\nENDSEC\n0\nSECTION\n2\nTABLES\n"+
		"0\nTABLE\n2\nLTYPE\n70\n1\n0\nLTYPE\n2\nCONTINUOUS\n70\n0\n3\nSolid line\n72\n65\n73\n0\n40\n0.0\n0\nENDTAB\n"...)
	text = fmt.Appendf(text, "0\nTABLE\n2\nLAYER\n70\n%d\n", len(title.Layers))
	for _, layer := range title.Layers {
		text = fmt.Appendf(text, "0\nLAYER\n2\n%s\n70\n0\n62\n%d\n6\nCONTINUOUS\n", strings.ToUpper(layer.Name), nearestIndexColor(layer.Color))
	}
	return append(text, "0\nENDTAB\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n"...)
}

// escapeText writes all but printable ASCII as DXF's escapes.
func escapeText(text string) string {
	var escaped strings.Builder
	for _, r := range text {
		if r >= ' ' && r <= '~' {
			escaped.WriteRune(r)
		} else {
			fmt.Fprintf(&escaped, `\U+%04X`, min(r, '\uFFFD'))
		}
	}
	return escaped.String()
}

// AppendFaces appends a 3DFACE for each triangle of a mesh, in the plan's frame, on the layer of its material.
func AppendFaces(text []byte, m mesh.Mesh, palette mesh.Palette) []byte {
	for i := range m.Primitives {
		p := &m.Primitives[i]
		start := "0\n3DFACE\n8\n" + strings.ToUpper(palette[palette.Index(p.Material)].Name) + "\n"
		for first := 0; first < len(p.Indices); first += 3 {
			text = append(text, start...)
			// A face has four corners: a triangle repeats its last.
			for corner := range 4 {
				text = appendCorner(text, corner, p.Position(p.Indices[first+min(corner, 2)]).Add(m.Origin))
			}
		}
	}
	return text
}

func appendCorner(text []byte, corner int, at geom.Vec3) []byte {
	for axis, value := range [3]float64{at.X, at.Y, at.Z} {
		text = append(strconv.AppendInt(text, int64(10*(axis+1)+corner), 10), '\n')
		text = append(decimal.Short(text, value, 4), '\n')
	}
	return text
}
