package geom

import "slices"

// trace follows the borders into polygons, one for each connected face.
func (o *overlay) trace() Region {
	var region Region
	o.seen = append(o.seen[:0], make([]int32, len(o.hot))...)
	for first := range o.edges {
		e := &o.edges[first]
		if !e.border || e.face != noEdge {
			continue
		}
		face := int32(len(region))
		if e.forward {
			region = append(region, Polygon{nil})
		} else {
			face = o.edges[e.floor].face
		}
		region[face] = o.traceLoop(int32(first), face, region[face])
	}
	for _, polygon := range region {
		slices.SortFunc(polygon[1:], compareRings)
	}
	return region
}

// traceLoop adds one border to its polygon, as a ring for each stretch between visits to a vertex.
func (o *overlay) traceLoop(at, face int32, polygon Polygon) Polygon {
	stack := o.stack[:0]
	closeRing := func(start int32) {
		ring := o.ring(stack[start:])
		for _, vertex := range stack[start:] {
			o.seen[vertex] = 0
		}
		stack = stack[:start]
		if Orient(ring[len(ring)-1], ring[0], ring[1]) > 0 {
			polygon[0] = ring
		} else {
			polygon = append(polygon, ring)
		}
	}
	for e := &o.edges[at]; e.face == noEdge; e = &o.edges[e.next] {
		vertex := e.to
		if e.face = face; e.forward {
			vertex = e.from
		}
		if o.seen[vertex] > 0 {
			closeRing(o.seen[vertex] - 1)
		}
		stack = append(stack, vertex)
		o.seen[vertex] = int32(len(stack))
	}
	closeRing(0)
	o.stack = stack
	return polygon
}

// ring starts at the least vertex, and keeps a straight one only where another ring touches it.
func (o *overlay) ring(vertices []int32) Ring {
	count, start := len(vertices), slices.Index(vertices, slices.Min(vertices))
	ring := append(make(Ring, 0, count), o.hot[vertices[start]])
	for i := 1; i < count; i++ {
		vertex, after := vertices[(start+i)%count], vertices[(start+i+1)%count]
		if o.passes[vertex] > 1 || Orient(ring[len(ring)-1], o.hot[vertex], o.hot[after]) != 0 {
			ring = append(ring, o.hot[vertex])
		}
	}
	return ring
}

func compareRings(a, b Ring) int { return slices.CompareFunc(a, b, Point.Compare) }
