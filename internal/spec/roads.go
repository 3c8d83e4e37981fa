package spec

import (
	"cmp"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
)

// LaneWidth is the metres that one lane of traffic takes.
const LaneWidth = 3.25

// MainPavement is the metres of pavement on each side of a main road.
const MainPavement = 3.5

// Roads is #Roads.
type Roads struct {
	Method     string               `json:"method"`
	Spacing    float64              `json:"spacing"`
	Lanes      int                  `json:"lanes"`
	Image      File                 `json:"image"`
	Grade      float64              `json:"grade"`
	Span       float64              `json:"span"`
	Shore      bool                 `json:"shore"`
	Waterfront float64              `json:"waterfront"`
	Islands    string               `json:"islands"`
	Routes     map[string]RoadRoute `json:"routes"`
}

// Check refuses the population method without its image.
func (r *Roads) Check(path string) []diag.Diagnostic {
	if r.Method != "population" || r.Image != "" {
		return nil
	}
	fault := diag.New("population-image", "the population method has no image").Fix("name one in `roads.image`")
	fault.Path = diag.Below(path, "method")
	return []diag.Diagnostic{fault}
}

// RoadRoute is #RoadRoute.
type RoadRoute struct {
	Through []Point `json:"through"`
	Curved  bool    `json:"curved"`
	Lanes   int     `json:"lanes"`
	Width   float64 `json:"width"`
	Tunnel  bool    `json:"tunnel"`
}

// Line returns the centre line, once the points are projected.
func (r RoadRoute) Line() geom.Line {
	if r.Curved {
		return geom.Spline(Locals(r.Through))
	}
	return Locals(r.Through)
}

// FullWidth returns the metres from wall to wall.
func (r RoadRoute) FullWidth() float64 {
	return cmp.Or(r.Width, float64(r.Lanes)*LaneWidth+2*MainPavement)
}
