package plan

import "github.com/cityc/cityc/internal/geom"

// Site is the stage that a city stands on. Land and water fill its extent without overlap.
type Site struct {
	Extent geom.Rect
	Land   geom.Region
	Water  []Water
}

// Landmass is one connected piece of dry ground.
type Landmass struct {
	ID   string
	Area geom.Region
}

// Key returns the id.
func (l *Landmass) Key() string { return l.ID }

// Shape returns the geometry.
func (l *Landmass) Shape() Shape { return Shape{Area: l.Area} }

// Water is a sea, lake or river.
type Water struct {
	ID    string
	Area  geom.Region
	Kind  string  `plan:"kind"`  // sea, lake or river
	Level float64 `plan:"level"` // elevation of the surface
}

// Key returns the id.
func (w *Water) Key() string { return w.ID }

// Shape returns the geometry.
func (w *Water) Shape() Shape { return Shape{Area: w.Area} }
