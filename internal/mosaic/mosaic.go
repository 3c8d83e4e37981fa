package mosaic

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// Mosaic is a triangulation of a canvas and a strip around it.
type Mosaic struct {
	*geom.Triangulation
	classes []int32
}

// Class returns what the triangle on the left of a half-edge shows.
func (m Mosaic) Class(edge int32) Class { return Class(m.classes[edge/3]) }

// Within reports whether the triangle of a half-edge lies within a rectangle whose sides it does not cross.
func (m Mosaic) Within(edge int32, r geom.Rect) bool {
	corners := m.From[edge-edge%3:]
	p := m.Points[corners[0]].Add(m.Points[corners[1]]).Add(m.Points[corners[2]]) // three times its middle
	return 3*r.Min.X < p.X && p.X < 3*r.Max.X && 3*r.Min.Y < p.Y && p.Y < 3*r.Max.Y
}

// Resolve returns what shows. Hidden edges, and those with one class on both
// sides, leave no trace, and the others are straightened by up to tolerance
// millimetres. No triangle crosses a crease; a crease of one point is a vertex.
func (c *Canvas) Resolve(tolerance int64, creases []geom.Line) Mosaic {
	var visible strokes
	if len(c.strokes.lines) > 0 {
		t, layers := c.strokes.triangulate()
		for i, layer := range layers {
			layers[i] = int32(c.classes[layer])
		}
		visible = c.outlines(t, layers, tolerance)
	}
	visible.add(append(geom.Line(c.area.Ring()), c.area.Min), 0, 0)
	for _, crease := range creases {
		visible.add(crease, 0, 0)
	}
	t, classes := visible.triangulate()
	return Mosaic{t, classes}
}

// outlines returns the lines between classes, each with the higher class on its left.
func (c *Canvas) outlines(t *geom.Triangulation, classes []int32, tolerance int64) (visible strokes) {
	var edges []int32
	degree, onward := make([]int32, len(t.Points)), make([]int32, len(t.Points))
	for edge, twin := range t.Twin {
		if twin >= 0 && classes[edge/3] > classes[twin/3] {
			edges, onward[t.From[edge]] = append(edges, int32(edge)), int32(edge)
			degree[t.From[edge]]++
			degree[t.From[twin]]++
		}
	}
	fixed := func(point int32) bool {
		p := t.Points[point]
		return degree[point] != 2 || p.X == c.area.Min.X || p.X == c.area.Max.X || p.Y == c.area.Min.Y || p.Y == c.area.Max.Y
	}
	done := make([]bool, len(t.From))
	var chain geom.Line
	// Chains between fixed points go first. What is left then is loops.
	for _, loops := range [...]bool{false, true} {
		for _, first := range edges {
			if done[first] || !loops && !fixed(t.From[first]) {
				continue
			}
			chain = append(chain[:0], t.Points[t.From[first]])
			for edge := first; !done[edge]; {
				end := t.From[t.Twin[edge]]
				if chain, done[edge] = append(chain, t.Points[end]), true; !fixed(end) {
					edge = onward[end]
				}
			}
			visible.add(straighten(slices.Clone(chain[:1]), chain, geom.Metres(tolerance)), classes[first/3], classes[t.Twin[first]/3])
		}
	}
	return visible
}

// straighten appends the points after a chain's first that matter (Douglas and Peucker, 1973).
func straighten(kept, chain geom.Line, tolerance float64) geom.Line {
	last := len(chain) - 1
	a, b, farthest, most := chain[0].Vec(), chain[last].Vec(), 0, tolerance*tolerance
	for i := 1; i < last; i++ {
		at := chain[i].Vec()
		if away := at.Nearest(a, b).Sub(at); away.Dot(away) > most {
			farthest, most = i, away.Dot(away)
		}
	}
	if farthest == 0 {
		return append(kept, chain[last])
	}
	return straighten(straighten(kept, chain[:farthest+1], tolerance), chain[farthest:], tolerance)
}
