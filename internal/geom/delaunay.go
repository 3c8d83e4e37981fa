package geom

import (
	"math"
	"slices"
)

// Triangulation is a constrained Delaunay triangulation within a frame of four
// added points. Half-edges 3t, 3t+1 and 3t+2 run anticlockwise around triangle t.
type Triangulation struct {
	Points []Point // those given, then the frame's
	From   []int32 // the point that each half-edge starts at
	Twin   []int32 // the half-edge that runs the other way, or -1 on the frame
	Tag    []int32 // from Constrain, and negated on the twin; 0 where the edge is free

	leaving []int32 // a half-edge out of each point
	same    []int32 // for each point, the one that stands for all at its place
	pending []int32 // half-edges that may have to flip
	crossed [][2]int32
}

// NextEdge returns the half-edge that follows in the same triangle.
func NextEdge(edge int32) int32 {
	if uint32(edge)%3 == 2 {
		return edge - 2
	}
	return edge + 1
}

func previousEdge(edge int32) int32 {
	if uint32(edge)%3 == 0 {
		return edge + 2
	}
	return edge - 1
}

// Delaunay triangulates one or more points, inserting each in turn (Lawson, 1977).
// Points at one place become one.
func Delaunay(points []Point) *Triangulation {
	n, bounds := int32(len(points)), BoundsOf(points)
	frame := bounds.Grow(1 + max(bounds.Max.X-bounds.Min.X, bounds.Max.Y-bounds.Min.Y))
	room := 6 * (n + 1)
	t := &Triangulation{
		Points:  slices.Concat(points, frame.Ring()),
		From:    append(make([]int32, 0, room), n, n+1, n+2, n, n+2, n+3),
		Twin:    append(make([]int32, 0, room), -1, -1, 3, 2, -1, -1),
		Tag:     make([]int32, 6, room),
		leaving: make([]int32, n+4),
		same:    make([]int32, n),
	}
	near := int32(0)
	for _, key := range insertionOrder(points, bounds) {
		point := int32(uint32(key))
		t.same[point] = t.insert(point, near)
		near = t.leaving[t.same[point]]
	}
	return t
}

// insertionOrder returns keys whose low halves are the points' indices. A
// sparse sample goes first, which keeps flips few, and each round follows a
// Z curve, which keeps walks short.
func insertionOrder(points []Point, bounds Rect) []uint64 {
	spread := func(v int64) uint64 {
		x := uint64(v)
		x = (x | x<<8) & 0x00ff00ff
		x = (x | x<<4) & 0x0f0f0f0f
		x = (x | x<<2) & 0x33333333
		return (x | x<<1) & 0x55555555
	}
	step := max(bounds.Max.X-bounds.Min.X, bounds.Max.Y-bounds.Min.Y)>>14 + 1
	keys := make([]uint64, len(points))
	for i, p := range points {
		round := uint64(2)
		if lot := uint32(i) * 0x9e3779b1 >> 26; lot == 0 {
			round = 0
		} else if lot < 8 {
			round = 1
		}
		keys[i] = round<<62 | (spread((p.X-bounds.Min.X)/step)|spread((p.Y-bounds.Min.Y)/step)<<1)<<32 | uint64(i)
	}
	slices.Sort(keys)
	return keys
}

// locate walks to the triangle that holds p. It returns one of its half-edges:
// the one that p lies on, if there is one.
func (t *Triangulation) locate(p Point, edge int32) (found int32, on bool) {
	// Trying the sides in a varying order keeps the walk from going in circles.
	for turn := uint32(1); ; turn = turn*1664525 + 1013904223 {
		if turn>>31 == 1 {
			edge = NextEdge(edge)
		}
		found, on = edge, false
		inside := true
		for range 3 {
			edge = NextEdge(edge)
			side := Orient(t.Points[t.From[edge]], t.Points[t.From[NextEdge(edge)]], p)
			if side < 0 {
				edge, inside = t.Twin[edge], false
				break
			}
			if side == 0 {
				found, on = edge, true
			}
		}
		if inside {
			return found, on
		}
	}
}

