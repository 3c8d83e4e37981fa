package render

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	_ "image/jpeg" // glTF's two image formats
	_ "image/png"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

const (
	maxTexels   = 2048 * 2048 // of the finest level that is kept
	distantSide = 1024        // texels; finer levels show only from close by
)

// Textures finds a texture by name. Nil leaves the surface its vertex colours.
type Textures func(name string) *Mipmap

// Mipmap is a texture at its own size and at each half of that, down to one texel.
type Mipmap struct{ Levels []Texels }

// Texels is an image of three sRGB bytes a texel, row by row.
type Texels struct {
	Width, Height int
	RGB           []byte
}

// linearLight is mesh.Linear as a table of the renderer's precision.
var linearLight = func() (table [256]float32) {
	for level := range table {
		table[level] = float32(mesh.Linear(uint8(level)))
	}
	return table
}()

// NewMipmap decodes a texture.
func NewMipmap(texture mesh.Texture) (*Mipmap, error) {
	decoded, _, err := image.Decode(bytes.NewReader(texture.Data))
	if err != nil {
		return nil, fmt.Errorf("texture %q: %w", texture.Name, err)
	}
	if decoded.Bounds().Empty() {
		return nil, fmt.Errorf("texture %q has no pixels", texture.Name)
	}
	return MipmapOf(decoded), nil
}

// MipmapOf takes an image of at least one pixel.
func MipmapOf(decoded image.Image) *Mipmap {
	size := decoded.Bounds().Size()
	plain := image.NewNRGBA(image.Rectangle{Max: size})
	draw.Draw(plain, plain.Rect, decoded, decoded.Bounds().Min, draw.Src)
	level := Texels{size.X, size.Y, make([]byte, 0, 3*size.X*size.Y)}
	for i := 0; i < len(plain.Pix); i += 4 {
		level.RGB = append(level.RGB, plain.Pix[i:i+3]...)
	}
	mipmap := &Mipmap{}
	for ; ; level = level.halved() {
		if level.Width*level.Height <= maxTexels {
			mipmap.Levels = append(mipmap.Levels, level)
		}
		if len(level.RGB) == 3 {
			return mipmap
		}
	}
}

// Distant returns the levels that a picture from afar needs, which are quicker to store and to read.
func (m *Mipmap) Distant() *Mipmap {
	first := slices.IndexFunc(m.Levels, func(t Texels) bool { return max(t.Width, t.Height) <= distantSide })
	return &Mipmap{m.Levels[first:]}
}

func (t *Texels) halved() Texels {
	half := Texels{Width: max(1, t.Width/2), Height: max(1, t.Height/2)}
	half.RGB = make([]byte, 0, 3*half.Width*half.Height)
	for y := range half.Height {
		for x := range half.Width {
			mean := t.bilinear((float64(x)+0.5)/float64(half.Width), (float64(y)+0.5)/float64(half.Height)).srgb()
			half.RGB = append(half.RGB, mean.R, mean.G, mean.B)
		}
	}
	return half
}

// bilinear returns the colour at coordinates from 0 to 1.
func (t *Texels) bilinear(u, v float64) rgb {
	x0, x1, right := straddle(u, t.Width)
	y0, y1, lower := straddle(v, t.Height)
	y0, y1 = y0*t.Width, y1*t.Width
	return t.texel(y0+x0).mix(t.texel(y0+x1), right).mix(t.texel(y1+x0).mix(t.texel(y1+x1), right), lower)
}

func (t *Texels) texel(index int) rgb {
	c := t.RGB[3*index : 3*index+3]
	return rgb{linearLight[c[0]], linearLight[c[1]], linearLight[c[2]]}
}

// straddle returns the texels on either side of a coordinate from 0 to 1, and the weight of the second.
func straddle(coordinate float64, size int) (first, second int, weight float32) {
	position := coordinate*float64(size) + 0.5
	second = int(position)
	first, weight = second-1, float32(position-float64(second))
	if first < 0 {
		first = size - 1
	}
	if second >= size {
		second = 0
	}
	return first, second, weight
}

// sample returns the colour around uv, which changes by across and down from one pixel to the next.
func (m *Mipmap) sample(uv, across, down geom.Vec) rgb {
	// A pixel's samples share its footprint out between them, so each takes a finer level.
	const sharpening = 1.2
	width, height := float64(m.Levels[0].Width), float64(m.Levels[0].Height)
	across, down = geom.Vec{X: across.X * width, Y: across.Y * height}, geom.Vec{X: down.X * width, Y: down.Y * height}
	squared := across.Dot(across)
	if other := down.Dot(down); other > squared {
		squared = other
	}
	level := clamp(roughLog2(squared)/2-sharpening, 0, float64(len(m.Levels)-1))
	u, v, finer := clamp(uv.X-math.Floor(uv.X), 0, 1), clamp(uv.Y-math.Floor(uv.Y), 0, 1), int(level)
	// Levels blend only near where they meet, which spares most samples a second look.
	switch blend := float32(level-float64(finer))*3 - 1; {
	case blend <= 0:
		return m.Levels[finer].bilinear(u, v)
	case blend >= 1:
		return m.Levels[finer+1].bilinear(u, v)
	default:
		return m.Levels[finer].bilinear(u, v).mix(m.Levels[finer+1].bilinear(u, v), blend)
	}
}
