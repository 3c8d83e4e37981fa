// Package cueedit changes values in CUE files. It finds each place in the syntax
// tree and rewrites only those bytes, so all else stays as its author wrote it.
// A comment or an expression in a place that is rewritten is kept as a comment.
package cueedit

import (
	"bytes"
	"slices"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/format"
	"cuelang.org/go/cue/parser"
	"cuelang.org/go/cue/token"
)

var byteOrderMark = []byte("\xef\xbb\xbf")

// Document is one CUE file that is being edited.
type Document struct {
	Name      string
	text      string // with plain newlines
	tree      *ast.File
	marked    bool // with a byte-order mark
	crlf      bool
	formatted bool // as `cue fmt` leaves it
	edited    bool
}

// Parse reads a file in UTF-8.
func Parse(name string, content []byte) (*Document, error) {
	d := &Document{Name: name, crlf: bytes.Contains(content, []byte("\r\n"))}
	content, d.marked = bytes.CutPrefix(content, byteOrderMark)
	d.text = strings.ReplaceAll(string(content), "\r\n", "\n")
	neat, err := format.Source([]byte(d.text))
	d.formatted = err == nil && string(neat) == d.text
	return d, d.parse()
}

func (d *Document) parse() (err error) {
	d.tree, err = parser.ParseFile(d.Name, d.text, parser.ParseComments)
	return err
}

// Bytes returns the file, and whether it was edited. One that was neatly formatted stays so.
func (d *Document) Bytes() (content []byte, edited bool) {
	content = []byte(d.text)
	if neat, err := format.Source(content); err == nil && d.formatted {
		content = neat
	}
	if d.crlf {
		content = bytes.ReplaceAll(content, []byte("\n"), []byte("\r\n"))
	}
	if d.marked {
		content = slices.Concat(byteOrderMark, content)
	}
	return content, d.edited
}

// span is a range of bytes.
type span struct{ start, end int }

func spanOf(node ast.Node) span { return span{node.Pos().Offset(), node.End().Offset()} }

// splice replaces a span, and writes comments on lines of their own above it.
func (d *Document) splice(at span, text string, notes ...string) error {
	line := d.lineStart(at.start)
	above := ""
	for _, note := range notes {
		above += d.indent(at.start) + note + "\n"
	}
	d.text, d.edited = d.text[:line]+above+d.text[line:at.start]+text+d.text[at.end:], true
	return d.parse()
}

func (d *Document) commentsIn(at span) (texts []string) {
	var comments []*ast.Comment
	ast.Walk(d.tree, nil, func(node ast.Node) {
		if c, ok := node.(*ast.Comment); ok && at.start <= c.Pos().Offset() && c.Pos().Offset() < at.end {
			comments = append(comments, c)
		}
	})
	slices.SortFunc(comments, func(a, b *ast.Comment) int { return a.Pos().Offset() - b.Pos().Offset() })
	for _, c := range comments {
		texts = append(texts, c.Text)
	}
	return texts
}

func (d *Document) lineStart(offset int) int { return strings.LastIndexByte(d.text[:offset], '\n') + 1 }

// indent returns the white space that starts the line of an offset.
func (d *Document) indent(offset int) string {
	line := d.text[d.lineStart(offset):]
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}

// declaration is one place where a file gives a value to a path. Several may add up to one value.
type declaration struct {
	*Document
	field *ast.Field
	alone bool // it is all of a struct without braces, as b is in `a: b: 1`
}

// find returns the declarations of a path that are written out plainly.
func (d *Document) find(path []string) (found []declaration) {
	var visit func(node ast.Node, path []string, alone bool)
	visit = func(node ast.Node, path []string, alone bool) {
		switch node := node.(type) {
		case *ast.StructLit:
			for _, element := range node.Elts {
				visit(element, path, !node.Lbrace.IsValid())
			}
		case *ast.EmbedDecl:
			visit(node.Expr, path, false)
		case *ast.ParenExpr:
			visit(node.X, path, false)
		case *ast.BinaryExpr:
			if node.Op == token.AND {
				visit(node.X, path, false)
				visit(node.Y, path, false)
			}
		case *ast.Field:
			name, _, err := ast.LabelName(node.Label)
			if err != nil || name != path[0] || node.Constraint != token.ILLEGAL {
				return
			}
			if len(path) == 1 {
				found = append(found, declaration{d, node, alone})
			} else {
				visit(node.Value, path[1:], false)
			}
		}
	}
	for _, element := range d.tree.Decls {
		visit(element, path, false)
	}
	return found
}
