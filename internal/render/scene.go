// Package render draws meshes in daylight, with no GPU and the same bytes on
// every machine. A picture can be drawn region by region, each from only the
// meshes that it needs, and comes out the same as when it is drawn whole.
package render

import (
	"image"
	"iter"

	"github.com/cityc/cityc/internal/mesh"
)

// Scene is all that decides a picture, but for its meshes.
type Scene struct {
	Width, Height int
	Samples       int // in each pixel: 1, 2, 4 or 8
	Camera        Camera
	Sun           Sun
	Visibility    float64 // metres at which haze hides half of the light; 0 for no haze and a plain sky
	Floor         Floor
	SeaLevel      *float64 // water at this level reflects the meshes
}

// Bounds returns the pixels of the whole picture.
func (s Scene) Bounds() image.Rectangle { return image.Rect(0, 0, s.Width, s.Height) }

// Draw returns one region of the picture. It reads the meshes twice, one at a
// time. Where two surfaces coincide, the earlier mesh shows.
func (s Scene) Draw(region image.Rectangle, meshes iter.Seq[mesh.Mesh], textures Textures) *image.RGBA {
	lens, light := s.lens(), newDaylight(s.Sun, s.Visibility)
	memory := borrowScratch()
	defer memory.giveBack()
	seen := newFrame(memory, lens, region.Inset(-occlusionBlur), occlusionReach, s.Samples)
	for m := range meshes {
		seen.add(m, textures)
	}
	seen.addFloor(s.Floor)

	shadows, mirror := newShadows(seen, light.toSun), newMirror(seen, s.SeaLevel)
	for m := range meshes {
		shadows.cast(m)
		mirror.add(m, textures)
	}
	shadows.mark()
	mirror.develop(light)
	return develop(seen, region, light, mirror)
}

// develop lights every sample of a region, and averages those of each pixel.
func develop(seen *frame, region image.Rectangle, light daylight, mirror *mirror) *image.RGBA {
	picture, openness := image.NewRGBA(region), newOcclusion(seen)
	for y := region.Min.Y; y < region.Max.Y; y++ {
		for x := region.Min.X; x < region.Max.X; x++ {
			var sum, last rgb
			var lit *surfel
			ray, open := seen.lens.pixelRay(x, y), openness.at(x, y)
			for row := y * seen.samples; row < (y+1)*seen.samples; row++ {
				// Samples of one flat face look alike, and are lit once.
				if surface := seen.surfel(x, row); lit == nil || *surface != *lit {
					sight := seen.sight(x, row, ray)
					if surface.finish == water {
						last = light.onWater(sight, surface, mirror)
					} else {
						last = light.on(sight, surface, open)
					}
					last, lit = last.compress(), surface
				}
				sum = sum.add(last)
			}
			picture.SetRGBA(x, y, sum.scale(1/float32(seen.samples)).srgb())
		}
	}
	return picture
}
