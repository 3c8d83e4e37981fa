// Package mosaic turns shapes that are painted over each other into triangles
// that cover a rectangle exactly once and meet edge to edge. Rectangles that
// lie side by side and are given the same shapes meet edge to edge too.
package mosaic

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// Class is what a triangle shows. Its meaning is the caller's. Bare canvas is class 0.
type Class int32

// overhang is how far beyond its area a canvas looks, to know the classes across its border.
const overhang = geom.Metre / 2

// Canvas takes shapes, layer by layer from the bottom up.
type Canvas struct {
	area, window geom.Rect
	classes      []Class // of each layer
	strokes      strokes
	cuts         []cut
}

// New returns a bare canvas.
func New(area geom.Rect) *Canvas {
	return &Canvas{area: area, window: area.Grow(overhang), classes: []Class{0}}
}

// Layer starts a layer that hides those before it.
func (c *Canvas) Layer(class Class) { c.classes = append(c.classes, class) }

// Sees reports whether a shape with these bounds could show.
func (c *Canvas) Sees(bounds geom.Rect) bool { return c.window.Overlaps(bounds) }

// Fill adds a region to the current layer.
func (c *Canvas) Fill(region geom.Region) {
	for _, polygon := range region {
		for _, ring := range polygon {
			c.FillRing(ring)
		}
	}
}

// FillRing adds an anticlockwise ring to the current layer. A clockwise one is a hole.
func (c *Canvas) FillRing(ring geom.Ring) {
	if len(ring) < 3 || !c.Sees(geom.BoundsOf(ring)) {
		return
	}
	line := make(geom.Line, 0, len(ring)+1)
	xs := []int64{c.window.Min.X, c.area.Min.X, c.area.Max.X, c.window.Max.X}
	ys := []int64{c.window.Min.Y, c.area.Min.Y, c.area.Max.Y, c.window.Max.Y}
	for a, b := range ring.Edges() {
		line = c.appendClamped(line, a)
		c.cuts = cutEdge(c.cuts[:0], a, b, xs, ys)
		for _, cut := range c.cuts {
			line = c.appendClamped(line, cut.at)
		}
	}
	c.strokes.add(append(line, line[0]), int32(len(c.classes)-1), 0)
}

// appendClamped draws what lies beyond the window along its edge, which leaves every winding within it as it was.
func (c *Canvas) appendClamped(line geom.Line, p geom.Point) geom.Line {
	low, high := c.window.Min, c.window.Max
	p = geom.Point{X: min(high.X, max(low.X, p.X)), Y: min(high.Y, max(low.Y, p.Y))}
	if n := len(line); n >= 2 {
		a, b := line[n-2], line[n-1]
		if a.X == p.X && b.X == p.X && (p.X == low.X || p.X == high.X) || a.Y == p.Y && b.Y == p.Y && (p.Y == low.Y || p.Y == high.Y) {
			line = line[:n-1]
		}
	}
	return append(line, p)
}

// cut is where an edge crosses an upright or level line.
type cut struct {
	share float64
	at    geom.Point
}

// cutEdge lists, from a to b, where the edge crosses the lines. Each point depends
// only on the edge and its own line, so that neighbours find the same one.
func cutEdge(cuts []cut, a, b geom.Point, xs, ys []int64) []cut {
	for _, x := range xs {
		if min(a.X, b.X) < x && x < max(a.X, b.X) {
			at := geom.Point{X: x, Y: across(a.X, a.Y, b.X, b.Y, x)}
			cuts = append(cuts, cut{float64(x-a.X) / float64(b.X-a.X), at})
		}
	}
	for _, y := range ys {
		if min(a.Y, b.Y) < y && y < max(a.Y, b.Y) {
			at := geom.Point{X: across(a.Y, a.X, b.Y, b.X, y), Y: y}
			cuts = append(cuts, cut{float64(y-a.Y) / float64(b.Y-a.Y), at})
		}
	}
	if len(cuts) > 1 {
		slices.SortStableFunc(cuts, func(p, q cut) int { return cmp.Compare(p.share, q.share) })
	}
	return cuts
}

// across returns v where the line through (u0, v0) and (u1, v1) reaches u, whichever end is first.
func across(u0, v0, u1, v1, u int64) int64 {
	if u0 > u1 {
		u0, v0, u1, v1 = u1, v1, u0, v0
	}
	return v0 + geom.MM(geom.Metres(v1-v0)*float64(u-u0)/float64(u1-u0))
}

// SplitAtTiles adds a point wherever an edge crosses a tile's border. The region
// can then be cut off beyond a tile without moving where it enters that tile.
func SplitAtTiles(region geom.Region) geom.Region {
	borders := func(a, b int64) (lines []int64) {
		for i := geom.FloorDiv(min(a, b), geom.TileSize) + 1; i*geom.TileSize < max(a, b); i++ {
			lines = append(lines, i*geom.TileSize)
		}
		return lines
	}
	split := make(geom.Region, len(region))
	for i, polygon := range region {
		for _, ring := range polygon {
			var points geom.Ring
			for a, b := range ring.Edges() {
				points = append(points, a)
				for _, cut := range cutEdge(nil, a, b, borders(a.X, b.X), borders(a.Y, b.Y)) {
					points = append(points, cut.at)
				}
			}
			split[i] = append(split[i], points)
		}
	}
	return split
}
