// Package census counts a city's features.
package census

import (
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// Stage reads plans as "plans", one at a time, and outputs "counts": a map from each layer's name to its size.
var Stage = stage.Define("census", func(call *stage.Call, _ struct{}) error {
	counts := map[string]int{}
	for _, part := range stage.Each[plan.Plan](call, "plans") {
		for _, layer := range plan.Layers {
			counts[string(layer)] += len(part.Features(layer))
		}
	}
	call.Put("counts", counts)
	return nil
})
