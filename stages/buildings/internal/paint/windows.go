package paint

import (
	"image/color"
	"math"

	"github.com/cityc/cityc/internal/geom"
)

const (
	paintedWhite = 0xeeebe2
	wroughtIron  = 0x24262a
)

// room is glass with what hangs behind it, which differs by variant.
func (c canvas) room(b box) {
	c.glass(b, c.pick(0x7a93a6, 0x5f7384, 0x6c8496), 0x1f262c)
	switch c.variant {
	case 1:
		c.drape(b.part(0, 0, 0.26, 1), 0xd8d0bd, 0.7)
		c.drape(b.part(0.74, 0, 1, 1), 0xd8d0bd, 0.7)
	case 2:
		c.drape(b, 0xd5d6d0, 0.42)
	case 3:
		c.wash(b.part(0, 0, 1, 0.42), 0xd6cfbe, 0.7)
	case 5:
		c.drape(b.part(0, 0, 0.4, 1), 0xb98d68, 0.6)
	}
	c.fade(b.part(0, 0, 1, 0.2), 0, 0.45) // the lintel's shadow
}

func window(c canvas) {
	c.room(whole)
	c.bars(box{0, 0, 100, 29}, 2, 1, 5, 4, paintedWhite)
	c.bars(box{0, 26, 100, 100}, 2, 1, 6.5, 4.5, paintedWhite)
}

// french is a pair of glazed doors.
func french(c canvas) {
	c.room(whole)
	c.fill(box{0, 80, 100, 100}, paintedWhite)
	c.sunk(box{10, 85, 43, 95})
	c.sunk(box{57, 85, 90, 95})
	c.bars(box{0, 0, 100, 20}, 1, 1, 5, 3, paintedWhite)
	c.bars(box{0, 18, 100, 82}, 2, 1, 6.5, 3, paintedWhite)
}

// sash has its own casing. Some have a wooden lattice over the lower half.
func sash(c canvas) {
	c.fill(whole, 0xe6dfcd)
	opening := whole.inset(11, 5)
	lower := opening.part(0, 0.49, 1, 1)
	c.room(opening)
	c.bars(opening.part(0, 0, 1, 0.5), 2, 2, 3, 1.8, paintedWhite)
	if c.variant == 4 {
		c.each(lower, func(u, v float64, old color.RGBA) color.RGBA {
			_, falling := math.Modf(6*(u+v) + 6)
			_, rising := math.Modf(6*(u-v) + 6)
			if min(falling, rising) < 0.36 {
				return hex(0x86603f)
			}
			return old
		})
		c.bars(lower, 1, 1, 3, 2.6, 0x6e4c31)
	} else {
		c.bars(lower, 2, 1, 3, 2.6, paintedWhite)
	}
	c.bars(opening.inset(-1.5, -1), 1, 1, 1.5, 1, 0x8c8370)
}

func ribbon(c canvas) {
	c.room(whole)
	if c.variant == 4 { // a roller blind, half down
		c.fill(whole.part(0, 0, 1, 0.55), 0xd2cbbb)
		c.slats(whole.part(0, 0, 1, 0.55), 9)
		c.bars(whole, 1, 1, 3.6, 4.6, 0xf2f2ee)
		c.bars(box{0, 54, 100, 100}, 3, 1, 3.6, 3, 0xf2f2ee)
		return
	}
	c.bars(whole, 3, 1, 3.6, 4.6, 0xf2f2ee)
}

// grille is a window behind iron bars.
func grille(c canvas) {
	c.room(whole)
	c.bars(whole, 2, 1, 6, 4.5, 0xcfc8b6)
	c.bars(whole, 6, 5, 2.6, 1.9, wroughtIron)
}

func arched(c canvas) {
	const spring, stone = 31.0, 0xe8e1cf
	c.glass(whole, c.pick(0x7a93a6, 0x667d90), 0x222a31)
	if c.variant == 1 {
		c.drape(box{0, spring, 100, 100}, 0xd5d6d0, 0.25)
	}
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
	c.glass(whole, 0x7d929c, 0x2f3a41)
	for i := range 5 {
		column, row := float64((i*5+c.variant*3)%8), float64((i+c.variant)%3)
		c.wash(whole.part(column/8, row/3, (column+1)/8, (row+1)/3), 0xb9c6c4, 0.3)
	}
	c.bars(whole, 8, 3, 1.1, 2.2, 0xb9bcb8)
}

// curtain is grey, since a style tints it. Ceilings and blinds show faintly through.
func curtain(c canvas) {
	c.glass(whole, c.pick(0xf0f2f4, 0xdfe3e6, 0xe8ebee, 0xd6dade), c.pick(0x9fa6ac, 0x8e969d, 0xa9afb4, 0x868e95))
	c.fade(whole.part(0, 0, 1, 0.22), 0, 0.3)
	switch c.variant {
	case 1:
		c.wash(whole.part(0, 0, 0.5, 0.6), 0xffffff, 0.3)
	case 3:
		c.wash(whole.part(0.5, 0, 1, 0.38), 0xffffff, 0.4)
	}
	c.bars(whole, 2, 1, 1.6, 2, 0x5c6166)
}
