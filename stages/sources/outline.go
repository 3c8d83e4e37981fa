package sources

import (
	"iter"
	"slices"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

const missingNodes = "skipped a feature whose nodes are not all in the file, or whose outline does not close"

// leastArea is the square metres below which an outline is a speck.
const leastArea = 0.01

// curveTolerance is the metres by which a drawing's finely broken curves may be straightened.
const curveTolerance = 0.01

// each yields the items of a layer, in the order of their ids.
func (s *source) each(layer plan.Layer) iter.Seq[*item] {
	return func(yield func(*item) bool) {
		for i := range s.items {
			if s.items[i].layer == layer && !yield(&s.items[i]) {
				return
			}
		}
	}
}

// line returns a path on the plan, with no point twice in a row.
func (s *source) line(p dataset.Path) geom.Line {
	line := make(geom.Line, 0, len(p.Points))
	for _, v := range p.Points {
		if point := s.toLocal(v).Point(); len(line) == 0 || point != line[len(line)-1] {
			line = append(line, point)
		}
	}
	if s.survey.Format == dataset.DXF && p.Kind != dataset.Points && len(line) > 2 {
		return line.Simplified(curveTolerance)
	}
	return line
}

func (s *source) ring(p dataset.Path) geom.Ring {
	if last := len(p.Points) - 1; last > 0 && p.Points[0] == p.Points[last] {
		p.Points = p.Points[:last]
	}
	ring := geom.Ring(s.line(p))
	if last := len(ring) - 1; last > 0 && ring[0] == ring[last] {
		return ring[:last]
	}
	return ring
}

// area returns the valid region within an item's outlines, or nil after counting why there is none.
func (s *source) area(it *item) geom.Region {
	if it.Cut || !slices.ContainsFunc(it.Paths, dataset.Path.Closed) {
		s.flag(it, "missing-nodes", missingNodes)
		return nil
	}
	var region geom.Region
	sound, polygons := true, 0
	for start, end := 0, 0; start < len(it.Paths); start = end {
		for end = start + 1; end < len(it.Paths) && it.Paths[end].Kind == dataset.Inner; {
			end++
		}
		if it.Paths[start].Closed() {
			polygon, wasSound := s.polygon(it.Paths[start:end])
			if sound, polygons = sound && wasSound, polygons+1; region == nil {
				region = polygon
			} else {
				region = append(region, polygon...)
			}
		}
	}
	if polygons > 1 {
		region = geom.Union(region)
	}
	if region.Area() < leastArea {
		s.flag(it, "no-area", "skipped an outline that encloses no area")
		return nil
	}
	if !sound {
		s.flag(it, "repaired-outline", "repaired an outline that crosses or touches itself")
	}
	return region
}

// polygon spends the time of a repair only on what is not one simple ring.
func (s *source) polygon(paths []dataset.Path) (region geom.Region, sound bool) {
	rings := make(geom.Polygon, len(paths))
	sound = true
	for i, p := range paths {
		rings[i] = s.ring(p)
		sound = sound && (plainlySimple(rings[i]) || rings[i].Simple())
	}
	if len(rings) > 1 || !sound {
		return geom.Repair(rings...), sound
	}
	ring := rings[0]
	if ring.Area() < 0 {
		slices.Reverse(ring)
	}
	least := slices.Index(ring, slices.MinFunc(ring, geom.Point.Compare))
	slices.Reverse(ring[:least])
	slices.Reverse(ring[least:])
	slices.Reverse(ring)
	return geom.Region{rings}, true
}

// plainlySimple settles Simple for the usual footprint, without its sorting and
// allocation: a short ring with no spike, whose sides meet only their neighbours.
func plainlySimple(ring geom.Ring) bool {
	const longest = 40
	if len(ring) < 3 || len(ring) > longest {
		return false
	}
	a := ring[len(ring)-1]
	for i, b := range ring {
		if c := ring[(i+1)%len(ring)]; geom.Orient(a, b, c) == 0 && !b.On(a, c) {
			return false
		}
		west, east, south, north := min(a.X, b.X), max(a.X, b.X), min(a.Y, b.Y), max(a.Y, b.Y)
		for j := i + 2; j < len(ring) && j-i < len(ring)-1; j++ {
			c, d := ring[j-1], ring[j]
			if max(c.X, d.X) >= west && min(c.X, d.X) <= east && max(c.Y, d.Y) >= south && min(c.Y, d.Y) <= north && geom.Touches(a, b, c, d) {
				return false
			}
		}
		a = b
	}
	return true
}

// whole returns the area of an item that is never cut, or nil if it is not within the map.
func (s *source) whole(it *item) geom.Region {
	if s.cropped && !s.extent.Grow(plan.Margin).Contains(s.toLocal(it.box.Centre()).Point()) {
		return nil
	}
	region := s.area(it)
	if region == nil || s.extent.Contains(region.Bounds().Centre()) {
		return region
	}
	if s.cropped {
		return nil
	}
	if !s.extent.Grow(2 * hinterland * geom.Metre).Contains(region.Bounds().Centre()) {
		s.flag(it, "stray-feature", strayFeature)
		return nil
	}
	return region
}

// clip returns what of a region lies within the map.
func (s *source) clip(region geom.Region) geom.Region {
	if bounds := region.Bounds(); s.extent.Intersect(bounds) == bounds {
		return region
	}
	return geom.Intersect(region, s.extent.Region())
}
