package preview

import (
	"image"
	"image/color"
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/noise"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/render"
)

// onMap returns the nearest point that lies just within the map.
func onMap(site plan.Site, p geom.Point) geom.Point {
	within := site.Extent.Grow(-2)
	return geom.Point{X: min(max(p.X, within.Min.X), within.Max.X), Y: min(max(p.Y, within.Min.Y), within.Max.Y)}
}

// waterAt returns the water at a point, or nil.
func waterAt(site plan.Site, p geom.Point) *plan.Water {
	for i := range site.Water {
		if site.Water[i].Area.Contains(p) {
			return &site.Water[i]
		}
	}
	return nil
}

// edgeRange returns the lowest land at the map's edge, and the rise from there to the highest.
func edgeRange(site plan.Site, heights relief.Grid) (lowest, rise float64) {
	const steps = 64
	lowest, highest := math.Inf(1), math.Inf(-1)
	for from, to := range site.Extent.Ring().Edges() {
		for step := range steps {
			if at := onMap(site, from.Vec().Lerp(to.Vec(), float64(step)/steps).Point()); waterAt(site, at) == nil {
				lowest, highest = min(lowest, heights.At(at)), max(highest, heights.At(at))
			}
		}
	}
	if lowest > highest {
		return 0, 0
	}
	return lowest, highest - lowest
}

// The colours of the surroundings follow those of the ground, so that the map's edge does not show.
func coverColor(cover string) mesh.Color {
	hex, listed := map[string]uint32{
		plan.CoverGrass: 0x86a45c, plan.CoverWood: 0x62804b, plan.CoverField: 0xc2b878,
		plan.CoverEarth: 0xa89272, plan.CoverSand: 0xe6d6a8, plan.CoverPaving: 0xd3c8b3,
	}[cover]
	if !listed {
		hex = 0x9ba677
	}
	return mesh.RGB(hex)
}

func waterColor(kind string) mesh.Color {
	if kind == plan.WaterSea {
		return mesh.RGB(0x1f5a7d)
	}
	return mesh.RGB(0x2a627a)
}

// mottling returns a texture of soft, greener patches that repeats.
func mottling() *render.Mipmap {
	const side = 256
	field, patches := noise.New(0, "mottling", side/6), image.NewRGBA(image.Rect(0, 0, side, side))
	for i := range side * side {
		// Four copies of the field fade into each other, so that opposite edges agree.
		at, sum, weights := geom.Vec{X: float64(i % side), Y: float64(i / side)}, 0.0, 0.0
		for _, shift := range []geom.Vec{{}, {X: side}, {Y: side}, {X: side, Y: side}} {
			weight := math.Abs((side - shift.X - at.X) * (side - shift.Y - at.Y))
			sum, weights = sum+weight*field.Fractal(at.Sub(shift), 4), weights+weight*weight
		}
		dark := min(max(0.35+1.5*sum/math.Sqrt(weights), 0), 1)
		patches.SetRGBA(i%side, i/side, color.RGBA{uint8(247 - 30*dark), uint8(242 - 16*dark), uint8(242 - 24*dark), 255})
	}
	return render.MipmapOf(patches)
}
