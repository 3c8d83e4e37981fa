// Package sources turns a file of real data into features of the plan: it reads
// the file, finds what each feature is, places it in the city's frame, and
// mends or counts what is broken.
package sources

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/codec"
	"github.com/cityc/cityc/internal/crs"
	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// Import takes a "file" and its named "companions". It puts the outputs that
// params.Import lists, every layer but buildings whole, and by tile the
// parcels, places and trees.
var Import = stage.Define("import", runImport)

// source is one source on its way into the plan.
type source struct {
	spec.Source
	name     string
	warnings []diag.Diagnostic
	credits  []string
	survey   dataset.Survey
	stated   *dataset.Box // the bounds that the file claims, in degrees
	unit     float64      // metres in a unit of the coordinates, or 1 for degrees
	tagged   bool         // the attributes are OpenStreetMap's tags
	items    []item
	fields   [fieldCount][]string // the attributes that may serve each field, best first
	inFeet   map[string]bool      // the attributes whose names say so

	toLocal func(geom.Vec) geom.Vec
	extent  geom.Rect
	cropped bool // the spec states the extent
}

// item is a feature with a meaning. Its points are degrees, or metres in a local drawing.
type item struct {
	*dataset.Feature
	layer  plan.Layer
	id     string
	number int // in its file, from 1
	box    dataset.Box
}

func runImport(call *stage.Call, p params.Import) error {
	s, err := load(call, p.Sources, p.Origin != nil && p.Size != nil)
	if err != nil {
		return err
	}
	origin, err := s.anchor(p)
	if err != nil {
		return err
	}
	city := s.draw()
	city.Trees = append(city.Trees, s.woods(city, p.Woods)...)
	if city.Len() == 0 {
		return s.nothingLeft()
	}
	for _, warning := range s.warnings {
		call.Warn(warning)
	}
	call.Put(params.ImportOrigin, origin)
	call.Put(params.ImportExtent, s.extent)
	call.Put(params.ImportAttribution, s.credits)
	putBuildings(call, city.Buildings)
	call.PutTiles(city.Only(plan.Parcels, plan.Places, plan.Trees))
	city.Buildings = nil
	call.PutLayers(city)
	return nil
}

// putBuildings copies those of a few tiles at a time, since all of them may number a million.
func putBuildings(call *stage.Call, buildings []plan.Building) {
	members := map[geom.Tile][]int32{}
	for i := range buildings {
		for _, tile := range geom.TilesOver(buildings[i].Outline.Bounds().Grow(plan.Margin)) {
			members[tile] = append(members[tile], int32(i))
		}
	}
	const tilesInRun = 16
	runs := slices.Collect(slices.Chunk(slices.Collect(maps.Keys(members)), tilesInRun))
	encoded := stage.Split(len(runs), func(run int) (blobs [][]byte) {
		var near []plan.Building
		for _, tile := range runs[run] {
			near = slices.Grow(near[:0], len(members[tile]))
			for _, i := range members[tile] {
				near = append(near, buildings[i])
			}
			blobs = append(blobs, codec.Marshal(plan.Plan{Buildings: near}))
		}
		return blobs
	})
	for run, tiles := range runs {
		for i, tile := range tiles {
			call.PutBytes(params.ImportBuildings+tile.String(), encoded[run][i])
		}
	}
}

// load reads a source as far as is possible without knowing the city's origin.
func load(call *stage.Call, only spec.Sources, windowed bool) (*source, error) {
	s := &source{}
	for s.name, s.Source = range only {
		s.credit(s.Attribution)
	}
	sets, err := s.open(call)
	if err != nil {
		return nil, err
	}
	if err := s.choose(sets); err != nil {
		return nil, err
	}
	if err := s.findFields(); err != nil {
		return nil, err
	}
	s.doubtHeights()
	s.identify()
	s.measure(windowed)
	return s, nil
}

// anchor settles the frame and the extent of the ground.
func (s *source) anchor(p params.Import) (spec.LatLon, error) {
	place, zero := dataset.Anchor(s.survey)
	origin := spec.LatLon{Lat: place.Y, Lon: place.X}
	if p.Origin != nil {
		origin = *p.Origin
	}
	if p.Zero != nil {
		zero = *p.Zero
	}
	frame := crs.NewFrame(origin.Lat, origin.Lon)
	s.toLocal = func(v geom.Vec) geom.Vec { return frame.ToLocal(v.Y, v.X) }
	if s.survey.Local {
		s.toLocal = func(v geom.Vec) geom.Vec { return v.Sub(zero) }
	}
	if s.cropped = p.Size != nil; s.cropped {
		s.extent = geom.Rect{Min: geom.At(-p.Size[0]/2, -p.Size[1]/2), Max: geom.At(p.Size[0]/2, p.Size[1]/2)}
		return origin, nil
	}
	return origin, s.spread()
}

// draw makes the plan's features.
func (s *source) draw() plan.Plan {
	city := plan.Plan{Buildings: s.buildings()}
	s.carry(city.Buildings)
	city.Roads = s.roads()
	city.Water = s.water(city.Buildings)
	city.Places = s.places()
	city.Trees = s.trees(city)
	city.Parcels, city.Land, city.Districts = s.parcels(), s.land(), s.districts()
	return city
}

func (s *source) nothingLeft() error {
	fault := s.problem("empty-source", "no feature of %s is usable", s.File)
	if s.cropped {
		fault = s.problem("empty-source", "no usable feature of %s lies within `size` around `origin`", s.File).
			Fix("leave both out to build all of the file")
	} else if merged := diag.Merge(s.warnings); len(merged) > 0 {
		fault = fault.Fix("%s; check `as`, `crs` and `units`", merged[0].Message)
	}
	return fault
}

func (s *source) credit(text string) {
	if text != "" && !slices.Contains(s.credits, text) {
		s.credits = append(s.credits, text)
	}
}

// problem returns a diagnostic about the whole source.
func (s *source) problem(code, format string, args ...any) diag.Diagnostic {
	return diag.New(code, format, args...).At("sources", s.name)
}

func (s *source) warn(warning diag.Diagnostic) { s.warnings = append(s.warnings, warning) }

// flag counts a warning about one feature.
func (s *source) flag(it *item, code, message string) {
	s.warn(s.problem(code, "%s", message).On(it.id))
}
