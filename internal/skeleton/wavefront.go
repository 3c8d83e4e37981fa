package skeleton

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/rng"
)

// edge is a side of the polygon. Edge i starts at node i.
type edge struct {
	along  geom.Vec // unit direction
	offset float64  // of its line along the inward normal, at time 0
	end    int      // node
}

// vertex is a moving corner of the wavefront.
type vertex struct {
	origin, velocity geom.Vec
	born             float64
	node             int // where it began
	in, out          int // edges
	previous, next   int
	reflex, dead     bool
}

func (v *vertex) at(time float64) geom.Vec { return v.origin.Add(v.velocity.Scale(time - v.born)) }

// arc names the step that leaves a node on the way around the face of an edge.
type arc struct{ face, from int }

// wavefront is the shrinking polygon, relative to its first corner.
type wavefront struct {
	edges    []edge
	vertices []vertex
	nodes    []geom.Vec3 // Z is the time
	arcs     map[arc]int
	now      float64
}

// event is the shrinking to nothing of the edge after a vertex, or, when hit
// is not -1, that vertex running into the edge after the vertex hit.
type event struct {
	time        float64
	vertex, hit int
}

func newWavefront(polygon geom.Polygon, chance *rng.Stream) *wavefront {
	w := &wavefront{arcs: map[arc]int{}}
	for _, ring := range polygon {
		first := len(w.nodes)
		for _, corner := range ring {
			moved := geom.Vec{X: chance.Range(-nudge, nudge), Y: chance.Range(-nudge, nudge)}
			w.nodes = append(w.nodes, corner.Sub(polygon[0][0]).Vec().Add(moved).Lift(0))
		}
		for i := range ring {
			start, end := w.nodes[first+i].Flat(), first+(i+1)%len(ring)
			along := w.nodes[end].Flat().Sub(start).Unit()
			w.edges = append(w.edges, edge{along, along.Cross(start), end})
		}
		for i := range ring {
			before, after := first+(i+len(ring)-1)%len(ring), first+(i+1)%len(ring)
			w.vertices = append(w.vertices, w.newVertex(first+i, before, first+i, before, after))
		}
	}
	return w
}

func (w *wavefront) newVertex(node, in, out, previous, next int) vertex {
	a, b := w.edges[in].along, w.edges[out].along
	sum := a.Add(b).Left()
	return vertex{
		origin: w.nodes[node].Flat(), velocity: sum.Scale(2 / sum.Dot(sum)), born: w.now,
		node: node, in: in, out: out, previous: previous, next: next, reflex: a.Cross(b) < 0,
	}
}

// collapse runs events until nothing is left, and reports whether that happened.
func (w *wavefront) collapse() bool {
	for range 4 * len(w.edges) {
		next, alive := w.nextEvent()
		switch {
		case !alive:
			return true
		case math.IsInf(next.time, 1):
			return false
		}
		if w.now = next.time; next.hit < 0 {
			w.edgeEvent(next.vertex)
		} else {
			w.splitEvent(next.vertex, next.hit)
		}
	}
	return false
}

func (w *wavefront) nextEvent() (first event, alive bool) {
	first.time = math.Inf(1)
	for i := range w.vertices {
		if v := &w.vertices[i]; !v.dead {
			alive = true
			if time := w.shrinkTime(v); time < first.time {
				first = event{time, i, -1}
			}
		}
	}
	for i := range w.vertices {
		if v := &w.vertices[i]; !v.dead && v.reflex {
			for j := range w.vertices {
				if time, hits := w.hitTime(v, j, first.time); hits {
					first = event{time, i, j}
				}
			}
		}
	}
	return first, alive
}

// shrinkTime returns when the edge after a vertex has no length left.
func (w *wavefront) shrinkTime(v *vertex) float64 {
	next, along := &w.vertices[v.next], w.edges[v.out].along
	rate := v.velocity.Sub(next.velocity).Dot(along)
	if !(rate > 0) {
		return math.Inf(1)
	}
	return w.now + max(0, next.at(w.now).Sub(v.at(w.now)).Dot(along))/rate
}

// hitTime returns when, before a limit, a vertex meets the edge after another.
func (w *wavefront) hitTime(v *vertex, other int, limit float64) (float64, bool) {
	p := &w.vertices[other]
	if p.dead || p.out == v.in || p.out == v.out || other == v.next || p.next == v.previous {
		return 0, false
	}
	e := w.edges[p.out]
	gap, rate := e.along.Cross(v.at(w.now))-e.offset-w.now, 1-e.along.Cross(v.velocity)
	time := w.now + max(0, gap)/rate
	if gap < -1e-9 || !(rate > 0 && time < limit) {
		return 0, false
	}
	place := v.at(time)
	return time, place.Sub(p.at(time)).Dot(e.along) >= 0 && w.vertices[p.next].at(time).Sub(place).Dot(e.along) >= 0
}

func (w *wavefront) edgeEvent(index int) {
	a := w.vertices[index]
	b := w.vertices[a.next]
	slower := &a // its place is the better known
	if b.velocity.Len() < a.velocity.Len() {
		slower = &b
	}
	node := w.addNode(slower.at(w.now))
	w.end(index, node)
	w.end(a.next, node)
	if a.previous == b.next {
		w.end(a.previous, node)
		return
	}
	w.join(node, a.previous, b.next)
}

func (w *wavefront) splitEvent(index, hit int) {
	v, afterHit := w.vertices[index], w.vertices[hit].next
	node := w.addNode(v.at(w.now))
	w.end(index, node)
	w.join(node, v.previous, afterHit)
	w.join(node, hit, v.next)
}

func (w *wavefront) addNode(place geom.Vec) int {
	w.nodes = append(w.nodes, place.Lift(w.now))
	return len(w.nodes) - 1
}

// end stops a vertex at a node. Its path is an arc of the faces on both sides.
func (w *wavefront) end(index, node int) {
	v := &w.vertices[index]
	v.dead = true
	w.arcs[arc{v.in, v.node}], w.arcs[arc{v.out, node}] = node, v.node
}

// join starts a vertex at a node, between two others.
func (w *wavefront) join(node, previous, next int) {
	w.vertices = append(w.vertices, w.newVertex(node, w.vertices[previous].out, w.vertices[next].in, previous, next))
	w.vertices[previous].next, w.vertices[next].previous = len(w.vertices)-1, len(w.vertices)-1
}
