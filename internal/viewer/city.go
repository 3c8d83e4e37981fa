package viewer

import (
	"context"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/review"
)

// Build is what the page shows.
type Build struct {
	Name   string
	Cities []*City      // none for a spec of models alone; before and after, when two are compared
	Diff   *review.Diff // nil unless two are compared, of which one may be missing from Cities
	// Close is called when the build has been replaced. Reads that are under way may fail.
	Close func()
}

// City is a built city. Its functions may be called from any goroutine.
type City struct {
	Extent       geom.Rect
	Relief       relief.Grid
	Zones        []plan.Zone
	Viewpoints   map[string]render.Scene // by camera; the overview's name is empty
	FirstView    string
	Haze         float64 // as in the spec's preview
	Textures     []mesh.Texture
	Surroundings []Mesh
	Tiles        []Tile

	// Crowds plans the crowds. It is nil when there are none.
	Crowds func(context.Context) ([]Crowd, error)
	// Visibility returns a visibility file that has the sets of one tile's cells.
	Visibility func(context.Context, geom.Tile) ([]byte, error)
}

// Tile is one square of a city.
type Tile struct {
	Tile         geom.Tile
	Full, Coarse []Mesh
	Buildings    func() ([]plan.Building, error)
}

// Mesh is a packed mesh whose data is read only when a page asks for it.
type Mesh struct {
	Layout mesh.Layout
	Digest string // of the layout and the data
	Data   func() ([]byte, error)
}

// Crowd is a crowd's file, and each of its looks at rest and in full stride.
type Crowd struct {
	File    []byte
	Figures [][2]mesh.Primitive
}
