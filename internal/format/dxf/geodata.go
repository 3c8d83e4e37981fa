package dxf

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/cityc/cityc/internal/crs"
	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
)

var (
	epsgAlias   = pattern(`<Alias id="(\d+)" type="CoordinateSystem"`)
	systemName  = pattern(`CoordinateSystem id="([^"]*)"`)
	markerPlace = pattern(`<georss:point>\s*([-\d.]+)\s+([-\d.]+)`)
)

// Types of a GEODATA's design coordinates, and its way of scaling them by hand.
const (
	projectedGrid  = 2
	geographicGrid = 3
	userScale      = 2
)

// Georeference moves a plan of the drawing into the coordinate system that its
// GEODATA names, if it has one. A unit other than 0 overrides the GEODATA's.
func (d *Drawing) Georeference(set *dataset.Dataset, unit float64) {
	geo := d.geodata
	if geo == nil {
		return
	}
	design, reference := geo.point(10).Flat(), geo.point(11).Flat()
	north := cmp.Or(geo.point(12).Flat().Unit(), geom.Vec{Y: 1})
	if geo.integer(70) == projectedGrid && design == reference {
		north = geom.Vec{Y: 1}
	}
	set.CRS, set.Unit = geo.systemName(), 0
	system, err := crs.Parse(set.CRS)
	// Without a grid, a plane of its own around the drawing's marker serves as well.
	if marker := markerPlace().FindStringSubmatch(geo.text(302)); err == nil && system.Geographic() || geo.integer(70) == geographicGrid {
		set.CRS, reference = fmt.Sprintf("+proj=tmerc +lat_0=%v +lon_0=%v", reference.Y, reference.X), geom.Vec{}
	} else if err != nil && marker != nil {
		set.Warnings = append(set.Warnings, diag.New("unknown-crs", "the coordinate system %.100q is not one that cityc knows; "+
			"the drawing is placed by its geographic marker, to within about 10 m", set.CRS))
		set.CRS, reference = "+proj=tmerc +lat_0="+marker[1]+" +lon_0="+marker[2], geom.Vec{}
	}
	if system, err = crs.Parse(set.CRS); err != nil {
		set.Unit = d.Unit
		return // whoever reads the set refuses its system by name
	}
	scale := cmp.Or(unit, geo.number(40, 0), d.Unit, 1) / system.Unit()
	if geo.integer(95) == userScale {
		scale *= geo.number(141, 1)
	}
	for i, feature := range set.Features {
		set.Features[i].Rise *= cmp.Or(unit, geo.number(41, 0), d.Unit, 1) / system.Unit()
		for _, path := range feature.Paths {
			for j, v := range path.Points {
				step := v.Sub(design).Scale(scale)
				path.Points[j] = reference.Add(geom.Vec{X: step.Cross(north), Y: step.Dot(north)})
			}
		}
	}
	set.Unit, set.Placed = system.Unit(), true
}

// systemName finds the EPSG code in Autodesk's XML. Other programs write well-known text.
func (r record) systemName() string {
	var joined strings.Builder
	for _, t := range r {
		if t.code == 301 || t.code == 303 {
			joined.WriteString(t.value)
		}
	}
	definition := strings.ReplaceAll(joined.String(), "^J", "\n")
	if code := epsgAlias().FindStringSubmatch(definition); code != nil {
		return "EPSG:" + code[1]
	} else if name := systemName().FindStringSubmatch(definition); name != nil {
		return name[1]
	}
	return strings.TrimSpace(definition)
}
