// Package census counts a city's features.
package census

import (
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// Stage reads plans as "plans", one at a time. It outputs "counts", a map from
// each layer's name to its size, and "totals", a plan.Totals.
var Stage = stage.Define("census", func(call *stage.Call, _ struct{}) error {
	counts, totals := map[string]int{}, plan.Totals{}
	for _, part := range stage.Each[plan.Plan](call, "plans") {
		totals.Add(part)
		for _, layer := range plan.Layers {
			counts[string(layer)] += len(part.Features(layer))
		}
	}
	call.Put("counts", counts)
	call.Put("totals", totals)
	return nil
})
