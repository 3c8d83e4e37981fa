package load

import (
	"slices"
	"strings"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/ast/astutil"
	"cuelang.org/go/cue/cuecontext"
	"cuelang.org/go/cue/literal"
	"cuelang.org/go/cue/parser"
	"cuelang.org/go/cue/token"

	"github.com/cityc/cityc/internal/diag"
)

// setFile stands where a file's name would, for a value from the command line.
const setFile = "--set"

// set is one --set PATH=VALUE.
type set struct {
	text  string
	path  []cue.Selector
	value string // CUE
}

func parseSets(texts []string) ([]set, error) {
	sets := make([]set, len(texts))
	for i, text := range texts {
		pathText, value, ok := cutOutsideQuotes(text)
		path := cue.ParsePath(strings.TrimSpace(pathText))
		if !ok || path.Err() != nil || len(path.Selectors()) == 0 {
			return nil, setFault(text, "it is not PATH=VALUE").Fix(`for example: --set seed=3, or --set 'edits."cadastre/12".floors=9'`)
		}
		if value = strings.TrimSpace(value); !isSelfContained(value) {
			if strings.IndexAny(value, `[{"`) == 0 {
				return nil, setFault(text, "the value is not valid CUE").Fix(`strings within lists and structs need quotes, as in --set 'emit=["glb"]'`)
			}
			value = literal.String.Quote(value)
		}
		sets[i] = set{text, path.Selectors(), value}
	}
	return sets, nil
}

func setFault(text, cause string) diag.Diagnostic {
	return diag.New("set", "--set %s: %s", text, cause)
}

func cutOutsideQuotes(text string) (before, after string, found bool) {
	quoted := false
	for i := 0; i < len(text); i++ {
		switch {
		case text[i] == '\\':
			i++
		case text[i] == '"':
			quoted = !quoted
		case text[i] == '=' && !quoted:
			return text[:i], text[i+1:], true
		}
	}
	return text, "", false
}

// isSelfContained reports whether text is CUE that refers to nothing. Anything else is a bare word.
func isSelfContained(text string) bool {
	if _, err := parser.ParseExpr(setFile, text); err != nil { // EPSG:4326 is CUE only after a label
		return false
	}
	file, err := parser.ParseFile(setFile, "_value: "+text)
	return err == nil && len(file.Decls) == 1 && len(file.Unresolved) == 0
}

func (s set) expression() ast.Expr {
	expression, _ := parser.ParseExpr(setFile, s.value) // parseSets has checked it
	return expression
}

// rewrite replaces the value where the file spells it out, so that what refers to it follows.
func (s set) rewrite(file *ast.File) {
	s.rewriteBelow(file.Decls, s.path)
	// References are still bound to the old value.
	ast.Walk(file, nil, func(node ast.Node) {
		if reference, ok := node.(*ast.Ident); ok {
			reference.Node, reference.Scope = nil, nil
		}
	})
	file.Unresolved = nil
	astutil.Resolve(file, func(token.Pos, string, ...any) {}) // the parser has reported any fault
}

func (s set) rewriteBelow(declarations []ast.Decl, path []cue.Selector) {
	for _, declaration := range declarations {
		if embedded, ok := declaration.(*ast.EmbedDecl); ok {
			s.rewriteWithin(&embedded.Expr, path)
		} else if field, ok := declaration.(*ast.Field); ok {
			if label, _, err := ast.LabelName(field.Label); err == nil && label == labelOf(path[0]) {
				s.rewriteWithin(&field.Value, path[1:])
			}
		}
	}
}

func (s set) rewriteWithin(expression *ast.Expr, path []cue.Selector) {
	if len(path) == 0 {
		*expression = s.expression()
		return
	}
	switch within := (*expression).(type) {
	case *ast.StructLit:
		s.rewriteBelow(within.Elts, path)
	case *ast.BinaryExpr:
		s.rewriteWithin(&within.X, path)
		s.rewriteWithin(&within.Y, path)
	}
}

func labelOf(selector cue.Selector) string {
	if selector.LabelType() == cue.StringLabel {
		return selector.Unquoted()
	}
	return selector.String()
}

// replace puts the value into the evaluated spec, wherever the old one came from.
func (s set) replace(written cue.Value) (cue.Value, error) {
	if s.path[0].LabelType() != cue.StringLabel {
		return written, nil // a definition acts only through what refers to it
	}
	return s.replaceBelow(written, cuecontext.New().BuildExpr(s.expression()), s.path)
}

func (s set) replaceBelow(old, value cue.Value, path []cue.Selector) (cue.Value, error) {
	if len(path) == 0 {
		return value, nil
	}
	cues := cuecontext.New()
	old, _ = old.Default()
	step := cue.MakePath(path[0])
	inner, err := s.replaceBelow(old.LookupPath(step), value, path[1:])
	if err != nil {
		return old, err
	}
	if path[0].LabelType() == cue.IndexLabel {
		elements := elementsOf(old)
		if path[0].Index() >= len(elements) {
			return old, setFault(s.text, "the spec has no list with that many elements there").Fix("set the whole list")
		}
		return cues.NewList(slices.Replace(elements, path[0].Index(), path[0].Index()+1, inner)...), nil
	}
	rebuilt := cues.CompileString("{}").FillPath(step, inner)
	if !old.Exists() {
		return rebuilt, nil
	}
	fields, err := old.Fields()
	if err != nil && old.Err() != nil {
		return old, condense(old.Err())
	} else if err != nil {
		return old, setFault(s.text, "the path leads through a value that has no fields")
	}
	for fields.Next() {
		if labelOf(fields.Selector()) != labelOf(path[0]) {
			rebuilt = rebuilt.FillPath(cue.MakePath(fields.Selector()), fields.Value())
		}
	}
	return rebuilt, nil
}

// elementsOf returns a list's elements, and none for any other value.
func elementsOf(list cue.Value) []cue.Value {
	var elements []cue.Value
	for each, err := list.List(); err == nil && each.Next(); {
		elements = append(elements, each.Value())
	}
	return elements
}
