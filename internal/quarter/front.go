package quarter

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
)

// Front is an edge that lies along a road, with the land on its left.
type Front struct {
	A, B geom.Point
	Road float64 // its width
	Main bool
}

// Length returns metres.
func (f Front) Length() float64 { return f.A.Dist(f.B) }

// Along returns the unit direction from A to B.
func (f Front) Along() geom.Vec { return f.B.Sub(f.A).Vec().Unit() }

// Fronts is the edges of an area that lie along roads.
type Fronts []Front

// FrontsOf finds the edges of an area that lie within reach metres of a road on the ground.
func FrontsOf(area geom.Polygon, roads *network.Index, reach float64) (fronts Fronts) {
	for _, ring := range area {
		for a, b := range ring.Edges() {
			first, near := roads.Beside(a.Vec().Lerp(b.Vec(), 0.5), reach)
			beside := func(share float64) bool {
				// The same road is nearly always beside the whole edge, which spares a search.
				at, way := a.Vec().Lerp(b.Vec(), share), &roads.Ways[first.Way]
				if at.Nearest(way.Line[first.Point-1].Vec(), way.Line[first.Point].Vec()).Sub(at).Len() <= way.Width/2+reach {
					return true
				}
				_, found := roads.Beside(at, reach)
				return found
			}
			if near && !roads.Ways[first.Way].Bridge && beside(0.2) && beside(0.8) {
				fronts = append(fronts, Front{a, b, roads.Ways[first.Way].Width, roads.Ways[first.Way].Class == "main"})
			}
		}
	}
	return fronts
}

// Of returns the edges of a piece of the area that lie on these fronts.
func (fronts Fronts) Of(piece geom.Polygon) (found Fronts) {
	const tolerance = 20 // millimetres
	for _, ring := range piece {
		for a, b := range ring.Edges() {
			for _, f := range fronts {
				bounds := geom.BoundsOf([]geom.Point{f.A, f.B}).Grow(tolerance)
				if !bounds.Contains(a) || !bounds.Contains(b) {
					continue
				}
				along := f.Along()
				if max(math.Abs(along.Cross(a.Sub(f.A).Vec())), math.Abs(along.Cross(b.Sub(f.A).Vec()))) < geom.Metres(tolerance) {
					found = append(found, Front{a, b, f.Road, f.Main})
					break
				}
			}
		}
	}
	return found
}

// Length returns the metres of all.
func (fronts Fronts) Length() (length float64) {
	for _, f := range fronts {
		length += f.Length()
	}
	return length
}

// Chief returns the front that a building faces: a long one, on a wide road.
func (fronts Fronts) Chief() (chief Front) {
	best := 0.0
	for _, f := range fronts {
		if weight := f.Length() * math.Sqrt(f.Road+1); weight > best {
			chief, best = f, weight
		}
	}
	return chief
}
