package ways

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// Surroundings is the city around some patches, and the size of those who move through it.
type Surroundings struct {
	plan.Plan
	Extent   geom.Rect
	District geom.Region // nil for the whole city
	Radius   float64
}

// OpenWater returns the water within a rectangle, grown by some millimetres, less the bridges over it.
func (s Surroundings) OpenWater(within geom.Rect, mm int64) geom.Region {
	var water, decks geom.Region
	for _, body := range s.Water {
		water = append(water, body.Area...)
	}
	if water = geom.Intersect(water, within.Region()); len(water) == 0 {
		return nil
	}
	for _, road := range s.Roads {
		if road.Bridge && road.Shape().Bounds().Grow(geom.MM(road.Width)).Overlaps(within) {
			decks = append(decks, geom.Buffer(road.Line, geom.MM(road.Width/2), geom.RoundCap)...)
		}
	}
	return geom.Offset(geom.Subtract(water, decks), mm, geom.Mitre)
}

// Beds returns the lawns and other ground within paved places that people keep off, where they reach into a rectangle.
func (s Surroundings) Beds(within geom.Rect) geom.Region {
	var beds geom.Region
	for _, surface := range s.Surfaces {
		if walkable(surface.Cover) || !surface.Area.Bounds().Overlaps(within) {
			continue
		}
		at := surface.Area.Largest().Inside()
		if slices.ContainsFunc(s.Places, func(place plan.Place) bool { return walkable(place.Cover) && place.Area.Contains(at) }) {
			beds = append(beds, surface.Area...)
		}
	}
	return beds
}

// solids is polygons that nothing may enter.
type solids struct {
	polygons []geom.Polygon
	bounds   []geom.Rect
}

func (s *solids) add(polygons ...geom.Polygon) {
	for _, polygon := range polygons {
		s.polygons, s.bounds = append(s.polygons, polygon), append(s.bounds, polygon.Bounds())
	}
}

// solidsIn returns the buildings and open water in a rectangle.
func (s Surroundings) solidsIn(within geom.Rect) solids {
	var found solids
	found.add(s.OpenWater(within, 0)...)
	for _, building := range s.Buildings {
		if building.Outline.Bounds().Overlaps(within) {
			found.add(building.Outline...)
		}
	}
	return found
}

// cut reports whether a segment touches a solid.
func (s *solids) cut(from, to geom.Point) bool {
	_, hit := s.firstHit(from, to)
	return hit
}

// firstHit returns where a segment first touches a solid.
func (s *solids) firstHit(from, to geom.Point) (at geom.Point, hit bool) {
	span := geom.Rect{Min: geom.Point{X: min(from.X, to.X), Y: min(from.Y, to.Y)}, Max: geom.Point{X: max(from.X, to.X), Y: max(from.Y, to.Y)}}
	for i, bounds := range s.bounds {
		if bounds.Min.X > span.Max.X || bounds.Max.X < span.Min.X || !bounds.Overlaps(span) {
			continue
		}
		if s.polygons[i].Contains(from) {
			return from, true
		}
		for _, ring := range s.polygons[i] {
			for a, b := range ring.Edges() {
				if geom.Crosses(from, to, a, b) {
					to, hit = geom.Crossing(from, to, a, b), true
				} else if geom.Touches(from, to, a, a) {
					to, hit = a, true
				}
			}
		}
	}
	return to, hit
}
