package render

import (
	"image"
	"iter"
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// Spot is what shows from straight above on a small square of the plan.
type Spot struct {
	Color     mesh.Color // unlit; its alpha is 0 where there is nothing
	Elevation float32
}

// Aerial returns the spots of a square area in rows from north to south, with some to a side.
func Aerial(area geom.Rect, side int, meshes iter.Seq[mesh.Mesh], textures Textures) []Spot {
	// From this far the view is all but parallel, and depths are still good to a few centimetres.
	const altitude, samples = 300_000, 4
	focal, centre := float64(side)*altitude/area.Size().X, float64(side)/2
	memory := borrowScratch()
	defer memory.giveBack()
	seen := newFrame(memory, lens{
		basis: facing(geom.Vec3{Z: -1}), eye: area.Centre().Vec().Lift(altitude),
		centre: geom.Vec{X: centre, Y: centre}, focal: focal, perPixel: 1 / focal,
	}, image.Rect(0, 0, side, side), 0, samples)
	for m := range meshes {
		seen.add(m, textures)
	}
	spots := make([]Spot, side*side)
	for i := range spots {
		var albedo rgb
		var depth, covered float64
		for row := i / side * samples; row < (i/side+1)*samples; row++ {
			if nearness := seen.nearness[seen.index(i%side, row)]; nearness > 0 {
				albedo, depth, covered = albedo.add(seen.surfel(i%side, row).albedo), depth+1/float64(nearness), covered+1
			}
		}
		if covered > 0 {
			level := func(light float32) uint8 { return uint8(255*clamp(float64(light)/covered, 0, 1) + 0.5) }
			elevation := math.Round(8*(altitude-depth/covered)) / 8 // so that level water stays level
			spots[i] = Spot{mesh.Color{level(albedo.r), level(albedo.g), level(albedo.b), 255}, float32(elevation)}
		}
	}
	return spots
}
