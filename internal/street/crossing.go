package street

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// CrossingWidth is the metres of road that a crossing takes.
const CrossingWidth = 3.0

// Crossing is where people cross one arm of a junction.
type Crossing struct {
	Road     string
	Junction geom.Point
	From, To geom.Vec // the middle line, from the kerb on the arm's right to that on its left
	Width    float64
	Zebra    bool // it is painted
	Signals  bool // its junction has traffic lights
}

// Crossings returns those of every junction of three or more roads with kerbs.
func Crossings(roads []plan.Road) []Crossing {
	var crossings []Crossing
	n := NewNetwork(roads)
	for i := range n.Junctions {
		for _, arm := range n.Junctions[i].Kerbed {
			if crossing, ok := n.Junctions[i].Crossing(arm); ok {
				crossings = append(crossings, crossing)
			}
		}
	}
	return crossings
}

// Crossing returns the crossing of an arm with kerbs, unless the arm is too short for one.
func (j *Junction) Crossing(arm *Arm) (Crossing, bool) {
	if len(j.Kerbed) < 3 || arm.Setback >= mostSetback || arm.Setback+CrossingWidth > arm.Path.Length()/2 {
		return Crossing{}, false
	}
	from, _ := arm.Path.At(arm.Setback+CrossingWidth/2, -Kerb(arm.Road))
	to, _ := arm.Path.At(arm.Setback+CrossingWidth/2, Kerb(arm.Road))
	// Where a side street joins a main road, only the side street's mouth is painted.
	zebra := j.Signalled() || len(j.Kerbed) > 3 || j.mainArms() > 0 && arm.Road.Class != "main"
	return Crossing{arm.Road.ID, j.At, from, to, CrossingWidth, zebra, j.Signalled()}, true
}

// Clear returns the metres from a junction at which an arm is free of its corners and its crossing.
func (a *Arm) Clear() float64 {
	if a.Setback == 0 {
		return 0
	}
	return a.Setback + CrossingWidth
}
