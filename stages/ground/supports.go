package ground

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/street"
)

// buildGirder makes the sides and the underside of a span. Low over dry ground, the sides reach down into it.
func (t *tile) buildGirder(a, b street.Station, first, last bool) {
	solid := !a.Wet && !b.Wet && !a.Open && !b.Open && max(a.Gap, b.Gap) < lowestVoid
	under := func(s street.Station, edge geom.Vec3) geom.Vec3 {
		if edge.Z -= girderDepth; solid {
			edge.Z = min(edge.Z, s.Below-abutment.depth)
		}
		return edge
	}
	stone := girderStone
	aLeft, aRight, bLeft, bRight := under(a, a.Left), under(a, a.Right), under(b, b.Left), under(b, b.Right)
	t.face(stone, a.Right, aRight, bRight, b.Right)
	t.face(stone, b.Left, bLeft, aLeft, a.Left)
	if !solid {
		t.face(stone, aRight, aLeft, bLeft, bRight)
	}
	lip := geom.Vec3{Z: -2 * street.KerbHeight}
	if solid || first {
		t.face(stone, a.Left.Add(lip), aLeft, aRight, a.Right.Add(lip))
	}
	if solid || last {
		t.face(stone, b.Right.Add(lip), bRight, bLeft, b.Left.Add(lip))
	}
}

// buildPiers divides a deck into even spans, and stands a pier at the station nearest to the end of each.
func (t *tile) buildPiers(deck *street.Deck) {
	stations := deck.Stations
	start, length := stations[0].Mark, stations[len(stations)-1].Mark-stations[0].Mark
	span := length / max(1, math.Round(length/min(48, max(22, length/6))))
	for i, next := 1, start+span; i < len(stations)-1; i++ {
		if s := stations[i]; s.Mark+stations[i+1].Mark > 2*next && !s.Open && next < start+length-span/2 {
			if next += span; t.owns(s.Middle()) {
				t.buildPier(s)
			}
		}
	}
	if end := stations[len(stations)-1]; deck.Aloft[1] && !end.Open && t.owns(end.Middle()) {
		t.buildPier(end)
	}
}

// buildPier stands a wall with pointed ends across a station. It widens toward its foot.
func (t *tile) buildPier(s street.Station) {
	const sunk = 1.0
	middle, half := s.Middle().Flat(), s.Left.Sub(s.Right).Flat().Scale(0.5)
	top, foot := min(s.Left.Z, s.Right.Z)-girderDepth/2, s.Below-sunk
	if top-foot < sunk+girderDepth {
		return
	}
	ahead := half.Unit().Left().Scale(-min(1.2, half.Len()/4))
	outline := [...]geom.Vec{
		half.Scale(0.9), half.Scale(0.7).Sub(ahead), half.Scale(-0.7).Sub(ahead),
		half.Scale(-0.9), half.Scale(-0.7).Add(ahead), half.Scale(0.7).Add(ahead),
	}
	for i, a := range outline {
		const flare = 1.25
		b := outline[(i+1)%len(outline)]
		t.face(pierStone, middle.Add(a).Lift(top), middle.Add(a.Scale(flare)).Lift(foot), middle.Add(b.Scale(flare)).Lift(foot), middle.Add(b).Lift(top))
	}
}

// buildHub fills a junction in the air with a slab.
func (t *tile) buildHub(deck *street.Deck, middle geom.Vec3, outline []geom.Vec3) {
	top, sunk, under := surfaceOf(&deck.Road), geom.Vec3{}, geom.Vec3{Z: -girderDepth}
	if street.Kerbed(&deck.Road) {
		top, sunk = carriageway, geom.Vec3{Z: -street.KerbHeight}
	}
	for i, a := range outline {
		b := outline[(i+1)%len(outline)]
		t.face(top, middle.Add(sunk), a.Add(sunk), b.Add(sunk))
		t.face(parapetStone, middle.Add(under), b.Add(under), a.Add(under))
		if i%2 == 1 { // between two roads
			rail := geom.Vec3{Z: parapetHeight}
			t.face(parapetStone, a.Add(rail), a.Add(under), b.Add(under), b.Add(rail))
			t.face(parapetStone, b.Add(rail), b.Add(sunk), a.Add(sunk), a.Add(rail))
		}
	}
}
