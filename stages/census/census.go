// Package census counts a city's features.
package census

import (
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// Stage outputs "counts", a map from each layer's name to its size, and "totals", a
// plan.Totals. It reads plans as "plans", and adds the "counts" and "totals" of other runs.
var Stage = stage.Define("census", func(call *stage.Call, _ struct{}) error {
	counts, totals := map[string]int{}, plan.Totals{}
	for _, part := range stage.Each[plan.Plan](call, "plans") {
		totals.Add(part)
		for _, layer := range plan.Layers {
			counts[string(layer)] += len(part.Features(layer))
		}
	}
	for _, counted := range stage.Each[map[string]int](call, "counts") {
		for layer, count := range counted {
			counts[layer] += count
		}
	}
	for _, summed := range stage.Each[plan.Totals](call, "totals") {
		totals.Join(summed)
	}
	call.Put("counts", counts)
	call.Put("totals", totals)
	return nil
})
