package atlas

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"sort"

	"golang.org/x/image/font"
	"golang.org/x/image/font/inconsolata"
	"golang.org/x/image/math/fixed"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

var (
	paper = color.RGBA{R: 235, G: 235, B: 235, A: 255}
	ink   = color.RGBA{R: 20, G: 20, B: 20, A: 255}
)

// Colors draws the model's own colours, which make it look as it does without a texture.
func (a *Atlas) Colors() *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, a.side, a.side))
	draw.Draw(img, img.Rect, image.NewUniform(paper), image.Point{}, draw.Src)
	for _, c := range a.charts {
		for _, facet := range c.facets {
			a.outline(img, facet.UVs, margin-1, displayed(facet.Color))
		}
		for _, facet := range c.facets {
			a.fill(img, facet.UVs, displayed(facet.Color))
		}
	}
	return img
}

// Template draws what an artist paints over: the colours, every edge, and the names of the charts that have room.
func (a *Atlas) Template() *image.RGBA {
	img, face := a.Colors(), inconsolata.Regular8x16
	for _, c := range a.charts {
		for _, facet := range c.facets {
			a.outline(img, facet.UVs, 0, displayed(facet.Color.Shade(0.45)))
		}
		corner, room := image.Pt(int(c.corner.X), int(c.corner.Y)), c.size().Scale(a.scale)
		if width := font.MeasureString(face, c.label).Ceil(); float64(width) <= room.X && float64(face.Height) <= room.Y {
			draw.Draw(img, image.Rect(0, 0, width, face.Height).Add(corner), image.NewUniform(paper), image.Point{}, draw.Src)
			pen := font.Drawer{Dst: img, Src: image.NewUniform(ink), Face: face, Dot: fixed.P(corner.X, corner.Y+face.Ascent)}
			pen.DrawString(c.label)
		}
	}
	return img
}

// displayed turns linear light back into sRGB.
func displayed(c mesh.Color) color.RGBA {
	level := func(light uint8) uint8 {
		return uint8(sort.Search(255, func(i int) bool { return 255*mesh.Linear(uint8(i)) >= float64(light) }))
	}
	return color.RGBA{R: level(c[0]), G: level(c[1]), B: level(c[2]), A: 255}
}

// outline draws a polygon's edges with a square pen that reaches some pixels each way.
func (a *Atlas) outline(img *image.RGBA, uvs []geom.Vec, reach int, paint color.RGBA) {
	for i, uv := range uvs {
		from, to := uv.Scale(float64(a.side)), uvs[(i+1)%len(uvs)].Scale(float64(a.side))
		steps := math.Ceil(to.Sub(from).Len()) + 1
		for step := 0.0; step < steps; step++ {
			p := from.Lerp(to, step/steps)
			for y := -reach; y <= reach; y++ {
				for x := -reach; x <= reach; x++ {
					img.SetRGBA(int(p.X)+x, int(p.Y)+y, paint)
				}
			}
		}
	}
}

// fill paints the pixels whose centres lie in a convex polygon.
func (a *Atlas) fill(img *image.RGBA, uvs []geom.Vec, paint color.RGBA) {
	side, top, bottom := float64(a.side), 1.0, 0.0
	for _, uv := range uvs {
		top, bottom = min(top, uv.Y), max(bottom, uv.Y)
	}
	for y := int(top * side); y <= int(bottom*side); y++ {
		v, left, right := (float64(y)+0.5)/side, 1.0, 0.0
		for i, from := range uvs {
			if to := uvs[(i+1)%len(uvs)]; (from.Y <= v) != (to.Y <= v) {
				u := from.Lerp(to, (v-from.Y)/(to.Y-from.Y)).X
				left, right = min(left, u), max(right, u)
			}
		}
		for x := int(math.Round(left * side)); x < int(math.Round(right*side)); x++ {
			img.SetRGBA(x, y, paint)
		}
	}
}
