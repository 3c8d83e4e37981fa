package assembly

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
)

// grow draws the scope's grammar and hangs its roots on a node's origin.
func (s *scope) grow(holder *node, paint Paint) {
	if paint.Colors == nil {
		paint = s.paint(cmp.Or(s.Color, defaultColor), "")
	}
	origin := &node{Form: Form{Paint: paint}}
	s.growChildren("", origin)
	holder.children, holder.pieces, holder.faces = origin.children, origin.pieces, origin.faces
}

func (s *scope) growChildren(name string, parent *node) {
	for _, childName := range s.children[name] {
		child := s.growPart(childName, parent)
		if child == nil || s.failure != nil {
			continue
		}
		if s.Parts[childName].Cut {
			if len(parent.Cuts)+len(child.Frames) > mostCuts {
				s.fail(tooLarge(mostCuts, "cuts in one part"), "parts", childName)
				return
			}
			for _, frame := range child.Frames {
				parent.Cuts = append(parent.Cuts, Cut{child.Solid.Moved(frame), child.Paint})
			}
			child.Solid = solid.Solid{}
		}
		copies := float64(len(child.Frames))
		parent.children = append(parent.children, child)
		parent.pieces += copies * (1 + child.pieces)
		parent.faces += copies * (float64(len(child.Solid.Faces)) + child.faces)
		if parent.pieces > mostPieces {
			s.fail(tooLarge(mostPieces, "copies of parts"), "parts", childName)
		} else if parent.faces > mostFaces {
			s.fail(tooLarge(mostFaces, "faces"), "parts", childName)
		}
	}
}

func tooLarge(limit int, what string) diag.Diagnostic {
	return diag.New("model-limit", "the model has more than %d %s", limit, what).Fix("repeat this part, or its parents, fewer times")
}

// growPart draws one part and all that hangs on it. It returns nil for one that is absent.
func (s *scope) growPart(name string, parent *node) *node {
	if s.drawn++; s.drawn > mostPieces {
		s.fail(tooLarge(mostPieces, "copies of parts"), "parts", name)
	}
	if s.failure != nil {
		return nil
	}
	p, drawn := s.Parts[name], s.drawFields(name, parent.sizes)
	if drawn == nil || s.failure != nil {
		return nil
	}
	if copiesOf(p, drawn) > mostPieces {
		s.fail(tooLarge(mostPieces, "copies of parts"), "parts", name)
		return nil
	}
	n := &node{Form: Form{Name: s.prefix + name, Path: diag.Path("models", s.name, "parts", name), Paint: parent.Paint}, sizes: drawn}
	if p.Color != "" {
		n.Paint = s.paint(p.Color, name)
	}
	if p.Shape != "" {
		n.Solid = s.primitive(name, drawn)
	} else if p.Model != "" {
		s.use(p, n)
	}
	if s.failure == nil {
		n.Frames = frames(p, drawn, parent, n)
		s.growChildren(name, n)
	}
	return n
}

// use grows another model within a part. The part's own colour, if it has one, replaces the model's.
func (s *scope) use(p Part, n *node) {
	with := numbers{}
	for param := range p.With {
		with[param] = n.sizes["with."+param]
	}
	var paint Paint
	if p.Color != "" {
		paint = n.Paint
	}
	s.scope(p.Model, n.Name+"/", with, s.Palettes).grow(n, paint)
	if s.failure == nil {
		n.extent = new(Drawing{Forms: n.forms()}.Bounds())
	}
}

func (s *scope) primitive(name string, drawn numbers) solid.Solid {
	p := s.Parts[name]
	m := measures{
		size: drawn, taper: drawn.vector("taper", 1).Flat(), axis: p.Axis, voxel: s.voxel,
		fineness: solid.Fineness{Sides: int(drawn["sides"]), Tolerance: s.tolerance()},
	}
	for i := range p.Points {
		m.points = append(m.points, drawn.vector("points."+strconv.Itoa(i), 0).Flat())
	}
	if m.points = slices.Compact(m.points); len(m.points) > 0 {
		var sound bool
		if m.points, sound = soundPoints(p.Shape, m.points); !sound {
			s.fail(diag.New("model-points", "the points cross, touch or enclose nothing").
				Fix("list them in order along the outline; a profile's are [radius, height], with no radius below 0"), "parts", name, "points")
			return solid.Solid{}
		}
	}
	return Shapes[p.Shape].build(m)
}

// soundPoints accepts an outline that repeats its first point, and a profile that runs downward.
func soundPoints(shape string, points []geom.Vec) ([]geom.Vec, bool) {
	first, last := points[0], points[len(points)-1]
	if shape == "prism" {
		if first == last {
			points = points[:len(points)-1]
		}
		return points, solid.Simple(points)
	}
	if first.Y > last.Y {
		slices.Reverse(points)
	}
	loop := slices.Compact(slices.Concat([]geom.Vec{{Y: points[0].Y}}, points, []geom.Vec{{Y: points[len(points)-1].Y}}))
	return points, solid.Simple(loop) && !slices.ContainsFunc(points, func(p geom.Vec) bool { return p.X < 0 })
}
