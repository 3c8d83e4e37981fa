package params

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/spec"
)

// Outputs of the stages of styles and assets.
const (
	StylesIndex = "index"    // map[string]StyleNeeds
	StylePrefix = "style/"   // and a style's name
	SheetPrefix = "sheet/"   // and a sheet's name: the styles on it
	Textures    = "textures" // []mesh.Texture
	AssetModel  = "model"    // mesh.Model
	AssetSize   = "size"     // plan.ModelSize
)

// Styles is the spec's own styles.
type Styles struct {
	Styles map[string]spec.Style `json:"styles"`
}

// StyleNeeds is what one style draws on.
type StyleNeeds struct {
	Sheet              string
	Textured, Modelled []string // generated textures, at each level of detail
	Images             []spec.File
	Models             []string
	Terminals          map[string]string
}

// Surface names a generated texture, or the file of an image.
type Surface struct {
	Name string `json:"name"`
}

// Asset is how to read one entry of `assets`.
type Asset struct {
	Name   string    `json:"name"`
	File   spec.File `json:"file"`
	Scale  float64   `json:"scale"`
	Width  float64   `json:"width"`
	Height float64   `json:"height"`
	Front  string    `json:"front"`
}

// AssetProps is the assets that stand in one tile.
type AssetProps struct {
	Tile  geom.Tile   `json:"tile"`
	Props []AssetProp `json:"props"`
}

// AssetProp is one place of an asset.
type AssetProp struct {
	Asset   string     `json:"asset"`
	At      geom.Point `json:"at"`
	Heading float64    `json:"heading"`
}
