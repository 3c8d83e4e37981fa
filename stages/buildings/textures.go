package buildings

import (
	"bytes"
	"image"
	"image/color"
	imagedraw "image/draw"
	_ "image/jpeg" // formats of users' images
	_ "image/png"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/buildings/internal/paint"
)

const (
	maxImageSide = 8192 // pixels across or down a user's image
	atlasSide    = 256  // pixels across each picture of a window or a door
)

// Surface outputs one generated texture, or a user's "image", as a list of one.
var Surface = stage.Define("surface", func(call *stage.Call, p params.Surface) error {
	var texture mesh.Texture
	var err error
	switch images := call.Inputs("image"); {
	case len(images) > 0:
		texture = mesh.Texture{Name: imageName(p.Name), Data: images[0].Bytes()}
		_, texture.MIME, err = readImage(p.Name, texture.Data)
	case p.Name == openings.Texture:
		texture, err = paint.Texture(p.Name, paint.Atlas(atlasSide))
	default:
		texture, err = paint.Texture(p.Name, paint.Surfaces[strings.TrimPrefix(p.Name, surfacePrefix)].Image(1))
	}
	call.Put(params.Textures, []mesh.Texture{texture})
	return err
})

// texturesOf names the generated textures that a look needs at each level of detail.
func texturesOf(l look) (textured, modelled []string) {
	always, all := map[string]bool{plaster.Texture: true}, map[string]bool{openings.Texture: true}
	for _, v := range newKit(l).variants {
		for name, f := range v.finishes {
			if !f.image && f.material.Texture != "" {
				if all[f.material.Texture] = true; name == "roof" {
					always[f.material.Texture] = true
				}
			}
		}
	}
	return slices.Sorted(maps.Keys(always)), slices.Sorted(maps.Keys(all))
}

func readImage(file string, data []byte) (picture *image.RGBA, mime string, err error) {
	broken := func(format string, args ...any) error {
		fault := diag.New("bad-image", format, args...).Fix("use an RGB or grey PNG or JPEG of at most %d pixels each way", maxImageSide)
		fault.File = file
		return fault
	}
	config, format, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil || format != "png" && format != "jpeg" {
		return nil, "", broken("it is not a PNG or JPEG image")
	}
	if config.ColorModel == color.CMYKModel {
		return nil, "", broken("it is a CMYK image, for print, which viewers cannot show")
	}
	if max(config.Width, config.Height) > maxImageSide || min(config.Width, config.Height) < 1 {
		return nil, "", broken("it is %d by %d pixels", config.Width, config.Height)
	}
	decoded, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, "", broken("the image is damaged: %v", err)
	}
	// Materials are opaque, so viewers show a transparent pixel's own colour, and not black.
	plain := image.NewNRGBA(image.Rectangle{Max: decoded.Bounds().Size()})
	imagedraw.Draw(plain, plain.Rect, decoded, decoded.Bounds().Min, imagedraw.Src)
	return (*image.RGBA)(plain), "image/" + format, nil
}

// swatches holds the generated textures at about the fineness of a sheet. Each is painted once.
var swatches = func() map[string]func() *image.RGBA {
	all := map[string]func() *image.RGBA{
		openings.Texture: sync.OnceValue(func() *image.RGBA { return paint.Shrink(paint.Atlas(atlasSide/2), 2) }),
	}
	for name, surface := range paint.Surfaces {
		all[surfacePrefix+name] = sync.OnceValue(func() *image.RGBA { return paint.Shrink(surface.Image(2), 2) })
	}
	return all
}()
