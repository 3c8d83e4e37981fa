package paint

import (
	"image"
	"image/color"

	"golang.org/x/image/font/basicfont"
	"golang.org/x/image/math/fixed"
)

// displays paint what stands in a shop's window.
var displays = []func(canvas, box){shelves, clothes, tables, crates, shelves, closed}

func shopfront(c canvas) {
	frame := c.pick(0x33302d, 0xd8d3c6, 0x5a3a26, 0x284034, 0x8e9092, 0x3a3f48)
	c.glass(whole, 0x8a8f8c, 0x40382f)
	c.fade(box{0, 16, 100, 60}, 0xf0d9a4, 0.35) // lamps within
	c.fill(box{0, 86, 66, 100}, frame)
	c.sunk(box{5, 89, 61, 97})
	displays[c.variant](c, box{3, 19, 65, 86})
	c.bars(box{0, 0, 100, 18}, 3, 1, 2.4, 2.6, frame)
	c.bars(box{0, 16, 67, 88}, 1, 1, 2.4, 2.6, frame)
	c.bars(box{65, 16, 100, 100}, 1, 1, 4, 4, frame)
	c.fill(box{71, 52, 72.5, 66}, 0xc8c4b8)
}

// ware returns the colour of one of a shop's goods.
func (c canvas) ware(column, row int) uint32 {
	goods := []uint32{0xd9b04f, 0xc0553a, 0xe9e3d0, 0x62946c, 0xdd8f45, 0x5c82ac}
	return goods[int(3+2.99*chance(row, column, c.variant+9))]
}

func shelves(c canvas, b box) {
	const rows, columns = 4, 9.0
	for shelf := range rows {
		row := b.part(0, 0.2+0.2*float64(shelf), 1, 0.4+0.2*float64(shelf))
		for i := range int(columns) {
			size := float64(chance(i, shelf, c.variant))
			c.wash(row.part(float64(i)/columns, 0.4+0.22*size, (float64(i)+0.75)/columns, 0.9), c.ware(i, shelf), 0.7)
		}
		c.wash(row.part(0, 0.9, 1, 1), 0xcbb996, 0.7)
	}
}

func clothes(c canvas, b box) {
	c.wash(b, 0xe8e0d0, 0.35)
	for i := range 3 {
		dummy := b.part(0.06+0.31*float64(i), 0.2, 0.32+0.31*float64(i), 1)
		c.oval(dummy.part(0.34, 0, 0.66, 0.14), 0xe6dccb)
		c.fill(dummy.part(0.45, 0.6, 0.55, 1), 0x35302c)
		c.oval(dummy.part(0.1, 0.15, 0.9, 0.36), c.ware(i, 0))
		c.fill(dummy.part(0.2, 0.26, 0.8, 0.5), c.ware(i, 0))
		c.fill(dummy.part(0.16, 0.5, 0.84, 0.8), c.ware(i, 1))
	}
}

func tables(c canvas, b box) {
	for i := range 2 {
		place := b.part(0.5*float64(i), 0, 0.5*float64(i+1), 1)
		c.fill(place.part(0.485, 0, 0.515, 0.16), 0x2a241f)
		c.oval(place.part(0.36, 0.14, 0.64, 0.25), 0xffe7ad)
		c.fill(place.part(0.24, 0.72, 0.76, 0.76), 0xe9e3d0)
		c.fill(place.part(0.47, 0.76, 0.53, 1), 0x241d18)
		c.fill(place.part(0.06, 0.62, 0.12, 1), 0x7a4c2c)
		c.fill(place.part(0.88, 0.62, 0.94, 1), 0x7a4c2c)
	}
}

func crates(c canvas, b box) {
	for i := range 12 {
		column, row := float64(i%4), float64(i/4)
		crate := b.part(column/4, 0.46+0.18*row, (column+0.92)/4, 0.63+0.18*row)
		c.oval(crate, []uint32{0xe08a2c, 0x6c9a3e, 0xc23c2c, 0xe2c548, 0x7c3f63}[(i*3+i/4)%5])
		c.fill(crate.part(0, 0.6, 1, 1), 0xb8935f)
	}
}

func closed(c canvas, b box) {
	c.fill(b, 0xa5a7a6)
	c.slats(b, 14)
}

// signs bear words that read the same in many languages.
var signs = []struct {
	word       string
	board, ink uint32
}{
	{"MARKET", 0x8f2a25, 0xf1e6c8}, {"BUTIK", 0xe4dcc4, 0x4a2f22}, {"CAFE", 0x25493a, 0xe3c878}, {"BAZAAR", 0xd9a632, 0x3a2a1c},
	{"OPTIK", 0x1f3f5f, 0xf2f0e8}, {"FOTO", 0xefede6, 0xa82e28}, {"ANTIK", 0x3b2a20, 0xdcc187},
}

func sign(c canvas) {
	const letterWidth, top, bottom = 10.5, 2, 11 // hundredths; the rows of a glyph that capitals fill
	s := signs[c.variant]
	c.fill(whole, s.board)
	c.bars(whole.inset(2, 9), 1, 1, 0.7, 3, s.ink)
	for i, letter := range s.word {
		_, mask, corner, _, _ := basicfont.Face7x13.Glyph(fixed.Point26_6{}, letter)
		inked := func(x float64, y int) bool {
			at := corner.Add(image.Pt(int(x), y))
			_, _, _, alpha := mask.At(at.X, at.Y).RGBA()
			return x >= 0 && x < 6 && alpha > 0
		}
		left := 50 + letterWidth*(float64(i)-float64(len(s.word))/2)
		c.each(box{left + 1, 24, left + letterWidth, 76}, func(u, v float64, old color.RGBA) color.RGBA {
			if row := top + int(v*(bottom-top)); inked(u*7.6, row) || inked(u*7.6-0.7, row) { // twice, for a bold stroke
				return hex(s.ink)
			}
			return old
		})
	}
}
