package plan

import "github.com/cityc/cityc/internal/geom"

// ModelSize is the room that a model takes at scale 1, on its origin, with its front to the north.
type ModelSize struct {
	Outline  geom.Region // of the parts that stand on the ground
	Min, Max geom.Vec3   // of all parts, in metres
}

// OutlineAt returns the outline of the model where it is placed.
func (s ModelSize) OutlineAt(p Placement) geom.Region {
	front := geom.Heading(p.Heading).Scale(p.Scale)
	right := front.Left().Scale(-1)
	outline := make(geom.Region, len(s.Outline))
	for i, polygon := range s.Outline {
		for _, ring := range polygon {
			placed := make(geom.Ring, len(ring))
			for j, corner := range ring {
				placed[j] = p.At.Add(right.Scale(corner.Vec().X).Add(front.Scale(corner.Vec().Y)).Point())
			}
			outline[i] = append(outline[i], placed)
		}
	}
	return outline
}
