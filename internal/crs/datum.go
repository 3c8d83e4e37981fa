package crs

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// datum ties an ellipsoid to the Earth.
type datum struct {
	figure ellipsoid
	// shift is the Helmert transformation to WGS84: a move in metres, a turn
	// of the position vector in seconds of arc, and a scale in parts per million.
	shift    [7]float64
	accuracy float64 // of the shift, in metres
}

// Accuracies of shifts that the EPSG dataset does not rate, in metres.
const (
	statedShiftAccuracy  = 10
	missingShiftAccuracy = 500
)

// statedDatum returns a datum that a file spells out. With no shift, it has to be taken for WGS84.
func statedDatum(figure ellipsoid, shift []float64) datum {
	d := datum{figure: figure}
	copy(d.shift[:], shift)
	switch {
	case d.shift != [7]float64{}:
		d.accuracy = statedShiftAccuracy
	case math.Abs(figure.radius-wgs84.radius) > 1:
		d.accuracy = missingShiftAccuracy
	}
	return d
}

func (d *datum) toWGS84(lat, lon float64) (float64, float64) {
	if d.shift == [7]float64{} {
		return lat, lon
	}
	return wgs84.geodetic(d.helmert(d.figure.geocentric(lat, lon), 1))
}

func (d *datum) fromWGS84(lat, lon float64) (float64, float64) {
	if d.shift == [7]float64{} {
		return lat, lon
	}
	return d.figure.geodetic(d.helmert(wgs84.geocentric(lat, lon), -1))
}

// helmert applies the shift, or with a direction of -1 undoes it to within a few centimetres.
func (d *datum) helmert(v geom.Vec3, direction float64) geom.Vec3 {
	move := geom.Vec3{X: d.shift[0], Y: d.shift[1], Z: d.shift[2]}
	turn := geom.Vec3{X: d.shift[3], Y: d.shift[4], Z: d.shift[5]}.Scale(degree / 3600)
	turned := turn.Cross(v)
	return v.Add(move.Add(turned).Add(v.Add(turned).Scale(d.shift[6] / 1e6)).Scale(direction))
}

func (e ellipsoid) squaredEccentricity() float64 { return e.flattening * (2 - e.flattening) }

// normalRadius is the distance to the axis along the vertical, given the sine of the latitude.
func (e ellipsoid) normalRadius(sin float64) float64 {
	return e.radius / math.Sqrt(1-e.squaredEccentricity()*sin*sin)
}

func (e ellipsoid) geocentric(lat, lon float64) geom.Vec3 {
	sin, cos := math.Sincos(lat * degree)
	normal := e.normalRadius(sin)
	return geom.Polar(lon * degree).Scale(normal * cos).Lift(normal * (1 - e.squaredEccentricity()) * sin)
}

// geodetic is for points near the surface, where one step of correction for their height is enough.
func (e ellipsoid) geodetic(v geom.Vec3) (lat, lon float64) {
	fromAxis := v.Flat().Len()
	sin := math.Sin(math.Atan2(v.Z, fromAxis*(1-e.squaredEccentricity())))
	return math.Atan2(v.Z+e.squaredEccentricity()*e.normalRadius(sin)*sin, fromAxis) / degree, math.Atan2(v.Y, v.X) / degree
}
