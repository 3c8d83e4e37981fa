// Package parcels divides a quarter's lots into parcels that each have a side on a road.
package parcels

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/stage"
)

// Stage turns the lots of a "quarter"'s "draft" into plots and courtyards.
var Stage = stage.Define("parcels", run)

// leastFrontage is the metres of road that a parcel needs.
const leastFrontage = 3.0

// divider divides one lot.
type divider struct {
	*quarter.Character
	fronts quarter.Fronts
	random *rng.Stream
}

func run(call *stage.Call, p params.Quarter) error {
	const onRoad = 0.25 // metres
	q, draft := stage.Get[quarter.Quarter](call, "quarter"), stage.Get[quarter.Draft](call, "draft")
	roads := network.NewIndex(network.Settled(slices.Concat(q.Roads, draft.Plan.Roads)))
	character := quarter.Characters(p)
	for _, lot := range draft.Lots {
		d := divider{character(lot.Setting), quarter.FrontsOf(lot.Area, roads, onRoad), rng.New(p.Seed, "parcels", quarter.Where(lot.Area.Inside()))}
		var pieces, courtyards geom.Region
		switch {
		case q.Open || !d.Built():
		case d.fronts.Length() < leastFrontage:
			courtyards = geom.Region{lot.Area}
		case d.Method == "perimeter" || lot.Area.Girth() > 3*d.Size[1]:
			pieces, courtyards = d.perimeter(lot.Area)
		default:
			pieces = d.split(lot.Area, [2]bool{}, nil)
		}
		for _, piece := range pieces {
			fronts := d.fronts.Of(piece)
			if fronts.Length() < leastFrontage {
				courtyards = append(courtyards, piece)
				continue
			}
			draft.Plots = append(draft.Plots, quarter.Plot{Setting: lot.Setting, Block: lot.Block, Area: piece, Front: fronts.Chief(), Others: fronts})
		}
		for _, courtyard := range courtyards {
			draft.Yards = append(draft.Yards, quarter.Yard{Setting: lot.Setting, Area: courtyard, Kind: "courtyard"})
		}
	}
	draft.Lots = nil
	draft.Plots = append(draft.Plots, surveyedPlots(&q, roads)...)
	call.Put("draft", draft)
	return nil
}

// surveyedPlots returns the imported parcels. One that no road passes faces its longest side.
func surveyedPlots(q *quarter.Quarter, roads *network.Index) (plots []quarter.Plot) {
	const nearRoad = 6 // metres, since an imported road's width is often a guess
	for _, parcel := range q.Surveyed {
		area := parcel.Area.Largest()
		fronts := quarter.FrontsOf(area, roads, nearRoad)
		if fronts == nil {
			for a, b := range area[0].Edges() {
				fronts = append(fronts, quarter.Front{A: a, B: b})
			}
			fronts = quarter.Fronts{fronts.Chief()}
		}
		plots = append(plots, quarter.Plot{Setting: q.At(area.Inside()), Area: area, Front: fronts.Chief(), Others: fronts, Surveyed: parcel.ID})
	}
	return plots
}
