package plan

import "github.com/cityc/cityc/internal/geom"

// Road runs from one junction to the next. Roads that meet share that exact end point.
type Road struct {
	ID       string
	Line     geom.Line
	Name     string  `plan:"name,omitempty"`
	Class    string  `plan:"class"`    // main, street, lane or path
	Width    float64 `plan:"width"`    // pavements included
	Pavement float64 `plan:"pavement"` // width on each side; 0 where all share one surface
	Lanes    int     `plan:"lanes"`    // both directions together; 0 where nothing drives
	OneWay   bool    `plan:"oneway,omitempty"`
	Bridge   bool    `plan:"bridge"`
	Tunnel   bool    `plan:"tunnel"`
}

// Key returns the id.
func (r *Road) Key() string { return r.ID }

// Shape returns the geometry.
func (r *Road) Shape() Shape { return Shape{Line: r.Line} }
