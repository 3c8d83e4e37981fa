// Package grammar rewrites the rectangles of a facade by the rules of a split
// grammar, until only terminals are left.
package grammar

import (
	"cmp"
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
)

// Grammar is a style's rules, ready to run.
type Grammar struct {
	style   string
	symbols map[string]*symbol
}

// symbol is a terminal when it has no rules.
type symbol struct {
	name  string
	hash  uint64
	vary  string
	rules []rule // from the highest priority down
}

type rule struct {
	spec.FacadeRule
	index int // as written
	when  []condition
	set   []Attribute
	cells [][][]*symbol
}

type condition struct {
	name   string
	values []string
}

// Compile prepares rules that spec.Check has passed. The style's name is for diagnostics.
func Compile(name string, style spec.Style) *Grammar {
	g := &Grammar{name, map[string]*symbol{}}
	for name, written := range style.Rules {
		s := g.symbol(name)
		for i, r := range written {
			r.Repeat, r.Random = inMetres(r.Repeat, style.Bay), inMetres(r.Random, style.Bay)
			s.vary = cmp.Or(s.vary, r.Vary)
			s.rules = append(s.rules, g.compileRule(r, i))
		}
		slices.SortStableFunc(s.rules, func(a, b rule) int { return b.Priority - a.Priority })
	}
	return g
}

func inMetres(cell *spec.SplitCell, bay float64) *spec.SplitCell {
	if cell == nil {
		return nil
	}
	return &spec.SplitCell{Width: cmp.Or(cell.Bays*bay, cell.Width), Bays: cell.Bays, Height: cell.Height}
}

func (g *Grammar) symbol(name string) *symbol {
	if g.symbols[name] == nil {
		g.symbols[name] = &symbol{name: name, hash: rng.Hash(0, name)}
	}
	return g.symbols[name]
}

func (g *Grammar) compileRule(written spec.FacadeRule, index int) rule {
	r := rule{FacadeRule: written, index: index, set: Attributes(written.Set)}
	r.Weight = cmp.Or(r.Weight, 1)
	for name, values := range written.When {
		r.when = append(r.when, condition{name, values})
	}
	for _, row := range written.Cells() {
		cells := make([][]*symbol, len(row))
		for i, names := range row {
			for _, name := range names {
				cells[i] = append(cells[i], g.symbol(name))
			}
		}
		r.cells = append(r.cells, cells)
	}
	return r
}

// Attribute is one named value of a shape.
type Attribute struct{ Name, Value string }

// Attributes returns what a rule or variant sets.
func Attributes(set map[string]spec.Words) []Attribute {
	var attributes []Attribute
	for _, name := range slices.Sorted(maps.Keys(set)) {
		attributes = append(attributes, Attribute{name, set[name][0]})
	}
	return attributes
}

// valueOf returns the value set last. An attribute that was never set is false.
func valueOf(attributes []Attribute, name string) string {
	for i := len(attributes) - 1; i >= 0; i-- {
		if attributes[i].Name == name {
			return attributes[i].Value
		}
	}
	return "false"
}
