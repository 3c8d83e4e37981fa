package cueedit

import (
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/token"
)

// Files is the files that make one value. What has no better place goes in the first.
type Files []*Document

func (f Files) find(path []string) (found []declaration) {
	for _, d := range f {
		found = append(found, d.find(path)...)
	}
	return found
}

// Set gives a path a value: a number, string, bool, []any or Struct.
func (f Files) Set(path []string, value any) error {
	count := len(f.find(path))
	for i := range count {
		at := f.find(path)[i]
		if err := at.replace(func() ast.Expr { return f.find(path)[i].field.Value }, value); err != nil {
			return err
		}
	}
	if count > 0 {
		return nil
	}
	for depth := len(path) - 1; depth > 0; depth-- {
		var holder *declaration
		for _, at := range f.find(path[:depth]) {
			if body, ok := at.field.Value.(*ast.StructLit); ok && (body.Lbrace.IsValid() || holder == nil && depth > 1) {
				holder = &at
			}
		}
		if holder != nil {
			return holder.insert(holder.field.Value.(*ast.StructLit), path[depth:], value)
		}
	}
	first := f[0]
	end := len(strings.TrimRight(first.text, "\n"))
	return first.splice(span{end, len(first.text)}, "\n\n"+field(path, value, "")+"\n")
}

// replace rewrites an expression, which it finds anew after each splice. Of a list, only the elements that differ.
func (d *Document) replace(find func() ast.Expr, value any) error {
	old := find()
	list, isList := old.(*ast.ListLit)
	if values, ok := value.([]any); ok && isList && len(values) == len(list.Elts) {
		for i, element := range values {
			if err := d.replace(func() ast.Expr { return find().(*ast.ListLit).Elts[i] }, element); err != nil {
				return err
			}
		}
		return nil
	}
	at := spanOf(old)
	text := write(value, d.indent(at.start))
	if text == d.text[at.start:at.end] {
		return nil
	}
	return d.drop(old, at, text)
}

// drop replaces a span that holds a node. Plain data can be typed again, but
// the editor could never write an expression back, so that is kept as a comment.
func (d *Document) drop(node ast.Node, at span, text string) error {
	if plain(node) {
		return d.splice(at, text, d.commentsIn(at)...)
	}
	var notes []string
	for line := range strings.SplitSeq("was: "+d.text[node.Pos().Offset():node.End().Offset()], "\n") {
		notes = append(notes, "// "+strings.TrimSpace(line))
	}
	return d.splice(at, text, notes...)
}

// plain reports whether a node holds only literals.
func plain(node ast.Node) bool {
	all := func(count int, at func(int) ast.Node) bool {
		for i := range count {
			if !plain(at(i)) {
				return false
			}
		}
		return true
	}
	switch node := node.(type) {
	case *ast.BasicLit, *ast.CommentGroup:
		return true
	case *ast.UnaryExpr:
		return node.Op == token.SUB && plain(node.X)
	case *ast.ListLit:
		return all(len(node.Elts), func(i int) ast.Node { return node.Elts[i] })
	case *ast.StructLit:
		return all(len(node.Elts), func(i int) ast.Node { return node.Elts[i] })
	case *ast.Field:
		name, _, err := ast.LabelName(node.Label)
		return err == nil && len(node.Attrs) == 0 && !strings.HasPrefix(name, "_") && !strings.HasPrefix(name, "#") && plain(node.Value)
	}
	return false
}

// insert adds a field at the end of a struct, on a line of its own where the struct has several.
func (d *Document) insert(body *ast.StructLit, path []string, value any) error {
	whole := spanOf(body)
	indent := d.indent(whole.start)
	if !body.Lbrace.IsValid() {
		d.text = d.text[:whole.start] + "{" + d.text[whole.start:whole.end] + "}" + d.text[whole.end:]
		whole.end += 2
	}
	closing := whole.end - 1
	if line := d.lineStart(closing); strings.TrimSpace(d.text[line:closing]) == "" {
		indent = d.indent(closing) + "\t"
		if len(body.Elts) > 0 && d.lineStart(body.Elts[0].Pos().Offset()) > whole.start {
			indent = d.indent(body.Elts[0].Pos().Offset())
		}
		return d.splice(span{line, line}, indent+field(path, value, indent)+"\n")
	}
	inner := strings.TrimRight(d.text[whole.start+1:closing], " \t,")
	_, nests := value.(Struct)
	switch {
	case nests && !strings.Contains(inner, "\n"):
		lines := "\n" + indent + "\t" + field(path, value, indent+"\t") + "\n" + indent
		if inner != "" {
			lines = "\n" + indent + "\t" + strings.TrimSpace(inner) + lines
		}
		return d.splice(span{whole.start + 1, closing}, lines)
	case inner == "":
		return d.splice(span{whole.start + 1, closing}, field(path, value, indent))
	}
	return d.splice(span{whole.start + 1 + len(inner), closing}, ", "+field(path, value, indent))
}

// Remove takes away every declaration of a path.
func (f Files) Remove(path []string) error {
	for found := f.find(path); len(found) > 0; found = f.find(path) {
		at, gone, text := found[0], spanOf(found[0].field), ""
		before, after := at.text[:gone.start], at.text[gone.end:]
		rest := strings.TrimLeft(strings.TrimPrefix(strings.TrimLeft(after, " \t"), ","), " \t")
		kept := strings.TrimRight(before, " \t")
		switch {
		case at.alone:
			text = "{}"
		case strings.HasPrefix(rest, "\n") && at.lineStart(gone.start) == len(kept): // the whole line
			gone = span{len(kept), len(at.text) - len(rest) + 1}
		case strings.HasPrefix(rest, "\n") || strings.HasPrefix(rest, "}"): // the last of its line
			gone = span{len(strings.TrimSuffix(kept, ",")), len(at.text) - len(rest)}
		default:
			gone.end = len(at.text) - len(rest)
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
		if err := found[0].splice(spanOf(found[0].field.Label), label(name)); err != nil {
			return err
		}
	}
	return nil
}
