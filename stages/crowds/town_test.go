package crowds

import (
	"fmt"
	"testing"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// gridTown is 4 by 4 blocks of 70 m around the origin, where four patches meet. Its streets are
// 12 m wide with 2.5 m pavements, and each block holds four houses and has a lamp on its pavement.
func gridTown(angle float64) plan.Plan {
	at := func(x, y float64) geom.Point { return geom.Vec{X: x, Y: y}.Rotate(angle).Point() }
	var town plan.Plan
	street := func(from, to geom.Point) {
		town.Roads = append(town.Roads, plan.Road{
			ID: fmt.Sprint(from, to), Line: geom.Line{from, to}, Class: "street", Width: 12, Pavement: 2.5, Lanes: 2,
		})
	}
	for x := -140.0; x <= 140; x += 70 {
		for y := -140.0; y < 140; y += 70 {
			street(at(x, y), at(x, y+70))
			street(at(y, x), at(y+70, x))
			if x == 140 {
				continue
			}
			town.Props = append(town.Props, plan.Prop{ID: fmt.Sprint(x, y), At: at(x+4, y+30), Radius: 0.15})
			for _, corner := range [][3]float64{{6, 6, 0}, {38, 9, 0}, {6, 38, 26}, {38, 36, 26}} {
				west, south := x+corner[0], y+corner[1]
				town.Buildings = append(town.Buildings, plan.Building{
					ID: fmt.Sprint(west, south), Door: at(west+12, south+corner[2]),
					Outline: geom.Region{{{at(west, south), at(west+26, south), at(west+26, south+26), at(west, south+26)}}},
				})
			}
		}
	}
	return town
}

// streetCrowd is a crowd on pavements or roads, wired as the compiler does it.
type streetCrowd struct {
	params.CrowdJoin
	on, side string
	district geom.Region
	site     plan.Site
	others   []stage.Input
}

func crowdOn(on string, agents int) streetCrowd {
	c := streetCrowd{on: on, site: plan.Site{Extent: box(-250, -250, 250, 250)}}
	c.Agents, c.Crowd = agents, params.Crowd{Name: on, Radius: 0.25, Speed: [2]float64{0.9, 1.7}, Duration: 60, Loop: true, Effort: 20}
	if on == "roads" {
		c.Radius, c.Length, c.Speed = 0.9, 4.4, [2]float64{2, 13}
	}
	return c
}

// plan returns the crowd's file, its warnings, and its legs for later crowds to keep clear of.
func (c streetCrowd) plan(t testing.TB, town plan.Plan) (file []byte, warnings []diag.Diagnostic, asOthers []stage.Input) {
	t.Helper()
	var patches, measures, legs []stage.Input
	for _, tile := range geom.TilesOver(c.site.Extent) {
		found := run(t, Ways, params.CrowdWays{Tile: tile, On: c.on, Side: c.side, District: c.district, Radius: c.Radius},
			stage.Value("site", c.site), stage.Value("plan", town))
		measures = append(measures, passOn(found, "measure"))
		for _, patch := range params.PatchesOf(tile) {
			if ways := found.Outputs[patch.String()]; ways != nil {
				patches = append(patches, stage.Raw("ways", ways))
			}
		}
	}
	density := run(t, Density, params.CrowdDensity{Headcount: c.Headcount, On: c.on}, measures...)
	for _, ways := range patches {
		planned := run(t, Patch, c.Crowd, append([]stage.Input{ways, passOn(density, "density")}, c.others...)...)
		legs, asOthers = append(legs, passOn(planned, "legs")), append(asOthers, stage.Raw("others", planned.Outputs["legs"]))
	}
	lifted := run(t, Lift, struct{}{}, append(legs, stage.Value("plan", town))...)
	joined := run(t, Join, c.CrowdJoin, passOn(lifted, "legs"), passOn(density, "wanted"))
	return fileOf(t, c.Crowd, joined), joined.Warnings, asOthers
}
