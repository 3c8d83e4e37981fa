package props

import (
	"bytes"
	"image"
	"image/png"
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/stage"
)

const leavesSide = 128

// blank is the middle of a white spot in the texture, for all that is not foliage.
var blank = geom.Vec{X: 0.5, Y: 0.5}

// leafTexel wraps the texture on a crown, from its top and from its foot outward. The halves meet without a seam.
func leafTexel(way, half geom.Vec3) geom.Vec {
	const repeats = 2.6 // in the height of a tree
	return way.Flat().Unit().Scale(math.Acos(math.Abs(way.Z)) * repeats * (half.X + half.Z) / 2)
}

// Textures outputs the image of the props' material as "textures".
var Textures = stage.Define("props-textures", func(call *stage.Call, _ struct{}) error {
	var file bytes.Buffer
	if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&file, leaves()); err != nil {
		return err
	}
	call.Put("textures", []mesh.Texture{{Name: material.Texture, MIME: "image/png", Data: file.Bytes()}})
	return nil
})

// leaves scatters leaves in clumps over a square that wraps around. The later ones lie on top, and are lighter.
func leaves() *image.Gray {
	const clumps, perClump, shade = 70, 22, 150
	picture, random := image.NewGray(image.Rect(0, 0, leavesSide, leavesSide)), rng.New(0, "leaves", "")
	copy(picture.Pix, bytes.Repeat([]byte{shade}, len(picture.Pix)))
	dab := func(middle geom.Vec, level uint8) {
		const radius = 2.4
		for y := int(middle.Y - radius); y <= int(middle.Y+radius); y++ {
			for x := int(middle.X - radius); x <= int(middle.X+radius); x++ {
				if (geom.Vec{X: float64(x), Y: float64(y)}).Sub(middle).Len() < radius {
					picture.Pix[y%leavesSide*leavesSide+x%leavesSide] = level
				}
			}
		}
	}
	for range clumps {
		clump := geom.Vec{X: random.Range(1, 2), Y: random.Range(1, 2)}.Scale(leavesSide)
		for leaf := range perClump {
			height := float64(leaf) / perClump
			dab(clump.Add(geom.Polar(random.Range(0, 2*math.Pi)).Scale(12*math.Sqrt(1-height))), uint8(185+45*height+random.Range(0, 25)))
		}
	}
	dab(blank.Scale(leavesSide), 255)
	return picture
}
