package cueedit

import (
	"slices"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/scanner"
	"cuelang.org/go/cue/token"
)

// Remove takes away every declaration of a path.
func (f Files) Remove(path []string) error {
	for found := f.find(path); len(found) > 0; found = f.find(path) {
		at, gone, text := found[0], spanOf(found[0].field), ""
		rest := strings.TrimLeft(strings.TrimPrefix(strings.TrimLeft(at.text[gone.end:], " \t"), ","), " \t")
		kept := strings.TrimRight(at.text[:gone.start], " \t")
		gone.end = len(at.text) - len(rest)
		switch {
		case at.alone:
			gone, text = spanOf(at.field), "{}"
		case strings.HasPrefix(rest, "\n") && at.lineStart(gone.start) == len(kept): // the whole line
			gone = span{len(kept), gone.end + 1}
		case strings.HasPrefix(rest, "\n") || strings.HasPrefix(rest, "}"): // the last of its line
			gone.start = len(strings.TrimSuffix(kept, ","))
		}
		if err := at.drop(at.field, gone, text); err != nil {
			return err
		}
	}
	return nil
}

// Rename changes the last label of a path wherever it is declared.
func (f Files) Rename(path []string, name string) error {
	for found := f.find(path); len(found) > 0 && name != path[len(path)-1]; found = f.find(path) {
		var old ast.Node = found[0].field.Label
		if alias, ok := old.(*ast.Alias); ok {
			old = alias.Expr
		}
		if err := found[0].splice(spanOf(old), labelWithin(found[0].tree, name)); err != nil {
			return err
		}
	}
	return nil
}

// drop replaces a span that holds a node. Plain data can be typed again, but
// the editor could never write an expression back, so that is kept as a comment.
func (d *Document) drop(node ast.Node, at span, text string) error {
	source := d.source(spanOf(node))
	if plain(node) {
		return d.splice(at, text, commentsIn(source)...)
	}
	var notes []string
	for line := range strings.SplitSeq("was: "+source, "\n") {
		notes = append(notes, "// "+strings.TrimSpace(line))
	}
	return d.splice(at, text, notes...)
}

// plain reports whether a node holds only literals.
func plain(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.BasicLit:
		return true
	case *ast.UnaryExpr:
		return node.Op == token.SUB && plain(node.X)
	case *ast.ListLit:
		return !slices.ContainsFunc(node.Elts, func(element ast.Expr) bool { return !plain(element) })
	case *ast.StructLit:
		return !slices.ContainsFunc(node.Elts, func(element ast.Decl) bool { return !plain(element) })
	case *ast.Field:
		_, regular := nameOf(node)
		return regular && len(node.Attrs) == 0 && plain(node.Value)
	}
	return false
}

// commentsIn returns the comments in plain data.
func commentsIn(source string) (comments []string) {
	var s scanner.Scanner
	s.Init(token.NewFile("", -1, len(source)), []byte(source), nil, scanner.ScanComments)
	for _, kind, text := s.Scan(); kind != token.EOF; _, kind, text = s.Scan() {
		if kind == token.COMMENT {
			comments = append(comments, text)
		}
	}
	return comments
}
