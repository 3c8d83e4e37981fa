package spec

import (
	"bytes"
	"encoding/json"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
)

// LatLon is a place on WGS84, in degrees.
type LatLon struct {
	Lat float64 `json:"lat"`
	Lon float64 `json:"lon"`
}

// Point is #Point. The compiler projects every Geo into Local once the origin
// is known, so stages read only Local.
type Point struct {
	Local geom.Point
	Geo   *LatLon
}

// UnmarshalJSON reads [x, y] or {lat, lon}.
func (p *Point) UnmarshalJSON(data []byte) error {
	if bytes.HasPrefix(data, []byte("{")) {
		return json.Unmarshal(data, &p.Geo)
	}
	var metres [2]float64
	err := json.Unmarshal(data, &metres)
	p.Local = geom.At(metres[0], metres[1])
	return err
}

// Locals returns the points on the plan.
func Locals(points []Point) []geom.Point {
	locals := make([]geom.Point, len(points))
	for i, p := range points {
		locals[i] = p.Local
	}
	return locals
}

// farthest is how far from the origin a point may lie, in metres, as in #Coordinate.
const farthest = 1e6

// Project replaces a latitude and longitude by the place on the plan.
func (p *Point) Project(toLocal func(lat, lon float64) geom.Vec) *diag.Diagnostic {
	if p.Geo == nil {
		return nil
	}
	local := toLocal(p.Geo.Lat, p.Geo.Lon)
	if near := local.Len() <= farthest; !near { // NaN is not near either
		far := diag.New("far-point", "%g°, %g° is more than 1,000 km from the origin", p.Geo.Lat, p.Geo.Lon).
			Fix("set `origin: {lat, lon}` near the city, and check that lat and lon are not swapped")
		return &far
	}
	*p = Point{Local: local.Point()}
	return nil
}
