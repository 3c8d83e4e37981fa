package buildings

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// wallLine returns the rectangle of a standing model's walls, or else its bounds.
// Models often bring a pavement, with bins and hedges on it, which do not count.
func (m *model) wallLine() geom.Rect {
	west, south, east, north := m.wallToward(geom.Vec{X: -1}), m.wallToward(geom.Vec{Y: -1}), m.wallToward(geom.Vec{X: 1}), m.wallToward(geom.Vec{Y: 1})
	if walls := (geom.Rect{Min: geom.At(-west, -south), Max: geom.At(east, north)}); min(walls.Size().X, walls.Size().Y) > 0 {
		return walls
	}
	return boundsOf(m.low, m.high)
}

// wallToward returns how far out the main wall that faces one way stands: the outermost
// plane that, with all beyond it, holds a third of the faces at head height.
func (m *model) wallToward(way geom.Vec) float64 {
	const headHeight, facing = 2.4, 0.7
	type face struct{ distance, area float64 }
	var faces []face
	level, total := min(headHeight, m.high.Z/2), 0.0
	for _, node := range m.Nodes {
		for _, p := range node.Mesh.Primitives {
			for t := p.Indices; len(t) >= 3; t = t[3:] {
				a, b, c := p.Position(t[0]), p.Position(t[1]), p.Position(t[2])
				if normal := b.Sub(a).Cross(c.Sub(a)); min(a.Z, b.Z, c.Z) <= level && level < max(a.Z, b.Z, c.Z) && normal.Unit().Flat().Dot(way) > facing {
					faces, total = append(faces, face{a.Add(b).Add(c).Flat().Dot(way) / 3, normal.Len()}), total+normal.Len()
				}
			}
		}
	}
	slices.SortStableFunc(faces, func(a, b face) int { return cmp.Compare(b.distance, a.distance) })
	beyond := 0.0
	for _, f := range faces {
		if beyond += f.area; beyond >= total/3 {
			return f.distance
		}
	}
	return max(m.low.Flat().Dot(way), m.high.Flat().Dot(way))
}

func boundsOf(low, high geom.Vec3) geom.Rect {
	return geom.Rect{Min: low.Flat().Point(), Max: high.Flat().Point()}
}

// groundUnder returns the ground under all of a placed model, given its bounds.
func groundUnder(low, high geom.Vec3, p plan.Placement) geom.Region {
	return plan.ModelSize{Outline: boundsOf(low, high).Region()}.OutlineAt(p)
}
