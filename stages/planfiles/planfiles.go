// Package planfiles writes the features of a plan as GeoJSON.
package planfiles

import (
	"github.com/cityc/cityc/internal/crs"
	"github.com/cityc/cityc/internal/format/geojson"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
)

// Stage reads plans as "plan". Under the name of each layer that has features, it outputs their run of that layer's file.
var Stage = stage.Define("geojson", func(call *stage.Call, p params.PlanFile) error {
	features, frame := call.Plan("plan"), crs.NewFrame(p.Origin.Lat, p.Origin.Lon)
	features.Sort()
	for _, layer := range p.Layers {
		if text := geojson.AppendFeatures(nil, features.Features(layer), frame); len(text) > 0 {
			call.PutBytes(string(layer), text)
		}
	}
	return nil
})
