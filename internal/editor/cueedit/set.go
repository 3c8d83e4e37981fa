package cueedit

import (
	"reflect"
	"slices"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/token"
)

// Set changes the value of a path from old, which is nil if it had none. A value is a float64, string, bool, []any or Struct.
func (f Files) Set(path []string, old, value any) error {
	count := len(f.slots(path))
	if count == 0 {
		return f.add(path, value)
	}
	for i := count - 1; i >= 0; i-- {
		d := f.slots(path)[i].Document
		if err := d.replace(func() ast.Expr { return f.slots(path)[i].expression }, old, value); err != nil {
			return err
		}
	}
	return nil
}

// slot is an expression that states a value, and does not merely constrain it.
type slot struct {
	*Document
	expression ast.Expr
}

func (f Files) slots(path []string) (all []slot) {
	for _, at := range f.find(path) {
		for _, conjunct := range conjuncts(at.field.Value) {
			if stated := statedIn(conjunct); stated != nil {
				all = append(all, slot{at.Document, stated})
			}
		}
	}
	return all
}

var (
	typeNames = []string{"_", "number", "int", "uint", "float", "string", "bool"}
	bounds    = []token.Token{token.LSS, token.LEQ, token.GTR, token.GEQ, token.NEQ, token.MAT, token.NMAT}
)

// statedIn returns the default of a choice, nil for a type or a bound, and else the expression.
func statedIn(expression ast.Expr) ast.Expr {
	switch node := expression.(type) {
	case *ast.Ident:
		if slices.Contains(typeNames, node.Name) {
			return nil
		}
	case *ast.UnaryExpr:
		if slices.Contains(bounds, node.Op) {
			return nil
		}
	case *ast.BinaryExpr:
		if node.Op == token.OR {
			return defaultOf(node)
		}
	}
	return expression
}

func defaultOf(choice ast.Expr) ast.Expr {
	if marked, ok := choice.(*ast.UnaryExpr); ok && marked.Op == token.MUL {
		return marked.X
	}
	either, ok := choice.(*ast.BinaryExpr)
	if !ok || either.Op != token.OR {
		return nil
	}
	if first := defaultOf(either.X); first != nil {
		return first
	}
	return defaultOf(either.Y)
}

// replace rewrites an expression, which it finds anew after each splice. Of a list, only the elements that differ.
func (d *Document) replace(find func() ast.Expr, old, value any) error {
	if reflect.DeepEqual(old, value) {
		return nil
	}
	node := find()
	olds, _ := old.([]any)
	values, _ := value.([]any)
	list, isList := node.(*ast.ListLit)
	if !isList || len(values) == 0 || len(values) != len(olds) || len(values) != len(list.Elts) || slices.ContainsFunc(list.Elts, spreads) {
		return d.drop(node, spanOf(node), write(value, d.indent(node.Pos().Offset())))
	}
	for i := range values {
		if err := d.replace(func() ast.Expr { return find().(*ast.ListLit).Elts[i] }, olds[i], values[i]); err != nil {
			return err
		}
	}
	return nil
}

// spreads reports whether an element of a list may stand for any number of them.
func spreads(element ast.Expr) bool {
	switch element.(type) {
	case *ast.Comprehension, *ast.Ellipsis:
		return true
	}
	return false
}

// add writes a new field into the deepest struct that lies on its path.
func (f Files) add(path []string, value any) error {
	for depth := len(path) - 1; depth > 0; depth-- {
		var holder *Document
		var best *ast.StructLit
		for _, at := range f.find(path[:depth]) {
			for _, body := range bodies(at.field.Value) {
				// Braces are put around a short struct that has none, but not around a whole chain such as `models: a: ...`.
				canTake := body.Lbrace.IsValid() || depth > 1 && !strings.Contains(at.source(spanOf(body)), "\n")
				if canTake && (best == nil || len(body.Elts) > len(best.Elts)) {
					holder, best = at.Document, body
				}
			}
		}
		if holder != nil {
			return holder.insert(best, path[depth:], value)
		}
	}
	first := f[0]
	gap := "\n\n"[min(2, len(first.text)-len(strings.TrimRight(first.text, "\n"))):]
	return first.splice(span{len(first.text), len(first.text)}, gap+field(path, value, "")+"\n")
}

// insert adds a field at the end of a struct, on a line of its own where the struct has several.
func (d *Document) insert(body *ast.StructLit, path []string, value any) error {
	whole := spanOf(body)
	added := func(indent string) string {
		return labelWithin(body, path[0]) + ": " + field(path[1:], value, indent)
	}
	indent, inner := d.indent(whole.start), d.source(whole)
	if body.Lbrace.IsValid() {
		closing := whole.end - 1
		if line := d.lineStart(closing); strings.TrimSpace(d.text[line:closing]) == "" {
			indent = d.indent(closing) + "\t"
			if len(body.Elts) > 0 && d.lineStart(body.Elts[0].Pos().Offset()) > whole.start {
				indent = d.indent(body.Elts[0].Pos().Offset())
			}
			return d.splice(span{line, line}, indent+added(indent)+"\n")
		}
		inner = strings.TrimRight(d.text[whole.start+1:closing], " \t,")
	}
	_, nests := value.(Struct)
	switch {
	case inner == "":
		return d.splice(whole, "{"+added(indent)+"}")
	case nests && !strings.Contains(inner, "\n"):
		deeper := indent + "\t"
		return d.splice(whole, "{\n"+deeper+strings.TrimSpace(inner)+"\n"+deeper+added(deeper)+"\n"+indent+"}")
	}
	return d.splice(whole, "{"+inner+", "+added(indent)+"}")
}
