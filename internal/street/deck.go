package street

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// Deck is the stretch of a road that is off the ground: a bridge, or a ramp up to one.
type Deck struct {
	Road     plan.Road
	Stations []Station     // two or more, in the road's direction
	Hubs     [][]geom.Vec3 // junctions in the air, each held by one of its decks: the middle, then the outline anticlockwise
	Aloft    [2]bool       // the road starts, or ends, in the air
}

// Station is a cross-section of a deck.
type Station struct {
	Mark        float64   // metres along the road
	Left, Right geom.Vec3 // the outer edges of the pavements
	Below       float64   // elevation of the lowest ground or water beneath
	Gap         float64   // metres above the highest ground beneath
	Wet         bool      // it is over water
	Open        bool      // a road passes beneath, so no pier may stand here
}

// Middle returns the point halfway across, at the height of the pavements.
func (s Station) Middle() geom.Vec3 { return s.Left.Lerp(s.Right, 0.5) }

// Bounds returns the least rectangle around the deck.
func (d *Deck) Bounds() geom.Rect {
	var points []geom.Point
	for _, s := range d.Stations {
		points = append(points, s.Left.Flat().Point(), s.Right.Flat().Point())
	}
	for _, corner := range slices.Concat(d.Hubs...) {
		points = append(points, corner.Flat().Point())
	}
	return geom.BoundsOf(points)
}

// At returns the elevation of the deck's pavements, or of where they would be, if the deck lies over a point.
func (d *Deck) At(p geom.Point) (z float64, over bool) {
	at := p.Vec()
	for i := 1; i < len(d.Stations); i++ {
		a, b := &d.Stations[i-1], &d.Stations[i]
		if z, over = onTriangle(at, a.Left, a.Right, b.Right); over {
			return z, true
		}
		if z, over = onTriangle(at, a.Left, b.Right, b.Left); over {
			return z, true
		}
	}
	for _, hub := range d.Hubs {
		for i := 1; i < len(hub); i++ {
			if z, over = onTriangle(at, hub[0], hub[i], hub[i%(len(hub)-1)+1]); over {
				return z, true
			}
		}
	}
	return 0, false
}

// onTriangle returns the elevation of an anticlockwise triangle, if it lies over a position.
func onTriangle(at geom.Vec, a, b, c geom.Vec3) (z float64, over bool) {
	const rounding = -0.02 // twice an area, in square metres
	u, v, w := a.Flat().Sub(at), b.Flat().Sub(at), c.Flat().Sub(at)
	wa, wb, wc := v.Cross(w), w.Cross(u), u.Cross(v)
	if wa < rounding || wb < rounding || wc < rounding || wa+wb+wc <= 0 {
		return 0, false
	}
	return (wa*a.Z + wb*b.Z + wc*c.Z) / (wa + wb + wc), true
}

// Grounded returns the stretches of a road that lie on the ground, given the decks near it.
func Grounded(road *plan.Road, path Path, decks []Deck) []Path {
	const least = 0.01
	for i := range decks {
		if deck := &decks[i]; deck.Road.ID == road.ID {
			var stubs []Path
			if from := deck.Stations[0].Mark; from > least && !deck.Aloft[0] {
				stubs = append(stubs, path.Between(0, from))
			}
			if to := deck.Stations[len(deck.Stations)-1].Mark; to < path.Length()-least && !deck.Aloft[1] {
				stubs = append(stubs, path.Between(to, path.Length()))
			}
			return stubs
		}
	}
	return []Path{path}
}
