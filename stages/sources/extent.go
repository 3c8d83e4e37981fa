package sources

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// Lengths in metres.
const (
	widestSource    = 100_000   // as for `size`
	farthestSource  = 1_000_000 // from the origin, as for any point of a spec
	hinterland      = 500       // how far ways may run on beyond the heart of an extract
	metresPerDegree = 111_320
)

// The ground around data with no bounds of its own, in millimetres. It ends on
// a coarse grid, so that it hardly ever moves when one feature does.
const (
	verge      = 16 * geom.Metre
	extentStep = 64 * geom.Metre
)

// measure finds the bounds of the source. Unless the spec picks a window, it first drops strays.
func (s *source) measure(windowed bool) {
	s.uniteAcrossDateLine()
	if s.stated != nil && s.width(*s.stated) > widestSource {
		s.stated = nil
	}
	if s.stated != nil {
		s.survey.Bounds = *s.stated
	} else if s.survey.Bounds = s.reach(); !windowed && s.width(s.survey.Bounds) > widestSource {
		s.dropStrays()
		s.survey.Bounds = s.reach()
	}
}

// uniteAcrossDateLine counts longitudes on past 180° where that brings the features together.
func (s *source) uniteAcrossDateLine() {
	if s.survey.Local || slices.ContainsFunc(s.items, func(it item) bool { return min(math.Abs(it.box.Min.X), math.Abs(it.box.Max.X)) < 170 }) ||
		!slices.ContainsFunc(s.items, func(it item) bool { return it.box.Max.X > 0 }) {
		return
	}
	for i, it := range s.items {
		for _, p := range it.Paths {
			for j, v := range p.Points {
				if v.X < 0 {
					p.Points[j].X += 360
				}
			}
		}
		s.items[i].box = it.Bounds()
	}
}

// reach returns the box around all features. An extract also holds whole ways
// that only touch it, so there it keeps to the hinterland of the buildings.
func (s *source) reach() dataset.Box {
	all, built := dataset.NoBox, dataset.NoBox
	for _, it := range s.items {
		if all = all.Union(it.box); it.layer == plan.Buildings {
			built = built.Union(it.box)
		}
	}
	if !s.tagged || built.Empty() {
		return all
	}
	heart := built
	for _, it := range s.items {
		heart = heart.Add(clamp(built.Centre(), it.box))
	}
	margin := s.perMetre(heart.Centre()).Scale(hinterland)
	return dataset.Box{Min: clamp(heart.Min.Sub(margin), all), Max: clamp(heart.Max.Add(margin), all)}
}

// dropStrays skips the few features that lie far from the rest, such as one at 0°, 0°.
func (s *source) dropStrays() {
	xs, ys := make([]float64, len(s.items)), make([]float64, len(s.items))
	for i, it := range s.items {
		xs[i], ys[i] = it.box.Centre().X, it.box.Centre().Y
	}
	slices.Sort(xs)
	slices.Sort(ys)
	median := geom.Vec{X: xs[len(xs)/2], Y: ys[len(ys)/2]}
	var near, far []item
	for _, it := range s.items {
		box := it.box.Add(median)
		if s.tagged && it.layer != plan.Buildings {
			box = dataset.NoBox.Add(median).Add(clamp(median, it.box))
		}
		if s.width(box) <= widestSource/2 {
			near = append(near, it)
		} else {
			far = append(far, it)
		}
	}
	if len(near) > len(far) && len(far) <= max(2, len(near)/10) {
		for i := range far {
			s.flag(&far[i], "stray-feature", strayFeature)
		}
		s.items = near
	}
}

const strayFeature = "skipped a feature that lies far from all others"

// spread lays the ground under the source.
func (s *source) spread() error {
	box := s.survey.Bounds
	if width := s.width(box); width > widestSource {
		return s.problem("source-extent", "the features spread over %.0f km, and a city may be %d km wide", width/1000, widestSource/1000).
			Fix("pick a part with `origin` and `size`; if the numbers are not of %s, state `crs` or `units`", s.survey.CRS)
	}
	if distance := s.toLocal(box.Centre()).Len(); distance > farthestSource {
		return s.problem("far-source", "the features lie %.0f km from the origin", distance/1000).
			Fix("leave `origin` out, or check it and this source's `crs`")
	}
	s.extent = geom.Nowhere
	for _, x := range []float64{box.Min.X, box.Centre().X, box.Max.X} {
		for _, y := range []float64{box.Min.Y, box.Max.Y} {
			corner := s.toLocal(geom.Vec{X: x, Y: y}).Point()
			s.extent = s.extent.Union(geom.Rect{Min: corner, Max: corner})
		}
	}
	if s.stated == nil {
		s.extent = coarse(s.extent)
	}
	return nil
}

// carry extends the ground to the buildings that would otherwise stand clear of it, or in a tile that it does not reach.
func (s *source) carry(buildings []plan.Building) {
	if s.cropped || s.stated == nil {
		return
	}
	ground := s.extent
	tiles := geom.TileAt(ground.Min).Rect().Union(geom.TileAt(ground.Max).Rect()).Grow(-1)
	for _, building := range buildings {
		if bounds := building.Outline.Bounds(); !ground.Overlaps(bounds) || !tiles.Contains(bounds.Centre()) {
			s.extent = s.extent.Union(bounds)
		}
	}
}

func coarse(r geom.Rect) geom.Rect {
	down := func(mm int64) int64 { return geom.FloorDiv(mm-verge, extentStep) * extentStep }
	return geom.Rect{Min: geom.Point{X: down(r.Min.X), Y: down(r.Min.Y)}, Max: geom.Point{X: -down(-r.Max.X), Y: -down(-r.Max.Y)}}
}

// perMetre returns roughly what a metre east and a metre north add to the source's coordinates.
func (s *source) perMetre(at geom.Vec) geom.Vec {
	if s.survey.Local {
		return geom.Vec{X: 1, Y: 1}
	}
	return geom.Vec{X: 1 / max(1, metresPerDegree*math.Cos(at.Y*math.Pi/180)), Y: 1.0 / metresPerDegree}
}

// width returns the longer side of a box, roughly, in metres.
func (s *source) width(box dataset.Box) float64 {
	size, step := box.Max.Sub(box.Min), s.perMetre(box.Centre())
	return max(size.X/step.X, size.Y/step.Y)
}

func clamp(v geom.Vec, box dataset.Box) geom.Vec {
	return geom.Vec{X: min(box.Max.X, max(box.Min.X, v.X)), Y: min(box.Max.Y, max(box.Min.Y, v.Y))}
}
