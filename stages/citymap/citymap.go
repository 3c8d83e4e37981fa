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
	view, near := planmap.Fit(p.Map.Area, p.Map.Size), call.Plan("plan")
	near.Sort()
	near.Roads, near.Blocks, near.Places = distinct(near.Roads), distinct(near.Blocks), distinct(near.Places)
	near.Surfaces, near.Parcels = distinct(near.Surfaces), distinct(near.Parcels)
	call.Put("pixels", *view.DrawRegion(p.Pixels, near, stage.Get[relief.Grid](call, "relief")).Image())

	under := view.Under(p.Pixels)
	call.Put("labels", slices.DeleteFunc(view.Labels(near), func(label planmap.Label) bool { return !under.Contains(label.At) }))
	return nil
})

// distinct drops the repeats from features that are sorted by id.
func distinct[T any, F interface {
	*T
	plan.Feature
}](features []T) []T {
	kept := features[:0]
	for i := range features {
		if len(kept) == 0 || F(&features[i]).Key() != F(&kept[len(kept)-1]).Key() {
			kept = append(kept, features[i])
		}
	}
	return kept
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
