package pipeline

import (
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/spec"
)

// Vet fails the graph on the faults that show without reading a data file or laying out a street.
// It strips the spec of all else.
func Vet(g *graph.Graph, city *spec.City, data Data) {
	if len(city.Sources) > 0 { // they decide the frame, the map's size and its districts
		c := &City{spec: city, graph: g, data: data, made: map[string]any{}}
		c.checkNames()
		c.checkPlacements()
		return
	}
	const coarsestCell = 128 // metres
	city.Emit = nil
	c := New(g, city, data)
	city.Terrain = spec.Terrain{Cell: coarsestCell}
	city.Roads.Method, city.Roads.Image, city.Roads.Shore = "none", "", false
	c.checkPlacements()
	c.site()
	c.zones()
	c.crowds()
	if len(city.Roads.Routes) > 0 {
		c.mainRoads()
	}
}

// checkNames refuses the name of a zone or a model that does not exist.
func (c *City) checkNames() {
	zones := quarter.Kinds()
	for _, zone := range quarter.ZoneList(c.spec.Zones) {
		zones = append(zones, zone.Name)
	}
	zones = slices.Compact(slices.Sorted(slices.Values(zones)))

	var faults diag.List
	checkZone := func(name, path string) {
		if name != "" && !slices.Contains(zones, name) {
			faults = append(faults, below(path, "zone", diag.New("unknown-zone", "no zone is named %q", name).Suggest(name, zones)))
		}
	}
	spec.Walk(c.spec, func(path string, district *spec.District) { checkZone(district.Zone, path) })
	spec.Walk(c.spec, func(path string, place *spec.Place) {
		if checkZone(place.Zone, path); place.Model != "" && !c.isAssembly(place.Model) {
			faults = append(faults, below(path, "model", diag.New("unknown-model", "there is no model %q", place.Model).
				Fix("define it under `models`, or name a built-in one such as small-mosque").Suggest(place.Model, c.assemblyNames())))
		}
	})
	for id, edit := range c.spec.Edits {
		faults = append(faults, c.modelFaults(edit.Model, "edits", id, "model")...)
	}
	c.refuse(faults)
}

// checkOutlines refuses the self-crossing areas of places, crowds and obstacles, once their points are projected.
func (c *City) checkOutlines() {
	var faults diag.List
	check := func(path string, area []spec.Point) {
		if len(area) > 0 && !geom.Ring(spec.Locals(area)).Simple() {
			faults = append(faults, below(path, "area", diag.New("self-crossing", "the outline crosses itself, or encloses nothing").
				Fix("list its corners in order, once around")))
		}
	}
	spec.Walk(c.spec, func(path string, place *spec.Place) { check(path, place.Area) })
	spec.Walk(c.spec, func(path string, crowd *spec.Crowd) { check(path, crowd.Area) })
	spec.Walk(c.spec, func(path string, obstacle *spec.Obstacle) { check(path, obstacle.Area) })
	c.refuse(faults)
}

func (c *City) refuse(faults diag.List) {
	if len(faults) > 0 {
		c.graph.Fail(diag.Merge(faults))
	}
}

func below(path, field string, d diag.Diagnostic) diag.Diagnostic {
	d.Path = diag.Below(path, field)
	return d
}
