// Package outline reads the schema's syntax, to say in plain words what it
// allows: in diagnostics, and in the spec reference.
package outline

import (
	"maps"
	"slices"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/parser"
	"cuelang.org/go/cue/token"

	"github.com/cityc/cityc/schema"
)

// Schema is the top-level definitions, by name.
type Schema map[string]*ast.Field

// Read parses the embedded schema.
func Read() (Schema, error) {
	definitions, sources := Schema{}, schema.Sources()
	for _, name := range slices.Sorted(maps.Keys(sources)) {
		if strings.Contains(name, "/") {
			continue
		}
		file, err := parser.ParseFile(schema.ImportPath+"/"+name, sources[name], parser.ParseComments)
		if err != nil {
			return nil, err
		}
		for _, declaration := range file.Decls {
			if field, ok := declaration.(*ast.Field); ok {
				definitions[Label(field)] = field
			}
		}
	}
	return definitions, nil
}

// Label returns a field's name, or "" for a pattern such as [string].
func Label(field *ast.Field) string {
	name, _, _ := ast.LabelName(field.Label)
	return name
}

// Comment returns the comment above a field, on one line.
func Comment(field *ast.Field) string {
	var words []string
	for _, group := range ast.Comments(field) {
		words = append(words, strings.Fields(group.Text())...)
	}
	return strings.Join(words, " ")
}

// operands flattens a chain of one operator, through parentheses.
func operands(expression ast.Expr, op token.Token) []ast.Expr {
	switch e := expression.(type) {
	case *ast.ParenExpr:
		return operands(e.X, op)
	case *ast.BinaryExpr:
		if e.Op == op {
			return append(operands(e.X, op), operands(e.Y, op)...)
		}
	}
	return []ast.Expr{expression}
}

// Default returns the alternative that is marked with a star, or nil.
func Default(expression ast.Expr) ast.Expr {
	for _, alternative := range operands(expression, token.OR) {
		if marked, ok := alternative.(*ast.UnaryExpr); ok && marked.Op == token.MUL {
			return marked.X
		}
	}
	return nil
}

// Forms returns the alternatives that an expression allows, with definitions looked up.
func (s Schema) Forms(expression ast.Expr) []ast.Expr {
	var forms []ast.Expr
	for _, form := range operands(expression, token.OR) {
		if marked, ok := form.(*ast.UnaryExpr); ok && marked.Op == token.MUL {
			forms = append(forms, s.Forms(marked.X)...)
		} else if name, ok := form.(*ast.Ident); ok && s[name.Name] != nil {
			forms = append(forms, s.Forms(s[name.Name].Value)...)
		} else {
			forms = append(forms, form)
		}
	}
	return forms
}

// Struct is the fields that a struct allows.
type Struct struct {
	Fields []*ast.Field
	Each   ast.Expr // the value under any other name, or nil
}

// Struct returns the fields of a form, embedded ones included. It reports whether the form is a struct.
func (s Schema) Struct(form ast.Expr) (merged Struct, isStruct bool) {
	include := func(expression ast.Expr) {
		if forms := s.Forms(expression); len(forms) == 1 {
			inner, ok := s.Struct(forms[0])
			merged.Fields, isStruct = append(merged.Fields, inner.Fields...), isStruct || ok
			if inner.Each != nil {
				merged.Each = inner.Each
			}
		}
	}
	if conjuncts := operands(form, token.AND); len(conjuncts) > 1 {
		for _, conjunct := range conjuncts {
			include(conjunct)
		}
	} else if literal, ok := form.(*ast.StructLit); ok {
		isStruct = true
		for _, declaration := range literal.Elts {
			switch d := declaration.(type) {
			case *ast.EmbedDecl:
				include(d.Expr)
			case *ast.Ellipsis:
				merged.Each = ast.NewIdent("_")
			case *ast.Field:
				if name := Label(d); name == "" {
					merged.Each = d.Value
				} else if !strings.ContainsAny(name[:1], "_#") {
					merged.Fields = append(merged.Fields, d)
				}
			}
		}
	}
	return merged, isStruct
}

// List is the elements that a list allows.
type List struct {
	First []ast.Expr
	Rest  ast.Expr // nil when the list has no more
}

// ListOf returns the elements of a form. It reports whether the form is a list.
func ListOf(form ast.Expr) (list List, isList bool) {
	literal, isList := form.(*ast.ListLit)
	if !isList {
		return list, false
	}
	for _, element := range literal.Elts {
		if rest, ok := element.(*ast.Ellipsis); !ok {
			list.First = append(list.First, element)
		} else if list.Rest = rest.Type; rest.Type == nil {
			list.Rest = ast.NewIdent("_")
		}
	}
	return list, true
}
