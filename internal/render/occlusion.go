package render

import (
	"image"
	"math"

	"github.com/cityc/cityc/internal/geom"
)

const (
	occlusionReach  = 28 // pixels around a sample in which its occluders are sought
	occlusionBlur   = 1  // pixels around it over which the result is averaged
	occlusionRadius = 14 // metres
	occlusionTaps   = 8
)

// occlusion is the share of the sky's light that reaches each pixel, judged
// from the depths around it (McGuire, Osman, Bukowski and Hennessy, 2011).
type occlusion struct {
	pixels image.Rectangle
	open   []float32
	depths []float32 // of each pixel's first sample, over the frame's outer pixels
	seen   *frame
}

// tapSpirals holds offsets within a unit circle. Each pixel of a 3 by 3 block
// has a spiral of its own, so that the blur sees all of them.
var tapSpirals = func() (spirals [9][occlusionTaps]geom.Vec) {
	const goldenAngle = 2.399963229728653
	for i := range len(spirals) * occlusionTaps {
		outward := (float64(i) + 0.5) / float64(len(spirals)*occlusionTaps)
		spirals[i*4%len(spirals)][i/len(spirals)] = geom.Polar(float64(i) * goldenAngle).Scale(outward)
	}
	return spirals
}()

func newOcclusion(seen *frame) *occlusion {
	o := &occlusion{pixels: seen.inner, seen: seen, depths: seen.memory.floats.take(seen.outer.Dx() * seen.outer.Dy())[:0]}
	for y := seen.outer.Min.Y; y < seen.outer.Max.Y; y++ {
		for _, nearness := range seen.nearness[seen.index(seen.outer.Min.X, y*seen.samples):][:seen.outer.Dx()] {
			o.depths = append(o.depths, 1/greater(nearness, 1e-9))
		}
	}
	o.open = seen.memory.floats.take(o.pixels.Dx() * o.pixels.Dy())[:0]
	for y := o.pixels.Min.Y; y < o.pixels.Max.Y; y++ {
		for x := o.pixels.Min.X; x < o.pixels.Max.X; x++ {
			o.open = append(o.open, o.measure(x, y))
		}
	}
	return o
}

func (o *occlusion) depthIndex(x, y int) int {
	return (y-o.seen.outer.Min.Y)*o.seen.outer.Dx() + x - o.seen.outer.Min.X
}

func (o *occlusion) measure(x, y int) float32 {
	const strength, flatness = 2.2, 0.08
	surface, lens := o.seen.surfel(x, y*o.seen.samples), &o.seen.lens
	if surface.finish != solid {
		return 1
	}
	index, stride := o.depthIndex(x, y), o.seen.outer.Dx()
	ray, depth := o.seen.rowRay(y*o.seen.samples), float64(o.depths[index])
	ray.X += float64(x) * lens.perPixel
	at, normal := ray.Scale(depth), lens.in(surface.normal())
	pixels := clamp(occlusionRadius*lens.focal/depth, 4, occlusionReach-1)
	radius := pixels * depth * lens.perPixel
	falloff, hidden := 1/(9*radius*radius), 0.0
	for _, tap := range &tapSpirals[(x+3)%3*3+(y+3)%3] {
		dx, dy := int(tap.X*pixels+math.Copysign(0.75, tap.X)), int(tap.Y*pixels+math.Copysign(0.75, tap.Y))
		other := geom.Vec3{X: ray.X + float64(dx)*lens.perPixel, Y: ray.Y + float64(dy)*lens.perPixel, Z: 1}
		toward := other.Scale(float64(o.depths[index+dy*stride+dx])).Sub(at)
		if squared, rise := toward.Dot(toward), toward.Dot(normal); rise > 0 && squared*falloff < 1 {
			hidden += greater(rise/math.Sqrt(squared)-flatness, 0) * (1 - squared*falloff)
		}
	}
	return float32(1 - strength*hidden/occlusionTaps)
}

// at averages a pixel with those of its neighbours that lie at about its depth.
func (o *occlusion) at(x, y int) float32 {
	depth := o.depths[o.depthIndex(x, y)]
	var sum, count float32
	for row := y - occlusionBlur; row <= y+occlusionBlur; row++ {
		depths := o.depths[o.depthIndex(x-occlusionBlur, row):][:2*occlusionBlur+1]
		open := o.open[(row-o.pixels.Min.Y)*o.pixels.Dx()+x-occlusionBlur-o.pixels.Min.X:][:len(depths)]
		for i, other := range depths {
			if other > depth*0.95 && other < depth*1.05 {
				sum, count = sum+open[i], count+1
			}
		}
	}
	return clamp(sum/count, 0.2, 1)
}
