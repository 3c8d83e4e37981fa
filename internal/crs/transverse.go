package crs

import "math"

// transverse is the transverse Mercator projection by Krüger's series (1912)
// to the fourth order, true to 0.1 mm within 3,000 km of its meridian.
type transverse struct {
	conformal
	toPlane, toSphere series
	radius            float64 // of the rectifying sphere, times the scale
	lon, northing     float64 // of the origin; the northing counts from the equator
}

// farthest bounds the sine of the angle from the central meridian, since the
// two points at 90° have no finite image.
const farthest = 0.99

func newTransverse(figure ellipsoid, lat, lon, scale float64) *transverse {
	n := figure.thirdFlattening()
	t := &transverse{
		conformal: figure.conformal(),
		toPlane: expand(n, [4][4]float64{
			{1.0 / 2, -2.0 / 3, 5.0 / 16, 41.0 / 180},
			{0, 13.0 / 48, -3.0 / 5, 557.0 / 1440},
			{0, 0, 61.0 / 240, -103.0 / 140},
			{0, 0, 0, 49561.0 / 161280},
		}),
		toSphere: expand(n, [4][4]float64{
			{-1.0 / 2, 2.0 / 3, -37.0 / 96, 1.0 / 360},
			{0, -1.0 / 48, -1.0 / 15, 437.0 / 1440},
			{0, 0, -17.0 / 480, 37.0 / 840},
			{0, 0, 0, -4397.0 / 161280},
		}),
		radius: scale * figure.radius / (1 + n) * (1 + n*n/4 + n*n*n*n/64),
		lon:    lon,
	}
	_, t.northing = t.forward(lat, lon)
	return t
}

// forward returns metres east and north of the origin.
func (t *transverse) forward(lat, lon float64) (x, y float64) {
	sinLat, cosLat := t.sphere(lat)
	sinLon, cosLon := math.Sincos((lon - t.lon) * degree)
	across, along := min(farthest, max(-farthest, cosLat*sinLon)), cosLat*cosLon
	cosh := 1 / math.Sqrt(1-across*across)
	sin, cos, sinh := sinLat*cosh, along*cosh, across*cosh
	step := t.toPlane.complexSum(complex(sin*cosh, cos*sinh), complex(cos*cosh, -sin*sinh))
	return t.radius * (atanh(across) + imag(step)), t.radius*(math.Atan2(sinLat, along)+real(step)) - t.northing
}

func (t *transverse) inverse(x, y float64) (lat, lon float64) {
	north, east := (y+t.northing)/t.radius, x/t.radius
	sin, cos := math.Sincos(north)
	sinh, cosh := sinhCosh(east)
	step := t.toSphere.complexSum(complex(sin*cosh, cos*sinh), complex(cos*cosh, -sin*sinh))
	sin, cos = math.Sincos(north + real(step))
	sinh, cosh = sinhCosh(east + imag(step))
	return t.latitude(sin/cosh, math.Sqrt(sinh*sinh+cos*cos)/cosh), wrap(t.lon + math.Atan2(sinh, cos)/degree)
}
