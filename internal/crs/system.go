package crs

import (
	"math"
	"strings"

	"github.com/cityc/cityc/internal/diag"
)

// System is a coordinate system that data comes in. Its x is the easting or
// longitude, as in nearly every file, whatever order its standard gives.
type System struct {
	Name       string
	definition definition
	projection projection // nil for degrees
	heart      float64    // metres north of the origin where a conic grid is used; Belgium's has its origin at the pole
}

// projection maps degrees to metres from its origin, and back.
type projection interface {
	forward(lat, lon float64) (x, y float64)
	inverse(x, y float64) (lat, lon float64)
}

// definition is what every way of naming a system comes down to.
type definition struct {
	datum
	method            string  // longlat, tmerc, lcc or webmerc, as PROJ names them
	unit              float64 // in metres, or for longlat in degrees
	lat, lon, scale   float64 // at the origin; the longitude counts from Greenwich
	easting, northing float64 // of the origin, in metres
	parallels         []float64
}

// WGS84 is longitude and latitude in degrees.
var WGS84 = System{Name: "EPSG:4326", definition: definition{method: "longlat", unit: 1}}

// Parse reads an EPSG code, an OGC URN or URL, well-known text as in a .prj, or
// a PROJ string. The error is a diag.Diagnostic that names the system.
func Parse(text string) (System, error) {
	text = strings.TrimSpace(text)
	switch {
	case strings.HasPrefix(text, "+"):
		return parsePROJ(text)
	case strings.HasPrefix(strings.ToLower(text), "projection "):
		return parseArcInfo(text)
	case strings.HasSuffix(text, "]") || strings.Contains(text, "[\"") || strings.Contains(text, "(\""):
		return parseWKT(text)
	}
	return parseCode(text)
}

func unknown(name, reason string) error {
	return diag.New("unknown-crs", "the coordinate system %.100q %s", name, reason).
		Fix("cityc reads degrees, Web Mercator, and transverse Mercator and Lambert conic grids; " +
			"convert the file, as with `ogr2ogr -t_srs EPSG:4326`, or name the right system in `crs`")
}

func (d definition) system(name string) (System, error) {
	s := System{Name: name, definition: d}
	switch d.method {
	case "longlat":
	case "webmerc":
		s.projection, s.definition.datum = webMercator{}, datum{figure: wgs84}
	case "tmerc":
		s.projection = newTransverse(d.figure, d.lat, d.lon, d.scale)
	case "lcc":
		if len(d.parallels) == 0 {
			d.parallels = []float64{d.lat}
		}
		s.projection = newConic(d.figure, d.lat, d.lon, d.scale, [2]float64{d.parallels[0], d.parallels[len(d.parallels)-1]})
		_, s.heart = s.projection.forward(d.parallels[0], d.lon)
	default:
		return System{}, unknown(name, "uses the projection "+diag.Printable(d.method)+", which cityc does not have")
	}
	lat, lon := s.ToGeo(s.FromGeo(45, d.lon))
	earthly := math.Abs(d.figure.radius/wgs84.radius-1) < 0.01 && math.Abs(d.figure.flattening) < 0.01
	if !earthly || !(d.unit > 0 && math.Abs(d.lat) <= 90 && math.Abs(lat-45)+math.Abs(wrap(lon-d.lon)) < 1e-3) {
		return System{}, unknown(name, "has parameters that do not map the Earth")
	}
	return s, nil
}

// Geographic reports whether the coordinates are angles.
func (s *System) Geographic() bool { return s.projection == nil }

// Unit returns the metres in one unit of a projected system.
func (s *System) Unit() float64 { return s.definition.unit }

// Accuracy returns the metres by which the shift from an older datum may be off, or 0 when none is needed.
func (s *System) Accuracy() float64 { return s.definition.accuracy }

// Holds reports whether coordinates lie where the system could be in use.
func (s *System) Holds(x, y float64) bool {
	d := &s.definition
	east, north := math.Abs(x*d.unit-d.easting), math.Abs(y*d.unit-d.northing-s.heart)
	switch d.method {
	case "longlat":
		return east <= 360 && north <= 90
	case "tmerc":
		return east <= 2e6 && north <= 1e7
	case "lcc":
		return east <= 5e6 && north <= 5e6
	}
	return east <= 2.1e7 && north <= 2.1e7
}

// ToGeo returns the place of coordinates on WGS84, in degrees.
func (s *System) ToGeo(x, y float64) (lat, lon float64) {
	d := &s.definition
	if s.Geographic() {
		return d.toWGS84(y*d.unit, wrap(x*d.unit+d.lon))
	}
	return d.toWGS84(s.projection.inverse(x*d.unit-d.easting, y*d.unit-d.northing))
}

// FromGeo is the inverse of ToGeo.
func (s *System) FromGeo(lat, lon float64) (x, y float64) {
	d := &s.definition
	lat, lon = d.fromWGS84(lat, lon)
	if s.Geographic() {
		return wrap(lon-d.lon) / d.unit, lat / d.unit
	}
	x, y = s.projection.forward(lat, lon)
	return (x + d.easting) / d.unit, (y + d.northing) / d.unit
}
