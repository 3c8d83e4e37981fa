package geom

import "slices"

// Ear clipping is quadratic, and the faster way only up to about this many points.
const mostEarPoints = 32

// Triangulate covers a polygon with anticlockwise triangles that all have area.
// It returns three indices for each, into the points of the rings laid end to
// end. Rings may touch each other and run either way. Every point is used, so
// neighbours that share points meet without cracks. Rings that cross give
// triangles of no particular meaning.
func Triangulate(polygon Polygon) []uint32 {
	if len(polygon) == 0 || len(polygon[0]) < 3 {
		return nil
	}
	if len(polygon) == 1 && len(polygon[0]) <= mostEarPoints {
		if indices := clipEars(polygon[0]); indices != nil {
			return indices
		}
	}
	return fillRings(polygon)
}

// clipEars triangulates a small, simple, anticlockwise ring. For others it returns nil.
func clipEars(ring Ring) []uint32 {
	var room [mostEarPoints]uint32
	left := room[:len(ring)]
	for i := range left {
		left[i] = uint32(i)
	}
	indices := make([]uint32, 0, 3*(len(ring)-2))
	for at, tried := 0, 0; len(left) > 2; {
		n := len(left)
		a, b, c := left[at%n], left[(at+1)%n], left[(at+2)%n]
		if isEar(ring, left, a, b, c) {
			indices = append(indices, a, b, c)
			tip := (at + 1) % n
			left, at, tried = slices.Delete(left, tip, tip+1), tip, 0
		} else if at, tried = at+1, tried+1; tried == n {
			return nil
		}
	}
	return indices
}

func isEar(ring Ring, left []uint32, i, j, k uint32) bool {
	a, b, c := ring[i], ring[j], ring[k]
	if Orient(a, b, c) <= 0 {
		return false
	}
	for _, other := range left {
		if p := ring[other]; other != i && other != j && other != k &&
			Orient(c, a, p) >= 0 && Orient(a, b, p) >= 0 && Orient(b, c, p) >= 0 {
			return false
		}
	}
	return true
}

// fillRings keeps the Delaunay triangles that lie within an odd number of rings.
func fillRings(polygon Polygon) []uint32 {
	const border, doubled = 1, 2
	points := slices.Concat(polygon...)
	t := Delaunay(points)
	isBorder := func(edge int32) bool { return t.Tag[edge]%2 != 0 }
	mark := func(edge int32) {
		if isBorder(edge) {
			t.SetTag(edge, doubled)
		} else {
			t.SetTag(edge, border)
		}
	}
	first := 0
	for _, ring := range polygon {
		for i := range ring {
			t.Constrain(int32(first+i), int32(first+(i+1)%len(ring)), mark)
		}
		first += len(ring)
	}

	side := make([]int8, len(t.From)/3) // 1 inside, -1 outside, 0 not reached yet
	side[t.Outside()/3] = -1
	indices := make([]uint32, 0, 3*(len(points)+2*len(polygon)))
	for queue := []int32{t.Outside() / 3}; len(queue) > 0; queue = queue[1:] {
		triangle := queue[0]
		for edge := 3 * triangle; edge < 3*triangle+3; edge++ {
			if twin := t.Twin[edge]; twin >= 0 && side[twin/3] == 0 {
				if side[twin/3] = side[triangle]; isBorder(edge) {
					side[twin/3] *= -1
				}
				queue = append(queue, twin/3)
			}
		}
		if corners := t.From[3*triangle:][:3]; side[triangle] > 0 && int(slices.Max(corners)) < len(points) {
			indices = append(indices, uint32(corners[0]), uint32(corners[1]), uint32(corners[2]))
		}
	}
	return indices
}
