package sources

import (
	"cmp"
	"math"
	"strings"

	"github.com/cityc/cityc/internal/crs"
	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// farthestInDrawing is the largest coordinate of a local drawing, in metres.
const farthestInDrawing = 1e9

// locate turns a file's points into degrees, or a local drawing's into metres,
// and returns the features that it could place.
func (s *source) locate(set *dataset.Dataset, items []item) ([]item, error) {
	named := cmp.Or(s.CRS, set.CRS)
	if local := strings.EqualFold(named, spec.LocalCRS); local || named == "" && set.Format == dataset.DXF {
		unit := s.drawingUnit(set, items)
		if !local {
			s.warn(s.problem("no-crs", "the drawing has no coordinate system; it is built around the origin, with a unit of %g m", unit).
				Fix(`state crs: "EPSG:…" to place it on Earth, or crs: "local" to accept this; "units" sets the unit`))
		}
		s.survey.Local, s.survey.CRS = true, spec.LocalCRS
		return s.convert(items, unit, func(v geom.Vec) (geom.Vec, bool) {
			return v.Scale(unit), math.Abs(v.X*unit) < farthestInDrawing && math.Abs(v.Y*unit) < farthestInDrawing
		}), nil
	}
	system := crs.WGS84
	if named != "" {
		var err error
		if system, err = crs.Parse(named); err != nil {
			return nil, diag.From(err)[0].At("sources", s.name)
		}
	}
	s.survey.CRS = system.Name
	unit, scale := 1.0, 1.0
	if !system.Geographic() {
		if unit = system.Unit(); s.Units != "" && !set.Placed {
			unit = dataset.Units[s.Units]
		} else if set.Unit > 0 && math.Abs(set.Unit/unit-1) > 1e-4 {
			s.warn(s.problem("guessed-units", "the drawing's header gives a unit of %g m, but that of %s was taken", set.Unit, system.Name).
				Fix("state `units`"))
		}
		scale = unit / system.Unit()
	}
	swapped, err := s.checkFit(&system, named != "", items, scale)
	if err != nil {
		return nil, err
	}
	if system.Accuracy() > 0 {
		s.warn(s.problem("datum-shift", "%s is on another datum than WGS84, so the whole source may lie about %.0f m off", system.Name, system.Accuracy()).
			Fix("shapes and sizes are right; where the place matters, convert the file with a national grid shift first"))
	}
	return s.convert(items, unit, func(v geom.Vec) (geom.Vec, bool) {
		if v = v.Scale(scale); swapped {
			v.X, v.Y = v.Y, v.X
		}
		lat, lon := system.ToGeo(v.X, v.Y)
		return geom.Vec{X: lon, Y: lat}, system.Holds(v.X, v.Y)
	}), nil
}

// checkFit refuses numbers that cannot be of the system, and finds those that have their northing first.
func (s *source) checkFit(system *crs.System, named bool, items []item, scale float64) (swapped bool, err error) {
	fit, fitSwapped, degrees, box, misfit := 0, 0, 0, dataset.NoBox, geom.Vec{}
	for _, it := range items {
		v := it.Paths[0].Points[0]
		switch {
		case system.Holds(v.X*scale, v.Y*scale):
			fit++
		case system.Holds(v.Y*scale, v.X*scale):
			fitSwapped++
		default:
			misfit = v
		}
		if !system.Geographic() && crs.WGS84.Holds(v.X, v.Y) {
			degrees, box = degrees+1, box.Union(it.Bounds())
		}
	}
	switch {
	case degrees > 0 && degrees == len(items) && box.Max.Sub(box.Min).Len() < 1:
		return false, s.problem("crs-mismatch", "the coordinates look like degrees, but %s is a grid", system.Name).Fix(`state crs: "EPSG:4326"`)
	case 2*fit >= len(items):
		return false, nil
	case 2*fitSwapped > len(items):
		s.warn(s.problem("swapped-axes", "the coordinates only make sense with the northing or latitude first, and were read so"))
		return true, nil
	case !named:
		return false, s.problem("missing-crs", "coordinates such as %.9g, %.9g are not degrees, and the file names no coordinate system", misfit.X, misfit.Y).
			Fix(`state it, as in crs: "EPSG:32635", or build it with no place on Earth: crs: "local"`)
	}
	return false, s.problem("crs-mismatch", "coordinates such as %.9g, %.9g lie outside %s", misfit.X, misfit.Y, system.Name).
		Fix("state the right system in `crs`, or the right unit in `units`")
}

// convert changes the points in place. The unit also applies to the sizes that a drawing's geometry gives.
func (s *source) convert(items []item, unit float64, place func(geom.Vec) (geom.Vec, bool)) []item {
	kept := items[:0]
	s.unit = unit
	for _, it := range items {
		sound := true
		for _, p := range it.Paths {
			for i, v := range p.Points {
				placed, holds := place(v)
				p.Points[i], sound = placed, sound && holds
			}
		}
		if it.Rise *= unit; sound {
			it.box = it.Bounds()
			kept = append(kept, it)
		} else {
			s.warn(s.problem("bad-coordinates", "skipped a feature whose coordinates are not numbers, or out of range").On(s.label(it)))
		}
	}
	return kept
}

// drawingUnit trusts a drawing's header unless metres give more outlines the
// size of buildings, since templates leave inches or millimetres in it.
// Where neither gives any, it tries millimetres, in which architects draw.
func (s *source) drawingUnit(set *dataset.Dataset, items []item) float64 {
	if s.Units != "" {
		return dataset.Units[s.Units]
	}
	plausible := func(unit float64) (count int) {
		for _, it := range items {
			box := it.Bounds()
			if across := box.Max.Sub(box.Min).Len() * unit; it.Paths[0].Closed() && across >= 6 && across <= 250 {
				count++
			}
		}
		return count
	}
	if millimetre := dataset.Units["mm"]; items[0].layer == plan.Buildings && plausible(set.Unit)+plausible(1) == 0 && plausible(millimetre) > 0 {
		s.warn(s.problem("guessed-units", "the drawing's sizes suit only millimetres, which were taken").Fix("state `units`"))
		return millimetre
	}
	if set.Unit > 0 && plausible(set.Unit) >= plausible(1) {
		return set.Unit
	}
	if set.Unit > 0 && s.CRS != "" {
		s.warn(s.problem("guessed-units", "the drawing's header gives a unit of %g m, but its sizes suit metres, which were taken", set.Unit).
			Fix("state `units`"))
	}
	return 1
}
