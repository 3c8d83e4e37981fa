// Package blocks takes the roads out of a quarter, and gives each block that is left one zone and one district.
package blocks

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// Stage adds a "quarter"'s blocks to its "draft", each with a lot.
var Stage = stage.Define("blocks", run)

func run(call *stage.Call, p params.Quarter) error {
	const smallest = 2 // m²
	q, draft := stage.Get[quarter.Quarter](call, "quarter"), stage.Get[quarter.Draft](call, "draft")
	character, ids := quarter.Characters(p), quarter.IDs{}
	for _, area := range geom.Subtract(q.Area, roadway(slices.Concat(q.Roads, draft.Plan.Roads))) {
		if area.Area() < smallest {
			continue
		}
		setting := quarter.Mostly(q.Survey(area))
		c := character(setting)
		if c.Pattern == spec.NoStreets && len(geom.Intersect(geom.Region{area}, q.Reserved())) == 0 {
			continue
		}
		block := plan.Block{ID: ids.At("block", area.Inside()), Area: geom.Region{area},
			Zone: quarter.ZoneOf(p, setting).Name, District: setting.District, Cover: c.Cover}
		if q.Open || !c.Built() {
			block.Cover = plan.CoverGrass
		}
		draft.Plan.Blocks = append(draft.Plan.Blocks, block)
		draft.Lots = append(draft.Lots, quarter.Lot{Setting: setting, Block: block.ID, Area: area})
	}
	call.Put("draft", draft)
	return nil
}

// roadway returns the strips of the roads, and the wedges that open between them at junctions.
func roadway(roads []plan.Road) (ground geom.Region) {
	var junctions []geom.Point
	corners := map[geom.Point][]geom.Point{}
	for _, way := range network.Settled(roads) {
		if way.Tunnel {
			continue
		}
		ground = append(ground, geom.Buffer(way.Line, geom.MM(way.Width/2), geom.Flat)...)
		for _, line := range [...]geom.Line{way.Line, way.Line.Backward()} {
			_, along := line.Along(0)
			if corners[line[0]] == nil {
				junctions = append(junctions, line[0])
			}
			aside := along.Left().Scale(way.Width / 2)
			corners[line[0]] = append(corners[line[0]], line[0].Vec().Add(aside).Point(), line[0].Vec().Sub(aside).Point(),
				line[0].Vec().Add(along.Scale(0.1)).Point())
		}
	}
	for _, junction := range junctions {
		own := corners[junction]
		if len(own) == 3 { // a dead end keeps a wall 3 mm off, which is more than rounding can undo
			beyond := junction.Sub(own[2]).Vec().Unit().Scale(0.003).Point()
			own = append(own, own[0].Add(beyond), own[1].Add(beyond))
		}
		ground = append(ground, geom.Polygon{geom.Hull(own)})
	}
	return ground
}
