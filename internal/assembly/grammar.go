// Package assembly reads assembly grammars, after M. B. Karaarslan, "Grammar-Based
// Parametric 3D Model Generation for Games" (2022). A grammar is a tree of parts
// joined at sockets, whose sizes are ranges and whose presence is a chance.
// Draw settles those for one model; package surface turns that into triangles.
//
// A model's axes are x to its right, y to its front and z up, in metres.
package assembly

import (
	"maps"
	"slices"
)

// Grammar is #Model of the schema, less its texture. A zero field has its default.
type Grammar struct {
	Surface   string                        `json:"surface,omitempty"`
	Voxel     float64                       `json:"voxel,omitempty"`
	Coloring  string                        `json:"coloring,omitempty"`
	Patch     int                           `json:"patch,omitempty"`
	Tolerance float64                       `json:"tolerance,omitempty"`
	Variants  int                           `json:"variants,omitempty"`
	Seed      *int64                        `json:"seed,omitempty"`
	Unwrap    bool                          `json:"unwrap,omitempty"`
	Color     string                        `json:"color,omitempty"`
	Palettes  map[string]map[string]float64 `json:"palettes,omitempty"`
	Params    map[string]Value              `json:"params,omitempty"`
	Parts     map[string]Part               `json:"parts"`
}

// Part is #Part.
type Part struct {
	Shape string           `json:"shape,omitempty"`
	Model string           `json:"model,omitempty"`
	With  map[string]Value `json:"with,omitempty"`

	Parent string `json:"parent,omitempty"`
	On     string `json:"on,omitempty"`
	By     string `json:"by,omitempty"`
	Chance *Value `json:"chance,omitempty"`
	Color  string `json:"color,omitempty"`
	Cut    bool   `json:"cut,omitempty"`

	Width     *Value     `json:"width,omitempty"`
	Length    *Value     `json:"length,omitempty"`
	Height    *Value     `json:"height,omitempty"`
	Radius    *Value     `json:"radius,omitempty"`
	TipRadius *Value     `json:"tipRadius,omitempty"`
	Sides     *Value     `json:"sides,omitempty"`
	Foci      *Value     `json:"foci,omitempty"`
	Hole      *Value     `json:"hole,omitempty"`
	Tube      *Value     `json:"tube,omitempty"`
	TipX      *Value     `json:"tipX,omitempty"`
	TipY      *Value     `json:"tipY,omitempty"`
	Thickness *Value     `json:"thickness,omitempty"`
	Rise      *Value     `json:"rise,omitempty"`
	Taper     *[2]Value  `json:"taper,omitempty"`
	Points    [][2]Value `json:"points,omitempty"`
	Axis      string     `json:"axis,omitempty"`

	Offset *[3]Value `json:"offset,omitempty"`
	Rotate *[3]Value `json:"rotate,omitempty"`
	Scale  *[3]Value `json:"scale,omitempty"`
	Mirror string    `json:"mirror,omitempty"`
	Repeat *Repeat   `json:"repeat,omitempty"`
	Around *Around   `json:"around,omitempty"`
}

// Repeat is #Repeat.
type Repeat struct {
	Count   Value     `json:"count"`
	Step    [3]Value  `json:"step"`
	Rows    *Value    `json:"rows,omitempty"`
	RowStep *[3]Value `json:"rowStep,omitempty"`
}

// Around is #Around.
type Around struct {
	Count Value  `json:"count"`
	Axis  string `json:"axis,omitempty"`
	Start *Value `json:"start,omitempty"`
	Step  *Value `json:"step,omitempty"`
}

// Voxels reports whether the model is filled on a grid.
func (g Grammar) Voxels() bool { return g.Surface == "voxel" }

// Uses returns the names of the models that its parts use, sorted.
func (g Grammar) Uses() []string {
	used := map[string]bool{}
	for _, part := range g.Parts {
		if part.Model != "" {
			used[part.Model] = true
		}
	}
	return names(used)
}

// sizes returns the stated sizes, by the names of their fields.
func (p Part) sizes() map[string]*Value {
	sizes := map[string]*Value{
		"width": p.Width, "length": p.Length, "height": p.Height, "radius": p.Radius, "tipRadius": p.TipRadius,
		"sides": p.Sides, "foci": p.Foci, "hole": p.Hole, "tube": p.Tube, "tipX": p.TipX, "tipY": p.TipY,
		"thickness": p.Thickness, "rise": p.Rise,
	}
	maps.DeleteFunc(sizes, func(_ string, v *Value) bool { return v == nil })
	return sizes
}

func names[T any](byName map[string]T) []string { return slices.Sorted(maps.Keys(byName)) }
