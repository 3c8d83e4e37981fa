// Package lanes cuts footways through blocks, along the borders of their parcels.
package lanes

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/stage"
)

// Stage adds lanes to the roads of a "quarter"'s "draft", and takes their width from its plots.
var Stage = stage.Define("lanes", run)

// width is the metres across a lane.
const width = 4.0

func run(call *stage.Call, p params.Quarter) error {
	q, draft := stage.Get[quarter.Quarter](call, "quarter"), stage.Get[quarter.Draft](call, "draft")
	character, streets := quarter.Characters(p), network.Settled(draft.Plan.Roads)
	exits := newExits(streets, network.Settled(q.Roads))
	var lanes []network.Way
	for plots := draft.Plots; len(plots) > 0; {
		count := 1
		for count < len(plots) && plots[count].Block == plots[0].Block {
			count++
		}
		block := plots[:count]
		if rounds := character(block[0].Setting).Lanes; rounds > 0 && block[0].Surveyed == "" {
			lines := bordersOf(block).walk(rounds, exits, rng.New(p.Seed, "lanes", block[0].Block))
			if giveUp(block, lines) {
				for _, line := range lines {
					lanes = append(lanes, network.Local(width, width, network.Alley).Along(line))
				}
			}
		}
		plots = plots[count:]
	}
	if lanes != nil {
		graph := network.Tidy(append(streets, lanes...), network.Standard{Stub: 1})
		draft.Plan.Roads = quarter.RoadsOf(graph.Ways(network.Any), "street")
	}
	call.Put("draft", draft)
	return nil
}

// giveUp takes the lanes' ground from the plots, unless that would cost one its side on the street.
func giveUp(plots []quarter.Plot, lanes []geom.Line) bool {
	var ground geom.Region
	for _, lane := range lanes {
		ground = append(ground, geom.Buffer(lane, geom.MM(width/2), geom.Square)...)
	}
	narrowed := slices.Clone(plots)
	for i := range narrowed {
		plot := &narrowed[i]
		plot.Area = geom.Subtract(geom.Region{plot.Area}, ground).Largest()
		if plot.Others = plot.Others.Of(plot.Area); plot.Others.Length() < width {
			return false
		}
		plot.Front = plot.Others.Chief()
	}
	copy(plots, narrowed)
	return true
}

// exits finds where lanes may open on the quarter's own streets.
type exits struct {
	streets, around *network.Index
	junctions       []geom.Point
}

func newExits(streets, around []network.Way) *exits {
	e := &exits{streets: network.NewIndex(streets), around: network.NewIndex(around)}
	for _, street := range streets {
		e.junctions = append(e.junctions, street.Line[0], street.Line[len(street.Line)-1])
	}
	return e
}

// open returns the point just past the middle of the street that a border runs out to, if it lies clear of junctions.
func (e *exits) open(inner, edge geom.Point) (geom.Point, bool) {
	const reach, apart = 16, 14
	outward := edge.Sub(inner).Vec().Unit()
	hit, found := e.streets.Cast(edge.Vec(), edge.Vec().Add(outward.Scale(reach)))
	if _, onMain := e.around.Beside(edge.Vec(), width); !found || onMain || e.streets.Ways[hit.Way].Width < width ||
		slices.ContainsFunc(e.junctions, func(p geom.Point) bool { return p.Dist(hit.At.Point()) < apart }) {
		return geom.Point{}, false
	}
	e.junctions = append(e.junctions, hit.At.Point())
	return network.Overshot(geom.Line{edge, hit.At.Point()})[1], true
}
