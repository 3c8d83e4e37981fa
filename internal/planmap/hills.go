package planmap

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/relief"
)

// shadeHills lights what is drawn from the north-west, and adds contour lines.
func (c *Canvas) shadeHills(heights relief.Grid) {
	if len(heights.Heights) == 0 {
		return
	}
	rise := geom.Metres(int64(slices.Max(heights.Heights) - slices.Min(heights.Heights)))
	if rise < 1 {
		return
	}
	const contours = 10
	interval, slopes := roundBelow(max(rise/contours, 1)*2), slopesOf(heights)
	corner := geom.Point{X: c.view.Area.Min.X, Y: c.view.Area.Max.Y}.Sub(heights.Corner).Vec()
	for y := range c.pixels.Rect.Dy() {
		for x := range c.pixels.Rect.Dx() {
			pixel := c.pixels.Pix[c.pixels.PixOffset(x, y):][:4]
			if pixel[3] == 0 {
				continue
			}
			offset := geom.Vec{X: float64(c.region.Min.X-bleed+x) + 0.5, Y: -float64(c.region.Min.Y-bleed+y) - 0.5}
			ground := interpolate(heights, slopes, corner.Add(offset.Scale(1/c.scale)))
			lean := (ground.X - ground.Y) * math.Sqrt2 / 2
			light := 1 + 0.8*lean/(1+5*math.Abs(lean))
			if light > 1 {
				light = 1 + (light-1)*0.4
			}
			if steepness := ground.Flat().Len(); steepness > 0.004 {
				// Contours lie halfway between round levels, at which ground is often flat.
				pixelsToContour := math.Abs(ground.Z-interval*(math.Floor(ground.Z/interval)+0.5)) / steepness * c.scale
				light *= 1 - 0.09*max(0, 1-pixelsToContour/0.9)
			}
			for i := range 3 {
				pixel[i] = uint8(min(float64(pixel[i])*light+0.5, float64(pixel[3])))
			}
		}
	}
}

// slopesOf returns, for each sample, the rise to the east and north as X and Y, and the elevation as Z.
func slopesOf(g relief.Grid) []geom.Vec3 {
	at := func(column, row int) float64 {
		return float64(g.Heights[min(max(row, 0), g.Rows-1)*g.Columns+min(max(column, 0), g.Columns-1)])
	}
	slopes := make([]geom.Vec3, 0, len(g.Heights))
	for row := range g.Rows {
		for column := range g.Columns {
			slope := geom.Vec{X: at(column+1, row) - at(column-1, row), Y: at(column, row+1) - at(column, row-1)}
			slopes = append(slopes, slope.Scale(0.5/float64(g.Cell)).Lift(at(column, row)/geom.Metre))
		}
	}
	return slopes
}

// interpolate blends the four samples around a position, in metres from the grid's corner.
func interpolate(g relief.Grid, samples []geom.Vec3, at geom.Vec) geom.Vec3 {
	at = at.Scale(geom.Metre / float64(g.Cell))
	column, row := min(max(int(at.X), 0), g.Columns-2), min(max(int(at.Y), 0), g.Rows-2)
	east, south := at.X-float64(column), samples[row*g.Columns+column:]
	return south[0].Lerp(south[1], east).Lerp(south[g.Columns].Lerp(south[g.Columns+1], east), at.Y-float64(row))
}

// roundBelow returns the greatest of 1, 2, 5, 10, 20 and so on that does not exceed a value, or else 1.
func roundBelow(value float64) float64 {
	decade := 1.0
	for decade*10 <= value {
		decade *= 10
	}
	for _, step := range []float64{5, 2} {
		if decade*step <= value {
			return decade * step
		}
	}
	return decade
}
