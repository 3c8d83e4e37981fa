package planmap

import (
	"fmt"
	"image"
	"image/draw"

	"github.com/fogleman/gg"
)

// Sheet is what is written on and below a map.
type Sheet struct {
	Title  string
	Credit string // the attribution of its data
	Labels []Label
}

// Finish returns a map with its labels, above a strip with its title, legend, scale and credit.
func (v View) Finish(drawn *image.RGBA, sheet Sheet) *image.RGBA {
	zoom := max(0.7, float64(max(v.Width, v.Height))/2048)
	page := image.NewRGBA(image.Rect(0, 0, max(v.Width, int(500*zoom)), v.Height+int(84*zoom)))
	draw.Draw(page, page.Rect, image.NewUniform(paperColor), image.Point{}, draw.Src)
	draw.Draw(page, v.Bounds(), drawn, image.Point{}, draw.Src)

	s := &scribe{Context: gg.NewContextForRGBA(page)}
	s.writeLabels(v, sheet.Labels, zoom)

	top, left, right := float64(v.Height), 24*zoom, float64(page.Rect.Dx())-24*zoom
	s.SetColor(inkColor)
	s.DrawRectangle(0, top, float64(page.Rect.Dx()), 1)
	s.Fill()
	s.drawNorth(right-8*zoom, top+42*zoom, zoom)
	right = s.drawScale(right-48*zoom, top+40*zoom, v.Scale(), zoom)
	if legible(sheet.Title) {
		s.setSize(30 * zoom)
		s.DrawString(sheet.Title, left, top+44*zoom)
		width, _ := s.MeasureString(sheet.Title)
		left += width
	}
	s.setSize(13 * zoom)
	s.DrawString(sheet.Credit, 24*zoom, top+70*zoom)
	s.drawLegend(left+48*zoom, right-32*zoom, top+40*zoom, zoom)
	return page
}

func (s *scribe) drawNorth(x, y, zoom float64) {
	for _, corner := range [][2]float64{{0, -24}, {8, 2}, {0, -4}, {-8, 2}} {
		s.LineTo(x+corner[0]*zoom, y+corner[1]*zoom)
	}
	s.Fill()
	s.setSize(14 * zoom)
	s.DrawStringAnchored("N", x, y+20*zoom, 0.5, 0)
}

// drawScale draws a bar of a round length that ends at right, and returns where it starts.
func (s *scribe) drawScale(right, y, scale, zoom float64) float64 {
	const steps = 4
	metres := roundBelow(260 * zoom / scale)
	length := metres * scale
	left := right - length
	for step := range steps {
		s.DrawRectangle(left+length*float64(step)/steps, y-float64(step%2)*4*zoom, length/steps, 4*zoom)
	}
	s.Fill()
	text := fmt.Sprintf("%g m", metres)
	if metres >= 1000 {
		text = fmt.Sprintf("%g km", metres/1000)
	}
	s.setSize(14 * zoom)
	s.DrawStringAnchored("0", left, y-12*zoom, 0, 0)
	s.DrawStringAnchored(text, right, y-12*zoom, 1, 0)
	return left
}

// drawLegend names the buildings' colours, if all of them fit.
func (s *scribe) drawLegend(left, right, baseline, zoom float64) {
	s.setSize(14 * zoom)
	starts := []float64{left}
	for i, entry := range useColors {
		width, _ := s.MeasureString(entry.use)
		starts = append(starts, starts[i]+width+42*zoom)
	}
	if starts[len(useColors)] > right {
		return
	}
	for i, entry := range useColors {
		s.SetColor(entry.paint)
		s.DrawRectangle(starts[i], baseline-12*zoom, 14*zoom, 14*zoom)
		s.Fill()
		s.SetColor(inkColor)
		s.DrawString(entry.use, starts[i]+20*zoom, baseline)
	}
}
