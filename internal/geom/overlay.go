package geom

import (
	"cmp"
	"slices"
	"sort"
	"sync"
)

// overlay decides which side of every edge of two sets of rings is inside. Its
// predicates are exact and its graph is plane, so any input gives a valid region.
type overlay struct {
	snapper
	edges  []edge
	active []int32 // edges under the sweep, from south to north
	around []int32
	passes []int32 // of each vertex: how often the result's border visits it
	seen   []int32
	stack  []int32
}

// edge joins two hot pixels, from the earlier to the later.
type edge struct {
	from, to int32
	step     winding // gained by crossing it northward
	above    winding
	floor    int32 // a border edge of the face beneath
	next     int32 // along the border
	face     int32
	border   bool
	forward  bool // the inside is above, so the border runs from, to
}

// winding counts how often each operand goes round a point.
type winding [2]int32

const noEdge = -1

var overlays = sync.Pool{New: func() any { return new(overlay) }}

func newOverlay() *overlay {
	o := overlays.Get().(*overlay)
	o.segments = o.segments[:0]
	return o
}

// addRing enters a ring of the first (0) or second (1) operand.
func (o *overlay) addRing(ring Ring, operand int32) {
	if len(ring) < 3 {
		return
	}
	a := ring[len(ring)-1]
	for _, b := range ring {
		if a.X < b.X || a.X == b.X && a.Y < b.Y {
			o.segments = append(o.segments, segment{a, b, 2*operand + 1})
		} else if a != b {
			o.segments = append(o.segments, segment{b, a, 2 * operand})
		}
		a = b
	}
}

// solve returns the region whose windings inside accepts, and releases the overlay.
func (o *overlay) solve(inside func(winding) bool) Region {
	o.fragment()
	o.sweep(inside)
	region := o.trace()
	overlays.Put(o)
	return region
}

// fragment snaps the segments into edges, sorted by their start and then from
// south to north. Edges that coincide become one, or cancel.
func (o *overlay) fragment() {
	edges := o.edges[:0]
	o.snap(func(tag int32, route []int32) {
		for i := 1; i < len(route); i++ {
			e, sign := edge{from: route[i-1], to: route[i], face: noEdge}, 2*(tag&1)-1
			if e.from > e.to {
				e.from, e.to, sign = e.to, e.from, -sign
			}
			e.step[tag>>1] = sign
			edges = append(edges, e)
		}
	})
	slices.SortFunc(edges, func(p, q edge) int {
		if p.from != q.from {
			return cmp.Compare(p.from, q.from)
		}
		return Orient(o.hot[p.from], o.hot[q.to], o.hot[p.to])
	})
	merged := edges[:0]
	for _, e := range edges {
		if last := len(merged) - 1; last >= 0 && merged[last].from == e.from && merged[last].to == e.to {
			merged[last].step = winding{merged[last].step[0] + e.step[0], merged[last].step[1] + e.step[1]}
		} else {
			merged = append(merged, e)
		}
	}
	o.edges = slices.DeleteFunc(merged, func(e edge) bool { return e.step == winding{} })
}

// sweep passes the vertices from west to east. Each edge takes its winding from the one beneath.
func (o *overlay) sweep(inside func(winding) bool) {
	edges, active, next := o.edges, o.active[:0], 0
	o.passes = append(o.passes[:0], make([]int32, len(o.hot))...)
	for vertex, p := range o.hot {
		low := sort.Search(len(active), func(i int) bool {
			e := &edges[active[i]]
			return int(e.to) == vertex || Orient(o.hot[e.from], o.hot[e.to], p) < 0
		})
		high := low
		for high < len(active) && int(edges[active[high]].to) == vertex {
			high++
		}
		below, floor := winding{}, int32(noEdge)
		if low > 0 {
			beneath := &edges[active[low-1]]
			if below, floor = beneath.above, beneath.floor; beneath.border {
				floor = active[low-1]
			}
		}
		around := o.around[:0]
		for ; next < len(edges) && int(edges[next].from) == vertex; next++ {
			e := &edges[next]
			e.above, e.floor = winding{below[0] + e.step[0], below[1] + e.step[1]}, floor
			e.forward = inside(e.above)
			if e.border = e.forward != inside(below); e.border {
				floor = int32(next)
			}
			below, around = e.above, append(around, int32(next))
		}
		starting := len(around)
		for i := high - 1; i >= low; i-- {
			around = append(around, active[i])
		}
		active = slices.Replace(active, low, high, around[:starting]...)
		o.link(int32(vertex), around)
		o.around = around
	}
	o.active = active
}

// link joins each border edge that arrives at a vertex to the next one
// clockwise, which bounds the same face. The edges come anticlockwise.
func (o *overlay) link(vertex int32, around []int32) {
	around = slices.DeleteFunc(around, func(e int32) bool { return !o.edges[e].border })
	for i, index := range around {
		if e := &o.edges[index]; e.forward == (e.to == vertex) {
			e.next = around[(i+len(around)-1)%len(around)]
			o.passes[vertex]++
		}
	}
}
