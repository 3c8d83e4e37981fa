package ground

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/street"
)

// overlap is the metres by which a road is painted over what lies beside it, so that no sliver is left between.
const overlap = 0.07

// surfaceOf returns what a road is made of, outside its carriageway.
func surfaceOf(road *plan.Road) surface {
	switch {
	case street.Kerbed(road):
		return pavement
	case road.Class == "path":
		return covers[plan.CoverPaving]
	case road.Class == "lane":
		return setts
	}
	return covers[plan.CoverAsphalt]
}

func (t *tile) paintRoads(network *street.Network) {
	if len(network.Roads) == 0 {
		return
	}
	halfWidth := func(road *plan.Road) float64 { return road.Width/2 + overlap }
	for _, s := range [...]surface{covers[plan.CoverPaving], setts, pavement, covers[plan.CoverAsphalt]} {
		t.layer(s)
		network.Outlines(t.decks, func(road *plan.Road) bool { return surfaceOf(road) == s }, halfWidth, t.canvas.FillRing)
		if s == pavement {
			t.paintJoints(network, halfWidth)
			t.runOffMap(network, halfWidth)
		}
	}
	if t.Level == mesh.Coarse {
		t.layer(covers[plan.CoverAsphalt])
		network.Outlines(t.decks, street.Kerbed, street.Kerb, t.canvas.FillRing)
		t.runOffMap(network, street.Kerb)
		return
	}
	t.layer(carriageway)
	network.Carriageways(t.decks, t.canvas.FillRing)
	t.runOffMap(network, street.Kerb)
	t.paintMarkings(network)
}

// paintJoints paves the gaps where roads of different kinds meet at an angle.
func (t *tile) paintJoints(network *street.Network, half func(*plan.Road) float64) {
	for i := range network.Junctions {
		if j := &network.Junctions[i]; len(j.Kerbed) > 0 && len(j.Kerbed) < len(j.Arms) && !j.Aloft(t.decks) {
			street.Joint(j.Arms, func(arm *street.Arm) float64 { return half(arm.Road) }, t.canvas.FillRing)
		}
	}
}

// runOffMap continues the roads with kerbs that end at the map's edge, so that they leave it at full width.
func (t *tile) runOffMap(network *street.Network, half func(*plan.Road) float64) {
	for i := range network.Junctions {
		j := &network.Junctions[i]
		if len(j.Arms) == 1 && len(j.Kerbed) == 1 && !t.Extent.Grow(-geom.Metre).Contains(j.At) && !j.Aloft(t.decks) {
			at, ahead, road := j.At.Vec(), j.Arms[0].Ahead(), j.Arms[0].Road
			beyond := street.Path{Points: []geom.Vec{at.Add(ahead.Scale(overlap)), at.Sub(ahead.Scale(min(road.Width, street.JunctionReach)))}}
			street.Strip(beyond, half(road), t.canvas.FillRing)
		}
	}
}
