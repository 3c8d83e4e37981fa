// Package raster holds elevations as files have them: a picture with a place.
package raster

import (
	"math"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
)

// MostPixels is the largest raster. A one-degree tile of 10 m pixels fits.
const MostPixels = 1 << 27

// Raster is elevations in rows from the top. A void is NaN.
type Raster struct {
	Columns, Rows int
	Values        []float32
	Place         *Placement // nil when the file does not say
	CRS           string     // as crs.Parse reads it, or empty
}

// Placement lays pixels on the plane of a coordinate system.
type Placement struct {
	Corner      geom.Vec // the outer corner of the first pixel
	Right, Down geom.Vec // the step to the next column, and to the next row
}

// Fits refuses a size that is empty or over the limit.
func Fits(columns, rows uint64) error {
	if columns == 0 || rows == 0 {
		return Damaged("it has no pixels")
	}
	if columns > MostPixels || rows > MostPixels || columns*rows > MostPixels {
		return diag.New("too-large", "it has %d by %d pixels, and the limit is %d in all", columns, rows, MostPixels).
			Fix("crop it to the city, as with `gdal_translate -projwin`")
	}
	return nil
}

// Damaged returns the error for a file that breaks its format.
func Damaged(format string, args ...any) error {
	return diag.New("damaged-file", format, args...).Fix("download or export it again")
}

// Elevation returns a value as a Raster holds it. One that no ground on Earth has, in metres,
// feet or centimetres, is a void. So is -9999, which files often use without saying so.
func Elevation(value float64) float32 {
	if value > -32000 && value < 1e6 && value != -9999 {
		return float32(value)
	}
	return Void()
}

// Void returns the value of a pixel without data.
func Void() float32 { return float32(math.NaN()) }

// Valid reports whether the pixels have a finite place and some area.
func (p Placement) Valid() bool {
	area := math.Abs(p.Right.Cross(p.Down))
	return area > 1e-24 && area < 1e12 && p.Corner.Len() < 1e12
}

// At returns the coordinates of a position in pixels.
func (p Placement) At(pixel geom.Vec) geom.Vec {
	return p.Corner.Add(p.Right.Scale(pixel.X)).Add(p.Down.Scale(pixel.Y))
}

// Pixel is the inverse of At. The middle of the first pixel is (½, ½).
func (p Placement) Pixel(at geom.Vec) geom.Vec {
	at = at.Sub(p.Corner)
	return geom.Vec{X: at.Cross(p.Down), Y: p.Right.Cross(at)}.Scale(1 / p.Right.Cross(p.Down))
}

// Size returns the columns and the rows.
func (r *Raster) Size() geom.Vec { return geom.Vec{X: float64(r.Columns), Y: float64(r.Rows)} }
