package render

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// receiver is a sample that faces the sun, in the sun's space.
type receiver struct {
	x, y, depth float32 // depth is minus infinity once it is shadowed
	surfel      int32
}

// receiverGrid holds receivers of about one distance from the eye, and so of about one spacing.
type receiverGrid struct {
	low, high     geom.Vec
	deepest       float64
	cell, perCell float64 // metres, and their inverse
	columns, rows int
	starts        []uint32 // into receivers, for each cell row by row, and then the end
	receivers     []receiver
}

// newReceiverGrid sorts receivers into the room given for them, and takes what it needs from the start of some zeros.
func newReceiverGrid(receivers, room []receiver, zeros []uint32) receiverGrid {
	const receiversPerCell = 3
	low, high := receivers[0], receivers[0]
	for _, r := range receivers {
		low.x, low.y = lesser(low.x, r.x), lesser(low.y, r.y)
		high.x, high.y, high.depth = greater(high.x, r.x), greater(high.y, r.y), greater(high.depth, r.depth)
	}
	g := receiverGrid{
		low: geom.Vec{X: float64(low.x), Y: float64(low.y)}, high: geom.Vec{X: float64(high.x), Y: float64(high.y)},
		deepest: float64(high.depth),
	}
	size, cells := g.high.Sub(g.low), float64(len(receivers))/receiversPerCell
	g.cell = max(math.Sqrt(size.X*size.Y/cells), max(size.X, size.Y)/cells, 1e-6)
	g.perCell = 1 / g.cell
	g.columns, g.rows = int(size.X*g.perCell)+1, int(size.Y*g.perCell)+1

	ends := zeros[:g.columns*g.rows+1]
	cellOf := func(r receiver) int { return g.row(float64(r.y))*g.columns + g.column(float64(r.x)) }
	for _, r := range receivers {
		ends[cellOf(r)]++
	}
	for i := 1; i < len(ends); i++ {
		ends[i] += ends[i-1]
	}
	g.receivers = room
	for _, r := range receivers {
		end := &ends[cellOf(r)]
		*end--
		g.receivers[*end] = r
	}
	g.starts = ends
	return g
}

func (g *receiverGrid) column(x float64) int {
	return int(clamp((x-g.low.X)*g.perCell, 0, float64(g.columns-1)))
}

func (g *receiverGrid) row(y float64) int {
	return int(clamp((y-g.low.Y)*g.perCell, 0, float64(g.rows-1)))
}

func (g *receiverGrid) misses(a, b, c *geom.Vec3) bool {
	return a.X < g.low.X && b.X < g.low.X && c.X < g.low.X || a.X > g.high.X && b.X > g.high.X && c.X > g.high.X ||
		a.Y < g.low.Y && b.Y < g.low.Y && c.Y < g.low.Y || a.Y > g.high.Y && b.Y > g.high.Y && c.Y > g.high.Y ||
		a.Z > g.deepest && b.Z > g.deepest && c.Z > g.deepest
}

// shade marks the receivers behind one triangle, whichever way it faces.
func (g *receiverGrid) shade(a, b, c geom.Vec3) {
	ab, ac := b.Sub(a), c.Sub(a)
	area := ab.X*ac.Y - ab.Y*ac.X
	if area == 0 {
		return
	}
	share := 1 / area
	towardB, towardC := geom.Vec{X: ac.Y * share, Y: -ac.X * share}, geom.Vec{X: -ab.Y * share, Y: ab.X * share}
	slope := towardB.Scale(ab.Z).Add(towardC.Scale(ac.Z))
	left, right := g.column(lesser(a.X, lesser(b.X, c.X))), g.column(greater(a.X, greater(b.X, c.X)))
	top, bottom := g.row(lesser(a.Y, lesser(b.Y, c.Y))), g.row(greater(a.Y, greater(b.Y, c.Y)))
	wide := right-left > 4 && bottom > top
	for row := top; row <= bottom; row++ {
		if wide {
			left, right = g.crossed(row, &a, &b, &c)
		}
		if left > right {
			continue
		}
		covered := g.receivers[g.starts[row*g.columns+left]:g.starts[row*g.columns+right+1]]
		for i := range covered {
			r := &covered[i]
			offset := geom.Vec{X: float64(r.x) - a.X, Y: float64(r.y) - a.Y}
			if float64(r.depth) <= a.Z+offset.Dot(slope) {
				continue
			}
			const seam = 1e-9 // closes the edge between two triangles against rounding
			if u, v := offset.Dot(towardB), offset.Dot(towardC); u >= -seam && v >= -seam && u+v <= 1+seam {
				r.depth = float32(math.Inf(-1))
			}
		}
	}
}

// crossed returns the first and last column of a row that a triangle enters.
func (g *receiverGrid) crossed(row int, a, b, c *geom.Vec3) (first, last int) {
	top, bottom := g.low.Y+(float64(row)-0.01)*g.cell, g.low.Y+(float64(row)+1.01)*g.cell
	low, high := math.Inf(1), math.Inf(-1)
	for _, edge := range [3][2]*geom.Vec3{{a, b}, {b, c}, {c, a}} {
		p, q := edge[0], edge[1]
		if p.Y > q.Y {
			p, q = q, p
		}
		if p.Y > bottom || q.Y < top || p.Y == q.Y {
			continue
		}
		slope := (q.X - p.X) / (q.Y - p.Y)
		enters, leaves := p.X+(greater(p.Y, top)-p.Y)*slope, p.X+(lesser(q.Y, bottom)-p.Y)*slope
		low, high = lesser(low, lesser(enters, leaves)), greater(high, greater(enters, leaves))
	}
	return g.column(low), g.column(high)
}
