// Package census counts a city's features.
package census

import (
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// Stage outputs one "tally" of its "plans" and its "tallies".
var Stage = stage.Define("census", func(call *stage.Call, _ struct{}) error {
	var tally plan.Tally
	for _, part := range stage.Each[plan.Plan](call, "plans") {
		tally.Join(part.Tally())
	}
	for _, other := range stage.Each[plan.Tally](call, "tallies") {
		tally.Join(other)
	}
	call.Put("tally", tally)
	return nil
})
