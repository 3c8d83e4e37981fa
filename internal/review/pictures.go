package review

import (
	"image"
	"image/color"
	"slices"

	"github.com/fogleman/gg"
	"golang.org/x/image/font/basicfont"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/planmap"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/render"
)

// Blue, vermilion and yellow-orange from the palette of Okabe and Ito. They
// differ in lightness too, so they are told apart with any colour vision.
var paints = map[Kind]color.NRGBA{Added: {0x00, 0x72, 0xb2, 255}, Removed: {0xd5, 0x5e, 0x00, 255}, Changed: {0xf0, 0xe4, 0x42, 255}}

var ink = color.NRGBA{0x22, 0x22, 0x22, 255}

const (
	mapPixels  = 1400
	leastMap   = 400 * geom.Metre
	leastScene = 70 * geom.Metre
)

// backdropLayers are so wide that a change to one would hide all others, and ruin the framing.
var backdropLayers = []string{string(plan.Land), string(plan.Waters), string(plan.Zones), string(plan.Districts)}

// Shapes returns what is known of a change's geometry.
func (c Change) Shapes() []plan.Shape {
	var shapes []plan.Shape
	for _, shape := range []*plan.Shape{c.Before, c.After} {
		if shape != nil {
			shapes = append(shapes, *shape)
		}
	}
	if shapes == nil {
		return []plan.Shape{{Point: geom.At(c.At[0], c.At[1])}}
	}
	return shapes
}

// tiles returns the tiles that differ in ways that name no feature.
func (d *Diff) tiles() (tiles []geom.Tile) {
	var names []string
	for _, change := range d.Tiles {
		names = append(names, change.Tile)
	}
	for _, change := range d.Assets {
		if d.Features == nil {
			names = append(names, change.Tile)
		}
	}
	for _, name := range slices.Compact(slices.Sorted(slices.Values(names))) {
		if tile, ok := geom.ParseTile(name); ok {
			tiles = append(tiles, tile)
		}
	}
	return tiles
}

// focus returns a rectangle of some least size around the changes, or the whole city when they have no place.
func (d *Diff) focus(whole geom.Rect, least int64) geom.Rect {
	area := geom.Nowhere
	for _, change := range d.Features {
		for _, shape := range change.Shapes() {
			if !slices.Contains(backdropLayers, change.Layer) {
				area = area.Union(shape.Bounds())
			}
		}
	}
	for _, tile := range d.tiles() {
		area = area.Union(tile.Rect())
	}
	if area.Empty() {
		return whole
	}
	side := max(least, geom.MM(max(area.Size().X, area.Size().Y)*2/3))
	return area.Union(geom.Rect{Min: area.Centre(), Max: area.Centre()}.Grow(side / 2))
}

// Map draws the changes over a faded map of their surroundings.
func (d *Diff) Map(whole geom.Rect, within func(geom.Rect) plan.Plan) *image.RGBA {
	area := d.focus(whole, leastMap)
	view := planmap.Fit(area.Grow(geom.MM(area.Size().X/16)), mapPixels)
	canvas := view.Draw(within(view.Area))
	canvas.Wash(color.NRGBA{255, 255, 255, 150})
	for _, tile := range d.tiles() {
		canvas.Fill(tile.Rect().Region(), faint(paints[Changed]))
		canvas.Outline(tile.Rect().Region(), 1, ink)
	}
	for _, layer := range slices.Backward(layerOrder) {
		for _, change := range d.Features {
			if change.Layer == layer {
				drawChange(canvas, view, change)
			}
		}
	}
	return withLegend(canvas.Image())
}

func faint(paint color.NRGBA) color.NRGBA {
	paint.A = 90
	return paint
}

func drawChange(canvas *planmap.Canvas, view planmap.View, change Change) {
	shapes, paint := change.Shapes(), paints[change.Kind]
	shape := shapes[len(shapes)-1]
	size := shape.Bounds().Size()
	switch isBuilding := change.Layer == string(plan.Buildings); {
	case isBuilding && max(size.X, size.Y)*view.Scale() < 4: // too small to see as it is
		canvas.Dot(shape.Bounds().Centre(), 3, ink)
		canvas.Dot(shape.Bounds().Centre(), 2.5, paint)
	case isBuilding:
		canvas.Fill(shape.Area, paint)
		canvas.Outline(shape.Area, 1, ink)
	case change.Layer == string(plan.Places):
		canvas.Fill(shape.Area, faint(paint))
		canvas.Outline(shape.Area, 2, paint)
	case shape.Area != nil:
		canvas.Outline(shape.Area, 1, paint)
	case shape.Line != nil:
		canvas.Stroke(shape.Line, 3, paint)
	default:
		canvas.Dot(shape.Point, 2, paint)
	}
}

func withLegend(drawn *image.RGBA) *image.RGBA {
	const zoom, row, inset = 2, 16, 6
	legend := gg.NewContextForRGBA(drawn)
	legend.SetFontFace(basicfont.Face7x13)
	legend.Scale(zoom, zoom)
	legend.SetColor(color.White)
	legend.DrawRectangle(inset, inset, 78, float64(row*len(kinds))+inset)
	legend.Fill()
	for i, kind := range kinds {
		top := float64(2*inset + row*i)
		legend.SetColor(paints[kind])
		legend.DrawRectangle(2*inset, top, 10, 10)
		legend.Fill()
		legend.SetColor(ink)
		legend.DrawString(string(kind), 2*inset+16, top+9)
	}
	return drawn
}

// Scene returns a view that frames the changes, from high enough to see over their neighbours.
func (d *Diff) Scene(ground relief.Grid) render.Scene {
	height := 10.0
	for _, change := range d.Features {
		height = max(height, change.height)
	}
	var points []geom.Vec3
	for _, corner := range d.focus(ground.Bounds(), leastScene).Ring() {
		points = append(points, corner.Vec().Lift(ground.At(corner)), corner.Vec().Lift(ground.At(corner)+height))
	}
	return render.Shot{Width: 1280, Height: 800, Heading: 335, Pitch: 42}.Scene(points)
}
