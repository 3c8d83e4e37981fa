package render

import (
	"image"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// WaterMaterial names the material that is drawn with ripples and reflections.
const WaterMaterial = "water"

// finish is the way that a surface takes light.
type finish uint8

const (
	sky finish = iota // no surface
	solid
	water
)

// surfel is the surface that one sample sees.
type surfel struct {
	albedo          rgb
	nx, ny, nz      float32 // the unit normal, in the plan's axes
	finish          finish
	gloss, metallic uint8 // out of 255
	shadowed        bool
}

func (s *surfel) normal() geom.Vec3 {
	return geom.Vec3{X: float64(s.nx), Y: float64(s.ny), Z: float64(s.nz)}
}

// sampleColumns places the samples of a pixel like rooks that cannot take each
// other: each has a row of its own, and stands in the column given here.
var sampleColumns = map[int][]float64{1: {0}, 2: {0, 1}, 4: {1, 3, 0, 2}, 8: {7, 2, 4, 0, 6, 3, 1, 5}}

// frame holds what each sample of some pixels sees. A sample is addressed by
// its pixel's x and its own row, of which each pixel has one for each sample.
type frame struct {
	memory    *scratch
	lens      lens
	samples   int
	shifts    []float64       // of each sample from its pixel's left edge
	inner     image.Rectangle // the pixels that have surfels
	outer     image.Rectangle // the pixels that have depths
	waterline *float64        // nothing below this elevation is drawn
	winding   float64         // -1 in a mirror, else 1

	nearness []float32 // 1 / depth, or 0 for the sky
	surfels  []surfel

	// What follows is about the mesh that is being added.
	triangles []uint32 // for each sample: 0, or 1 + the number of the triangle that it sees
	touched   image.Rectangle
}

func newFrame(memory *scratch, l lens, inner image.Rectangle, margin, samples int) *frame {
	f := &frame{memory: memory, lens: l, samples: samples, inner: inner, outer: inner.Inset(-margin), winding: 1}
	for _, column := range sampleColumns[samples] {
		f.shifts = append(f.shifts, (column+0.5)/float64(samples))
	}
	f.nearness = memory.floats.take(f.outer.Dx() * f.outer.Dy() * samples)
	f.triangles = memory.numbers.take(len(f.nearness))
	f.surfels = memory.surfels.take(inner.Dx() * inner.Dy() * samples)
	return f
}

// index returns where a sample lies in nearness and triangles.
func (f *frame) index(x, row int) int {
	return (row-f.outer.Min.Y*f.samples)*f.outer.Dx() + x - f.outer.Min.X
}

func (f *frame) surfelIndex(x, row int) int {
	return (row-f.inner.Min.Y*f.samples)*f.inner.Dx() + x - f.inner.Min.X
}

func (f *frame) surfel(x, row int) *surfel { return &f.surfels[f.surfelIndex(x, row)] }

// rowRay returns the ray through the sample of a row in the picture's first
// column. Each column to the right adds the lens's perPixel to its X.
func (f *frame) rowRay(row int) geom.Vec3 {
	return f.lens.ray(f.shifts[row&(f.samples-1)], (float64(row)+0.5)/float64(f.samples))
}

// add draws a mesh: first depths alone, then the surfels of the samples that
// it won. So a hidden triangle is never textured, and the mesh can then be dropped.
func (f *frame) add(m mesh.Mesh, textures Textures) {
	f.touched = image.Rectangle{}
	first := uint32(1)
	for i := range m.Primitives {
		f.rasterize(&m.Primitives[i], m.Origin, first)
		first += uint32(len(m.Primitives[i].Indices) / 3)
	}
	f.resolve(m, textures)
}

// sight is a line of sight from the eye to a surface.
type sight struct {
	x, y      int       // the pixel
	direction geom.Vec3 // of length 1
	distance  float64   // 0 for the sky
	end       geom.Vec3
	footprint float64 // metres that the pixel spans there
}

// sight returns the line of a sample, along its pixel's ray.
func (f *frame) sight(x, row int, ray geom.Vec3) sight {
	length := ray.Len()
	s := sight{x: x, y: row / f.samples, direction: ray.Scale(1 / length)}
	if nearness := f.nearness[f.index(x, row)]; nearness > 0 {
		depth := 1 / float64(nearness)
		s.distance, s.end, s.footprint = depth*length, f.lens.eye.Add(ray.Scale(depth)), depth*f.lens.perPixel
	}
	return s
}

// placement takes the stored positions of a mesh into some basis.
type placement struct{ east, up, south, origin geom.Vec3 }

// place returns the placement of a mesh whose origin lies at an offset from that of the basis.
func (b *basis) place(offset geom.Vec3) placement {
	return placement{b.in(geom.Vec3{X: 1}), b.in(geom.Vec3{Z: 1}), b.in(geom.Vec3{Y: -1}), b.in(offset)}
}

func (t *placement) apply(position []float32) geom.Vec3 {
	south, up, east := float64(position[2]), float64(position[1]), float64(position[0])
	return geom.Vec3{
		X: t.origin.X + east*t.east.X + up*t.up.X + south*t.south.X,
		Y: t.origin.Y + east*t.east.Y + up*t.up.Y + south*t.south.Y,
		Z: t.origin.Z + east*t.east.Z + up*t.up.Z + south*t.south.Z,
	}
}
