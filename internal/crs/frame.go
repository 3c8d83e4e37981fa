// Package crs converts between coordinate systems, with the same bits on every processor.
package crs

import "github.com/cityc/cityc/internal/geom"

// Frame is a city's own plane: transverse Mercator on WGS84, centred on the
// origin, at scale 1.
type Frame struct{ projection *transverse }

// NewFrame returns the frame around an origin in degrees.
func NewFrame(lat, lon float64) Frame { return Frame{newTransverse(wgs84, lat, lon, 1)} }

// ToLocal returns metres east and north of the origin. They are finite for any place on Earth.
func (f Frame) ToLocal(lat, lon float64) geom.Vec {
	x, y := f.projection.forward(lat, lon)
	return geom.Vec{X: x, Y: y}
}

// ToGeo returns the place of a position, in degrees.
func (f Frame) ToGeo(v geom.Vec) (lat, lon float64) { return f.projection.inverse(v.X, v.Y) }
