package outlines

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
)

// narrowest is the metres across the smallest building.
const narrowest = 3.2

// longestRow is the metres of frontage above which a building stands free, and does not fill its plot.
const longestRow = 70

// site is a plot and its rules.
type site struct {
	quarter.Plot
	*quarter.Character
	random *rng.Stream
}

// measure is the sizes that suit a kind of zone, in metres.
type measure struct {
	rowDepth     [2]float64
	width, depth [2]float64 // of a detached building
	gap          float64    // to its neighbours' parcels
	wing         float64
}

var measures = map[string]measure{
	quarter.Centre:     {[2]float64{18, 40}, [2]float64{22, 44}, [2]float64{22, 44}, 1.2, 11},
	quarter.OldTown:    {[2]float64{9.5, 15.5}, [2]float64{8, 14}, [2]float64{8, 13}, 0.8, 5},
	quarter.Apartments: {[2]float64{11.5, 14.5}, [2]float64{18, 60}, [2]float64{13, 40}, 2.5, 10},
	quarter.Suburb:     {[2]float64{8.5, 11}, [2]float64{9.5, 15}, [2]float64{8.5, 13}, 2.2, 6},
	quarter.Industry:   {[2]float64{25, 60}, [2]float64{28, 70}, [2]float64{22, 60}, 4, 18},
}

// outline returns the building of a plot, or nil where none fits.
func (s site) outline() geom.Polygon {
	m, plan := measures[s.Kind], rng.Pick(s.random, s.Plans)
	if plan == "row" && s.Front.Length() > longestRow {
		plan = "L"
	}
	if plan != "row" {
		if box, fits := s.detached(m, plan); fits {
			return notch(box, plan, m.wing, s.random)
		}
	}
	return s.row(m)
}

// behind keeps what lies at least some metres behind a front.
func behind(area geom.Polygon, f quarter.Front, metres float64) geom.Polygon {
	if metres <= 0 || area == nil {
		return area
	}
	return area.LeftOf(f.A.Vec().Add(f.Along().Left().Scale(metres)), f.Along()).Largest()
}

// row fills the plot from side to side, to the depth of a house. On a corner it fills more.
func (s site) row(m measure) geom.Polygon {
	const leastYard = 2.0
	area, along := behind(s.Area, s.Front, s.Setback), s.Front.Along()
	if area == nil {
		return nil
	}
	depth := s.Setback + s.random.Range(m.rowDepth[0], m.rowDepth[1])
	corner := s.Others.Length() > 1.5*s.Front.Length() && s.Area.Area() < 2.2*m.rowDepth[1]*m.rowDepth[1]
	if box := geom.BoxAlong(s.Area[0], along); !corner && box.Width > depth+leastYard {
		area = area.LeftOf(s.Front.A.Vec().Add(along.Left().Scale(depth)), along.Scale(-1)).Largest()
	}
	return blunt(convexPart(area))
}

// convexPart cuts an area along the edges at its inner corners, keeping the most each time.
func convexPart(area geom.Polygon) geom.Polygon {
	const mostCuts = 12
	for range mostCuts {
		if area == nil || len(area) == 1 && area[0].Convex() {
			return area
		}
		var best geom.Polygon
		ring := area[len(area)-1]
		for i, b := range ring {
			if a, c := ring[(i+len(ring)-1)%len(ring)], ring[(i+1)%len(ring)]; geom.Orient(a, b, c) <= 0 {
				// Cutting 3 mm inside the corner removes it for certain.
				for _, along := range [...]geom.Vec{b.Sub(a).Vec().Unit(), c.Sub(b).Vec().Unit()} {
					if kept := area.LeftOf(b.Vec().Add(along.Left().Scale(0.003)), along).Largest(); kept.Area() > best.Area() {
						best = kept
					}
				}
				break
			}
		}
		area = best
	}
	return nil
}

// blunt drops the corners of a convex outline that hold next to nothing, and
// cuts off its sharp ones. It returns nil for an outline too narrow to build.
func blunt(area geom.Polygon) geom.Polygon {
	const trifle, sharp = 1.6, 0.64 // m²; cosine of 50°
	if area == nil {
		return nil
	}
	ring := slices.Clone(area[0])
	for len(ring) > 3 {
		least, at := trifle, -1
		for i := range ring {
			if held := (geom.Ring{ring[(i+len(ring)-1)%len(ring)], ring[i], ring[(i+1)%len(ring)]}).Area(); held < least {
				least, at = held, i
			}
		}
		if at < 0 {
			break
		}
		ring = slices.Delete(ring, at, at+1)
	}
	outline := geom.Polygon{ring}
	for i, b := range ring {
		back, on := ring[(i+len(ring)-1)%len(ring)].Sub(b).Vec().Unit(), ring[(i+1)%len(ring)].Sub(b).Vec().Unit()
		if inward := back.Add(on).Unit(); back.Dot(on) > sharp && outline != nil {
			reach := 1.3 * inward.Dot(on) / max(0.01, on.Cross(inward))
			outline = outline.LeftOf(b.Vec().Add(inward.Scale(reach)), inward.Left().Scale(-1)).Largest()
		}
	}
	if outline.Area() < 2*narrowest*narrowest || len(geom.Offset(geom.Region{outline}, -geom.MM(narrowest/2), geom.Mitre)) == 0 {
		return nil
	}
	return geom.Repair(outline[0]).Largest()
}
