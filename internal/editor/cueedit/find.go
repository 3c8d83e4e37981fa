package cueedit

import (
	"iter"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/token"
)

// Files is the files that make one value. What has no better place goes in the first.
type Files []*Document

// declaration is one place where a file gives a value to a path. Several may add up to one value.
type declaration struct {
	*Document
	field *ast.Field
	alone bool // it is all of a struct without braces, as b is in `a: b: 1`
}

// Declares reports whether the file spells out a path.
func (d *Document) Declares(path []string) bool { return len(Files{d}.find(path)) > 0 }

// find returns the declarations of a path that are written out plainly.
func (f Files) find(path []string) (found []declaration) {
	var visit func(d *Document, body *ast.StructLit, path []string, alone bool)
	visit = func(d *Document, body *ast.StructLit, path []string, alone bool) {
		for _, element := range body.Elts {
			switch element := element.(type) {
			case *ast.EmbedDecl:
				for _, inner := range bodies(element.Expr) {
					visit(d, inner, path, false)
				}
			case *ast.Field:
				if name, regular := nameOf(element); !regular || name != path[0] {
					continue
				}
				if len(path) == 1 {
					found = append(found, declaration{d, element, alone})
					continue
				}
				for _, inner := range bodies(element.Value) {
					visit(d, inner, path[1:], !inner.Lbrace.IsValid())
				}
			}
		}
	}
	for _, d := range f {
		visit(d, &ast.StructLit{Elts: d.tree.Decls}, path, false)
	}
	return found
}

// nameOf returns the name of a field that is data: not a pattern, a definition, optional or hidden.
func nameOf(field *ast.Field) (name string, regular bool) {
	name, bare, err := ast.LabelName(field.Label)
	return name, err == nil && field.Constraint == token.ILLEGAL && (!bare || strings.IndexAny(name, "_#") != 0)
}

// conjuncts returns a, b and c of `a & (b & c)`.
func conjuncts(expression ast.Expr) []ast.Expr {
	switch node := expression.(type) {
	case *ast.ParenExpr:
		return conjuncts(node.X)
	case *ast.Alias:
		return conjuncts(node.Expr)
	case *ast.BinaryExpr:
		if node.Op == token.AND {
			return append(conjuncts(node.X), conjuncts(node.Y)...)
		}
	}
	return []ast.Expr{expression}
}

func bodies(expression ast.Expr) (all []*ast.StructLit) {
	for _, conjunct := range conjuncts(expression) {
		if body, ok := conjunct.(*ast.StructLit); ok {
			all = append(all, body)
		}
	}
	return all
}

// nodesIn yields a node and all below it, each before its children.
func nodesIn(root ast.Node) iter.Seq[ast.Node] {
	return func(yield func(ast.Node) bool) {
		more := true
		ast.Walk(root, func(node ast.Node) bool {
			more = more && yield(node)
			return more
		}, nil)
	}
}

// mentions reports whether a name is used as a reference below a node.
func mentions(root ast.Node, name string) bool {
	labels := map[ast.Node]bool{}
	for node := range nodesIn(root) {
		switch node := node.(type) {
		case *ast.Field:
			labels[node.Label] = true
		case *ast.SelectorExpr:
			labels[node.Sel] = true
		case *ast.Ident:
			if node.Name == name && !labels[node] {
				return true
			}
		}
	}
	return false
}
