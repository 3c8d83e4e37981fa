package params

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/spec"
)

// Survey is what it takes to read a source.
type Survey struct {
	Sources spec.Sources `json:"sources"` // only the one, under its name
}

// Import is what it takes to place a source in a city. The source itself settles what is left nil.
type Import struct {
	Sources spec.Sources `json:"sources"` // only the one, under its name
	Origin  *spec.LatLon `json:"origin"`
	Size    *[2]float64  `json:"size"`
	Zero    *geom.Vec    // the point of a drawing that stands at the origin
	Woods   float64      // the density of trees in its woods, where 1 is the usual one
}

// The outputs of an import, beside its layers and its tiles.
const (
	ImportOrigin      = "origin"      // spec.LatLon
	ImportExtent      = "extent"      // geom.Rect
	ImportAttribution = "attribution" // []string
	ImportBuildings   = "buildings/"  // and a tile's name: a plan.Plan of the buildings that come near it
)
