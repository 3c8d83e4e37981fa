// Package zones divides the map into zones, and settles the districts' outlines.
package zones

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// Stage reads the "site" and imported "districts". It puts the "zoning", the
// "districts", and a "plan" of both that is cut to the land.
var Stage = stage.Define("zones", run)

func run(call *stage.Call, p params.Zones) error {
	site := stage.Get[plan.Site](call, "site")
	districts, err := outlineDistricts(call, p, site)
	if err != nil {
		return err
	}
	shown := plan.Plan{Districts: slices.Clone(districts)}
	if p.Zoned {
		zoning, err := divide(p, site)
		if err != nil {
			return err
		}
		for _, zone := range zoning.Zones {
			if zone.Area = geom.Intersect(zone.Area, site.Land); len(zone.Area) > 0 {
				shown.Zones = append(shown.Zones, zone)
			}
		}
		call.Put("zoning", zoning)
	}
	shown.Sort()
	call.Put("plan", shown)
	call.Put("districts", districts)
	return nil
}

func divide(p params.Zones, site plan.Site) (quarter.Zoning, error) {
	size := site.Extent.Size()
	zoning := quarter.Zoning{Centres: p.Zones.Centres, Reach: max(1, math.Sqrt(size.X*size.Y)/2), ByParcel: p.Zones.Method == "noise"}
	zoning.Wavelength = cmp.Or(p.Zones.Wavelength, min(1500, max(300, zoning.Reach*2/3)))
	if zoning.Centres == nil {
		zoning.Centres = []spec.Centre{{At: spec.Point{Local: middleOfLand(site)}, Scale: 1}}
	}
	list := quarter.ZoneList(p.Zones)
	var nested []geom.Region // all that lies within each zone's outer border
	if zoning.ByParcel {
		nested = contourScore(zoning.Score(p.Seed), site.Extent, zoning.Wavelength, list)
	} else {
		radii, err := ringRadii(list, zoning.Reach)
		if err != nil {
			return zoning, err
		}
		for i, radius := range radii {
			nested = append(nested, blendRings(p.Seed, list[i].Name, zoning.Centres, radius))
		}
	}
	// Zones reach past the map's edge, so that a point on the edge has one.
	whole := site.Extent.Grow(geom.Metre).Region()
	var inner geom.Region
	for i, within := range append(nested, whole) {
		area := geom.Subtract(geom.Intersect(within, whole), inner)
		if inner = within; !zoning.ByParcel {
			inner = geom.Union(append(nested[:min(i, len(nested)):min(i, len(nested))], within)...)
		}
		if len(area) > 0 {
			zoning.Zones = append(zoning.Zones, plan.Zone{ID: "zone/" + list[i].Name, Name: list[i].Name, Area: area})
		}
	}
	return zoning, nil
}

// middleOfLand returns the middle of the map, or else the nearest point that lies well inland.
func middleOfLand(site plan.Site) geom.Point {
	const inland = 150 * geom.Metre
	middle := site.Extent.Centre()
	if len(site.Land) == 0 || site.Land.Contains(middle) {
		return middle
	}
	land := geom.Region{site.Land.Largest()}
	if core := geom.Offset(land, -inland, geom.Bevel); len(core) > 0 {
		land = core
	}
	nearest := land[0][0][0]
	for _, ring := range slices.Concat(land...) {
		for a, b := range ring.Edges() {
			if p := middle.Vec().Nearest(a.Vec(), b.Vec()).Point(); p.Dist(middle) < nearest.Dist(middle) {
				nearest = p
			}
		}
	}
	return nearest
}
