package sources

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// Paving reaches apron from each wall, and fills gaps of up to twice outreach. Together with
// their corners they stay within plan.Margin, so that two tiles agree along their border.
const (
	apron    = 2500 * geom.Metre / 1000
	outreach = 9 * geom.Metre
)

// leastTownBuilding is the square metres below which a building is a shed or a cottage, and stands in the green.
const leastTownBuilding = 60

// BuiltUp reads the "buildings" near a tile, and puts a "plan" with the hard ground
// between the imported ones as one block. It is only painted, and is no feature of the city.
var BuiltUp = stage.Define("import-ground", func(call *stage.Call, _ struct{}) error {
	var hulls geom.Region
	for _, building := range call.Plan("buildings").Buildings {
		for _, polygon := range building.Outline {
			if building.Imported && polygon.Area() >= leastTownBuilding {
				hulls = append(hulls, geom.Polygon{geom.Hull(polygon[0])})
			}
		}
	}
	if heaped(hulls) {
		hulls = unite(hulls)
	}
	if hulls != nil {
		paved := geom.Offset(geom.Offset(hulls, outreach, geom.Mitre), apron-outreach, geom.Bevel)
		call.Put("plan", plan.Plan{Blocks: []plan.Block{{ID: "built-up", Area: paved, Cover: plan.CoverPaving}}})
	}
	return nil
})
