// Package landmarks stands assembly models in a city: landmarks, props, and walls along a line.
package landmarks

import (
	"maps"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// Place stands one landmark or prop, whose model has a "size", on the "site" and its "relief". It puts a "plan".
var Place = stage.Define("landmark", func(call *stage.Call, p params.Landmarks) error {
	site, size := stage.Get[plan.Site](call, "site"), stage.Get[plan.ModelSize](call, "size")
	var placed plan.Plan
	for name, landmark := range p.Landmarks {
		if building, stands := landmarkOf(call, name, landmark, size, site); stands {
			warnOfRoads(call, name, building.Outline, p.Roads)
			placed.Buildings = append(placed.Buildings, building)
		}
	}
	for name, prop := range p.Props {
		if !site.Extent.Contains(prop.At.Local) {
			call.Warn(offMap.At("props", name, "at"))
			continue
		}
		placement := prop.Placement(size)
		feature := plan.Prop{
			ID: propPrefix + name, At: placement.At, Kind: "model", Model: prop.Call(), Heading: prop.Heading,
			Radius: size.Outline.Bounds().Size().Len() / 2 * placement.Scale,
		}
		placed.Props = append(placed.Props, feature)
		stand := params.ModelStand{
			Feature: feature.ID, ModelUse: params.ModelUse{Call: feature.Model, Variant: placement.Variant},
			Frame: frameOf(placement, floorAt(call, site, feature.At)),
		}
		call.Put(params.ModelStandsPrefix+geom.TileAt(feature.At).String(), []params.ModelStand{stand})
	}
	call.Put("plan", placed)
	return nil
})

const propPrefix = "prop/"

var offMap = diag.New("landmark-off-map", "it lies outside the map, and is left out").Fix("move it, or make `size` larger")

// sliver is the square metres of overlap that rounding explains.
const sliver = 0.05

func frameOf(p plan.Placement, elevation float64) solid.Frame {
	front := geom.Heading(p.Heading).Scale(p.Scale)
	return solid.Frame{X: front.Left().Scale(-1).Lift(0), Y: front.Lift(0), Z: geom.Vec3{Z: p.Scale}, At: p.At.Vec().Lift(elevation)}
}

func landmarkOf(call *stage.Call, name string, l spec.Landmark, size plan.ModelSize, site plan.Site) (plan.Building, bool) {
	placement := l.Placement(size)
	whole := geom.Union(size.OutlineAt(placement))
	outline := geom.Intersect(whole, site.Land)
	switch {
	case !site.Extent.Contains(placement.At):
		call.Warn(offMap.At("landmarks", name, "at"))
		return plan.Building{}, false
	case len(outline) == 0:
		call.Warn(diag.New("landmark-off-land", "it covers no land, and is left out").
			Fix("move it ashore, or list it under `props`, which float").At("landmarks", name, "at"))
		return plan.Building{}, false
	case outline.Area() < whole.Area()-1:
		call.Warn(diag.New("landmark-off-land", "%.0f m² of it lie off the land", whole.Area()-outline.Area()).
			Fix("move it further ashore").At("landmarks", name, "at"))
	}
	_, base := call.Relief("relief").Range(outline)
	building := finished("landmark/"+name, name, l.Call(), outline, base, size.Max.Z*placement.Scale)
	building.Placement = placement
	return building, true
}

// finished returns a building that no later stage needs to settle.
func finished(id, name, model string, outline geom.Region, base, height float64) plan.Building {
	return plan.Building{
		ID: id, Name: name, Model: model, Outline: outline, Base: base, Height: height, Door: outline[0][0][0],
		Floors: 1, Use: "landmark", Style: "model", Roof: "model",
	}
}

// floorAt returns the elevation of the water or the ground.
func floorAt(call *stage.Call, site plan.Site, at geom.Point) float64 {
	for _, water := range site.Water {
		if water.Area.Contains(at) {
			return water.LevelAt(at)
		}
	}
	return call.Relief("relief").At(at)
}

func roadway(route spec.RoadRoute) geom.Region {
	return geom.Buffer(route.Line(), geom.MM(route.FullWidth()/2), geom.RoundCap)
}

func warnOfRoads(call *stage.Call, name string, outline geom.Region, roads params.WallRoads) {
	for _, road := range slices.Sorted(maps.Keys(roads.Routes)) {
		if covered := geom.Intersect(outline, roadway(roads.Routes[road])).Area(); covered > sliver {
			call.Warn(diag.New("landmark-on-road", "it covers %.0f m² of the road %q", math.Ceil(covered), road).
				Fix("move one of them").At("landmarks", name, "at"))
		}
	}
}
