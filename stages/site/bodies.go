package site

import (
	"cmp"
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// gatherBodies lists the water on the map. The bodies may still overlap.
func gatherBodies(call *stage.Call, p params.Site, extent geom.Rect, imported plan.Plan) ([]body, error) {
	bodies, err := seaAroundLand(call, p, extent, imported.Land)
	if err != nil {
		return nil, err
	}
	for _, water := range imported.Water {
		water.Area = geom.Intersect(water.Area, extent.Region())
		water.Kind = cmp.Or(water.Kind, plan.WaterLake)
		bodies = append(bodies, body{Water: water, imported: true})
	}
	undrawn := len(bodies)
	for _, name := range slices.Sorted(maps.Keys(p.Water)) {
		water := p.Water[name]
		if len(water.Area)+len(water.Route) == 0 {
			if !describeSea(bodies[:undrawn], name, water) {
				return nil, diag.New("water-shape", "it has neither an area nor a route, and the map has no sea for it to describe").
					At("water", name).Fix("add `area` or `route`")
			}
			continue
		}
		b, err := drawnBody(name, water, extent)
		if err != nil {
			return nil, err
		}
		if len(b.Area) == 0 {
			call.Warn(offMap("water", name))
		}
		bodies = append(bodies, b)
	}
	for i := range bodies {
		if b := &bodies[i]; b.Shore == "" {
			if b.Shore = plan.ShoreQuay; b.Kind == plan.WaterLake {
				b.Shore = plan.ShoreBank
			}
		}
	}
	return bodies, nil
}

func offMap(field, name string) diag.Diagnostic {
	return diag.New("off-map", "it lies wholly outside the map").At(field, name).
		Fix("points are metres from the map's centre; check them against `size`")
}

// seaAroundLand returns the sea that drawn or imported land implies, if there is such land.
func seaAroundLand(call *stage.Call, p params.Site, extent geom.Rect, imported []plan.Landmass) ([]body, error) {
	var land geom.Region
	for _, name := range slices.Sorted(maps.Keys(p.Land)) {
		area, err := outline(p.Land[name].Area, p.Land[name].Smooth, extent, "land", name, "area")
		if err != nil {
			return nil, err
		}
		if len(area) == 0 {
			call.Warn(offMap("land", name))
		}
		land = append(land, area...)
	}
	for _, landmass := range imported {
		land = append(land, landmass.Area...)
	}
	if len(p.Land)+len(imported) == 0 {
		return nil, nil
	}
	id := plan.WaterSea
	for len(p.Water[id].Area)+len(p.Water[id].Route) > 0 {
		id = "open " + id // a drawn body has the name
	}
	return []body{{Water: plan.Water{ID: id, Kind: plan.WaterSea, Area: geom.Subtract(extent.Region(), land)}}}, nil
}

// describeSea applies an entry without a shape to the seas that have no entry of their own.
func describeSea(bodies []body, name string, water spec.Water) (found bool) {
	for i := range bodies {
		if b := &bodies[i]; b.Kind == plan.WaterSea {
			if b.level, b.Shore, found = water.Level, water.Shore, true; !b.imported {
				b.ID = name
			}
		}
	}
	return found
}

func drawnBody(name string, water spec.Water, extent geom.Rect) (b body, err error) {
	b = body{Water: plan.Water{ID: name, Kind: plan.WaterLake, Shore: water.Shore}, level: water.Level}
	if len(water.Route) > 0 {
		b.Kind, b.width = plan.WaterRiver, water.Width
		b.course = riverCourse(spec.Locals(water.Route), water.Width, extent)
		b.Area = geom.Intersect(geom.Buffer(b.course, geom.MM(water.Width/2), geom.RoundCap), extent.Region())
	} else if b.Area, err = outline(water.Area, water.Smooth, extent, "water", name, "area"); err != nil {
		return b, err
	} else if bounds := b.Area.Bounds(); !inland(bounds.Min, extent) || !inland(bounds.Max, extent) {
		b.Kind = plan.WaterSea
	}
	for i, points := range water.Islands {
		island, err := outline(points, water.Smooth, extent, "water", name, "islands", i)
		if err != nil {
			return b, err
		}
		b.Area = geom.Subtract(b.Area, island)
	}
	b.Kind = cmp.Or(water.Kind, b.Kind)
	return b, nil
}

func inland(p geom.Point, extent geom.Rect) bool { return extent.Grow(-geom.Metre).Contains(p) }

// outline returns what a drawn outline holds of the map.
func outline(points []spec.Point, smooth bool, extent geom.Rect, path ...any) (geom.Region, error) {
	ring := geom.Ring(slices.Compact(spec.Locals(points)))
	if last := len(ring) - 1; last > 0 && ring[0] == ring[last] {
		ring = ring[:last]
	}
	if !ring.Simple() {
		return nil, diag.New("self-crossing", "the outline crosses itself or has no area").At(path...).
			Fix("list the points in order, once around the shore")
	}
	if smooth {
		ring = roundCorners(ring, extent)
	}
	return geom.Intersect(geom.Repair(ring), extent.Region()), nil
}
