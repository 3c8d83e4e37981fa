package buildings

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/buildings/internal/grammar"
	"github.com/cityc/cityc/stages/buildings/internal/paint"
)

// modelPanel derives each floor of a panel by the grammar, and builds the terminals.
func (m *mason) modelPanel(p panel) {
	v := p.volume
	m.coat("base").upright(p.axis(float64(p.firstBay)), p.axis(float64(p.endBay)), p.footing, v.level(p.firstFloor))
	m.leaves = m.leaves[:0]
	for floor := p.firstFloor; floor < p.endFloor; floor++ {
		if floor == v.first && p.firstBay <= p.door && p.door < p.endBay {
			m.derive(&p, spec.FloorSymbol, floor, p.firstBay, p.door)
			m.deriveEntrance(&p)
			m.derive(&p, spec.FloorSymbol, floor, p.door+1, p.endBay)
		} else {
			m.derive(&p, spec.FloorSymbol, floor, p.firstBay, p.endBay)
		}
	}
	f := facade{p.wall, v.bottom}
	plain := m.leaves[:0]
	for _, leaf := range m.leaves {
		if leaf.Terminal == "wall" {
			plain = append(plain, leaf)
		} else if leaf.Y < v.floorHeight { // shops next door to each other must differ
			m.addTerminal(f, leaf, p.seed>>1+uint64((leaf.X+leaf.Width/2)/p.bayWidth()))
		} else {
			m.addTerminal(f, leaf, leaf.Seed(p.seed))
		}
	}
	for _, leaf := range merged(plain) {
		front := f.rectangle(leaf.Shape, leaf.Depth)
		m.coat(leaf.Material).face(front[:]...)
	}
}

func (m *mason) derive(p *panel, symbol string, floor, firstBay, endBay int) {
	v, level, part := p.volume, "upper", "wall"
	switch floor {
	case 0:
		level = "ground"
	case v.end - 1:
		level = "top"
	}
	if p.oriel {
		part = "oriel"
	}
	column, _ := p.columnsFrom(p.firstBay) // so that bays take their turns as they do on the sheet
	if p.door >= 0 {
		column = (p.firstBay-p.door)%sheetBays + sheetBays
	}
	var err error
	m.leaves, err = m.kit.grammar.Derive(m.leaves, grammar.Start{
		Shape: grammar.Shape{
			X: float64(firstBay) * p.bayWidth(), Width: float64(endBay-firstBay) * p.bayWidth(),
			Y: v.level(floor) - v.bottom, Height: v.floorHeight, Material: "wall",
		},
		Symbol: symbol, Floor: floor, Bay: column + firstBay - p.firstBay, Building: m.seed, Wall: p.seed,
		Attributes: append([]grammar.Attribute{
			{Name: "level", Value: level}, {Name: "faces", Value: p.faces}, {Name: "part", Value: part}, {Name: "use", Value: m.building.Use},
		}, m.variant.attributes...),
	})
	m.err = cmp.Or(m.err, err)
}

// deriveEntrance derives the door's bay. One that is too small for its rules still gets a door.
func (m *mason) deriveEntrance(p *panel) {
	before := len(m.leaves)
	m.derive(p, spec.EntranceSymbol, p.volume.first, p.door, p.door+1)
	if made := m.leaves[before:]; len(made) == 1 && made[0].Terminal == "wall" {
		made[0].Terminal = "door"
	}
}

// merged joins pieces of wall that make a rectangle together: first up, then across.
func merged(walls []grammar.Leaf) []grammar.Leaf {
	const near = 1e-4
	compare := func(a, b float64) int {
		if math.Abs(a-b) < near {
			return 0
		}
		return cmp.Compare(a, b)
	}
	for range 2 {
		column := func(a, b *grammar.Leaf) int {
			if order := compare(a.X, b.X); order != 0 {
				return order
			}
			return cmp.Or(compare(a.Width, b.Width), compare(a.Depth, b.Depth), cmp.Compare(a.Material, b.Material))
		}
		slices.SortFunc(walls, func(a, b grammar.Leaf) int { return cmp.Or(column(&a, &b), compare(a.Y, b.Y)) })
		kept := walls[:0]
		for _, leaf := range walls {
			if last := len(kept) - 1; last >= 0 && column(&kept[last], &leaf) == 0 && compare(kept[last].Y+kept[last].Height, leaf.Y) == 0 {
				kept[last].Height += leaf.Height
			} else {
				kept = append(kept, leaf)
			}
		}
		walls = kept
		for i := range walls { // swap the axes, for the next pass or to restore them
			w := &walls[i]
			w.X, w.Y, w.Width, w.Height = w.Y, w.X, w.Height, w.Width
		}
	}
	return walls
}

// facade places shapes on a wall.
type facade struct {
	*wall
	bottom float64
}

// point follows the mitre at the wall's ends, so that ledges turn corners.
func (f facade) point(x, y, depth float64) geom.Vec3 {
	const near = 0.001
	if x < near {
		x -= depth * f.mitres[0]
	} else if x > f.length-near {
		x += depth * f.mitres[1]
	}
	return f.at(x).Add(f.outward.Scale(depth)).Lift(f.bottom + y)
}

// rectangle returns a shape's corners at a depth, anticlockwise from its bottom left.
func (f facade) rectangle(s grammar.Shape, depth float64) [4]geom.Vec3 {
	right, top := s.X+s.Width, s.Y+s.Height
	return [4]geom.Vec3{f.point(s.X, s.Y, depth), f.point(right, s.Y, depth), f.point(right, top, depth), f.point(s.X, top, depth)}
}

func (m *mason) addTerminal(f facade, leaf grammar.Leaf, seed uint64) {
	if name, isModel := m.kit.Terminals[leaf.Terminal]; isModel {
		m.addModelTerminal(f, leaf.Shape, m.terminals[name])
	} else if picture, isPicture := paint.PictureOf(leaf.Terminal, seed); isPicture {
		color, front := mesh.White, f.rectangle(leaf.Shape, leaf.Depth)
		if picture.Tinted {
			color = m.coat(leaf.Material).color
		}
		a, b := picture.TopLeft, picture.BottomRight
		m.out.Batch(openings).Face(color, []geom.Vec{{X: a.X, Y: b.Y}, b, {X: b.X, Y: a.Y}, a}, front[:]...)
	} else if solid, isSolid := solids[leaf.Terminal]; isSolid {
		leaf.Reach = cmp.Or(leaf.Reach, solid.reach)
		solid.add(m, f, leaf.Shape)
	}
}

// addModelTerminal stretches a model over a shape, with its back on the shape and its front
// outward. It keeps its own proportion of depth to width, unless the shape has a reach.
// A node or layer named as one of the style's materials takes that material.
func (m *mason) addModelTerminal(f facade, s grammar.Shape, terminal *model) {
	const thinnest = 1e-6
	span := terminal.high.Sub(terminal.low)
	across := s.Width / max(span.X, thinnest)
	outward := across
	if s.Reach > 0 && span.Y > thinnest {
		outward = s.Reach / span.Y
	}
	t := transform{x: f.along.Scale(-across).Lift(0), y: f.outward.Scale(outward).Lift(0), z: up.Scale(s.Height / max(span.Z, thinnest))}
	t.origin = f.at(s.X + s.Width).Add(f.outward.Scale(s.Depth)).Lift(f.bottom + s.Y).Sub(t.vector(terminal.low))
	terminal.add(m.out, t, func(name string) (coat, bool) {
		if _, known := m.variant.finishes[strings.ToLower(name)]; !known {
			return coat{}, false
		}
		return m.coat(strings.ToLower(name)), true
	})
}
