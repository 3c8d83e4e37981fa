package render

import (
	"image/color"
	"sync"

	"github.com/cityc/cityc/internal/mesh"
)

// rgb is linear light, or the share of it that a surface gives back.
type rgb struct{ r, g, b float32 }

func (c rgb) add(d rgb) rgb       { return rgb{c.r + d.r, c.g + d.g, c.b + d.b} }
func (c rgb) times(d rgb) rgb     { return rgb{c.r * d.r, c.g * d.g, c.b * d.b} }
func (c rgb) scale(s float32) rgb { return rgb{c.r * s, c.g * s, c.b * s} }

func (c rgb) mix(d rgb, share float32) rgb {
	return rgb{c.r + (d.r-c.r)*share, c.g + (d.g-c.g)*share, c.b + (d.b-c.b)*share}
}

func vertexColor(c []uint8) rgb {
	return rgb{float32(c[0]), float32(c[1]), float32(c[2])}.scale(1.0 / 255)
}

// compress rolls bright light off toward 1, as film does, and leaves the rest.
func (c rgb) compress() rgb { return rgb{shoulder(c.r), shoulder(c.g), shoulder(c.b)} }

func shoulder(light float32) float32 {
	const knee = 0.6
	if light <= knee {
		return light
	}
	over := light - knee
	return knee + over*(1-knee)/(over+1-knee)
}

const srgbSteps = 1 << 13

// srgbLevels holds the nearest sRGB level to each step of linear light.
var srgbLevels = sync.OnceValue(func() *[srgbSteps + 1]uint8 {
	var levels [srgbSteps + 1]uint8
	var level uint8
	for step := range levels {
		for level < 255 && float64(step)/srgbSteps > (mesh.Linear(level)+mesh.Linear(level+1))/2 {
			level++
		}
		levels[step] = level
	}
	return &levels
})

func (c rgb) srgb() color.RGBA {
	levels := srgbLevels()
	level := func(light float32) uint8 { return levels[int(clamp(light, 0, 1)*srgbSteps+0.5)] }
	return color.RGBA{level(c.r), level(c.g), level(c.b), 255}
}
