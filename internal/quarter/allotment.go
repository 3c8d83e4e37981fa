package quarter

import (
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// Allotment is a public place that a quarter must find a block for.
type Allotment struct {
	spec.Place
	Name     string
	Path     string // in the spec; empty where going without is no fault
	District string // that it must lie in
	Standard bool   // it is of the standard list
	Need     [2]float64
	Measure  plan.ModelSize
	Spot     *geom.Point // within its block, once the streets have made room
}

// Suits reports whether the place may lie in a setting.
func (a Allotment) Suits(p params.Quarter, setting Setting, c *Character) bool {
	return (a.District == "" || a.District == setting.District) && c.Pattern != spec.NoStreets &&
		(a.Zone == "" && c.Built() || a.Zone == c.Kind || a.Zone == ZoneOf(p, setting).Name)
}

// Reach returns the metres from the middle of the model to its furthest corner.
func (a Allotment) Reach() float64 { return a.Measure.Outline.Bounds().Size().Len() / 2 }

// Site returns the box of the needed size that fits at one end of an area, if any.
func (a Allotment) Site(area geom.Polygon) (geom.Box, bool) {
	const slack = 0.9
	if area.Area() < slack*slack*a.Need[0]*a.Need[1] {
		return geom.Box{}, false
	}
	box := area.InnerBox(geom.MinRect(area[0]).Axis, a.Need[0], a.Need[1])
	fits := box.Length >= slack*a.Need[0] && box.Width >= slack*a.Need[1]
	box.Centre, box.Length = box.At(max(0, box.Length-a.Need[0])/2, 0), min(box.Length, a.Need[0])
	return box, fits
}

// Homeless is the warning for a place that fits nowhere.
func (a Allotment) Homeless() diag.Diagnostic {
	d := diag.New("place-unfit", "no block has room for %q, which needs %.0f by %.0f m", a.Name, a.Need[0], a.Need[1]).
		Fix("lower its `size` or `count`, choose another `zone`, or draw its `area`")
	d.Path = a.Path
	return d
}
