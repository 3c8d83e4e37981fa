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

// The kinds of water.
const (
	WaterSea   = "sea"
	WaterLake  = "lake"
	WaterRiver = "river"
)

// The ways in which land meets water.
const (
	ShoreQuay  = "quay"
	ShoreBank  = "bank"
	ShoreBeach = "beach"
)

// Water is a sea, lake or river.
type Water struct {
	ID    string
	Area  geom.Region
	Kind  string  `plan:"kind"`  // sea, lake or river
	Level float64 `plan:"level"` // elevation of the surface; of its lowest end, where it falls
	Shore string  `plan:"shore,omitempty"`

	Gauges []geom.Vec3 // points of the surface, for a river that falls
}

// LevelAt returns the elevation of the surface at a point.
func (w *Water) LevelAt(p geom.Point) float64 {
	if len(w.Gauges) == 0 {
		return w.Level
	}
	const softening = 30 * 30 // square metres; keeps the surface from stepping between gauges
	at, sum, total := p.Vec(), 0.0, 0.0
	for _, gauge := range w.Gauges {
		away := gauge.Flat().Sub(at)
		near := 1 / (away.Dot(away) + softening)
		sum, total = sum+gauge.Z*near*near*near, total+near*near*near
	}
	return sum / total
}

// Pool reports whether the water is too small to shape the terrain around it.
func (w *Water) Pool() bool { return w.Area.Area() < 1000 }

// Freeboard returns the metres from the surface up to the land beside it.
func (w *Water) Freeboard() float64 {
	if w.Kind == WaterLake {
		return 0.6
	}
	return 2
}

// Key returns the id.
func (w *Water) Key() string { return w.ID }

// Shape returns the geometry.
func (w *Water) Shape() Shape { return Shape{Area: w.Area} }

// Waterside is the water in and around one tile, as the ground mesh needs it.
type Waterside struct {
	Land   geom.Region // within ShallowsReach of the tile
	Waters []Shoreline
}

// ShallowsReach is how far from land the water is lighter, in millimetres.
const ShallowsReach = 128 * geom.Metre

// Shoreline is a body of water with the strips on both sides of its edge.
type Shoreline struct {
	Water Water
	Rim   geom.Region // the water and its promenade or sand
	Open  geom.Region // the water less the bank that slopes into it; unset at a quay
	Bank  float64     // metres from the land to open water
}
