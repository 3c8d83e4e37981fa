// Package skeleton finds the straight skeleton of a polygon with holes
// (Aichholzer, Aurenhammer, Alberts and Gärtner, 1995): the paths of its corners
// while every edge moves inward at the same speed.
//
// Buildings are full of right angles and equal widths, which make many events
// fall together. Corners are therefore moved by a fraction of a millimetre, so
// that events come one at a time, and the result is checked before it is used.
package skeleton

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/rng"
)

// MaxCorners is the most corners that a polygon may have. Time grows with their cube.
const MaxCorners = 400

const (
	attempts = 4
	nudge    = 0.0002 // metres
	weld     = 0.01   // metres within which nodes are one
	slack    = 0.03   // metres by which a node may lie off its face's plane
)

// Face is the area that one edge sweeps, anticlockwise, starting with that edge.
// Z is the distance from the edge, so the faces form a roof of slope 1.
type Face []geom.Vec3

// Of returns one face for each edge, in the order of the rings. It returns nil
// for a polygon that has too many corners or is not valid.
func Of(polygon geom.Polygon) []Face {
	corners := slices.Concat(polygon...)
	if len(corners) < 3 || len(corners) > MaxCorners {
		return nil
	}
	for attempt := range attempts {
		front := newWavefront(polygon, rng.New(int64(attempt), "skeleton", ""))
		if !front.collapse() {
			continue
		}
		for i := range front.nodes {
			if i < len(corners) {
				front.nodes[i] = corners[i].Vec().Lift(0)
			} else {
				front.nodes[i] = front.nodes[i].Add(corners[0].Vec().Lift(0))
			}
		}
		if faces := front.faces(); faces != nil && covers(faces, polygon) {
			return faces
		}
	}
	return nil
}

// faces follows the arcs around each edge.
func (w *wavefront) faces() []Face {
	for i := len(w.edges); i < len(w.nodes); i++ {
		for _, earlier := range w.nodes[len(w.edges):i] {
			if earlier.Sub(w.nodes[i]).Len() < weld {
				w.nodes[i] = earlier
				break
			}
		}
	}
	faces := make([]Face, len(w.edges))
	for i, e := range w.edges {
		face := Face{w.nodes[i]}
		for node, steps := e.end, 0; node != i; steps++ {
			next, found := w.arcs[arc{i, node}]
			if !found || steps > len(w.nodes) {
				return nil
			}
			face, node = append(face, w.nodes[node]), next
		}
		faces[i] = slices.Compact(face)
	}
	return faces
}

// covers reports whether each face is flat, upright and within the polygon.
func covers(faces []Face, polygon geom.Polygon) bool {
	for _, face := range faces {
		if len(face) < 2 {
			return false
		}
		start, along, area := face[0].Flat(), face[1].Sub(face[0]).Flat(), 0.0
		for i, node := range face {
			offset := node.Flat().Sub(start)
			// A nudge turns a short edge more than a long one.
			allowed := slack + 4*nudge*offset.Len()/along.Len()
			if !(math.Abs(along.Unit().Cross(offset)-node.Z) < allowed) || node.Z > slack && !polygon.Contains(node.Flat().Point()) {
				return false
			}
			area += offset.Cross(face[(i+1)%len(face)].Flat().Sub(start))
		}
		if area < -slack {
			return false
		}
	}
	return true
}
