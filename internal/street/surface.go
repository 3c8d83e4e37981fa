package street

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
)

// Carriageways passes on anticlockwise rings that together cover the sunk part of the roads on the ground.
func (n *Network) Carriageways(decks []Deck, fill func(geom.Ring)) {
	n.Outlines(decks, Kerbed, Kerb, fill)
	for i := range n.Junctions {
		if j := &n.Junctions[i]; !j.Aloft(decks) {
			for _, corner := range j.Corners {
				fill(corner)
			}
		}
	}
}

// Outlines passes on anticlockwise rings that together cover some of the roads on the ground, each to a half-width.
func (n *Network) Outlines(decks []Deck, wanted func(*plan.Road) bool, half func(*plan.Road) float64, fill func(geom.Ring)) {
	for i := range n.Roads {
		if road := &n.Roads[i]; wanted(road) {
			for _, path := range Grounded(road, n.Ends[i][0].Path, decks) {
				Strip(path, half(road), fill)
			}
		}
	}
	var arms []*Arm
	for i := range n.Junctions {
		j := &n.Junctions[i]
		if arms = slices.DeleteFunc(append(arms[:0], j.Arms...), func(a *Arm) bool { return !wanted(a.Road) }); len(arms) > 1 && !j.Aloft(decks) {
			Joint(arms, func(a *Arm) float64 { return half(a.Road) }, fill)
		}
	}
}

// Aloft reports whether the junction is in the air.
func (j *Junction) Aloft(decks []Deck) bool {
	arm := j.Arms[0]
	for i := range decks {
		if decks[i].Road.ID == arm.Road.ID {
			return decks[i].Aloft[arm.End]
		}
	}
	return false
}

// Surface is what people walk and drive on.
type Surface struct {
	ground relief.Field
	decks  []Deck
	bounds []geom.Rect // of each deck
	sunk   map[geom.Point][]geom.Ring
}

const surfaceCell = 32 * geom.Metre

// NewSurface joins the terrain, the roads and their decks. Decks may be listed more than once.
func NewSurface(ground relief.Field, roads []plan.Road, decks []Deck) *Surface {
	return NewNetwork(roads).Surface(ground, decks)
}

// Surface is NewSurface for roads that are joined already.
func (n *Network) Surface(ground relief.Field, decks []Deck) *Surface {
	s := &Surface{ground: ground, decks: decks, sunk: map[geom.Point][]geom.Ring{}}
	for i := range decks {
		s.bounds = append(s.bounds, decks[i].Bounds())
	}
	// With no decks given, the roads on them are entered too, which gives them their kerbs.
	n.Carriageways(nil, func(ring geom.Ring) {
		bounds := geom.BoundsOf(ring)
		first, last := cellOf(bounds.Min), cellOf(bounds.Max)
		for y := first.Y; y <= last.Y; y++ {
			for x := first.X; x <= last.X; x++ {
				s.sunk[geom.Point{X: x, Y: y}] = append(s.sunk[geom.Point{X: x, Y: y}], ring)
			}
		}
	})
	return s
}

func cellOf(p geom.Point) geom.Point {
	return geom.Point{X: geom.FloorDiv(p.X, surfaceCell), Y: geom.FloorDiv(p.Y, surfaceCell)}
}

// Sunk reports whether a point lies on a carriageway.
func (s *Surface) Sunk(p geom.Point) bool {
	return slices.ContainsFunc(s.sunk[cellOf(p)], func(ring geom.Ring) bool { return ring.Contains(p) })
}

// At returns the elevation of the topmost surface.
func (s *Surface) At(p geom.Point) float64 { return s.on(p, func(*Deck) bool { return true }) }

// On returns the elevation for one who follows a road, and so may pass beneath another's deck.
func (s *Surface) On(road string, p geom.Point) float64 {
	aloft := slices.ContainsFunc(s.decks, func(d Deck) bool { return d.Road.ID == road })
	if !aloft {
		return s.on(p, func(*Deck) bool { return false })
	}
	for i := range s.decks {
		if _, over := s.decks[i].At(p); over && s.decks[i].Road.ID == road {
			return s.on(p, func(d *Deck) bool { return d.Road.ID == road })
		}
	}
	return s.At(p)
}

func (s *Surface) on(p geom.Point, counts func(*Deck) bool) float64 {
	z, onDeck := s.ground.At(p), false
	for i := range s.decks {
		if s.bounds[i].Contains(p) && counts(&s.decks[i]) {
			if deck, over := s.decks[i].At(p); over && (!onDeck || deck > z) {
				z, onDeck = deck, true
			}
		}
	}
	if s.Sunk(p) {
		return z - KerbHeight
	}
	return z
}
