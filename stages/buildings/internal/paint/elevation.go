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
// which suit the sun in any place. Dirt gathers at the heights where the facade
// meets the ground. Textures should be about as fine as the sheet.
func Elevation(sheet *image.RGBA, area image.Rectangle, size geom.Vec, facade mesh.Mesh, grounds []float64, texture func(name string) *image.RGBA) {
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
	e.streak()
	for _, ground := range grounds {
		e.splash(ground)
	}
	for y := range e.height {
		row := sheet.Pix[sheet.PixOffset(area.Min.X, area.Min.Y+y):]
		for x, l := range e.colors[y*e.width : (y+1)*e.width] {
			c := l.color()
			*(*[4]uint8)(row[4*x:]) = [4]uint8{c.R, c.G, c.B, c.A}
		}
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
	stepAcross := second.Scale(toSecond.Y).Add(third.Scale(toThird.Y))
	for y := top; y <= bottom; y++ {
		offset := geom.Vec{X: 0.5, Y: float64(y) + 0.5}.Sub(at[0])
		s, t := offset.Cross(toSecond), offset.Cross(toThird)
		first, last := narrow(left, right, s, toSecond.Y)
		first, last = narrow(first, last, t, toThird.Y)
		first, last = narrow(first, last, 1-s-t, -toSecond.Y-toThird.Y)
		start := values[0].Add(second.Scale(s)).Add(third.Scale(t))
		e.span(y, first, last, start, stepAcross, tint, picture)
	}
}

// span fills columns of a row. Its u, v and depth are given for column 0, and by their step.
func (e *elevation) span(y, first, last int, start, step geom.Vec3, tint light, picture *image.RGBA) {
	depths, colors := e.depths[y*e.width:], e.colors[y*e.width:]
	var width, height int
	if picture != nil { // count in texels, from so many repeats away that none is negative
		const repeats = 1 << 12
		width, height = picture.Rect.Dx(), picture.Rect.Dy()
		start.X, step.X = (start.X+repeats)*float64(width), step.X*float64(width)
		start.Y, step.Y = (start.Y+repeats)*float64(height), step.Y*float64(height)
	}
	for x := first; x <= last; x++ {
		if depth := float32(start.Z + step.Z*float64(x)); depth > depths[x] {
			if depths[x], colors[x] = depth, tint; picture != nil {
				column := uint32(int64(start.X+step.X*float64(x))) % uint32(width)
				row := uint32(int64(start.Y+step.Y*float64(x))) % uint32(height)
				texel := picture.Pix[int(row)*picture.Stride+4*int(column):][:3]
				colors[x] = light{tint[0] * toLinear[texel[0]], tint[1] * toLinear[texel[1]], tint[2] * toLinear[texel[2]]}
			}
		}
	}
}

// narrow keeps the columns in which a weight, given for column 0 and by its slope, is not negative.
func narrow(first, last int, weight, slope float64) (int, int) {
	const seam = 1e-5
	switch edge := min(max(-(weight+seam)/slope, -1), float64(last+1)); {
	case slope > 0:
		return max(first, int(math.Ceil(edge))), last
	case slope < 0:
		return first, min(last, int(math.Floor(edge)))
	case weight < -seam:
		return first, first - 1
	}
	return first, last
}
