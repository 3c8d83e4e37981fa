package visibility

import (
	"math"

	"github.com/cityc/cityc/internal/format/pvs"
	"github.com/cityc/cityc/internal/geom"
)

// looker finds what one eye sees. It works outward in rings: a wall is drawn into the horizon
// once the rings have passed all of it, so it only ever hides what is behind it.
type looker struct {
	*scene
	eye     geom.Vec3
	horizon horizon
	rings   [rings]ring
	sets    []pvs.Set // of the cells that the eye is in
}

// ring holds the walls that end just within it, and the groups and slices that start in it.
type ring struct {
	walls  []facingWall
	groups []int32
	slices []sliceOf
}

type sliceOf struct{ shape, slice int }

type facingWall struct {
	from, to geom.Vec
	top      float64
}

const rings = 120

// ringOf grows with the logarithm of a squared distance, by its leading bits: each ring is about 9% wider than the last.
func ringOf(squared float64) int {
	const fractionBits, one = 52, 1023
	return min(rings-1, int(math.Float64bits(1+squared)>>(fractionBits-2))-one<<2)
}

// look adds the slices that an eye may see to some sets.
func (l *looker) look(eye geom.Vec3, sets []pvs.Set) {
	l.eye, l.sets = eye, sets
	for i := range l.horizon {
		l.horizon[i] = math.Inf(-1)
	}
	if len(l.groups) > 0 {
		l.queue(int32(len(l.groups) - 1))
	}
	for i := range l.rings {
		r := &l.rings[i]
		for _, w := range r.walls {
			l.horizon.raise(w.from, w.to, w.top)
		}
		for k := 0; k < len(r.groups); k++ {
			l.open(&l.groups[r.groups[k]], i)
		}
		for _, each := range r.slices {
			if s := &l.shapes[each.shape]; l.showsBox(s, s.Slices[each.slice], s.aligned(eye)) {
				l.add(l.first[each.shape] + each.slice)
			}
		}
		r.walls, r.groups, r.slices = r.walls[:0], r.groups[:0], r.slices[:0]
	}
}

func (l *looker) add(slice int) {
	for _, set := range l.sets {
		set.Add(slice)
	}
}

// known reports whether earlier eyes have put a slice in all the sets, as they have most of those in sight.
func (l *looker) known(slice int) bool {
	for _, set := range l.sets {
		if !set.Has(slice) {
			return false
		}
	}
	return true
}

// gap returns the step from a position to the nearest one in a rectangle, but for its signs.
func gap(v, low, high geom.Vec) geom.Vec {
	return geom.Vec{X: outside(v.X, low.X, high.X), Y: outside(v.Y, low.Y, high.Y)}
}

func outside(x, low, high float64) float64 {
	return (math.Abs(x-low) + math.Abs(x-high) - (high - low)) / 2
}

func (l *looker) queue(id int32) {
	step := gap(l.eye.Flat(), l.groups[id].low, l.groups[id].high)
	r := &l.rings[ringOf(step.Dot(step))]
	r.groups = append(r.groups, id)
}

// touching is the metres within which a box counts as holding the eye.
const touching = 0.5

func (l *looker) open(g *group, ring int) {
	if g.shape >= 0 {
		l.openShape(int(g.shape), ring)
		return
	}
	eye := l.eye.Flat()
	low, high, nearest := g.low.Sub(eye), g.high.Sub(eye), gap(eye, g.low, g.high).Len()
	if nearest < touching || l.horizon.shows(&[4]geom.Vec{low, {X: high.X, Y: low.Y}, high, {X: low.X, Y: high.Y}}, g.top-l.eye.Z, nearest) {
		l.queue(g.halves[0])
		l.queue(g.halves[1])
	}
}

func (l *looker) openShape(index, ring int) {
	s := &l.shapes[index]
	eye := s.aligned(l.eye)
	if !l.showsBox(s, s.Whole, eye) {
		return
	}
	for i := range s.Slices {
		slice := &s.Slices[i]
		switch {
		case l.known(l.first[index] + i):
		case *slice == s.Whole:
			l.add(l.first[index] + i)
		default: // it waits for its own ring, by which time its building's front may hide it
			step := gap(eye.Flat(), slice.Low.Flat(), slice.High.Flat())
			r := &l.rings[max(ring, ringOf(step.Dot(step)))]
			r.slices = append(r.slices, sliceOf{index, i})
		}
	}
	for _, w := range l.walls[index] {
		// A wall that faces the eye runs clockwise as seen from it.
		from, to := w.b.Sub(l.eye.Flat()), w.a.Sub(l.eye.Flat())
		if beyond := max(ring, ringOf(from.Dot(from)), ringOf(to.Dot(to))) + 1; from.Cross(to) > 1e-6 && beyond < rings {
			l.rings[beyond].walls = append(l.rings[beyond].walls, facingWall{from, to, s.Top - l.eye.Z})
		}
	}
}

// showsBox takes the eye along the shape's axes.
func (l *looker) showsBox(s *shape, b box, eye geom.Vec3) bool {
	nearest := gap(eye.Flat(), b.Low.Flat(), b.High.Flat()).Len()
	b = box{b.Low.Sub(eye), b.High.Sub(eye)}
	corners := s.corners(&b)
	return nearest < touching || l.horizon.shows(&corners, b.High.Z, nearest)
}
