package landmarks

import (
	"cmp"
	"strings"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// Stands lists where a tile's own "plan" has models, as "stands". A feature with
// stands among the "fixed" ones keeps those. This small list is all that the
// tile's mesh depends on, beside the models that it names.
var Stands = stage.Define("model-stands", func(call *stage.Call, p params.ModelTile) error {
	fixed := map[string][]params.ModelStand{}
	for _, list := range stage.Each[[]params.ModelStand](call, "fixed") {
		for _, stand := range list {
			fixed[stand.Feature] = append(fixed[stand.Feature], stand)
		}
	}
	var stands []params.ModelStand
	add := func(feature plan.Feature, usual params.ModelStand) {
		if usual.Feature = feature.Key(); usual.Call == "" || feature.Shape().Tile() != p.Tile {
			return
		}
		if own := fixed[usual.Feature]; own != nil {
			stands = append(stands, own...)
		} else {
			stands = append(stands, usual)
		}
	}
	features := call.Plan("plan")
	for i := range features.Buildings {
		if b := &features.Buildings[i]; b.Model != "" {
			b.Placement.Scale = cmp.Or(b.Placement.Scale, 1)
			use := params.ModelUse{Call: b.Model, Variant: b.Placement.Variant}
			add(b, params.ModelStand{ModelUse: use, Frame: frameOf(b.Placement, b.Base), Founded: true})
		}
	}
	for i := range features.Props {
		if prop := &features.Props[i]; prop.Model != "" {
			frame := frameOf(plan.Placement{At: prop.At, Heading: prop.Heading, Scale: 1}, 0)
			add(prop, params.ModelStand{ModelUse: params.ModelUse{Call: prop.Model}, Frame: frame, Grounded: true, Founded: true})
			if fixed[prop.ID] != nil {
				warnIfIndoors(call, prop, features.Buildings)
			}
		}
	}
	if len(stands) > 0 {
		call.Put("stands", stands)
	}
	return nil
})

// warnIfIndoors names the building that hides one of the spec's props. A model may have a court, so it is left alone.
func warnIfIndoors(call *stage.Call, prop *plan.Prop, buildings []plan.Building) {
	for i := range buildings {
		if b := &buildings[i]; b.Model == "" && b.MinHeight == 0 && b.Outline.Contains(prop.At) {
			call.Warn(diag.New("prop-indoors", "it stands inside %s", b.ID).At("props", strings.TrimPrefix(prop.ID, propPrefix), "at").
				Fix("move it, draw a place around it, or list it under `landmarks`, for which the streets make room"))
		}
	}
}
