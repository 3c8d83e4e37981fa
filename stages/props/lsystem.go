package props

import (
	"math"
	"strings"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/rng"
)

// species is a bracketed L-system, drawn by a turtle in space (Prusinkiewicz and Lindenmayer, 1990):
//
//	F  grow one step      &  pitch away from the stem    /  roll around the stem
//	!  shorten the step   [  start a branch              ]  end it
//	A  a bud that the rule replaces   B  one that it leaves; all that remain bear leaves
type species struct {
	axiom, rule string
	rounds      int
	pitch, roll float64 // degrees
	shrink      float64
	droop       float64 // how far each step bends toward the ground; below 0, toward the light
	spread      float64 // the width of its twigs, as a share of the height
	girth       float64 // the trunk's radius, as a share of the height
	bark        uint32
	leaves      [treeVariants]uint32
	fronds      bool // each branch is one leaf
}

const treeVariants = 4

var speciesByKind = map[string]species{
	"plane": {
		axiom: "F!!FA", rule: "[&F!A]/[&F!A]/[&F!A]/[F!A]", rounds: 3, pitch: 56, roll: 120, shrink: 0.8, droop: 0.08,
		spread: 0.8, girth: 0.032, bark: 0x8c7d66, leaves: [...]uint32{0x6f9a45, 0x7ba34b, 0x648f43, 0x88a64c},
	},
	"lime": {
		axiom: "F!A", rule: "[&!F!A]/[&!F!A]/[&!F!A]/F!A", rounds: 3, pitch: 62, roll: 110, shrink: 0.72, droop: 0.02,
		spread: 0.66, girth: 0.028, bark: 0x62523f, leaves: [...]uint32{0x5a8b3e, 0x69973f, 0x4f7f3d, 0x93a845},
	},
	"pine": {
		axiom: "FFF!A", rule: "[&F!A]/[&F!A]/[&F!A]/[&F!A]", rounds: 3, pitch: 56, roll: 90, shrink: 0.85, droop: -0.12,
		spread: 0.85, girth: 0.026, bark: 0x7d5a41, leaves: [...]uint32{0x48703f, 0x527a43, 0x426a42, 0x5a7d42},
	},
	"cypress": {
		axiom: "A", rule: "[&!!FB]/[&!!FB]/[&!!FB]/F!A", rounds: 7, pitch: 42, roll: 110, shrink: 0.88,
		spread: 0.17, girth: 0.018, bark: 0x5e4a38, leaves: [...]uint32{0x38593a, 0x3f623b, 0x335339, 0x46673d},
	},
	"palm": {
		axiom: "FFFF!A", rule: "[&FF]/[&&FF]/[&FF]/[&&FF]/[&FF]/[&&FF]/[&FF]/[&&FF]", rounds: 1, pitch: 36, roll: 45, shrink: 0.95, droop: 0.55,
		spread: 0.72, girth: 0.026, bark: 0x8f7a5c, leaves: [...]uint32{0x5f9142, 0x6c9a45, 0x578842, 0x769c48}, fronds: true,
	},
}

// twig is one step of growth.
type twig struct {
	from, to geom.Vec3
	depth    int // branchings between it and the trunk
	bough    int // which branch off the trunk it is on, from 1; 0 on the trunk
}

// skeleton is a grown tree.
type skeleton struct {
	twigs []twig
	buds  []twig // each with its place in to
}

type turtle struct {
	twig
	ahead, side geom.Vec3
	step        float64
}

// grow rewrites the axiom and draws the result, with every angle and step a little off.
func (s species) grow(random *rng.Stream) (tree skeleton) {
	word := s.axiom
	for range s.rounds {
		word = strings.ReplaceAll(word, "A", s.rule)
	}
	t, boughs := turtle{ahead: geom.Vec3{Z: 1}, side: geom.Vec3{X: 1}, step: 1}, 0
	var stack []turtle
	for _, letter := range word {
		switch letter {
		case 'F':
			if t.depth > 0 {
				t.ahead = t.ahead.Sub(geom.Vec3{Z: s.droop}).Unit()
				t.side = t.ahead.Cross(t.side).Cross(t.ahead).Unit()
			}
			t.from, t.to = t.to, t.to.Add(t.ahead.Scale(t.step*random.Range(0.8, 1.2)))
			tree.twigs = append(tree.twigs, t.twig)
		case '&':
			t.ahead = rotate(t.ahead, t.side, s.pitch*random.Range(0.8, 1.2))
		case '/':
			t.side = rotate(t.side, t.ahead, s.roll*random.Range(0.85, 1.15))
		case '!':
			t.step *= s.shrink
		case '[':
			if stack = append(stack, t); t.depth == 0 {
				boughs++
				t.bough = boughs
			}
			t.depth++
		case ']':
			t, stack = stack[len(stack)-1], stack[:len(stack)-1]
		case 'A', 'B':
			tree.buds = append(tree.buds, t.twig)
		}
	}
	return tree
}

// rotate turns a vector around an axis that is square to it.
func rotate(v, axis geom.Vec3, degrees float64) geom.Vec3 {
	turn := geom.Polar(degrees * math.Pi / 180)
	return v.Scale(turn.X).Add(axis.Cross(v).Scale(turn.Y))
}
