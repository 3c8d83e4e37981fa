package crs

import "math"

// conic is Lambert's conformal conic projection (Snyder, Map Projections: A Working Manual, 1987).
type conic struct {
	conformal
	cone         float64 // the share of a full turn that the unrolled cone covers; negative in the south
	equator      float64 // the radius at which the equator is drawn, with the sign of cone
	originRadius float64
	lon          float64
}

func newConic(figure ellipsoid, lat, lon, scale float64, parallels [2]float64) *conic {
	c := &conic{conformal: figure.conformal(), cone: math.Sin(parallels[0] * degree), lon: lon}
	circle := func(lat float64) float64 {
		sin, cos := math.Sincos(lat * degree)
		return cos * figure.normalRadius(sin)
	}
	if math.Abs(parallels[0]-parallels[1]) > 1e-7 {
		c.cone = ln(circle(parallels[0])/circle(parallels[1])) / (c.isometric(parallels[1]) - c.isometric(parallels[0]))
	}
	c.equator = scale * circle(parallels[0]) / c.cone * exp(c.cone*c.isometric(parallels[0]))
	c.originRadius = c.radius(lat)
	return c
}

// isometric returns the isometric latitude, which is Mercator's northing on a unit globe.
func (c *conic) isometric(lat float64) float64 {
	sin, cos := c.sphere(math.Abs(lat))
	return math.Copysign(ln((1+sin)/max(cos, 1e-300)), lat)
}

func (c *conic) radius(lat float64) float64 {
	if math.Copysign(90, c.cone) == lat {
		return 0
	}
	return c.equator * exp(-c.cone*c.isometric(lat))
}

func (c *conic) forward(lat, lon float64) (x, y float64) {
	sin, cos := math.Sincos(c.cone * wrap(lon-c.lon) * degree)
	radius := c.radius(lat)
	return radius * sin, c.originRadius - radius*cos
}

func (c *conic) inverse(x, y float64) (lat, lon float64) {
	x, y = x/c.equator, (c.originRadius-y)/c.equator
	sinh, cosh := sinhCosh(-ln(max(1e-300, x*x+y*y)) / (2 * c.cone))
	return c.latitude(sinh/cosh, 1/cosh), wrap(c.lon + math.Atan2(x, y)/c.cone/degree)
}

// webMercator draws WGS84's degrees as if they lay on a sphere.
type webMercator struct{}

func (webMercator) forward(lat, lon float64) (x, y float64) {
	return wgs84.radius * lon * degree, wgs84.radius * atanh(math.Sin(min(89.9, max(-89.9, lat))*degree))
}

func (webMercator) inverse(x, y float64) (lat, lon float64) {
	sinh, _ := sinhCosh(y / wgs84.radius)
	return math.Atan(sinh) / degree, wrap(x / wgs84.radius / degree)
}
