package ways

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/street"
)

// Pavements is all that a patch knows about where people can walk.
type Pavements struct {
	Coats    []Coat
	Doorways []Doorway
	Extent   geom.Rect
}

// Doorway is a door, and the clear ground in front of it.
type Doorway struct {
	At     geom.Point
	Out    geom.Vec
	Reach  float64 // metres
	Weight float64
}

// sharedWidth is the most metres of a road without kerbs that count as pavement.
const sharedWidth = 4.0

// Pavements returns what each of some patches knows, and its square metres of floor times its bustle.
// Shapes are handed on uncut, so that neighbours paint the very same cells.
func (s Surroundings) Pavements(patches []params.Patch) ([]Pavements, []float64) {
	around := geom.Nowhere
	for _, patch := range patches {
		around = around.Union(patch.Rect().Grow(plan.Margin))
	}
	s.Plan = s.Filter(func(f plan.Feature) bool { return f.Shape().Bounds().Grow(plan.Margin).Overlaps(around) })
	coats, doorways := s.coats(), s.doorways(around)
	all, measures := make([]Pavements, len(patches)), make([]float64, len(patches))
	for i, patch := range patches {
		known := patch.Rect().Grow(floorMargin)
		all[i].Extent, measures[i] = s.Extent.Intersect(known.Grow(floorMargin)), s.floorArea(patch.Rect())
		outside := geom.Subtract(known.Region(), s.allowed(known))
		for _, coat := range append(coats, Coat{false, s.OpenWater(known, s.clearance())}, Coat{false, outside}) {
			near := Coat{Walkable: coat.Walkable}
			for _, polygon := range coat.Polygons {
				if polygon.Bounds().Overlaps(known) {
					near.Polygons = append(near.Polygons, polygon)
				}
			}
			all[i].Coats = append(all[i].Coats, near)
		}
		for _, doorway := range doorways {
			if params.PatchAt(doorway.At) == patch && (s.District == nil || s.District.Contains(doorway.At)) {
				all[i].Doorways = append(all[i].Doorways, doorway)
			}
		}
		measures[i] *= bustle(all[i].Doorways, measures[i])
	}
	return all, measures
}

// bustle is about 1 among houses, 2 among shops and offices, and less where no door is.
func bustle(doorways []Doorway, floorArea float64) float64 {
	draw := 0.0
	for _, doorway := range doorways {
		draw += doorway.Weight
	}
	return min(2, 0.6+18*draw/(floorArea+1))
}

// clearance is how far, in millimetres, an obstacle closes the cells around it.
func (s Surroundings) clearance() int64 { return geom.MM(s.Radius) + cellReach }

func (s Surroundings) allowed(within geom.Rect) geom.Region {
	if within = within.Intersect(s.Extent); within.Empty() {
		return nil
	}
	if s.District == nil {
		return within.Region()
	}
	return geom.Intersect(s.District, within.Region())
}

func walkable(cover string) bool { return cover == plan.CoverPaving || cover == plan.CoverPath }

// kerbGap is the metres that a walker's centre keeps from a kerb.
const kerbGap = 0.15

// coats paints places, then roads less their carriageways, then crossings and bypasses, and then what stands in the way.
func (s Surroundings) coats() []Coat {
	const bridgeRail = 0.5 // metres kept from a bridge's edge
	places, beds, paths := Coat{Walkable: true}, Coat{}, Coat{Walkable: true}
	carriageways, crossings, obstacles := Coat{}, Coat{Walkable: true}, Coat{}
	for _, place := range s.Places {
		if walkable(place.Cover) {
			places.Polygons = append(places.Polygons, place.Area...)
		}
	}
	for _, surface := range s.Surfaces {
		if walkable(surface.Cover) {
			paths.Polygons = append(paths.Polygons, surface.Area...)
		} else {
			beds.Polygons = append(beds.Polygons, surface.Area...)
		}
	}
	network := street.NewNetwork(s.Roads)
	network.Outlines(nil, func(*plan.Road) bool { return true }, func(road *plan.Road) float64 {
		if road.Bridge {
			return max(road.Width/4, road.Width/2-bridgeRail)
		}
		return road.Width / 2
	}, paths.add)
	network.Carriageways(nil, carriageways.add)
	network.Outlines(nil, street.Kerbed, func(road *plan.Road) float64 { return street.Kerb(road) + kerbGap }, carriageways.add)
	for _, crossing := range street.Crossings(s.Roads) {
		over := crossing.To.Sub(crossing.From).Unit().Scale(2 * kerbGap)
		line := geom.Line{crossing.From.Sub(over).Point(), crossing.To.Add(over).Point()}
		crossings.Polygons = append(crossings.Polygons, geom.Buffer(line, geom.MM(crossing.Width/2), geom.Flat)...)
	}
	for _, building := range s.Buildings {
		obstacles.Polygons = append(obstacles.Polygons, geom.Offset(building.Outline, s.clearance(), geom.Mitre)...)
	}
	posts := Posts(s.Plan)
	s.bypasses(posts, crossings.add)
	for _, post := range posts {
		obstacles.add(octagon(post.At, post.Radius+geom.Metres(s.clearance())))
	}
	return []Coat{places, beds, paths, carriageways, crossings, obstacles}
}

func (c *Coat) add(ring geom.Ring) { c.Polygons = append(c.Polygons, geom.Polygon{ring}) }

// octagon encloses a circle.
func octagon(centre geom.Vec, radius float64) geom.Ring {
	ring := make(geom.Ring, 8)
	for i := range ring {
		ring[i] = centre.Add(geom.Polar((float64(i) + 0.5) * math.Pi / 4).Scale(radius / math.Cos(math.Pi/8))).Point()
	}
	return ring
}

// floorArea estimates the square metres that people can use in a rectangle.
func (s Surroundings) floorArea(within geom.Rect) float64 {
	const squareShare = 0.25 // people cross squares and parks on few lines
	allowed, area := s.allowed(within), 0.0
	for _, road := range s.Roads {
		if road.Tunnel || !road.Shape().Bounds().Grow(geom.MM(road.Width)).Overlaps(within) {
			continue
		}
		width := min(road.Width, sharedWidth)
		if street.Kerbed(&road) {
			width = 2 * road.Pavement
		}
		for _, stretch := range geom.ClipLine(road.Line, allowed) {
			area += stretch.Length() * width
		}
	}
	for _, place := range s.Places {
		if walkable(place.Cover) {
			area += squareShare * geom.Intersect(place.Area, allowed).Area()
		}
	}
	return area
}
