package spec

import (
	"bytes"
	"encoding/json"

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
