package crs

import "math"

const degree = math.Pi / 180

// ellipsoid is a figure of the Earth.
type ellipsoid struct {
	radius     float64 // at the equator, in metres
	flattening float64
}

var wgs84 = ellipsoid{6378137, 1 / 298.257223563}

func (e ellipsoid) thirdFlattening() float64 { return e.flattening / (2 - e.flattening) }

// series holds the coefficients of sin 2x, sin 4x, sin 6x and sin 8x. On the
// Earth, the terms left out come to a few micrometres.
type series [4]float64

// expand evaluates a table whose rows are coefficients of n, n², n³ and n⁴.
func expand(n float64, table [4][4]float64) (s series) {
	for i, row := range table {
		s[i] = n * (row[0] + n*(row[1]+n*(row[2]+n*row[3])))
	}
	return s
}

// sum adds the series by Clenshaw's recurrence, given the sine and cosine of x.
func (s *series) sum(sin, cos float64) float64 {
	twice := 2 * (cos - sin) * (cos + sin)
	third := s[2] + twice*s[3]
	second := s[1] + twice*third - s[3]
	return 2 * sin * cos * (s[0] + twice*second - third)
}

// complexSum is sum for a complex x.
func (s *series) complexSum(sin, cos complex128) complex128 {
	twice := 2 * (cos - sin) * (cos + sin)
	fourth := complex(s[3], 0)
	third := complex(s[2], 0) + twice*fourth
	second := complex(s[1], 0) + twice*third - fourth
	return 2 * sin * cos * (complex(s[0], 0) + twice*second - third)
}

// conformal converts between latitudes on an ellipsoid and on the sphere that keeps its angles.
type conformal struct{ to, from series }

func (e ellipsoid) conformal() conformal {
	n := e.thirdFlattening()
	return conformal{
		expand(n, [4][4]float64{
			{-2, 2.0 / 3, 4.0 / 3, -82.0 / 45},
			{0, 5.0 / 3, -16.0 / 15, -13.0 / 9},
			{0, 0, -26.0 / 15, 34.0 / 21},
			{0, 0, 0, 1237.0 / 630},
		}),
		expand(n, [4][4]float64{
			{2, -2.0 / 3, -2, 116.0 / 45},
			{0, 7.0 / 3, -8.0 / 5, -227.0 / 45},
			{0, 0, 56.0 / 15, -136.0 / 35},
			{0, 0, 0, 4279.0 / 630},
		}),
	}
}

// sphere returns the sine and cosine of the conformal latitude, for a latitude in degrees.
func (c *conformal) sphere(lat float64) (sin, cos float64) {
	sin, cos = math.Sincos(lat * degree)
	turn := c.to.sum(sin, cos) // under 0.004, so short power series are exact
	square := turn * turn
	sinTurn, cosTurn := turn*(1-square*(1.0/6-square*(1.0/120))), 1-square*(1.0/2-square*(1.0/24))
	return sin*cosTurn + cos*sinTurn, cos*cosTurn - sin*sinTurn
}

// latitude is the inverse of sphere.
func (c *conformal) latitude(sin, cos float64) float64 {
	return (math.Atan2(sin, cos) + c.from.sum(sin, cos)) / degree
}

// wrap brings a longitude within ±180°.
func wrap(lon float64) float64 {
	if lon < -180 || lon > 180 {
		return math.Remainder(lon, 360)
	}
	return lon
}
