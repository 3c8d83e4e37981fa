package ground

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// coast is the edges of the land in a tree of boxes, since a surveyed shore has thousands in one tile.
type coast struct {
	edges     [][2]geom.Vec
	low, high geom.Vec
	halves    []coast // nil when the edges are few
}

func newCoast(land geom.Region) coast {
	var edges [][2]geom.Vec
	for _, polygon := range land {
		for _, ring := range polygon {
			for a, b := range ring.Edges() {
				edges = append(edges, [2]geom.Vec{a.Vec(), b.Vec()})
			}
		}
	}
	return coastOf(edges)
}

func coastOf(edges [][2]geom.Vec) coast {
	const few = 16
	c := coast{edges: edges, low: geom.Vec{X: math.Inf(1), Y: math.Inf(1)}, high: geom.Vec{X: math.Inf(-1), Y: math.Inf(-1)}}
	for _, e := range edges {
		c.low = geom.Vec{X: min(c.low.X, e[0].X, e[1].X), Y: min(c.low.Y, e[0].Y, e[1].Y)}
		c.high = geom.Vec{X: max(c.high.X, e[0].X, e[1].X), Y: max(c.high.Y, e[0].Y, e[1].Y)}
	}
	if len(edges) > few {
		c.halves = []coast{coastOf(edges[:len(edges)/2]), coastOf(edges[len(edges)/2:])}
	}
	return c
}

// nearest returns the squared metres to the nearest edge, or least if that is less.
func (c *coast) nearest(at geom.Vec, least float64) float64 {
	if c.halves == nil {
		for _, e := range c.edges {
			away := at.Nearest(e[0], e[1]).Sub(at)
			least = min(least, away.Dot(away))
		}
		return least
	}
	near, far := &c.halves[0], &c.halves[1]
	if far.toBox(at) < near.toBox(at) {
		near, far = far, near
	}
	for _, half := range [...]*coast{near, far} {
		if half.toBox(at) <= least {
			least = half.nearest(at, least)
		}
	}
	return least
}

func (c *coast) toBox(at geom.Vec) float64 {
	away := geom.Vec{X: max(0, c.low.X-at.X, at.X-c.high.X), Y: max(0, c.low.Y-at.Y, at.Y-c.high.Y)}
	return away.Dot(away)
}
