package render

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// shadows finds which samples the sun cannot reach, with an irregular z-buffer
// (Johnson, Lee, Burns and Mark, 2005): the samples are sorted into a grid as
// the sun sees them, and each triangle is tested against those that it covers.
// Edges are exact at any distance, and no region disagrees with its neighbour.
type shadows struct {
	basis  // forward is the way that the light travels
	eye    geom.Vec3
	grids  []receiverGrid
	placed []geom.Vec3
}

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
	starts        []int32 // into receivers, for each cell row by row, and then the end
	receivers     []receiver
}

func newShadows(seen *frame, toSun geom.Vec3) *shadows {
	s := &shadows{basis: facing(toSun.Scale(-1)), eye: seen.lens.eye}
	var byDistance [16][]receiver
	for row := seen.inner.Min.Y * seen.samples; row < seen.inner.Max.Y*seen.samples; row++ {
		start, step := s.in(seen.lens.out(seen.rowRay(row))), s.in(seen.lens.right.Scale(seen.lens.perPixel))
		first, nearness := seen.surfelIndex(seen.inner.Min.X, row), seen.nearness[seen.index(seen.inner.Min.X, row):]
		for i := range seen.inner.Dx() {
			surface := &seen.surfels[first+i]
			if surface.finish == sky || surface.normal().Dot(toSun) <= 0 {
				continue
			}
			// A receiver is lifted off its surface, so that it cannot shade itself.
			depth := 1 / float64(nearness[i])
			lift := s.in(surface.normal()).Scale(0.002 + 0.1*depth*seen.lens.perPixel)
			at := start.Add(step.Scale(float64(seen.inner.Min.X + i))).Scale(depth).Add(lift)
			group := &byDistance[int(clamp(roughLog2(depth), 0, float64(len(byDistance)-1)))]
			if *group == nil {
				*group = make([]receiver, 0, len(seen.surfels)/4)
			}
			*group = append(*group, receiver{float32(at.X), float32(at.Y), float32(at.Z), int32(first + i)})
		}
	}
	for _, receivers := range byDistance {
		if len(receivers) > 0 {
			s.grids = append(s.grids, newReceiverGrid(receivers))
		}
	}
	return s
}

func newReceiverGrid(receivers []receiver) receiverGrid {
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

	ends := make([]int32, g.columns*g.rows+1)
	cellOf := func(r receiver) int { return g.row(float64(r.y))*g.columns + g.column(float64(r.x)) }
	for _, r := range receivers {
		ends[cellOf(r)]++
	}
	for i := 1; i < len(ends); i++ {
		ends[i] += ends[i-1]
	}
	g.receivers = make([]receiver, len(receivers))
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

// cast shades the receivers that lie behind a mesh.
func (s *shadows) cast(m mesh.Mesh) {
	placed := s.place(m.Origin.Sub(s.eye))
	for i := range m.Primitives {
		p := &m.Primitives[i]
		if p.Material.Name == WaterMaterial || len(s.grids) == 0 {
			continue
		}
		s.placed = slices.Grow(s.placed[:0], len(p.Positions)/3)[:len(p.Positions)/3]
		for v := range s.placed {
			s.placed[v] = placed.apply(p.Positions[3*v : 3*v+3])
		}
		for t := 0; t+2 < len(p.Indices); t += 3 {
			a, b, c := &s.placed[p.Indices[t]], &s.placed[p.Indices[t+1]], &s.placed[p.Indices[t+2]]
			for k := range s.grids {
				if g := &s.grids[k]; !g.misses(a, b, c) {
					g.shade(*a, *b, *c)
				}
			}
		}
	}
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

// mark tells the surfels what was found.
func (s *shadows) mark(seen *frame) {
	for _, g := range s.grids {
		for _, r := range g.receivers {
			if r.depth < -math.MaxFloat32 {
				seen.surfels[r.surfel].shadowed = true
			}
		}
	}
}

// lesser and greater are min and max without the cost of passing NaN on.
func lesser[T float32 | float64](a, b T) T {
	if a < b {
		return a
	}
	return b
}

func greater[T float32 | float64](a, b T) T {
	if a > b {
		return a
	}
	return b
}
