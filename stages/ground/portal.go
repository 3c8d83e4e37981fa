package ground

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/street"
)

// Lengths in metres.
const (
	shortestTunnel = 30 // a shorter one is a passage under a building or a bridge
	hoodLength     = 14
	portalHeight   = 4.8
	portalFrame    = 0.8
)

// buildPortals stands a portal wherever one road drives into a tunnel, unless it would block another.
func (t *tile) buildPortals(roads []plan.Road) {
	for i := range roads {
		tunnel := &roads[i]
		if !tunnel.Tunnel || tunnel.Lanes == 0 || tunnel.Line.Length() < shortestTunnel {
			continue
		}
		for _, line := range [...]geom.Line{tunnel.Line, tunnel.Line.Backward()} {
			mouth, inward := line.Along(0)
			approach := slices.IndexFunc(roads, func(road plan.Road) bool {
				return !road.Tunnel && !road.Bridge && (road.Line[0] == line[0] || road.Line[len(road.Line)-1] == line[0])
			})
			if approach < 0 || !t.owns(mouth.Lift(0)) {
				continue
			}
			half := street.Kerb(&roads[approach]) + roads[approach].Pavement/2
			hood := geom.Box{Centre: mouth.Add(inward.Scale(hoodLength / 2)), Axis: inward, Length: hoodLength, Width: 2 * (half + portalFrame)}.Region()
			if !slices.ContainsFunc(roads, func(road plan.Road) bool {
				return !road.Tunnel && road.ID != roads[approach].ID && len(geom.ClipLine(road.Line, hood)) > 0
			}) {
				t.buildPortal(mouth, inward, half)
			}
		}
	}
}

// buildPortal makes a dark opening in a stone frame, under a hood that runs back into the ground.
func (t *tile) buildPortal(mouth, inward geom.Vec, half float64) {
	const sunk = 1.0
	outer := half + portalFrame
	place := func(along, left float64) geom.Vec {
		return mouth.Add(inward.Scale(along)).Add(inward.Left().Scale(left))
	}
	var grounds []float64 // at the front's left and right, then at the back's
	for _, corner := range [...]geom.Vec{place(0, outer), place(0, -outer), place(hoodLength, outer), place(hoodLength, -outer)} {
		grounds = append(grounds, t.field.At(corner.Point()))
	}
	foot, lintel := slices.Min(grounds)-sunk, t.field.At(mouth.Point())+portalHeight
	top, back := lintel+portalFrame, min(lintel, grounds[2], grounds[3])-sunk/2
	front := func(s surface, left, right, low, high float64) {
		t.face(s, place(0, left).Lift(low), place(0, right).Lift(low), place(0, right).Lift(high), place(0, left).Lift(high))
	}
	front(tunnelDark, half, -half, foot, lintel)
	front(parapetStone, outer, half, foot, lintel)
	front(parapetStone, -half, -outer, foot, lintel)
	front(parapetStone, outer, -outer, lintel, top)
	t.face(girderStone, place(0, outer).Lift(top), place(0, -outer).Lift(top), place(hoodLength, -outer).Lift(back), place(hoodLength, outer).Lift(back))
	for _, left := range [...]float64{-outer, outer} {
		side := []geom.Vec3{place(0, left).Lift(foot), place(hoodLength, left).Lift(foot), place(hoodLength, left).Lift(back), place(0, left).Lift(top)}
		if left > 0 {
			slices.Reverse(side)
		}
		t.face(girderStone, side...)
	}
}
