package quarters

import (
	"cmp"
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// request is one entry of `places`, of the city or of a district.
type request struct {
	spec.Place
	name, path, district string
}

// requests lists the user's places, the city's first.
func (c *city) requests() (requests []request) {
	for _, name := range slices.Sorted(maps.Keys(c.Places)) {
		requests = append(requests, request{c.Places[name], name, diag.Path("places", name), ""})
	}
	for _, district := range slices.Sorted(maps.Keys(c.Districts)) {
		places := c.Districts[district].Places
		for _, name := range slices.Sorted(maps.Keys(places)) {
			requests = append(requests, request{places[name], name, diag.Path("districts", district, "places", name), district})
		}
	}
	return requests
}

func (r request) fault(d diag.Diagnostic, field ...any) diag.Diagnostic {
	d.Path = diag.Below(r.path, field...)
	return d
}

// outlinePrecincts returns the drawn places, smallest first, then the grounds of the
// landmarks that stand outside them, and then the gaps between. None overlaps another.
func (c *city) outlinePrecincts() []plan.Place {
	var wanted []plan.Place
	var drawn geom.Region
	for _, r := range c.requests() {
		ring := geom.Ring(spec.Locals(r.Area))
		if len(ring) == 0 {
			continue
		}
		area := geom.Intersect(geom.Repair(ring), c.site.Land)
		if len(area) == 0 {
			c.call.Warn(r.fault(diag.New("off-the-land", "the place covers no land").Fix("move it, or enlarge `size`"), "area"))
		}
		wanted, drawn = append(wanted, plan.Place{ID: r.path, Name: r.name, Kind: r.Kind, Area: area}), append(drawn, area...)
	}
	slices.SortStableFunc(wanted, func(a, b plan.Place) int { return cmp.Compare(a.Area.Area(), b.Area.Area()) })
	var green, paved geom.Region
	for _, landmark := range c.landmarks {
		if len(geom.Subtract(geom.Offset(landmark.Outline, 2*geom.Metre, geom.Mitre), drawn)) == 0 || !c.invents() && len(geom.Intersect(landmark.Outline, c.within)) == 0 {
			continue
		}
		if grounds, small := groundsOf(landmark.Outline); small {
			paved = append(paved, grounds...)
		} else {
			green = append(green, grounds...)
		}
	}
	for i, grounds := range [...]geom.Region{paved, green} {
		for _, area := range geom.Intersect(grounds, c.site.Land) {
			wanted = append(wanted, plan.Place{Kind: [...]string{"square", "grounds"}[i], Area: geom.Region{area}})
		}
	}
	for _, area := range c.gapsAround(wanted) {
		wanted = append(wanted, plan.Place{Kind: "grounds", Area: geom.Region{area}})
	}
	var precincts []plan.Place
	var claimed geom.Region
	for _, place := range wanted {
		if place.Area = geom.Subtract(place.Area, claimed); len(place.Area) > 0 {
			precincts, claimed = append(precincts, place), append(claimed, place.Area...)
		}
	}
	return precincts
}

// gapsAround returns the ground that would hold only a thin row of houses:
// between two precincts, or between a precinct and the shore road.
func (c *city) gapsAround(precincts []plan.Place) geom.Region {
	const between, seaward, shoreRoad = 44 * geom.Metre, 80 * geom.Metre, 12 * geom.Metre
	const smallest, thinnest = 150, 6 // m²; metres
	if !c.invents() {
		return nil
	}
	var all geom.Region
	for _, precinct := range precincts {
		all = append(all, precinct.Area...)
	}
	closed := func(region geom.Region, gap int64) geom.Region {
		return geom.Offset(geom.Offset(geom.Union(region), gap/2, geom.Mitre), -gap/2, geom.Mitre)
	}
	filled := closed(all, between)
	for _, precinct := range slices.Clone(filled) {
		reach := geom.Offset(geom.Region{precinct}, seaward+shoreRoad, geom.Mitre)
		if shore := geom.Intersect(c.waterfront, reach); len(shore) > 0 {
			filled = append(filled, closed(append(geom.Offset(shore, shoreRoad, geom.Bevel), precinct), seaward)...)
		}
	}
	gaps := geom.Subtract(geom.Intersect(filled, c.site.Land), slices.Concat(all, c.waterfront))
	near := geom.Offset(all, geom.Metre, geom.Bevel)
	return slices.DeleteFunc(gaps, func(gap geom.Polygon) bool {
		return gap.Area() < smallest || gap.Girth() < thinnest || len(geom.Intersect(geom.Region{gap}, near)) == 0
	})
}

// groundsOf returns the open ground that a landmark stands in: a strip along a wall, or a box around anything else.
func groundsOf(outline geom.Region) (grounds geom.Region, small bool) {
	const verge, smallest = 11 * geom.Metre, 36
	var corners []geom.Point
	for _, polygon := range outline {
		corners = append(corners, polygon[0]...)
	}
	box := geom.MinRect(corners)
	if box.Length > 8*outline.Area()/box.Length {
		return geom.Offset(outline, verge, geom.Mitre), false
	}
	margin := min(20, max(9, 0.14*box.Length))
	small, box.Length, box.Width = box.Length < smallest, box.Length+2*margin, box.Width+2*margin
	return box.Region(), small
}
