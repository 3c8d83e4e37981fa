package raster

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// Covers reports whether a position in pixels lies on the raster.
func (r *Raster) Covers(pixel geom.Vec) bool {
	return pixel.X >= 0 && pixel.Y >= 0 && pixel.X <= float64(r.Columns) && pixel.Y <= float64(r.Rows)
}

// Sample returns the elevation at a position that the raster covers, or NaN in
// a void. It is the mean over a square, when that is two or more pixels wide.
func (r *Raster) Sample(pixel geom.Vec, width float64) float64 {
	const mostSteps = 6
	steps := math.Floor(min(mostSteps, width))
	if steps < 2 {
		return r.interpolate(pixel)
	}
	sum, count := 0.0, 0.0
	for y := 0.5; y < steps; y++ {
		for x := 0.5; x < steps; x++ {
			if at := pixel.Add(geom.Vec{X: x/steps - 0.5, Y: y/steps - 0.5}.Scale(width)); r.Covers(at) {
				if z := r.interpolate(at); !math.IsNaN(z) {
					sum, count = sum+z, count+1
				}
			}
		}
	}
	return sum / count
}

func (r *Raster) value(column, row int) float64 {
	return float64(r.Values[min(r.Rows-1, max(0, row))*r.Columns+min(r.Columns-1, max(0, column))])
}

// interpolate is bicubic (Keys, 1981), held between the four nearest pixels so
// that a cliff casts no ripple. Beside a void it is bilinear over what is known.
func (r *Raster) interpolate(pixel geom.Vec) float64 {
	left, top := math.Floor(pixel.X-0.5), math.Floor(pixel.Y-0.5)
	column, row, u, v := int(left), int(top), pixel.X-0.5-left, pixel.Y-0.5-top
	across, down, smooth := cubicWeights(u), cubicWeights(v), 0.0
	for y, wy := range down {
		for x, wx := range across {
			smooth += wx * wy * r.value(column+x-1, row+y-1)
		}
	}
	sum, total, low, high := 0.0, 0.0, math.Inf(1), math.Inf(-1)
	for y, wy := range [...]float64{1 - v, v} {
		for x, wx := range [...]float64{1 - u, u} {
			if z := r.value(column+x, row+y); !math.IsNaN(z) {
				sum, total, low, high = sum+wx*wy*z, total+wx*wy, min(low, z), max(high, z)
			}
		}
	}
	switch {
	case total < 0.5:
		return math.NaN()
	case math.IsNaN(smooth):
		return sum / total
	}
	return min(high, max(low, smooth))
}

func cubicWeights(t float64) [4]float64 {
	return [...]float64{((2-t)*t - 1) * t / 2, ((3*t-5)*t*t + 2) / 2, ((4-3*t)*t + 1) * t / 2, (t - 1) * t * t / 2}
}

// FillVoids replaces each NaN of a grid with a smooth surface between the known values, of which there must be one.
// It fills a grid of half the size first, and relaxes that guess, so a large void costs no more than its area.
func FillVoids(values []float64, columns int) {
	var voids []int
	for i, value := range values {
		if math.IsNaN(value) {
			voids = append(voids, i)
		}
	}
	if len(voids) == 0 || len(voids) == len(values) {
		return
	}
	halfColumns := (columns + 1) / 2
	parent := func(i int) int { return i/columns/2*halfColumns + i%columns/2 }
	half, counts := make([]float64, parent(len(values)-1)+1), make([]uint8, parent(len(values)-1)+1)
	for i, value := range values {
		if !math.IsNaN(value) {
			half[parent(i)] += value
			counts[parent(i)]++
		}
	}
	for i := range half {
		half[i] /= float64(counts[i])
	}
	FillVoids(half, halfColumns)
	for _, i := range voids {
		values[i] = half[parent(i)]
	}
	const rounds = 12
	for range rounds {
		for _, i := range voids {
			start := i - i%columns
			north, south := i-columns, i+columns
			if north < 0 {
				north = i
			}
			if south >= len(values) {
				south = i
			}
			values[i] = (values[max(start, i-1)] + values[min(start+columns-1, i+1)] + values[north] + values[south]) / 4
		}
	}
}
