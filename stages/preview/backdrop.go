package preview

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/render"
)

// backdrop carries the land and the water at the map's edge on to the horizon.
func backdrop(site plan.Site, heights relief.Grid) render.Backdrop {
	const steps = 512
	b := render.Backdrop{Extent: site.Extent, LandLevel: math.Inf(1), Land: mesh.RGB(0x7f8a62), Sea: mesh.RGB(0x24566e)}
	largest := 0.0
	for _, water := range site.Water {
		if area := water.Area.Area(); area > largest {
			largest, b.SeaLevel, b.Mirrors = area, water.Level, true
		}
	}
	corners := site.Extent.Ring()
	for side, ends := range [4][2]geom.Point{{corners[0], corners[1]}, {corners[3], corners[2]}, {corners[0], corners[3]}, {corners[1], corners[2]}} {
		for step := range steps {
			at := ends[0].Vec().Lerp(ends[1].Vec(), (float64(step)+0.5)/steps).Point()
			level, wet := waterLevel(site, at)
			b.Wet[side] = append(b.Wet[side], wet && level == b.SeaLevel)
			if !wet {
				b.LandLevel = min(b.LandLevel, heights.At(at))
			}
		}
	}
	if math.IsInf(b.LandLevel, 1) {
		b.LandLevel = b.SeaLevel
	}
	if !b.Mirrors {
		b.SeaLevel = b.LandLevel
	}
	return b
}
