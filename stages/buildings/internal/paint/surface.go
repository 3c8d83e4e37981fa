package paint

import (
	"image"

	"github.com/cityc/cityc/internal/rng"
)

// Surface is a pale texture that repeats both ways, to be tinted by vertex colours.
type Surface struct {
	Size  float64 // metres that one repeat spans
	Mean  float64 // the light that it reflects on average
	shade func(x, y int) light
}

// side is a surface's pixels each way.
const side = 512

// Surfaces holds the surfaces by name.
var Surfaces = map[string]Surface{
	"plaster": {6, 0.89, plaster},
	"brick":   {2.24, 0.74, brick},
	"timber":  {3.2, 0.77, timber},
	"stone":   {3.2, 0.83, stone},
	"sheet":   {4, 0.88, sheet},
	"tile":    {7.6, 0.7, tile},
}

// Image paints the surface at every stride'th pixel.
func (s Surface) Image(stride int) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, side/stride, side/stride))
	for y := range side / stride {
		for x := range side / stride {
			picture.SetRGBA(x, y, s.shade(x*stride, y*stride).color())
		}
	}
	return picture
}

// chance returns a number from -1 to 1 for a cell.
func chance(x, y, salt int) float32 {
	return float32(rng.Mix(uint64(x)<<40^uint64(y)<<20^uint64(salt))>>40)/(1<<23) - 1
}

// mottle is value noise from -1 to 1 that repeats with the surface. Its cells are powers of two in size.
func mottle(x, y, width, height int) float32 {
	column, row := x/width, y/height
	right, below := (column+1)&(side/width-1), (row+1)&(side/height-1)
	ease := func(t float32) float32 { return t * t * (3 - 2*t) }
	u, v := ease(float32(x&(width-1))/float32(width)), ease(float32(y&(height-1))/float32(height))
	salt := width*side + height
	return (chance(column, row, salt)*(1-u)+chance(right, row, salt)*u)*(1-v) +
		(chance(column, below, salt)*(1-u)+chance(right, below, salt)*u)*v
}

// warm returns a grey that leans to orange, or to blue when the lean is negative.
func warm(level, lean float32) light {
	return light{level * (1 + lean), level, level * (1 - lean)}
}

func plaster(x, y int) light {
	stain := mottle(x, y, 128, 128)
	return warm(0.89+0.055*stain+0.035*mottle(x, y, 32, 32)+0.025*mottle(x, y, 8, 128)+0.02*chance(x, y, 0), -0.012*stain)
}

// bond returns the block that a pixel lies in, with alternate courses shifted by half, and the pixel within it.
func bond(x, y, width, height int) (column, row, across, down int) {
	row = y / height
	x = (x + row%2*width/2) % side
	return x / width, row, x % width, y % height
}

func brick(x, y int) light {
	column, row, across, down := bond(x, y, 64, 16)
	if across < 2 || down < 2 {
		return light{0.9, 1, 1}
	}
	level := 0.72 + 0.17*chance(column, row, 1) + 0.06*mottle(x, y, 128, 128) + 0.06*mottle(x, y, 4, 4)
	if down == 15 {
		level *= 0.75
	}
	return warm(level, 0.07*chance(column, row, 2)-0.06)
}

func timber(x, y int) light {
	row, down := y/32, y%32
	along := (x + int(256*(1+chance(0, row, 3)))) % side
	level := 0.82 + 0.12*chance(along/256, row, 4) + 0.07*mottle(x, y, 64, 2) + 0.05*mottle(x, y, 32, 256)
	switch {
	case down < 4:
		level *= 0.42 + 0.08*float32(down) // the shadow of the board above
	case along%256 == 0:
		level *= 0.65
	case down > 28:
		level *= 1.07
	}
	return warm(level, 0.03*chance(along/256, row, 5))
}

func stone(x, y int) light {
	column, row, across, down := bond(x, y, 128, 64)
	level := 0.86 + 0.08*chance(column, row, 6) + 0.04*mottle(x, y, 16, 8) + 0.03*mottle(x, y, 128, 128) + 0.03*chance(x, y, 0)
	if across < 3 || down < 3 {
		level *= 0.62
	}
	return warm(level, 0.025*chance(column, row, 7))
}

func sheet(x, y int) light {
	profile := [8]float32{0.9, 0.9, 0.9, 0.9, 1, 0.95, 0.95, 0.6}
	level := profile[x%32/4] + 0.03*chance(x/128, y/256, 8) + 0.04*mottle(x, y, 16, 256)
	if y%256 < 2 {
		level *= 0.7
	}
	return grey(level)
}

// tile is barrel tiles, whose rolls run down the slope. Lichen greys them in patches, and a few are new.
func tile(x, y int) light {
	column, row := x/16, y/32
	across, down := float32(x%16)/7.5-1, float32(y%32)/32
	own := chance(column, row, 9)
	level := 0.84 + 0.12*own + 0.09*mottle(x, y, 128, 128) + 0.07*mottle(x, y, 16, 128)
	if own > 0.93 {
		level += 0.14
	}
	level *= (1.07 - 0.5*across*across*across*across) * (0.92 + 0.12*down)
	if y%32 < 2 {
		level *= 0.6
	}
	lichen := max(0, 0.6*mottle(x, y, 64, 128)+0.5*mottle(x, y, 32, 32)+0.3*chance(column, row, 10))
	return light{level * (1 - 0.32*lichen), level * (0.93 - 0.1*lichen), level * (0.92 - 0.05*lichen)}
}
