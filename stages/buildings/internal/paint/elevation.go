package paint

import (
	"image"
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// elevation is a facade seen straight from the south.
type elevation struct {
	width, height int
	pixel         geom.Vec // metres
	colors        []light
	depths        []float32 // metres toward the viewer
}

// Elevation draws a facade that runs east from the origin and faces south, so
// that a size in metres fills an area of the sheet. Relief shows as soft shadows,
// which suit the sun in any place. Textures should be about as fine as the sheet.
func Elevation(sheet *image.RGBA, area image.Rectangle, size geom.Vec, facade mesh.Mesh, texture func(name string) *image.RGBA) {
	e := elevation{width: area.Dx(), height: area.Dy()}
	e.pixel = geom.Vec{X: size.X / float64(e.width), Y: size.Y / float64(e.height)}
	e.colors, e.depths = make([]light, e.width*e.height), make([]float32, e.width*e.height)
	const behind = -10
	for i := range e.depths {
		e.depths[i] = behind
	}
	for i := range facade.Primitives {
		p := &facade.Primitives[i]
		picture := texture(p.Material.Texture)
		for corners := p.Indices; len(corners) >= 3; corners = corners[3:] {
			e.triangle(p, [3]uint32(corners), picture)
		}
	}
	e.shadow()
	for i, c := range e.colors {
		sheet.SetRGBA(area.Min.X+i%e.width, area.Min.Y+i/e.width, c.color())
	}
}

func (e *elevation) triangle(p *mesh.Primitive, corners [3]uint32, picture *image.RGBA) {
	var at [3]geom.Vec
	var values [3]geom.Vec3 // u, v and depth
	for i, vertex := range corners {
		position := p.Position(vertex)
		at[i], values[i].Z = geom.Vec{X: position.X / e.pixel.X, Y: float64(e.height) - position.Z/e.pixel.Y}, -position.Y
		if picture != nil {
			values[i].X, values[i].Y = float64(p.UVs[2*vertex]), float64(p.UVs[2*vertex+1])
		}
	}
	area := at[1].Sub(at[0]).Cross(at[2].Sub(at[0]))
	if area > -1e-6 {
		return
	}
	normal, c := p.Normal(corners[0]), p.Colors[4*corners[0]:]
	tint := light{float32(c[0]), float32(c[1]), float32(c[2])}.times(grey(float32(0.6-0.4*normal.Y+0.3*normal.Z) / 255))
	left, right := max(0, int(min(at[0].X, at[1].X, at[2].X))), min(e.width-1, int(max(at[0].X, at[1].X, at[2].X)))
	top, bottom := max(0, int(min(at[0].Y, at[1].Y, at[2].Y))), min(e.height-1, int(max(at[0].Y, at[1].Y, at[2].Y)))
	toSecond, toThird := at[2].Sub(at[0]).Scale(1/area), at[1].Sub(at[0]).Scale(-1/area)
	second, third := values[1].Sub(values[0]), values[2].Sub(values[0])
	for y := top; y <= bottom; y++ {
		for x := left; x <= right; x++ {
			const seam = -1e-5
			offset := geom.Vec{X: float64(x) + 0.5, Y: float64(y) + 0.5}.Sub(at[0])
			s, t := offset.Cross(toSecond), offset.Cross(toThird)
			if s < seam || t < seam || 1-s-t < seam {
				continue
			}
			value, i := values[0].Add(second.Scale(s)).Add(third.Scale(t)), y*e.width+x
			if float32(value.Z) > e.depths[i] {
				if e.depths[i], e.colors[i] = float32(value.Z), tint; picture != nil {
					e.colors[i] = tint.times(sample(picture, value.X, value.Y))
				}
			}
		}
	}
}

func sample(picture *image.RGBA, u, v float64) light {
	wrap := func(t float64, size int) int { return min(int((t-math.Floor(t))*float64(size)), size-1) }
	return lightOf(picture.RGBAAt(wrap(u, picture.Rect.Dx()), wrap(v, picture.Rect.Dy())))
}

// shadow darkens what lies under or beside something that stands out.
func (e *elevation) shadow() {
	for x := range e.width {
		e.sweep(x, e.width, e.height, e.pixel.Y*0.8, 0.5)
		e.sweep((e.height-1)*e.width+x, -e.width, e.height, e.pixel.Y*3, 0.25)
	}
	for y := range e.height {
		e.sweep(y*e.width, 1, e.width, e.pixel.X*1.8, 0.3)
		e.sweep((y+1)*e.width-1, -1, e.width, e.pixel.X*1.8, 0.3)
	}
}

// sweep follows a ray of light along a line of pixels, which loses some metres of depth at each.
func (e *elevation) sweep(first, stride, count int, fall float64, strength float32) {
	ray := e.depths[first]
	for i := first; count > 0; i, count = i+stride, count-1 {
		if under := ray - e.depths[i]; under > 0.004 {
			e.colors[i] = e.colors[i].times(grey(1 - strength*under/(under+0.03)))
		}
		ray = max(ray-float32(fall), e.depths[i])
	}
}
