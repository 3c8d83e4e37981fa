package ground

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/stage"
)

// Textures outputs the images of the ground's materials as "textures".
var Textures = stage.Define("ground-textures", func(call *stage.Call, _ struct{}) error {
	var textures []mesh.Texture
	for _, texture := range [...]struct {
		name    string
		picture image.Image
	}{{landMaterial.Texture, grey(256, mottle)}, {pavingMaterial.Texture, grey(128, stones)}, {roadMaterial.Texture, stripe()}} {
		var file bytes.Buffer
		if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&file, texture.picture); err != nil {
			return err
		}
		textures = append(textures, mesh.Texture{Name: texture.name, MIME: "image/png", Data: file.Bytes()})
	}
	call.Put("textures", textures)
	return nil
})

// Metres after which a texture repeats. Both divide half a tile, so tiles meet without a seam.
const (
	landRepeat   = 64
	pavingRepeat = 4
)

// grey draws a square from a function, over the unit square, to sRGB brightness from 0 to 1.
func grey(side int, brightness func(geom.Vec) float64) image.Image {
	picture := image.NewGray(image.Rect(0, 0, side, side))
	for i := range picture.Pix {
		at := geom.Vec{X: float64(i % side), Y: float64(i / side)}.Scale(1 / float64(side))
		picture.Pix[i] = uint8(255 * min(1, max(0, brightness(at))))
	}
	return picture
}

// speck returns a random number from 0 to 1 for a cell of a lattice that wraps around.
func speck(column, row, cells, salt int) float64 {
	return float64(rng.Mix(uint64((column+cells)%cells|(row+cells)%cells<<16|(cells+salt)<<32))>>40) / (1 << 24)
}

// mottle is value noise, with blotches of every size.
func mottle(at geom.Vec) float64 {
	brightness := 0.93
	for _, cells := range [...]int{5, 13, 37, 101, 256} {
		x, y := at.X*float64(cells), at.Y*float64(cells)
		column, row := int(x), int(y)
		east, north := relief.Ease(x-float64(column)), relief.Ease(y-float64(row))
		south := speck(column, row, cells, 0)*(1-east) + speck(column+1, row, cells, 0)*east
		top := speck(column, row+1, cells, 0)*(1-east) + speck(column+1, row+1, cells, 0)*east
		brightness += 0.05 * (south*(1-north) + top*north - 0.5)
	}
	return brightness
}

// stones are Voronoi cells with dark joints. They have no grain, so they suit a street that runs any way.
func stones(at geom.Vec) float64 {
	const cells, joint = 12, 0.12
	at = at.Scale(cells)
	nearest, second, tone := math.Inf(1), math.Inf(1), 0.0
	for row := int(at.Y) - 1; row <= int(at.Y)+1; row++ {
		for column := int(at.X) - 1; column <= int(at.X)+1; column++ {
			middle := geom.Vec{X: float64(column) + 0.2 + 0.6*speck(column, row, cells, 1), Y: float64(row) + 0.2 + 0.6*speck(column, row, cells, 2)}
			if distance := middle.Sub(at).Len(); distance < nearest {
				nearest, second, tone = distance, nearest, speck(column, row, cells, 3)
			} else {
				second = min(second, distance)
			}
		}
	}
	return 0.85 + (0.08+0.06*tone)*relief.Ease((second-nearest)/joint)
}

// stripe is white in its first half. Its second half turns the colour of paint into that of asphalt.
func stripe() image.Image {
	const width, height = 64, 4
	asphalt, paint := mesh.RGB(asphaltColor), mesh.RGB(paintColor)
	var dark [3]uint8
	for i := range dark {
		for mesh.Linear(dark[i])*float64(paint[i]) < float64(asphalt[i]) {
			dark[i]++
		}
	}
	picture := image.NewPaletted(image.Rect(0, 0, width, height), color.Palette{color.White, color.RGBA{dark[0], dark[1], dark[2], 255}})
	for i := range picture.Pix {
		picture.Pix[i] = uint8(i % width / (width / 2))
	}
	return picture
}
