package buildings

import (
	"fmt"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// Props stands "assets" on the "relief" of one tile, and outputs their plan and their mesh.
var Props = stage.Define("asset-props", func(call *stage.Call, p params.AssetProps) error {
	out, assets, ground := mesh.ForTile("assets", p.Tile), modelsOf(call, "assets"), call.Relief("relief")
	var placed plan.Plan
	for _, prop := range p.Props {
		id, asset := fmt.Sprintf("%s/%d_%d", prop.Asset, prop.At.X, prop.At.Y), assets[prop.Asset]
		if slices.ContainsFunc(placed.Props, func(other plan.Prop) bool { return other.ID == id }) {
			continue
		}
		out.Feature(id)
		asset.add(out, standing(prop.At.Vec().Lift(ground.At(prop.At)), geom.Heading(prop.Heading), 1), nil)
		placed.Props = append(placed.Props, plan.Prop{
			ID: id, At: prop.At, Kind: "model", Model: prop.Asset, Heading: prop.Heading, Radius: asset.high.Flat().Len(),
		})
	}
	call.Put(params.DesignPlan, placed)
	call.PutBuilt("mesh", out)
	return nil
})
