package render

import "github.com/cityc/cityc/internal/mesh"

// Floor is a level plane that shows behind the meshes, out to the horizon.
type Floor struct {
	Level float64
	Color mesh.Color
}

// addFloor fills the samples below the horizon that no mesh has won.
func (f *frame) addFloor(floor Floor) {
	surface := surfel{albedo: vertexColor(floor.Color[:]), nz: 1, finish: solid}
	height := greater(f.lens.eye.Z-floor.Level, 0.1)
	for row := f.outer.Min.Y * f.samples; row < f.outer.Max.Y*f.samples; row++ {
		descent := -f.lens.out(f.rowRay(row)).Z
		if descent < 1e-7 {
			continue
		}
		hasSurfels := row >= f.inner.Min.Y*f.samples && row < f.inner.Max.Y*f.samples
		nearness := f.nearness[f.index(f.outer.Min.X, row):][:f.outer.Dx()]
		for i, near := range nearness {
			if near > 0 {
				continue
			}
			nearness[i] = float32(descent / height)
			if x := f.outer.Min.X + i; hasSurfels && x >= f.inner.Min.X && x < f.inner.Max.X {
				*f.surfel(x, row) = surface
			}
		}
	}
}
