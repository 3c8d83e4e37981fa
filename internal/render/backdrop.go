package render

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// Backdrop is what lies behind the meshes: level land and sea, out to the horizon.
type Backdrop struct {
	LandLevel, SeaLevel float64
	Land, Sea           mesh.Color
	Mirrors             bool // water at the sea's level reflects the meshes

	Extent geom.Rect // of the map
	// Wet says where water meets the map's edge, at even steps along its south,
	// north, west and east sides. What meets the edge goes on beyond it.
	Wet [4][]bool
}

// wetAt reports whether a position lies on water.
func (b *Backdrop) wetAt(p geom.Vec) bool {
	low, high := b.Extent.Min.Vec(), b.Extent.Max.Vec()
	side, furthest := 0, low.Y-p.Y
	for i, beyond := range [...]float64{1: p.Y - high.Y, 2: low.X - p.X, 3: p.X - high.X} {
		if i > 0 && beyond > furthest {
			side, furthest = i, beyond
		}
	}
	steps, along := b.Wet[side], (p.X-low.X)/(high.X-low.X)
	if side >= 2 {
		along = (p.Y - low.Y) / (high.Y - low.Y)
	}
	return len(steps) > 0 && steps[int(clamp(along*float64(len(steps)), 0, float64(len(steps)-1)))]
}

// addBackdrop fills the samples below the horizon that no mesh has won.
func (f *frame) addBackdrop(b Backdrop) {
	land := surfel{albedo: vertexColor(b.Land[:]), nz: 1, finish: solid}
	sea := surfel{albedo: vertexColor(b.Sea[:]), nz: 1, finish: water}
	step := f.lens.right.Scale(f.lens.perPixel)
	for row := f.outer.Min.Y * f.samples; row < f.outer.Max.Y*f.samples; row++ {
		start := f.lens.out(f.rowRay(row))
		if start.Z > -1e-7 {
			continue
		}
		hasSurfels := row >= f.inner.Min.Y*f.samples && row < f.inner.Max.Y*f.samples
		toSea, toLand := greater(f.lens.eye.Z-b.SeaLevel, 0.1)/-start.Z, greater(f.lens.eye.Z-b.LandLevel, 0.1)/-start.Z
		nearness := f.nearness[f.index(f.outer.Min.X, row):][:f.outer.Dx()]
		for i, near := range nearness {
			if near > 0 {
				continue
			}
			x, surface, depth := f.outer.Min.X+i, &land, toLand
			if b.wetAt(f.lens.eye.Add(start.Add(step.Scale(float64(x))).Scale(toSea)).Flat()) {
				surface, depth = &sea, toSea
			}
			nearness[i] = float32(1 / depth)
			if hasSurfels && x >= f.inner.Min.X && x < f.inner.Max.X {
				*f.surfel(x, row) = *surface
			}
		}
	}
}
