package paint

import (
	"image"
	"image/color"
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// The atlas is a grid of squares, with each picture's variants side by side.
const (
	cell     = 192
	variants = 4
	across   = 2 * variants
)

var pictures = []struct {
	name   string
	tinted bool
	paint  func(canvas)
}{
	{"window", false, window}, {"sash", false, sash}, {"ribbon", false, ribbon}, {"arched", false, arched},
	{"factory", false, factory}, {"curtain", false, curtain}, {"shopfront", false, shopfront}, {"sign", false, sign},
	{"door", false, door}, {"gate", false, gate}, {"shutter", true, shutter}, {"panel", true, panel},
}

var atlasSize = image.Pt(across*cell, len(pictures)*variants/across*cell)

func cornerOf(picture, variant int) image.Point {
	index := picture*variants + variant
	return image.Pt(index%across, index/across).Mul(cell)
}

// Atlas paints every picture.
func Atlas() *image.RGBA {
	atlas := image.NewRGBA(image.Rectangle{Max: atlasSize})
	for i, picture := range pictures {
		for variant := range variants {
			picture.paint(canvas{atlas, cornerOf(i, variant), variant})
		}
	}
	return atlas
}

// Picture is where a terminal lies in the atlas.
type Picture struct {
	TopLeft, BottomRight geom.Vec
	Tinted               bool // it takes the colour of its material
}

// PictureOf returns one variant of a terminal's picture, if it has any.
func PictureOf(terminal string, seed uint64) (Picture, bool) {
	for i, picture := range pictures {
		if picture.name == terminal {
			corner := cornerOf(i, int(seed%variants))
			uv := func(offset int) geom.Vec {
				return geom.Vec{X: float64(corner.X+offset) / float64(atlasSize.X), Y: float64(corner.Y+offset) / float64(atlasSize.Y)}
			}
			return Picture{uv(2), uv(cell - 2), picture.tinted}, true
		}
	}
	return Picture{}, false
}

const paintedWhite = 0xeeebe2

func window(c canvas) {
	c.room(whole)
	c.bars(box{0, 0, 100, 29}, 2, 1, 5, 4, paintedWhite)
	c.bars(box{0, 26, 100, 100}, 2, 1, 6.5, 4.5, paintedWhite)
}

func sash(c canvas) {
	c.fill(whole, 0xe6dfcd)
	opening := whole.inset(11, 5)
	c.room(opening)
	c.bars(opening.part(0, 0, 1, 0.5), 2, 2, 3, 1.8, paintedWhite)
	c.bars(opening.part(0, 0.49, 1, 1), 2, 1, 3, 2.6, paintedWhite)
	c.bars(opening.inset(-1.5, -1), 1, 1, 1.5, 1, 0x8c8370)
}

func ribbon(c canvas) {
	c.room(whole)
	c.bars(whole, 3, 1, 3.6, 4.6, 0xf2f2ee)
}

func arched(c canvas) {
	const spring, stone = 31.0, 0xe2dac6
	c.glass(whole, 0x667d90, 0x222a31)
	c.bars(box{0, spring, 100, 100}, 3, 3, 3, 1.8, paintedWhite)
	c.each(box{0, 0, 100, spring}, func(u, v float64, old color.RGBA) color.RGBA {
		from := geom.Vec{X: 2*u - 1, Y: 1 - v}
		switch radius := from.Len(); {
		case radius > 1:
			return hex(stone)
		case radius > 0.97:
			return hex(0x7d7666)
		case radius > 0.91 || math.Abs(radius-0.34) < 0.03 || radius > 0.34 && min(math.Abs(from.X), math.Abs(math.Abs(from.X)-from.Y)*0.7) < 0.028:
			return hex(paintedWhite)
		}
		return old
	})
}

func factory(c canvas) {
	c.glass(whole, 0x7d929c, 0x37434a)
	for i := range 5 {
		column, row := float64((i*5+c.variant*3)%8), float64((i+c.variant)%3)
		c.wash(whole.part(column/8, row/3, (column+1)/8, (row+1)/3), 0xb9c6c4, 0.3)
	}
	c.bars(whole, 8, 3, 1.1, 2.2, 0xb9bcb8)
}

func curtain(c canvas) {
	c.glass(whole, c.pick(0x8fb0c8, 0x89abc4, 0x94b4ca, 0x86a6be), c.pick(0x56758e, 0x4f6d86, 0x5a7a92, 0x4b677e))
	if c.variant == 3 {
		c.wash(whole.part(0.5, 0, 1, 0.4), 0xd5dcdf, 0.25)
	}
	c.bars(whole, 2, 1, 1.4, 1.8, 0x55616b)
}

func shopfront(c canvas) {
	frame := c.pick(0x33302d, 0x5a3a26, 0x284034, 0x8e9092)
	c.glass(whole, 0x54656f, 0x2b2723)
	goods := []uint32{0xc9a24d, 0xb5533c, 0xe2dcc8, 0x5f8a6a, 0xd08a48, 0x58789c}
	display := box{4, 44, 64, 86}
	for shelf := range 3 {
		row := display.part(0, float64(shelf)/3, 1, float64(shelf+1)/3)
		for i := range 9 {
			size := float64(chance(i, shelf, c.variant))
			c.wash(row.part(float64(i)/9, 0.4+0.25*size, (float64(i)+0.75)/9, 0.9), goods[int(3+2.9*chance(shelf, i, c.variant+9))], 0.55)
		}
		c.wash(row.part(0, 0.9, 1, 1), 0xb8a688, 0.6)
	}
	c.fill(box{0, 86, 66, 100}, frame)
	c.sunk(box{5, 89, 61, 97})
	c.bars(box{0, 0, 100, 18}, 3, 1, 2.4, 2.6, frame)
	c.bars(box{0, 16, 67, 88}, 1, 1, 2.4, 2.6, frame)
	c.bars(box{65, 16, 100, 100}, 1, 1, 4, 4, frame)
	c.fill(box{71, 52, 72.5, 66}, 0xc8c4b8)
}

// sign bears strokes that read as lettering from across the street, in no language.
func sign(c canvas) {
	board, ink := c.pick(0x8f2a25, 0x1f3f5f, 0xe4dcc4, 0x25493a), c.pick(0xf1e6c8, 0xf2f0e8, 0x4a2f22, 0xe3c878)
	c.fill(whole, board)
	c.bars(whole.inset(2, 9), 1, 1, 0.7, 3, ink)
	letters := 6 + c.variant
	for i := range letters {
		left := 50 + 8*(float64(i)-float64(letters)/2)
		letter := box{left + 1, 30, left + 6.6, 70}
		c.fill(letter, ink)
		gaps := [][]box{
			{letter.part(0.28, 0.2, 0.72, 0.8)},
			{letter.part(0.28, 0.2, 1, 0.4), letter.part(0.28, 0.6, 1, 0.8)},
			{letter.part(0.28, 0.2, 0.72, 0.45), letter.part(0.28, 0.65, 0.72, 1)},
			{letter.part(0.28, 0, 1, 0.8)},
			{letter.part(0, 0.2, 0.36, 1), letter.part(0.64, 0.2, 1, 1)},
			{letter.part(0.28, 0, 0.72, 0.8)},
			{letter.part(0.28, 0.2, 1, 0.4), letter.part(0, 0.6, 0.72, 0.8)},
		}
		for _, gap := range gaps[(i*(c.variant+2)+c.variant*3+1)%len(gaps)] {
			c.fill(gap, board)
		}
	}
}

func door(c canvas) {
	wood := c.pick(0x6b4128, 0x35523f, 0x4d3323, 0x3b4c60)
	c.fill(whole, wood)
	c.glass(box{7, 4, 93, 16}, 0x667d90, 0x222a31)
	c.bars(box{5, 3, 95, 17}, 3, 1, 2.5, 1.2, wood)
	for _, leaf := range []box{{6, 20, 49, 99}, {51, 20, 94, 99}} {
		c.sunk(leaf.part(0.2, 0.05, 0.8, 0.52))
		c.sunk(leaf.part(0.2, 0.6, 0.8, 0.92))
	}
	c.wash(box{49, 19, 51, 100}, 0, 0.55)
	c.bars(box{4.5, 18.5, 95.5, 101}, 1, 1, 1, 0.7, 0x231a14)
	c.fill(box{53, 60, 57, 63}, 0xc9a955)
}

func gate(c canvas) {
	c.fill(whole, c.pick(0xaeb3b5, 0x58789a, 0xbfbcb0, 0x9a5a48))
	c.slats(whole, 22)
	c.bars(box{0, 0, 100, 103}, 1, 1, 2.5, 4, 0x4b4e50)
}

func shutter(c canvas) {
	c.fill(whole, 0xf4f4f4)
	c.slats(whole, 18)
	c.bars(whole, 1, 2, 12, 5, 0xf4f4f4)
}

func panel(c canvas) {
	c.fill(whole, 0xf6f6f6)
	for i := range 6 {
		c.wash(whole.inset(5, 0).part((float64(i)+0.28)/6, 0.2, (float64(i)+0.72)/6, 0.84), 0, 0.42)
	}
	c.wash(box{0, 14, 100, 19}, 0, 0.25)
}
