package dataset

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// Survey describes a source, to settle a city's origin and to help in writing its spec.
type Survey struct {
	Format     Format
	CRS        string
	Local      bool // it has no place on Earth, and Bounds is in metres, not degrees
	Bounds     Box
	Typical    float64           // the median width of a feature, in metres
	Layers     []Tally           // as `layers` names them
	Attributes []Tally           // each with an example
	Yield      []Tally           // the plan's layers that it fills
	Found      map[string]string // the attribute that serves each of the source's fields, such as height
}

// Tally counts the features that have something in common.
type Tally struct {
	Name, Example string
	Count         int
}

// Anchor returns what a city's point [0, 0] stands for by default: a longitude
// and latitude for the sources that have a place on Earth, and a point of the drawing for the others.
func Anchor(surveys ...Survey) (place, point geom.Vec) {
	const near = 5000 // metres within which a drawing keeps its own zero
	earth, paper := NoBox, NoBox
	for _, survey := range surveys {
		if survey.Local {
			paper = paper.Union(survey.Bounds)
		} else {
			earth = earth.Union(survey.Bounds)
		}
	}
	if centre := earth.Centre(); !earth.Empty() {
		place = geom.Vec{X: math.Round(math.Remainder(centre.X, 360)*100)/100 + 0, Y: math.Round(centre.Y*100)/100 + 0}
	}
	if centre := paper.Centre(); !paper.Empty() && centre.Len() > near {
		point = geom.Vec{X: math.Round(centre.X/1000) * 1000, Y: math.Round(centre.Y/1000) * 1000}
	}
	return place, point
}
