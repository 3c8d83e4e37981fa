package params

import (
	"image"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// Masthead is what an output says of its city.
type Masthead struct {
	Name        string `json:"name"`
	Attribution string `json:"attribution"`
}

// PlanFile is read by the stage that writes features as GeoJSON.
type PlanFile struct {
	Origin spec.LatLon  `json:"origin"`
	Layers []plan.Layer `json:"layers"`
}

// Viewpoint is read by the stage that sets a picture's scene.
type Viewpoint struct {
	Preview spec.Preview `json:"preview"`
	// Cameras holds the one camera that takes the picture, or none for the overview.
	Cameras map[string]spec.Camera `json:"cameras"`
}

// Surroundings is read by the stage that makes what pictures show beyond the map.
type Surroundings struct {
	Cover string `json:"cover"`
}

// SurroundingsTexture names the texture of the land beyond the map.
const SurroundingsTexture = "surroundings/land"

// Region is read by the stage that draws some pixels of a picture.
type Region struct {
	Pixels image.Rectangle `json:"pixels"`
}

// Map is the area of the map, and the pixels along its longer side.
type Map struct {
	Area geom.Rect `json:"area"`
	Size int       `json:"size"`
}

// MapRegion is read by the stage that draws some pixels of the map.
type MapRegion struct {
	Map    Map             `json:"map"`
	Pixels image.Rectangle `json:"pixels"`
}

// MapSheet is read by the stage that finishes the map.
type MapSheet struct {
	Masthead
	Map Map `json:"map"`
}

// FBXPlace is read by the stage that moves a tile's records to their place in city.fbx.
type FBXPlace struct {
	Offset int64 `json:"offset"`
}

// Mipmaps says from how far textures are seen.
type Mipmaps struct {
	Close bool `json:"close"`
}
