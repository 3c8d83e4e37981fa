package geom

// Constrain makes the segment between two points an edge, or a chain of edges
// where it runs through other points, by flipping what crosses it (Sloan, 1993).
// It calls mark with each half-edge on the way; mark must give it a Tag through
// SetTag, or later flips may undo it. Constrain stops, and reports false, at a
// tagged edge that crosses the segment.
func (t *Triangulation) Constrain(from, to int32, mark func(edge int32)) bool {
	for from, to = t.same[from], t.same[to]; from != to; {
		if edge := t.edge(from, to); edge >= 0 {
			mark(edge)
			break
		}
		reached, open := t.trace(from, to)
		if !open {
			return false
		}
		made := t.uncross(t.Points[from], t.Points[reached])
		mark(t.edge(from, reached))
		t.relax(made)
		from = reached
	}
	return true
}

// SetTag tags a half-edge, and its twin with the opposite number.
func (t *Triangulation) SetTag(edge, tag int32) { t.Tag[edge], t.Tag[t.Twin[edge]] = tag, -tag }

// edge returns the half-edge between two points, or -1.
func (t *Triangulation) edge(from, to int32) int32 {
	if int(from) >= len(t.same) {
		// The frame's points have no full circle of triangles to turn through.
		if int(to) < len(t.same) {
			if back := t.edge(to, from); back >= 0 {
				return t.Twin[back]
			}
		}
		return -1
	}
	for edge := t.leaving[from]; ; {
		if t.From[NextEdge(edge)] == to {
			return edge
		}
		if edge = t.Twin[previousEdge(edge)]; edge == t.leaving[from] {
			return -1
		}
	}
}

// trace follows a segment to the first point on it, and lists the edges on the way in t.crossed.
func (t *Triangulation) trace(from, to int32) (reached int32, open bool) {
	t.crossed = t.crossed[:0]
	a, b := t.Points[from], t.Points[to]
	edge := t.leaving[from]
	for ; ; edge = t.Twin[previousEdge(edge)] {
		right := t.From[NextEdge(edge)]
		side := Orient(a, b, t.Points[right])
		if side <= 0 && Orient(a, b, t.Points[t.From[previousEdge(edge)]]) > 0 {
			if side == 0 {
				return right, true
			}
			break
		}
	}
	for edge = NextEdge(edge); t.Tag[edge] == 0; {
		twin := t.Twin[edge]
		t.crossed = append(t.crossed, [2]int32{t.From[edge], t.From[twin]})
		far := t.From[previousEdge(twin)]
		switch Orient(a, b, t.Points[far]) {
		case 0:
			return far, true
		case 1:
			edge = NextEdge(twin)
		default:
			edge = previousEdge(twin)
		}
	}
	return from, false
}

// uncross flips the edges in t.crossed until none crosses the segment, and returns the new ones.
func (t *Triangulation) uncross(a, b Point) (made [][2]int32) {
	for len(t.crossed) > 0 {
		left := t.crossed[:0]
		for _, ends := range t.crossed {
			edge := t.edge(ends[0], ends[1])
			other := [2]int32{t.From[previousEdge(edge)], t.From[previousEdge(t.Twin[edge])]}
			c, d := t.Points[other[0]], t.Points[other[1]]
			if Orient(c, d, t.Points[ends[0]])*Orient(c, d, t.Points[ends[1]]) >= 0 {
				left = append(left, ends) // not convex yet
				continue
			}
			if t.flip(edge); Orient(a, b, c)*Orient(a, b, d) < 0 {
				left = append(left, other)
			} else {
				made = append(made, other)
			}
		}
		t.crossed = left
	}
	return made
}

// relax flips new edges until all pass the empty-circle test.
func (t *Triangulation) relax(made [][2]int32) {
	for changed := true; changed; {
		changed = false
		for i, ends := range made {
			if edge := t.edge(ends[0], ends[1]); edge >= 0 && t.illegal(edge) {
				made[i] = [2]int32{t.From[previousEdge(edge)], t.From[previousEdge(t.Twin[edge])]}
				t.flip(edge)
				changed = true
			}
		}
	}
}

// Outside returns a free half-edge from the frame, whose triangle lies outside every closed chain.
func (t *Triangulation) Outside() int32 { return t.leaving[len(t.same)] }
