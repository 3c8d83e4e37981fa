package assembly

import (
	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// Skin is the surface of one copy of a form, in the model's frame.
type Skin struct {
	Form   int // index into Drawing.Forms
	Facets []Facet
}

// Facet is a coloured face.
type Facet struct {
	solid.Face
	Color mesh.Color
	UVs   []geom.Vec // one for each corner, once the model is unwrapped
}
