package render

import (
	"image"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// rippleReach is the most pixels by which ripples displace a reflection.
const rippleReach = 10

// rippleScales lists the metres that a cell of noise spans in each size of wave, and the wave's steepness.
var rippleScales = [...]struct{ cell, steepness float64 }{{0.09, 0.075}, {0.55, 0.06}, {3.1, 0.035}, {19, 0.012}}

// onWater returns the light that reaches the eye from water.
func (d *daylight) onWater(s sight, surface *surfel, mirror *mirror) rgb {
	slope := d.ripples(s)
	// Far waves show the eye mostly the faces that lean toward it.
	lean := s.direction.Flat().Scale(-0.07)
	normal := lean.Sub(slope).Lift(1).Unit()
	mirrored, share := reflect(s.direction, normal, 0.05)
	mirrored.Z = math.Abs(mirrored.Z)
	seen, light := d.clearSky(mirrored), d.skylight
	if surface.shadowed {
		light = light.add(d.sun.scale(float32(0.45 * d.toSun.Z)))
	} else {
		light = light.add(d.sun.scale(float32(d.toSun.Z * (1 - 2*slope.Dot(d.toSun.Flat())))))
		glint := squareTimes(greater(mirrored.Dot(d.toSun), 0), 5)
		seen = seen.add(d.sun.scale(float32(1.2*glint + 9*squareTimes(glint, 3))))
	}
	shore, cover := mirror.at(s, slope)
	seen = seen.scale(1 - cover).add(shore)
	return d.throughHaze(light.times(surface.albedo).scale(0.8).mix(seen, share+(1-share)*0.2*cover), s)
}

// ripples returns the slope of the water, from the waves that are large enough to show.
func (d *daylight) ripples(s sight) (slope geom.Vec) {
	footprint := s.footprint / math.Sqrt(greater(math.Abs(s.direction.Z), 0.01))
	wind := geom.Vec{X: 0.28, Y: 0.96}
	for _, wave := range rippleScales {
		wind = wind.Scale(0.96).Add(wind.Left().Scale(0.28))
		if shown := 1 - smoothstep(1.5*wave.cell, 6*wave.cell, footprint); shown > 0 {
			// Crests are longer across the wind than along it.
			at := geom.Vec{X: s.end.Flat().Dot(wind), Y: 0.45 * s.end.Flat().Dot(wind.Left())}
			b := d.noise.at(at.Scale(1 / wave.cell))
			slope = slope.Add(wind.Scale(float64(b.east)).Add(wind.Left().Scale(0.45 * float64(b.north))).Scale(wave.steepness * shown))
		}
	}
	return slope
}

// mirror is the city as the sea reflects it, with no shadows. A nil mirror reflects nothing.
type mirror struct {
	frame  *frame
	level  float64
	colors []rgb // for each pixel, already scaled by its cover
	covers []float32
}

func newMirror(seen *frame, level *float64) *mirror {
	const samples, freeboard = 2, 0.05
	wet := image.Rectangle{}
	for y := seen.inner.Min.Y * seen.samples; y < seen.inner.Max.Y*seen.samples && level != nil; y++ {
		row := seen.surfels[seen.surfelIndex(seen.inner.Min.X, y):][:seen.inner.Dx()]
		if first := slices.IndexFunc(row, func(s surfel) bool { return s.finish == water }); first >= 0 {
			last := len(row) - 1
			for row[last].finish != water {
				last--
			}
			pixelRow := seen.inner.Min.Y + (y-seen.inner.Min.Y*seen.samples)/seen.samples
			wet = wet.Union(image.Rect(seen.inner.Min.X+first, pixelRow, seen.inner.Min.X+last+1, pixelRow+1))
		}
	}
	if wet.Empty() {
		return nil
	}
	m := &mirror{frame: newFrame(seen.memory, seen.lens.mirrored(*level), wet.Inset(-rippleReach), 0, samples), level: *level}
	m.frame.waterline, m.frame.winding = new(*level+freeboard), -1
	return m
}

func (m *mirror) add(part mesh.Mesh, textures Textures) {
	if m != nil {
		m.frame.add(part, textures)
	}
}

// develop lights what the mirror holds.
func (m *mirror) develop(light daylight) {
	if m == nil {
		return
	}
	f := m.frame
	m.colors, m.covers = f.memory.colors.take(f.inner.Dx()*f.inner.Dy()), f.memory.floats.take(f.inner.Dx()*f.inner.Dy())
	share := 1 / float32(f.samples)
	for y := f.inner.Min.Y; y < f.inner.Max.Y; y++ {
		for row := y * f.samples; row < (y+1)*f.samples; row++ {
			for x := f.inner.Min.X; x < f.inner.Max.X; x++ {
				if surface, pixel := f.surfel(x, row), m.index(x, y); surface.finish != sky {
					color := light.on(f.sight(x, row, f.lens.pixelRay(x, y)), surface, 0.8)
					m.colors[pixel], m.covers[pixel] = m.colors[pixel].add(color.scale(0.75*share)), m.covers[pixel]+share
				}
			}
		}
	}
}

func (m *mirror) index(x, y int) int {
	return (y-m.frame.inner.Min.Y)*m.frame.inner.Dx() + x - m.frame.inner.Min.X
}

// at returns what water of some slope reflects of the city, and the share of the sky that this hides.
func (m *mirror) at(s sight, slope geom.Vec) (color rgb, cover float32) {
	if m == nil || math.Abs(s.end.Z-m.level) > 0.5+s.footprint {
		return rgb{}, 0
	}
	// Ripples stretch a reflection toward the eye far more than sideways.
	const smear = 2
	ahead, reach := s.direction.Flat().Unit(), clamp(12/s.footprint, 1, rippleReach-smear)
	x := s.x + int(math.Round(reach*clamp(6*slope.Dot(ahead.Left()), -0.5, 0.5)))
	y := s.y + int(math.Round(reach*clamp(16*slope.Dot(ahead), -1, 1)))
	for row := y - smear; row <= y+smear; row += smear {
		color, cover = color.add(m.colors[m.index(x, row)]), cover+m.covers[m.index(x, row)]
	}
	return color.scale(1.0 / 3), cover / 3
}
