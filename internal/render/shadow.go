package render

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// shadows finds which samples the sun cannot reach, with an irregular z-buffer
// (Johnson, Lee, Burns and Mark, 2005): the samples are sorted into a grid as
// the sun sees them, and each triangle is tested against those that it covers.
// Edges are exact at any distance, and no region disagrees with its neighbour.
type shadows struct {
	basis // forward is the way that the light travels
	seen  *frame
	grids []receiverGrid
}

func newShadows(seen *frame, toSun geom.Vec3) *shadows {
	s := &shadows{basis: facing(toSun.Scale(-1)), seen: seen}
	// A grid has at most a cell for each receiver, and a few more.
	sorted, cells := seen.memory.receivers.take(len(seen.surfels)), seen.memory.numbers.take(len(seen.surfels)+4*distanceGroups)
	for _, receivers := range s.receivers() {
		if len(receivers) > 0 {
			grid := newReceiverGrid(receivers, sorted[:len(receivers)], cells)
			s.grids, sorted, cells = append(s.grids, grid), sorted[len(receivers):], cells[len(grid.starts):]
		}
	}
	return s
}

// distanceGroups is the number of doublings of distance, from a metre, that get a grid each.
const distanceGroups = 16

// distanceGroup reads the exponent of a nearness.
func distanceGroup(nearness float32) int {
	return min(max(127-int(math.Float32bits(nearness)>>23), 0), distanceGroups-1)
}

// receivers returns the samples that face the sun, by their distance from the eye.
func (s *shadows) receivers() (groups [distanceGroups][]receiver) {
	seen := s.seen
	var counts [distanceGroups]int
	for row := seen.inner.Min.Y * seen.samples; row < seen.inner.Max.Y*seen.samples; row++ {
		for _, nearness := range seen.nearness[seen.index(seen.inner.Min.X, row):][:seen.inner.Dx()] {
			counts[distanceGroup(nearness)]++
		}
	}
	room := seen.memory.receivers.take(len(seen.surfels))
	for group, count := range counts {
		groups[group], room = room[:0:count], room[count:]
	}
	for row := seen.inner.Min.Y * seen.samples; row < seen.inner.Max.Y*seen.samples; row++ {
		start, step := s.in(seen.lens.out(seen.rowRay(row))), s.in(seen.lens.right.Scale(seen.lens.perPixel))
		first, leads := seen.surfelIndex(seen.inner.Min.X, row), row&(seen.samples-1) == 0
		for i, nearness := range seen.nearness[seen.index(seen.inner.Min.X, row):][:seen.inner.Dx()] {
			// Shadows on water are faint, so a pixel's first sample answers for the rest.
			surface := &seen.surfels[first+i]
			if surface.finish == sky || surface.finish == water && !leads {
				continue
			}
			normal := s.in(surface.normal())
			if normal.Z >= 0 {
				continue
			}
			// A receiver is lifted off its surface, so that it cannot shade itself.
			depth := 1 / float64(nearness)
			at := start.Add(step.Scale(float64(seen.inner.Min.X + i))).Scale(depth).Add(normal.Scale(0.002 + 0.1*depth*seen.lens.perPixel))
			group := &groups[distanceGroup(nearness)]
			*group = append(*group, receiver{float32(at.X), float32(at.Y), float32(at.Z), int32(first + i)})
		}
	}
	return groups
}

// cast shades the receivers that lie behind a mesh.
func (s *shadows) cast(m mesh.Mesh) {
	placed := s.place(m.Origin.Sub(s.seen.lens.eye))
	for i := range m.Primitives {
		p := &m.Primitives[i]
		if p.Material.Name == WaterMaterial || len(s.grids) == 0 {
			continue
		}
		points := slices.Grow(s.seen.memory.points[:0], len(p.Positions)/3)[:len(p.Positions)/3]
		s.seen.memory.points = points
		for v := range points {
			points[v] = placed.apply(p.Positions[3*v : 3*v+3])
		}
		for t := 0; t+2 < len(p.Indices); t += 3 {
			a, b, c := &points[p.Indices[t]], &points[p.Indices[t+1]], &points[p.Indices[t+2]]
			for k := range s.grids {
				if g := &s.grids[k]; !g.misses(a, b, c) {
					g.shade(*a, *b, *c)
				}
			}
		}
	}
}

// mark tells the surfels what was found.
func (s *shadows) mark() {
	seen := s.seen
	for _, g := range s.grids {
		for _, r := range g.receivers {
			if r.depth >= -math.MaxFloat32 {
				continue
			}
			surface := &seen.surfels[r.surfel]
			surface.shadowed = true
			for sample := 1; surface.finish == water && sample < seen.samples; sample++ {
				if other := &seen.surfels[int(r.surfel)+sample*seen.inner.Dx()]; other.finish == water {
					other.shadowed = true
				}
			}
		}
	}
}
