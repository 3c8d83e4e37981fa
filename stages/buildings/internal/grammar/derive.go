package grammar

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/rng"
)

// The limits of one derivation.
const (
	MaxNesting       = 200
	MaxStepsPerMetre = 1000 // of the starting shape's width
)

// Step is the name of the leaf that a change of depth leaves: the four faces
// between a shape's new depth and its old one.
const Step = "(step)"

// Shape is a rectangle on a wall, in metres: X to the right as seen from outside, Y up, and Depth outward.
type Shape struct {
	X, Y, Width, Height, Depth float64
	Reach                      float64 // of a solid terminal; for a Step, the change of depth
	Material                   string
}

// Leaf is a terminal in its place.
type Leaf struct {
	Shape
	Terminal string
}

// Start is where a derivation begins.
type Start struct {
	Shape
	Symbol         string
	Attributes     []Attribute
	Floor          int
	Bay            int    // the turn of its first bay, where symbols take turns
	Building, Wall uint64 // seeds
}

type derivation struct {
	*Start
	style      string
	attributes []Attribute // a stack
	cuts       []float64   // a stack
	leaves     []Leaf
	stepsLeft  int
	err        error
}

// Derive appends the terminals of a starting shape. A shape that no rule suits stays a wall.
func (g *Grammar) Derive(leaves []Leaf, start Start) ([]Leaf, error) {
	d := derivation{
		Start: &start, style: g.style, attributes: slices.Clip(start.Attributes), leaves: leaves,
		cuts: make([]float64, 0, 64), stepsLeft: int((start.Width + 1) * MaxStepsPerMetre),
	}
	d.rewrite(g.symbol(start.Symbol), start.Shape, 0)
	return d.leaves, d.err
}

func (d *derivation) rewrite(s *symbol, shape Shape, nesting int) {
	const smallest = 0.001
	d.stepsLeft--
	if shape.Width < smallest || shape.Height < smallest || d.err != nil {
		return
	}
	if len(s.rules) == 0 {
		d.leaves = append(d.leaves, Leaf{shape, s.name})
		return
	}
	r := d.choose(s, &shape)
	if r == nil {
		d.leaves = append(d.leaves, Leaf{shape, "wall"})
		return
	}
	outerAttributes, outerCuts := len(d.attributes), len(d.cuts)
	d.attributes = append(d.attributes, r.set...)
	shape.Material, shape.Reach = cmp.Or(r.Material, shape.Material), cmp.Or(r.Reach, shape.Reach)
	if r.Depth != 0 {
		shape.Depth += r.Depth
		step := shape
		step.Reach = r.Depth
		d.leaves = append(d.leaves, Leaf{step, Step})
	}
	columns, rows := d.split(r, &shape)
	if nesting > MaxNesting || (len(columns)-1)*(len(rows)-1) > d.stepsLeft {
		d.err = diag.New("endless-rule", "the rule goes on past %d levels, or past %d steps for each metre of wall", MaxNesting, MaxStepsPerMetre).
			At("styles", d.style, "rules", s.name, r.index).Fix("give it a `minWidth` or `minHeight`, or larger cells")
		return
	}
	turn := 0
	if r.Repeat != nil && r.Repeat.Bays == 1 && shape.X == d.X {
		turn = d.Bay
	}
	for i := range len(rows) - 1 {
		symbols := r.cells[i%len(r.cells)]
		for j := range len(columns) - 1 {
			cell := shape
			cell.X, cell.Width = shape.X+columns[j], columns[j+1]-columns[j]
			cell.Y, cell.Height = shape.Y+shape.Height-rows[i+1], rows[i+1]-rows[i]
			for _, child := range symbols[(turn+j)%len(symbols)] {
				d.rewrite(child, cell, nesting+1)
			}
		}
	}
	d.attributes, d.cuts = d.attributes[:outerAttributes], d.cuts[:outerCuts]
}

// split returns the cuts from the left and from the top. Random ones do not
// depend on the floor, so that windows line up.
func (d *derivation) split(r *rule, shape *Shape) (columns, rows []float64) {
	first := len(d.cuts)
	var middle int
	switch {
	case r.Random != nil:
		seed := mix(d.Wall, millimetres(shape.X))
		d.cuts = randomCuts(d.cuts, shape.Width, r.Random.Width, seed)
		middle = len(d.cuts)
		d.cuts = randomCuts(d.cuts, shape.Height, r.Random.Height, ^seed)
	case r.Repeat != nil:
		d.cuts = repeatCuts(d.cuts, shape.Width, r.Repeat.Width)
		middle = len(d.cuts)
		d.cuts = repeatCuts(d.cuts, shape.Height, r.Repeat.Height)
	default:
		d.cuts = fixedCuts(d.cuts, shape.Width, r.Columns)
		middle = len(d.cuts)
		d.cuts = fixedCuts(d.cuts, shape.Height, r.Rows)
	}
	return d.cuts[first:middle], d.cuts[middle:]
}

// choose draws by weight among the suitable rules of the highest priority.
func (d *derivation) choose(s *symbol, shape *Shape) *rule {
	candidates, total := make([]*rule, 0, 8), 0.0
	for i := range s.rules {
		r := &s.rules[i]
		if len(candidates) > 0 && r.Priority < candidates[0].Priority {
			break
		}
		if d.suits(r, shape) {
			candidates, total = append(candidates, r), total+r.Weight
		}
	}
	if len(candidates) == 0 {
		return nil
	}
	left := total * unit(mix(d.seed(s.vary, shape), s.hash))
	for _, r := range candidates[1:] {
		if left -= r.Weight; left < 0 {
			return r
		}
	}
	return candidates[0]
}

func (d *derivation) suits(r *rule, shape *Shape) bool {
	if r.Floors != nil && (d.Floor < r.Floors[0] || d.Floor > r.Floors[1]) {
		return false
	}
	for _, c := range r.when {
		if !slices.Contains(c.values, valueOf(d.attributes, c.name)) {
			return false
		}
	}
	return r.fits(shape)
}

// seed is the same for all shapes that share a draw.
func (d *derivation) seed(vary string, shape *Shape) uint64 {
	switch vary {
	case "building":
		return d.Building
	case "wall":
		return d.Wall
	case "floor":
		return mix(d.Building, uint64(d.Floor))
	case "cell":
		return shape.Seed(d.Wall)
	}
	return mix(d.Wall, millimetres(shape.X))
}

// Seed returns a number that differs for each place on a wall.
func (s Shape) Seed(wall uint64) uint64 { return mix(mix(wall, millimetres(s.X)), millimetres(s.Y)) }

func millimetres(metres float64) uint64 { return uint64(int64(math.Round(metres * 1000))) }

func mix(a, b uint64) uint64 { return rng.Mix(rng.Mix(a) + b) }

func unit(seed uint64) float64 { return float64(seed>>11) / (1 << 53) }
