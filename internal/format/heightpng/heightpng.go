// Package heightpng reads a greyscale PNG as a height map.
package heightpng

import (
	"bytes"
	"image/color"
	"image/png"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/raster"
)

// Is reports whether the data starts as a PNG does.
func Is(data []byte) bool { return bytes.HasPrefix(data, []byte("\x89PNG\r\n\x1a\n")) }

// Read returns values from 0 for black to 1 for white. Transparent pixels are
// voids. Greys that were saved as colours, or with a palette, are read too.
func Read(data []byte) (*raster.Raster, error) {
	size, err := png.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return nil, raster.Damaged("the PNG cannot be read: %v", err)
	}
	if err := raster.Fits(uint64(size.Width), uint64(size.Height)); err != nil {
		return nil, err
	}
	if err := content.NewAllowance(len(data)).Take(uint64(size.Width) * uint64(size.Height)); err != nil {
		return nil, err
	}
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, raster.Damaged("the PNG cannot be read: %v", err)
	}
	r := &raster.Raster{Columns: size.Width, Rows: size.Height, Values: make([]float32, size.Width*size.Height)}
	for i := range r.Values {
		const tint = 0x800 // what a paint program's colour management may leave in a grey
		switch c := color.NRGBA64Model.Convert(picture.At(i%size.Width, i/size.Width)).(color.NRGBA64); {
		case c.A < 0x8000:
			r.Values[i] = raster.Void()
		case max(c.R, c.G, c.B)-min(c.R, c.G, c.B) > tint:
			return nil, diag.New("not-elevations", "the pixel at %d, %d is coloured, and a height map is grey", i%size.Width, i/size.Width).
				Fix("export the elevations as a greyscale PNG or a GeoTIFF")
		default:
			r.Values[i] = float32(c.G) / 0xffff
		}
	}
	return r, nil
}
