// Package greenery plants a quarter's trees, which finishes its plan.
package greenery

import (
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/stage"
)

// Stage puts the plan of a "quarter"'s "draft" by tile, and the "gates" where its streets join the roads around it.
var Stage = stage.Define("greenery", run)

func run(call *stage.Call, _ params.Quarter) error {
	q, draft := stage.Get[quarter.Quarter](call, "quarter"), stage.Get[quarter.Draft](call, "draft")
	call.Put("gates", q.Gates(draft.Plan.Roads))
	call.PutTiles(draft.Plan)
	return nil
}
