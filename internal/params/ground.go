package params

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/spec"
)

// Extent is what the map's rectangle depends on, besides the sources.
type Extent struct {
	Size *[2]float64 `json:"size"`
}

// Terrain is what the ground's shape depends on, before water changes it.
type Terrain struct {
	Seed    int64        `json:"seed"` // 0 without noise
	Origin  spec.LatLon  `json:"origin"`
	Terrain spec.Terrain `json:"terrain"`
}

// Site is the land and water that a spec draws.
type Site struct {
	Water    map[string]spec.Water `json:"water"`
	Land     map[string]spec.Land  `json:"land"`
	Base     float64               `json:"terrain.base"`
	Surveyed bool                  `json:"terrain.file"`
}

// Relief is how the terrain is fitted to the water.
type Relief struct {
	Surveyed bool `json:"terrain.file"` // a real terrain is changed as little as can be
}

// Ground is what one tile's ground mesh depends on.
type Ground struct {
	Tile   geom.Tile  `json:"tile"`
	Level  mesh.Level `json:"level"`
	Extent geom.Rect  `json:"size"` // the map's, cut off a little beyond the tile
	Cover  string     `json:"terrain.cover"`
}

// Furniture is what one tile's lamps and traffic lights depend on.
type Furniture struct {
	Tile      geom.Tile      `json:"tile"`
	Extent    geom.Rect      `json:"size"` // as in Ground
	Furniture spec.Furniture `json:"furniture"`
}

// Props names the tile whose trees and built-in props are meshed.
type Props struct {
	Tile    geom.Tile  `json:"tile"`
	Level   mesh.Level `json:"level"`
	Foliage string     `json:"foliage"`
}
