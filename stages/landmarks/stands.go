package landmarks

import (
	"cmp"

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
		}
	}
	if len(stands) > 0 {
		call.Put("stands", stands)
	}
	return nil
})
