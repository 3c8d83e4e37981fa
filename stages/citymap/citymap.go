// Package citymap draws map.png, in regions, so that an edit redraws little of it.
package citymap

import (
	"image"
	"slices"

	"github.com/cityc/cityc/internal/format/picture"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/planmap"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/stage"
)

// Region reads the "relief" and plans as "plan", which may repeat features. It
// outputs its "pixels", and the "labels" that stand within them.
var Region = stage.Define("map-region", func(call *stage.Call, p params.MapRegion) error {
	var parts []plan.Plan
	for _, part := range stage.Each[plan.Plan](call, "plan") {
		parts = append(parts, part)
	}
	view := planmap.Fit(p.Map.Area, p.Map.Size)
	near := plan.Plan{
		Land:      distinct(parts, func(p *plan.Plan) []plan.Landmass { return p.Land }),
		Water:     distinct(parts, func(p *plan.Plan) []plan.Water { return p.Water }),
		Districts: distinct(parts, func(p *plan.Plan) []plan.District { return p.Districts }),
		Roads:     distinct(parts, func(p *plan.Plan) []plan.Road { return p.Roads }),
		Blocks:    distinct(parts, func(p *plan.Plan) []plan.Block { return p.Blocks }),
		Places:    distinct(parts, func(p *plan.Plan) []plan.Place { return p.Places }),
		Surfaces:  distinct(parts, func(p *plan.Plan) []plan.Surface { return p.Surfaces }),
		Parcels:   distinct(parts, func(p *plan.Plan) []plan.Parcel { return p.Parcels }),
		Buildings: distinct(parts, func(p *plan.Plan) []plan.Building { return p.Buildings }),
		Trees:     distinct(parts, func(p *plan.Plan) []plan.Tree { return p.Trees }),
		Props:     distinct(parts, func(p *plan.Plan) []plan.Prop { return p.Props }),
	}
	call.Put("pixels", *view.DrawRegion(p.Pixels, near, stage.Get[relief.Grid](call, "relief")).Image())

	under := view.Under(p.Pixels)
	call.Put("labels", slices.DeleteFunc(view.Labels(near), func(label planmap.Label) bool { return !under.Contains(label.At) }))
	return nil
})

// distinct joins one layer of some plans, with each feature once.
func distinct[T any, F interface {
	*T
	plan.Feature
}](parts []plan.Plan, layer func(*plan.Plan) []T) []T {
	count := 0
	for i := range parts {
		count += len(layer(&parts[i]))
	}
	joined, seen := make([]T, 0, count), make(map[string]bool, count)
	for i := range parts {
		features := layer(&parts[i])
		for k := range features {
			if id := F(&features[k]).Key(); !seen[id] {
				joined, seen[id] = append(joined, features[k]), true
			}
		}
	}
	return joined
}

// Sheet reads the "pixels" and "labels" of every region, and outputs the "png".
var Sheet = stage.Define("map", func(call *stage.Call, p params.MapSheet) error {
	view, sheet := planmap.Fit(p.Map.Area, p.Map.Size), planmap.Sheet{Title: p.Name, Credit: p.Attribution}
	for _, labels := range stage.Each[[]planmap.Label](call, "labels") {
		sheet.Labels = append(sheet.Labels, labels...)
	}
	file, err := picture.PNG(view.Finish(picture.Join(view.Bounds(), stage.Each[image.RGBA](call, "pixels")), sheet))
	call.PutBytes("png", file)
	return err
})
