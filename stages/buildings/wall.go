package buildings

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/stages/buildings/internal/grammar"
)

// What a wall faces.
const (
	facesStreet    = "street"
	facesYard      = "yard"
	facesNeighbour = "neighbour"
)

const (
	wallTolerance = 0.12 // metres by which a wall may leave a finely drawn outline
	partyGap      = 0.7  // metres within which a neighbour blinds a wall
	narrowestBay  = 0.55 // share of a bay; a narrower wall has no openings
)

// wall is one straight side of a building, cut into equal bays.
type wall struct {
	from, along, outward geom.Vec
	length               float64
	bays                 []bay
	narrow               bool
	streetGap            float64    // infinite when it faces no street
	door                 int        // the bay, or -1
	mitres               [2]float64 // metres that a ledge goes on past each end, for each metre of its depth
}

// bay is what lies before one window axis.
type bay struct {
	ground    float64
	neighbour float64 // height; 0 for none
}

func (w *wall) at(x float64) geom.Vec { return w.from.Add(w.along.Scale(x)) }

// axis returns the place of a number of bays along the wall.
func (w *wall) axis(bays float64) geom.Vec { return w.at(bays * w.bayWidth()) }

func (w *wall) bayWidth() float64 { return w.length / float64(len(w.bays)) }

func (w *wall) faces() string {
	if w.door >= 0 || !math.IsInf(w.streetGap, 1) {
		return facesStreet
	}
	return facesYard
}

func (w *wall) touchesNeighbour() bool {
	return slices.ContainsFunc(w.bays, func(b bay) bool { return b.neighbour > 0 })
}

func newWall(from, to geom.Vec, bays int) wall {
	along := to.Sub(from).Unit()
	return wall{
		from: from, along: along, outward: along.Left().Scale(-1), length: to.Sub(from).Len(),
		bays: make([]bay, bays), streetGap: math.Inf(1), door: -1,
	}
}

// wallsOf returns a wall for each edge, in the order of the rings.
func (s *surroundings) wallsOf(outline geom.Polygon, b *plan.Building, bayWidth float64) []wall {
	walls := make([]wall, 0, len(outline[0]))
	for index, ring := range outline {
		first := len(walls)
		for from, to := range ring.Edges() {
			w := newWall(from.Vec(), to.Vec(), grammar.Count(from.Dist(to), bayWidth))
			w.narrow = w.length < narrowestBay*bayWidth
			open := -1 // the open bay nearest the middle
			for i := range w.bays {
				place := w.axis(float64(i) + 0.5)
				w.bays[i] = bay{s.ground.At(place.Point()), s.heightAt(place.Add(w.outward.Scale(partyGap)), b.ID)}
				if w.bays[i].neighbour == 0 && (open < 0 || 2*i < len(w.bays)) {
					open = i
				}
			}
			if open >= 0 && index == 0 && !w.narrow {
				w.streetGap = s.streetGap(&w, w.axis(float64(open)+0.5), b)
			}
			walls = append(walls, w)
		}
		mitre(walls[first:])
	}
	return walls
}

// mitre lets the ledges of open walls meet at their corners.
func mitre(ring []wall) {
	for i := range ring {
		a, b := &ring[i], &ring[(i+1)%len(ring)]
		if a.bays[len(a.bays)-1].neighbour == 0 && b.bays[0].neighbour == 0 && a.along.Dot(b.along) > -0.5 {
			a.mitres[1] = a.along.Cross(b.along) / (1 + a.along.Dot(b.along))
			b.mitres[0] = a.mitres[1]
		}
	}
}

// straightened drops the corners that hardly turn. Surveys trace many, and each would cost a wall.
func straightened(polygon geom.Polygon, tolerance float64) geom.Polygon {
	if len(polygon) == 1 && len(polygon[0]) <= 4 {
		return polygon
	}
	straight := make(geom.Polygon, len(polygon))
	for i, ring := range polygon {
		start := slices.Index(ring, slices.MinFunc(ring, geom.Point.Compare))
		line := geom.Line(slices.Concat(ring[start:], ring[:start+1])).Simplified(tolerance)
		fewer := geom.Ring(line[:len(line)-1])
		if n := len(fewer); n > 3 && (geom.Line{fewer[n-1], fewer[1]}).Dist(fewer[0].Vec()) < tolerance/2 {
			fewer = fewer[1:]
		}
		if straight[i] = ring; len(fewer) < len(ring) && fewer.Area()*ring.Area() > 0 && (fewer.Convex() || fewer.Simple()) {
			straight[i] = fewer
		}
	}
	return straight
}
