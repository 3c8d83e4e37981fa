package paint

import (
	"image"
	"image/color"
	"math"
)

// canvas is one picture's square in the atlas. Positions are hundredths of it, from the top left.
type canvas struct {
	*image.RGBA
	corner  image.Point
	side    int // pixels
	variant int
}

// box is left, top, right and bottom.
type box [4]float64

var whole = box{0, 0, 100, 100}

func (b box) inset(x, y float64) box { return box{b[0] + x, b[1] + y, b[2] - x, b[3] - y} }

// part returns a piece of the box, given in shares of its size.
func (b box) part(left, top, right, bottom float64) box {
	width, height := b[2]-b[0], b[3]-b[1]
	return box{b[0] + left*width, b[1] + top*height, b[0] + right*width, b[1] + bottom*height}
}

func hex(value uint32) color.RGBA {
	return color.RGBA{uint8(value >> 16), uint8(value >> 8), uint8(value), 255}
}

// blend mixes two colours as a painter would, in sRGB.
func blend(a, b color.RGBA, share float64) color.RGBA {
	mix := func(from, to uint8) uint8 { return uint8(float64(from) + (float64(to)-float64(from))*share) }
	return color.RGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), 255}
}

// pick returns the colour of the picture's variant.
func (c canvas) pick(choices ...uint32) uint32 { return choices[c.variant%len(choices)] }

// each repaints a box. The function gets the position in shares of the box, and the old colour.
func (c canvas) each(b box, paint func(u, v float64, old color.RGBA) color.RGBA) {
	pixel := func(hundredths float64) int { return int(math.Round(hundredths * float64(c.side) / 100)) }
	left, top, right, bottom := pixel(b[0]), pixel(b[1]), pixel(b[2]), pixel(b[3])
	for y := max(0, top); y < min(c.side, bottom); y++ {
		for x := max(0, left); x < min(c.side, right); x++ {
			u, v := (float64(x-left)+0.5)/float64(right-left), (float64(y-top)+0.5)/float64(bottom-top)
			c.SetRGBA(c.corner.X+x, c.corner.Y+y, paint(u, v, c.RGBAAt(c.corner.X+x, c.corner.Y+y)))
		}
	}
}

func (c canvas) fill(b box, value uint32) { c.wash(b, value, 1) }

func (c canvas) wash(b box, value uint32, strength float64) {
	c.each(b, func(_, _ float64, old color.RGBA) color.RGBA { return blend(old, hex(value), strength) })
}

// glass is a dark room behind a reflection of the sky.
func (c canvas) glass(b box, sky, room uint32) {
	c.each(b, func(u, v float64, _ color.RGBA) color.RGBA {
		return blend(hex(sky), hex(room), min(1, 0.15+0.85*v+0.2*u))
	})
}

// drape hangs cloth with folds.
func (c canvas) drape(b box, value uint32, strength float64) {
	folds := (b[2] - b[0]) / 6
	c.each(b, func(u, _ float64, old color.RGBA) color.RGBA {
		_, fold := math.Modf(u * folds)
		return blend(old, hex(value), strength*(0.75+0.5*math.Abs(fold-0.5)))
	})
}

// fade washes a box from its top, down to nothing at its bottom.
func (c canvas) fade(b box, value uint32, strength float64) {
	c.each(b, func(_, v float64, old color.RGBA) color.RGBA { return blend(old, hex(value), strength*(1-v)) })
}

func (c canvas) oval(b box, value uint32) {
	c.each(b, func(u, v float64, old color.RGBA) color.RGBA {
		if (u-0.5)*(u-0.5)+(v-0.5)*(v-0.5) < 0.25 {
			return hex(value)
		}
		return old
	})
}

// bars frames a box and divides it into panes. Each bar casts a thin shadow.
func (c canvas) bars(b box, columns, rows int, width, height float64, value uint32) {
	for _, shadow := range []bool{true, false} {
		draw := func(bar box) {
			if shadow {
				c.wash(box{bar[0], bar[1], min(b[2], bar[2]+0.7), min(b[3], bar[3]+1.2)}, 0, 0.35)
			} else {
				c.fill(bar, value)
			}
		}
		for i := range columns + 1 {
			x := b[0] + (b[2]-b[0]-width)*float64(i)/float64(columns)
			draw(box{x, b[1], x + width, b[3]})
		}
		for i := range rows + 1 {
			y := b[1] + (b[3]-b[1]-height)*float64(i)/float64(rows)
			draw(box{b[0], y, b[2], y + height})
		}
	}
}

// sunk shades a box as a recessed panel.
func (c canvas) sunk(b box) {
	c.wash(b, 0, 0.12)
	c.wash(box{b[0], b[1], b[2], b[1] + 1.2}, 0, 0.4)
	c.wash(box{b[0], b[1], b[0] + 1.5, b[3]}, 0, 0.3)
	c.wash(box{b[0], b[3] - 1, b[2], b[3]}, 0xffffff, 0.2)
}

// slats rules a box with level shadows.
func (c canvas) slats(b box, count int) {
	for i := range count {
		c.wash(b.part(0, (float64(i)+0.65)/float64(count), 1, float64(i+1)/float64(count)), 0, 0.32)
	}
}
