package buildings

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/skeleton"
	"github.com/cityc/cityc/stages/buildings/internal/roof"
)

const (
	fasciaHeight = 0.14
	mansardEaves = 0.15 // metres; wider ones would bury the dormers
)

func (m *mason) addRoof(v *volume) {
	switch {
	case v.Roof == plan.RoofFlat || v.RoofHeight < 0.05:
		m.addFlatRoof(v, v.RoofHeight)
	case v.Roof == plan.RoofDome && m.addDome(v):
	case v.Roof != plan.RoofDome && m.addPitchedRoof(v):
	default:
		m.warnings = append(m.warnings, diag.New("flat-roof", "no pitched roof fits the outline, so it is flat").On(m.building.ID).
			Fix("an outline may have %d corners, and must not touch itself", skeleton.MaxCorners))
		m.addFlatRoof(v, 0)
	}
}

// overhangs reports whether a roof has eaves on all its open walls.
func (m *mason) overhangs(v *volume) bool {
	return v.Roof == plan.RoofHip || v.Roof == plan.RoofPyramid
}

// addPitchedRoof tries the style's eaves, then narrower ones, then none.
func (m *mason) addPitchedRoof(v *volume) bool {
	ridge := m.ridgeOf(v)
	ends := m.endsOf(v, ridge)
	eaves := min(*m.kit.Eaves, halfSpan(geom.Region{v.outline})/2)
	if m.coarse {
		eaves = 0
	} else if v.Roof == plan.RoofMansard {
		eaves = min(eaves, mansardEaves)
	}
	for _, width := range slices.Compact([]float64{eaves, eaves / 3, 0}) {
		outline, spread := v.outline, true
		if width > 0 {
			outline, spread = roof.Spread(v.outline, overhangsOf(v, ends, width))
		}
		if !spread {
			continue
		}
		var slopes roof.Roof
		switch v.Roof {
		case plan.RoofShed:
			slopes = roof.Shed(outline, m.uphill(ridge))
		case plan.RoofPyramid:
			slopes = roof.Pyramid(outline)
		case plan.RoofMansard:
			slopes = roof.Mansard(outline, ends)
		default:
			slopes = roof.Gable(outline, ends)
		}
		fascia := 0.0
		if m.modelled && width > 0 {
			fascia = min(fasciaHeight, v.RoofHeight/4)
		}
		if slopes.Raise(v.eaves+fascia, v.eaves+v.RoofHeight) {
			if width > 0 {
				m.flatCoat("trim").level(outline, v.eaves, down)
				m.flatCoat("trim").walls(outline, v.eaves, v.eaves+fascia)
			}
			m.addSlopes(v, slopes)
			if slices.Contains(ends, true) {
				m.addGables(slopes.Verges(outline, v.eaves+fascia), v.eaves+fascia, width)
			}
			return true
		}
	}
	return false
}

// ridgeOf returns the direction of a ridge: along the street in a row, and otherwise along the building.
func (m *mason) ridgeOf(v *volume) geom.Vec {
	if v.Roof == plan.RoofHip || v.Roof == plan.RoofPyramid {
		return geom.Vec{}
	}
	if door := slices.IndexFunc(v.walls, func(w wall) bool { return w.door >= 0 }); door >= 0 {
		front := v.walls[door].along
		if slices.ContainsFunc(v.walls, func(w wall) bool { return w.touchesNeighbour() && math.Abs(w.along.Dot(front)) < 0.5 }) {
			return front
		}
	}
	box := geom.MinRect(v.outline[0])
	if box.Width > box.Length {
		box = box.Turned()
	}
	return box.Axis
}

// uphill returns the way that a shed roof climbs: away from the street.
func (m *mason) uphill(ridge geom.Vec) geom.Vec {
	if ridge.Left().Dot(m.building.Front) > 0 {
		return ridge.Left().Scale(-1)
	}
	return ridge.Left()
}

// endsOf marks the walls that go on up to meet the roof.
func (m *mason) endsOf(v *volume, ridge geom.Vec) []bool {
	ends := make([]bool, len(v.walls))
	switch v.Roof {
	case plan.RoofShed:
		for i, w := range v.walls {
			ends[i] = w.outward.Dot(m.uphill(ridge)) > -0.9
		}
	case plan.RoofGable:
		copy(ends, roof.Ends(v.outline, ridge))
	case plan.RoofMansard:
		if slices.ContainsFunc(v.walls, func(w wall) bool { return w.touchesNeighbour() }) {
			for i, end := range roof.Ends(v.outline, ridge) {
				ends[i] = end && v.walls[i].touchesNeighbour()
			}
		}
	}
	return ends
}

func overhangsOf(v *volume, ends []bool, width float64) []float64 {
	overhangs := make([]float64, len(v.walls))
	for i := range v.walls {
		if !ends[i] && !v.walls[i].touchesNeighbour() {
			overhangs[i] = width
		}
	}
	return overhangs
}
