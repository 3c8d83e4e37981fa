package quarter

import (
	"strings"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/plan"
)

// MainWays is the proposed main roads, in the order in which they claim ground.
type MainWays struct{ Drawn, Shore, Generated []network.Way }

// RoadsOf returns ways as roads. A generated one is named by its middle, after
// a kind that no other stage uses. So is each piece of a split imported one, after its id.
func RoadsOf(ways []network.Way, kind string) []plan.Road {
	pieces, ids := map[string]int{}, IDs{}
	for _, way := range ways {
		pieces[way.ID]++
	}
	roads := make([]plan.Road, len(ways))
	for i, way := range ways {
		roads[i] = way.Road
		switch {
		case way.ID == "" || strings.HasPrefix(way.ID, kind+"/"):
			roads[i].ID = ids.At(kind, way.Line.Middle())
		case pieces[way.ID] > 1:
			roads[i].ID = ids.At(way.ID, way.Line.Middle())
		}
	}
	return roads
}

// Gates returns the points where streets end on the roads around the quarter.
func (q *Quarter) Gates(streets []plan.Road) (gates []geom.Point) {
	border := network.NewIndex(network.Settled(q.Roads))
	for _, street := range streets {
		for _, end := range [...]geom.Point{street.Line[0], street.Line[len(street.Line)-1]} {
			if _, found := border.Nearest(end.Vec(), network.OnRoad); found {
				gates = append(gates, end)
			}
		}
	}
	return gates
}
