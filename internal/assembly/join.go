package assembly

import (
	"cmp"
	"strings"

	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/geom"
)

// Joint returns the parent's socket, and the part's own that meets it.
func (p Part) Joint() (on, by string) {
	if p.Cut {
		on = cmp.Or(p.On, solid.Centre)
		if _, spelt := solid.Toward(on); spelt {
			return on, cmp.Or(p.By, on) // flush with that side, and within the parent
		}
	}
	if p.Shape == "panel" {
		on = cmp.Or(p.On, "front")
		toward, _ := solid.Toward(on)
		edge := [...]string{"-bottom", "", "-top"}[1+int(toward.Z*min(1, toward.Flat().Len()))]
		return on, cmp.Or(p.By, "back"+edge)
	}
	on = cmp.Or(p.On, "top")
	if p.Model != "" {
		return on, cmp.Or(p.By, solid.Centre)
	}
	return on, cmp.Or(p.By, solid.Opposite(on))
}

func (n *node) socket(name string) geom.Vec3 {
	if n.extent != nil {
		toward, _ := solid.Toward(name)
		return n.extent.Socket(toward)
	}
	return n.Solid.Socket(name)
}

func copiesOf(p Part, drawn numbers) float64 {
	return drawn.or("repeat.count", 1) * drawn.or("repeat.rows", 1) * drawn.or("around.count", 1) * float64(int(1)<<len(p.Mirror))
}

// frames places each copy of a part in its parent's frame. The part is scaled
// and rotated about its own socket, moved to the parent's, offset, repeated in
// lines, turned around the parent's centre, and mirrored across it.
func frames(p Part, drawn numbers, parent, n *node) []solid.Frame {
	on, by := p.Joint()
	angles := drawn.vector("rotate", 0)
	frame := solid.Shift(parent.socket(on).Add(drawn.vector("offset", 0))).
		Of(solid.Turn("z", angles.Z)).Of(solid.Turn("y", angles.Y)).Of(solid.Turn("x", angles.X)).
		Of(facing(p, on, parent)).Of(solid.Scaling(drawn.vector("scale", 1))).Of(solid.Shift(n.socket(by).Scale(-1)))
	all := []solid.Frame{frame}
	all = inLine(all, drawn.or("repeat.count", 1), drawn.vector("repeat.step", 0))
	all = inLine(all, drawn.or("repeat.rows", 1), drawn.vector("repeat.rowStep", 0))
	if p.Around != nil {
		copies := drawn["around.count"]
		start, step := drawn["around.start"], drawn.or("around.step", 360/copies)
		all = copied(all, copies, func(i float64) solid.Frame { return solid.Turn(p.Around.Axis, start+i*step) })
	}
	for axis := range strings.SplitSeq(p.Mirror, "") {
		all = copied(all, 2, func(i float64) solid.Frame {
			flip := func(name string) float64 { return 1 - 2*i*truth(name == axis) }
			return solid.Scaling(geom.Vec3{X: flip("x"), Y: flip("y"), Z: flip("z")})
		})
	}
	return all
}

// facing turns a panel to look out of the side that it is on.
func facing(p Part, on string, parent *node) solid.Frame {
	if p.Shape != "panel" {
		return solid.Identity
	}
	toward, spelt := solid.Toward(on)
	if !spelt {
		toward = parent.socket(on)
	}
	front := toward.Flat().Unit().Lift(0)
	if front == (geom.Vec3{}) {
		return solid.Turn("x", 90*toward.Unit().Z)
	}
	return solid.Frame{X: front.Cross(solid.Identity.Z), Y: front, Z: solid.Identity.Z}
}

// inLine centres the line on the place of a single copy.
func inLine(frames []solid.Frame, copies float64, step geom.Vec3) []solid.Frame {
	return copied(frames, copies, func(i float64) solid.Frame { return solid.Shift(step.Scale(i - (copies-1)/2)) })
}

func copied(frames []solid.Frame, copies float64, move func(i float64) solid.Frame) []solid.Frame {
	all := make([]solid.Frame, 0, len(frames)*int(copies))
	for i := range int(copies) {
		outer := move(float64(i))
		for _, frame := range frames {
			all = append(all, outer.Of(frame))
		}
	}
	return all
}
