package spec

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/diag"
)

// builtInAttributes holds the values of the attributes that every starting shape has.
var builtInAttributes = map[string][]string{
	"level": {"ground", "upper", "top"},
	"faces": {"street", "yard", "neighbour"},
	"part":  {"wall", "oriel"},
	"use":   {"house", "apartments", "commerce", "office", "industry", "civic", "landmark"},
}

// checkGrammar checks the rules that a style states against all that it inherits.
func checkGrammar(name string, own, whole Style) (faults []diag.Diagnostic) {
	symbols := slices.Concat(Terminals, slices.Collect(maps.Keys(whole.Rules)), slices.Collect(maps.Keys(whole.Terminals)))
	materials := slices.Collect(maps.Keys(whole.Materials))
	for _, variant := range whole.Variants {
		materials = slices.AppendSeq(materials, maps.Keys(variant.Materials))
	}
	attributes, endless := attributesOf(whole), endlessSymbols(whole.Rules)
	for symbol, rules := range own.Rules {
		if _, isModel := whole.Terminals[symbol]; isModel || slices.Contains(Terminals, symbol) {
			faults = append(faults, diag.New("terminal-has-rules", "%q is a terminal, so it cannot have rules", symbol).
				At("styles", name, "rules", symbol).Fix("give the symbol another name"))
		}
		if endless[symbol] && leadsTo(whole.Rules, symbol, symbol, map[string]bool{}) {
			faults = append(faults, diag.New("endless-rule", "every rule of %q leads back to it, without end", symbol).
				At("styles", name, "rules", symbol).Fix("add a rule that ends in terminals, or a `minWidth` or `minHeight`"))
		}
		for i, rule := range rules {
			for _, fault := range slices.Concat(rule.checkSplit(), rule.checkNames(symbols, materials, attributes)) {
				fault.Path = diag.Path("styles", name, "rules", symbol, i) + "." + fault.Path
				faults = append(faults, fault)
			}
		}
	}
	return faults
}

// attributesOf returns the values that each attribute can have.
func attributesOf(style Style) map[string][]string {
	attributes := maps.Clone(builtInAttributes)
	note := func(set map[string]Words) {
		for name, value := range set {
			attributes[name] = slices.Concat(attributes[name], value)
		}
	}
	for _, variant := range style.Variants {
		note(variant.Set)
	}
	for _, rules := range style.Rules {
		for _, rule := range rules {
			note(rule.Set)
		}
	}
	return attributes
}

// checkNames returns faults whose paths start within the rule.
func (r FacadeRule) checkNames(symbols, materials []string, attributes map[string][]string) (faults []diag.Diagnostic) {
	for _, symbol := range r.symbols() {
		if !slices.Contains(symbols, symbol) {
			faults = append(faults, diag.New("undefined-symbol", "%q has no rules and is no terminal", symbol).
				At("into").Fix("add rules for it, or name it in `terminals`").Suggest(symbol, symbols))
		}
	}
	if r.Material != "" && !slices.Contains(materials, r.Material) {
		faults = append(faults, diag.New("undefined-material", "the style has no material %q", r.Material).
			At("material").Suggest(r.Material, materials))
	}
	for name, wanted := range r.When {
		values, known := attributes[name]
		if !known {
			faults = append(faults, diag.New("undefined-attribute", "nothing sets the attribute %q", name).
				At("when", name).Suggest(name, slices.Collect(maps.Keys(attributes))))
		}
		for _, value := range wanted {
			if builtInAttributes[name] != nil && !slices.Contains(values, value) {
				faults = append(faults, diag.New("undefined-attribute", "%s is never %q", name, value).
					At("when", name).Suggest(value, values))
			}
		}
	}
	return faults
}

// checkSplit returns faults whose paths start within the rule.
func (r FacadeRule) checkSplit() []diag.Diagnostic {
	fixed := len(r.Columns)+len(r.Rows) > 0
	if r.Repeat != nil && (fixed || r.Random != nil) || r.Random != nil && fixed {
		return []diag.Diagnostic{diag.New("two-splits", "a rule has one split: `columns` and `rows`, `repeat`, or `random`").
			At("into").Fix("move one of them to a rule of a new symbol")}
	}
	faults := checkOrder(r.Floors, "floors")
	for axis, sizes := range map[string][]CellSize{"columns": r.Columns, "rows": r.Rows} {
		if len(sizes) > 0 && !slices.ContainsFunc(sizes, func(size CellSize) bool { return size.Share > 0 }) {
			faults = append(faults, diag.New("rigid-split", "every size is absolute, so the cells cannot fill their shape").
				At(axis).Fix("make one of them a proportion, such as 1"))
		}
	}
	columns, rows, cells := max(1, len(r.Columns)), max(1, len(r.Rows)), r.Cells()
	if !fixed && (r.Repeat != nil || r.Random != nil) {
		columns, rows = max(1, len(cells[0])), len(cells)
	}
	miscount := func(format string, args ...any) []diag.Diagnostic {
		return append(faults, diag.New("cell-count", format, args...).At("into").
			Fix("write one string for each row, with one symbol for each column"))
	}
	if len(cells) != rows {
		return miscount("the split has %d row(s), but `into` has %d", rows, len(cells))
	}
	for i, row := range cells {
		if len(row) != columns {
			return miscount("the split has %d column(s), but row %d has %d symbol(s)", columns, i+1, len(row))
		}
	}
	return faults
}

func (r FacadeRule) symbols() []string { return slices.Concat(slices.Concat(r.Cells()...)...) }

// endlessSymbols returns the symbols whose derivation can never end. Rules that
// ask for a size or an attribute may stop suiting, so they are left to the limit on steps.
func endlessSymbols(grammar map[string][]FacadeRule) map[string]bool {
	endless := map[string]bool{}
	for symbol := range grammar {
		endless[symbol] = true
	}
	mayEnd := func(r FacadeRule) bool {
		absolute := slices.ContainsFunc(slices.Concat(r.Columns, r.Rows), func(size CellSize) bool { return size.Metres > 0 })
		return absolute || len(r.When) > 0 || r.MinWidth+r.MinHeight > 0 ||
			!slices.ContainsFunc(r.symbols(), func(symbol string) bool { return endless[symbol] })
	}
	for changed := true; changed; {
		changed = false
		for symbol, rules := range grammar {
			if endless[symbol] && slices.ContainsFunc(rules, mayEnd) {
				endless[symbol], changed = false, true
			}
		}
	}
	return endless
}

func leadsTo(grammar map[string][]FacadeRule, from, to string, seen map[string]bool) bool {
	seen[from] = true
	for _, rule := range grammar[from] {
		for _, symbol := range rule.symbols() {
			if symbol == to || !seen[symbol] && leadsTo(grammar, symbol, to, seen) {
				return true
			}
		}
	}
	return false
}
