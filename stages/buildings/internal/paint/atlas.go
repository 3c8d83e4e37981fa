package paint

import (
	"image"

	"github.com/cityc/cityc/internal/geom"
)

// The atlas is a grid of squares, with each picture's variants one after another.
const atlasColumns = 8

type picture struct {
	name     string
	variants int
	tinted   bool
	paint    func(canvas)
}

var pictures = []picture{
	{"window", 6, false, window},
	{"french", 4, false, french},
	{"sash", 6, false, sash},
	{"ribbon", 6, false, ribbon},
	{"grille", 2, false, grille},
	{"arched", 2, false, arched},
	{"factory", 2, false, factory},
	{"curtain", 4, true, curtain},
	{"shopfront", len(displays), false, shopfront},
	{"sign", len(signs), false, sign},
	{"door", 4, false, door},
	{"lobby", 1, false, lobby},
	{"gate", 2, false, gate},
	{"aircon", 1, false, aircon},
	{"shutter", 1, true, shutter},
	{"panel", 1, true, panel},
	{"frieze", 1, true, frieze},
}

// firstSquares holds the square of each picture's first variant, and then the number of squares.
var firstSquares = func() []int {
	first := []int{0}
	for i, p := range pictures {
		first = append(first, first[i]+p.variants)
	}
	return first
}()

var atlasSquares = image.Pt(atlasColumns, (firstSquares[len(pictures)]+atlasColumns-1)/atlasColumns)

func squareOf(picture, variant int) image.Point {
	index := firstSquares[picture] + variant
	return image.Pt(index%atlasColumns, index/atlasColumns)
}

// Atlas paints every picture, each this many pixels across.
func Atlas(side int) *image.RGBA {
	atlas := image.NewRGBA(image.Rectangle{Max: atlasSquares.Mul(side)})
	for i, p := range pictures {
		for variant := range p.variants {
			p.paint(canvas{atlas, squareOf(i, variant).Mul(side), side, variant})
		}
	}
	return atlas
}

// Picture is where a terminal lies in the atlas.
type Picture struct {
	TopLeft, BottomRight geom.Vec
	Tinted               bool // it takes the colour of its material
}

// PictureOf returns one variant of a terminal's picture, if it has any. Turns that follow each other give different ones.
func PictureOf(terminal string, turn uint64) (Picture, bool) {
	const margin = 0.012 // of a square; keeps its neighbours out of its edges
	for i, p := range pictures {
		if p.name == terminal {
			square := squareOf(i, int(turn%uint64(p.variants)))
			uv := func(offset float64) geom.Vec {
				return geom.Vec{X: (float64(square.X) + offset) / float64(atlasSquares.X), Y: (float64(square.Y) + offset) / float64(atlasSquares.Y)}
			}
			return Picture{uv(margin), uv(1 - margin), p.tinted}, true
		}
	}
	return Picture{}, false
}
