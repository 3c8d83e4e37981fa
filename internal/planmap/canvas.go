// Package planmap draws a plan as a map, with north up.
package planmap

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"github.com/fogleman/gg"

	"github.com/cityc/cityc/internal/geom"
)

// View is a part of the plan, and the size of its map in pixels.
type View struct {
	Area          geom.Rect
	Width, Height int
}

// Fit returns the view of an area whose longer side spans some pixels.
func Fit(area geom.Rect, pixels int) View {
	area = area.Union(geom.Rect{Min: area.Min, Max: area.Min.Add(geom.Point{X: geom.Metre, Y: geom.Metre})})
	size := area.Size()
	size = size.Scale(float64(pixels) / max(size.X, size.Y))
	return View{area, max(1, int(math.Round(size.X))), max(1, int(math.Round(size.Y)))}
}

// Bounds returns the pixels of the whole map.
func (v View) Bounds() image.Rectangle { return image.Rect(0, 0, v.Width, v.Height) }

// Scale returns pixels to the metre.
func (v View) Scale() float64 {
	size := v.Area.Size()
	return float64(max(v.Width, v.Height)) / max(size.X, size.Y)
}

// Pixel returns where a point of the plan lies on the map.
func (v View) Pixel(p geom.Point) geom.Vec {
	return geom.Vec{X: geom.Metres(p.X - v.Area.Min.X), Y: geom.Metres(v.Area.Max.Y - p.Y)}.Scale(v.Scale())
}

// Under returns the part of the plan that some pixels show.
func (v View) Under(pixels image.Rectangle) geom.Rect {
	corner, step := geom.Point{X: v.Area.Min.X, Y: v.Area.Max.Y}, 1/v.Scale()
	at := func(x, y int) geom.Point { return corner.Add(geom.At(float64(x)*step, -float64(y)*step)) }
	return geom.Rect{Min: at(pixels.Min.X, pixels.Max.Y), Max: at(pixels.Max.X, pixels.Min.Y)}
}

// bleed is the pixels drawn beyond a region, since the rasterizer rounds wrongly at its own edge.
const bleed = 2

// Canvas is some pixels of a map. Shapes are given on the plan, and widths in pixels.
type Canvas struct {
	view   View
	region image.Rectangle
	shown  geom.Rect
	scale  float64
	pixels *image.RGBA
	pen    *gg.Context
}

// Canvas returns a transparent canvas for a region of the map.
func (v View) Canvas(region image.Rectangle) *Canvas {
	drawn := region.Inset(-bleed)
	pixels := image.NewRGBA(image.Rectangle{Max: drawn.Size()})
	return &Canvas{view: v, region: region, shown: v.Under(drawn), scale: v.Scale(), pixels: pixels, pen: gg.NewContextForRGBA(pixels)}
}

// Image returns what has been drawn, with the region as its bounds.
func (c *Canvas) Image() *image.RGBA {
	cropped := image.NewRGBA(c.region)
	draw.Draw(cropped, c.region, c.pixels, image.Pt(bleed, bleed), draw.Src)
	return cropped
}

// Wash lays a colour over everything. A translucent one fades the map, so that an overlay stands out.
func (c *Canvas) Wash(paint color.Color) {
	draw.Draw(c.pixels, c.pixels.Rect, image.NewUniform(paint), image.Point{}, draw.Over)
}

// Fill paints an area.
func (c *Canvas) Fill(area geom.Region, paint color.Color) { c.fillMoved(area, paint, geom.Vec{}) }

func (c *Canvas) fillMoved(area geom.Region, paint color.Color, pixels geom.Vec) {
	if c.traceArea(area, pixels, pixels.Len()) {
		c.pen.SetColor(paint)
		c.pen.Fill()
	}
}

// Outline draws the edges of an area.
func (c *Canvas) Outline(area geom.Region, width float64, paint color.Color) {
	if c.traceArea(area, geom.Vec{}, width) {
		c.stroke(width, paint)
	}
}

// Stroke draws a line, with round ends and joins.
func (c *Canvas) Stroke(line geom.Line, width float64, paint color.Color) {
	if c.shows(geom.BoundsOf(line), width) {
		c.trace(line, geom.Vec{})
		c.stroke(width, paint)
	}
}

// Dot draws a disc.
func (c *Canvas) Dot(at geom.Point, radius float64, paint color.Color) {
	if !c.shows(geom.Rect{Min: at, Max: at}, radius) {
		return
	}
	centre, sides := c.place(at), 6+2*int(min(radius, 20))
	spoke, turn := geom.Vec{X: radius}, geom.Polar(2*math.Pi/float64(sides))
	for range sides {
		c.pen.LineTo(centre.X+spoke.X, centre.Y+spoke.Y)
		spoke = turn.Scale(spoke.X).Add(turn.Left().Scale(spoke.Y))
	}
	c.pen.SetColor(paint)
	c.pen.Fill()
}

func (c *Canvas) stroke(width float64, paint color.Color) {
	c.pen.SetColor(paint)
	c.pen.SetLineWidth(width)
	c.pen.Stroke()
}

// shows reports whether a shape, grown by some pixels, reaches the canvas.
func (c *Canvas) shows(bounds geom.Rect, pixels float64) bool {
	return !bounds.Empty() && bounds.Grow(geom.MM(pixels/c.scale)).Overlaps(c.shown)
}

// place returns a point in the pen's pixels, on the pen's own grid, so that every region rounds it alike.
func (c *Canvas) place(p geom.Point) geom.Vec {
	const grid, limit = 64, 1 << 22
	snap := func(mm int64, origin int) float64 {
		return min(max(math.Round(geom.Metres(mm)*c.scale*grid)/grid, -limit), limit) - float64(origin-bleed)
	}
	return geom.Vec{X: snap(p.X-c.view.Area.Min.X, c.region.Min.X), Y: snap(c.view.Area.Max.Y-p.Y, c.region.Min.Y)}
}

func (c *Canvas) trace(points []geom.Point, moved geom.Vec) {
	c.pen.NewSubPath()
	for _, p := range points {
		at := c.place(p).Add(moved)
		c.pen.LineTo(at.X, at.Y)
	}
}

func (c *Canvas) traceArea(area geom.Region, moved geom.Vec, reach float64) (traced bool) {
	for _, polygon := range area {
		for _, ring := range polygon {
			if c.shows(geom.BoundsOf(ring), reach) {
				c.trace(ring, moved)
				c.pen.ClosePath()
				traced = true
			}
		}
	}
	return traced
}
