package plan

import "github.com/cityc/cityc/internal/geom"

// Tree stands on the ground.
type Tree struct {
	ID     string
	At     geom.Point
	Kind   string  `plan:"kind"` // plane, lime, pine, cypress or palm
	Height float64 `plan:"height"`
}

// Key returns the id.
func (t *Tree) Key() string { return t.ID }

// Shape returns the geometry.
func (t *Tree) Shape() Shape { return Shape{Point: t.At} }

// Prop is a small thing that stands on the ground or floats on water.
type Prop struct {
	ID      string
	At      geom.Point
	Kind    string  `plan:"kind"`            // lamp, signal, bench, statue, fountain, grave, swing, slide, goal, car or model
	Model   string  `plan:"model,omitempty"` // the model that draws it, if not built in
	Heading float64 `plan:"heading"`
	Radius  float64 // of the ground that it blocks
}

// Key returns the id.
func (p *Prop) Key() string { return p.ID }

// Shape returns the geometry.
func (p *Prop) Shape() Shape { return Shape{Point: p.At} }