// insert adds a point, and returns it or the point that was at its place already.
func (t *Triangulation) insert(point, near int32) int32 {
	p := t.Points[point]
	ab, onEdge := t.locate(p, near)
	bc, ca := NextEdge(ab), previousEdge(ab)
	a, b, c := t.From[ab], t.From[bc], t.From[ca]
	for _, corner := range [...]int32{a, b, c} {
		if t.Points[corner] == p {
			return corner
		}
	}
	second, third := int32(len(t.From)), int32(len(t.From)+3)
	t.From = append(t.From, b, c, point, c, a, point)
	t.Twin = append(t.Twin, 0, 0, 0, 0, 0, 0)
	t.Tag = append(t.Tag, 0, 0, 0, 0, 0, 0)
	t.From[ca] = point
	t.link(second, t.Twin[bc])
	t.link(third, t.Twin[ca])
	t.link(bc, second+2)
	t.link(second+1, third+2)
	t.link(third+1, ca)
	t.leaving[a], t.leaving[b], t.leaving[c], t.leaving[point] = ab, second, third, ca
	t.pending = append(t.pending, second, third)
	if onEdge {
		t.flipAround(ab) // its triangle has no area
	} else {
		t.pending = append(t.pending, ab)
	}
	for len(t.pending) > 0 {
		edge := t.pending[len(t.pending)-1]
		if t.pending = t.pending[:len(t.pending)-1]; t.illegal(edge) {
			t.flipAround(edge)
		}
	}
	return point
}

// flipAround flips an edge that faces a new point, and queues the two that face it then.
func (t *Triangulation) flipAround(edge int32) {
	t.pending = append(t.pending, edge, NextEdge(t.Twin[edge]))
	t.flip(edge)
}

func (t *Triangulation) link(edge, twin int32) {
	if t.Twin[edge] = twin; twin >= 0 {
		t.Twin[twin] = edge
	}
}

// flip swaps the diagonal of the two triangles beside a free edge. The new
// diagonal is the half-edge before it.
func (t *Triangulation) flip(ab int32) {
	ba := t.Twin[ab]
	ca, db := previousEdge(ab), previousEdge(ba)
	a, b, c, d := t.From[ab], t.From[ba], t.From[ca], t.From[db]
	t.From[ab], t.From[ba] = d, c
	t.Tag[ab], t.Tag[ba], t.Tag[ca], t.Tag[db] = t.Tag[db], t.Tag[ca], 0, 0
	t.link(ab, t.Twin[db])
	t.link(ba, t.Twin[ca])
	t.link(ca, db)
	t.leaving[a], t.leaving[b], t.leaving[c], t.leaving[d] = NextEdge(ba), NextEdge(ab), ca, db
}

// illegal reports whether an edge is free and certainly fails the empty-circle
// test. Near ties stay as they are, so rounding can never fold a triangle over.
func (t *Triangulation) illegal(edge int32) bool {
	twin := t.Twin[edge]
	if twin < 0 || t.Tag[edge] != 0 {
		return false
	}
	far := t.Points[t.From[previousEdge(twin)]]
	a, b, c := t.Points[t.From[edge]].Sub(far), t.Points[t.From[twin]].Sub(far), t.Points[t.From[previousEdge(edge)]].Sub(far)
	ax, ay, bx, by, cx, cy := float64(a.X), float64(a.Y), float64(b.X), float64(b.Y), float64(c.X), float64(c.Y)
	aa, bb, cc := ax*ax+ay*ay, bx*bx+by*by, cx*cx+cy*cy
	inside := aa*(bx*cy-by*cx) + bb*(cx*ay-cy*ax) + cc*(ax*by-ay*bx)
	return inside > 0 && inside > 1e-14*(aa*(math.Abs(bx*cy)+math.Abs(by*cx))+
		bb*(math.Abs(cx*ay)+math.Abs(cy*ax))+cc*(math.Abs(ax*by)+math.Abs(ay*bx)))
}
