// Package paint makes the textures of buildings: surfaces that repeat, pictures
// of windows and doors, and flat views of modelled facades.
package paint

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"

	"github.com/cityc/cityc/internal/mesh"
)

// light is linear red, green and blue, from 0 to 1.
type light [3]float32

func grey(level float32) light { return light{level, level, level} }

func (l light) times(m light) light { return light{l[0] * m[0], l[1] * m[1], l[2] * m[2]} }

func (l light) plus(m light) light { return light{l[0] + m[0], l[1] + m[1], l[2] + m[2]} }

const lightSteps = 4095

// toLinear and toSRGB convert between sRGB levels and light.
var toLinear, toSRGB = func() (linear [256]float32, levels [lightSteps + 1]uint8) {
	for level := range linear {
		linear[level] = float32(mesh.Linear(uint8(level)))
	}
	level := 0
	for step := range levels {
		for level < 255 && (linear[level]+linear[level+1])/2 < float32(step)/lightSteps {
			level++
		}
		levels[step] = uint8(level)
	}
	return linear, levels
}()

func lightOf(c color.RGBA) light { return light{toLinear[c.R], toLinear[c.G], toLinear[c.B]} }

func (l light) color() color.RGBA {
	level := func(v float32) uint8 { return toSRGB[min(max(int(v*lightSteps), 0), lightSteps)] }
	return color.RGBA{level(l[0]), level(l[1]), level(l[2]), 255}
}

// Texture encodes an image under a name.
func Texture(name string, picture *image.RGBA) (mesh.Texture, error) {
	var file bytes.Buffer
	err := jpeg.Encode(&file, picture, &jpeg.Options{Quality: 86})
	return mesh.Texture{Name: name, MIME: "image/jpeg", Data: file.Bytes()}, err
}

// Shrink averages squares of pixels.
func Shrink(picture *image.RGBA, factor int) *image.RGBA {
	size := picture.Rect.Size()
	factor = max(1, min(factor, size.X, size.Y))
	small := image.NewRGBA(image.Rectangle{Max: size.Div(factor)})
	for y := range small.Rect.Dy() {
		for x := range small.Rect.Dx() {
			var sum light
			for row := range factor {
				for column := range factor {
					sum = sum.plus(lightOf(picture.RGBAAt(x*factor+column, y*factor+row)))
				}
			}
			small.SetRGBA(x, y, sum.times(grey(1/float32(factor*factor))).color())
		}
	}
	return small
}
