package visibility

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// scene is the buildings around a tile, in a tree of bounding boxes.
type scene struct {
	shapes []shape
	first  []int // each shape's first slice
	slices int
	walls  [][]wall // of each shape
	groups []group  // the last is the root
}

// wall is one side of a solid, with the solid on its left.
type wall struct{ a, b geom.Vec }

// group is one shape, or two groups.
type group struct {
	low, high geom.Vec
	top       float64
	shape     int32 // -1 for two groups
	halves    [2]int32
}

func newScene(shapes []shape) *scene {
	s := &scene{shapes: shapes, first: make([]int, len(shapes)), walls: make([][]wall, len(shapes))}
	leaves := make([]group, len(shapes))
	for i := range shapes {
		each := &shapes[i]
		s.first[i], s.slices = s.slices, s.slices+len(each.Slices)
		corners := each.corners(&each.Whole)
		leaves[i] = group{low: corners[0], high: corners[0], top: each.Whole.High.Z, shape: int32(i)}
		for _, corner := range corners {
			leaves[i].enclose(group{low: corner, high: corner, top: leaves[i].top})
		}
		for _, polygon := range each.Solid {
			for _, ring := range polygon {
				for a, b := range ring.Edges() {
					s.walls[i] = append(s.walls[i], wall{a.Vec(), b.Vec()})
				}
			}
		}
	}
	if len(leaves) > 0 {
		s.split(leaves)
	}
	return s
}

func (g *group) enclose(other group) {
	g.low = geom.Vec{X: min(g.low.X, other.low.X), Y: min(g.low.Y, other.low.Y)}
	g.high = geom.Vec{X: max(g.high.X, other.high.X), Y: max(g.high.Y, other.high.Y)}
	g.top = max(g.top, other.top)
}

// split halves leaves across their longer side, and returns the group of them all.
func (s *scene) split(leaves []group) int32 {
	all := leaves[0]
	if len(leaves) > 1 {
		for _, leaf := range leaves {
			all.enclose(leaf)
		}
		axis := geom.Vec{X: 1}
		if size := all.high.Sub(all.low); size.Y > size.X {
			axis = axis.Left()
		}
		slices.SortFunc(leaves, func(a, b group) int {
			return cmp.Or(cmp.Compare(a.low.Add(a.high).Dot(axis), b.low.Add(b.high).Dot(axis)), cmp.Compare(a.shape, b.shape))
		})
		all.shape, all.halves = -1, [2]int32{s.split(leaves[:len(leaves)/2]), s.split(leaves[len(leaves)/2:])}
	}
	s.groups = append(s.groups, all)
	return int32(len(s.groups) - 1)
}

// each visits the shapes whose bounds overlap a rectangle.
func (s *scene) each(area geom.Rect, visit func(shape int)) {
	low, high := area.Min.Vec(), area.Max.Vec()
	var descend func(g *group)
	descend = func(g *group) {
		switch {
		case g.low.X > high.X || g.low.Y > high.Y || g.high.X < low.X || g.high.Y < low.Y:
		case g.shape >= 0:
			visit(int(g.shape))
		default:
			descend(&s.groups[g.halves[0]])
			descend(&s.groups[g.halves[1]])
		}
	}
	if len(s.groups) > 0 {
		descend(&s.groups[len(s.groups)-1])
	}
}
