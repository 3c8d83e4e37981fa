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
)

var byteOrderMark = []byte("\xef\xbb\xbf")

// Document is one CUE file that is being edited.
type Document struct {
	Name      string
	text      string
	tree      *ast.File
	marked    bool // with a byte-order mark
	crlf      bool // on every line; the text then has plain newlines
	formatted bool // as `cue fmt` leaves it
	edited    bool
}

// Parse reads a file in UTF-8.
func Parse(name string, content []byte) (*Document, error) {
	d := &Document{Name: name}
	content, d.marked = bytes.CutPrefix(content, byteOrderMark)
	d.text = string(content)
	if lines := strings.Count(d.text, "\n"); lines > 0 && lines == strings.Count(d.text, "\r\n") {
		d.text, d.crlf = strings.ReplaceAll(d.text, "\r\n", "\n"), true
	}
	neat, err := format.Source([]byte(d.text))
	d.formatted = err == nil && string(neat) == d.text
	return d, d.parse()
}

func (d *Document) parse() (err error) {
	d.tree, err = parser.ParseFile(d.Name, d.text)
	return err
}

// Bytes returns the file, and whether it was edited. One that was neatly
// formatted stays so, unless the formatter would do more than move white space.
func (d *Document) Bytes() (content []byte, edited bool) {
	content = []byte(d.text)
	ink := strings.NewReplacer(" ", "", "\t", "", "\n", "", ",", "").Replace
	if neat, err := format.Source(content); err == nil && d.formatted && ink(string(neat)) == ink(d.text) {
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

func (d *Document) source(at span) string { return d.text[at.start:at.end] }

// splice replaces a span, and writes comments on lines of their own above it.
func (d *Document) splice(at span, text string, notes ...string) error {
	line := d.lineForNotes(at.start)
	var above strings.Builder
	for _, note := range notes {
		above.WriteString(d.indent(line) + note + "\n")
	}
	d.text, d.edited = d.text[:line]+above.String()+d.text[line:at.start]+text+d.text[at.end:], true
	return d.parse()
}

// lineForNotes returns the start of an offset's line, or of an earlier one if that lies within a string.
func (d *Document) lineForNotes(offset int) int {
	line := d.lineStart(offset)
	for node := range nodesIn(d.tree) {
		switch node.(type) {
		case *ast.BasicLit, *ast.Interpolation, *ast.Attribute:
			if at := spanOf(node); at.start < line && line < at.end {
				return d.lineForNotes(at.start)
			}
		}
	}
	return line
}

func (d *Document) lineStart(offset int) int { return strings.LastIndexByte(d.text[:offset], '\n') + 1 }

// indent returns the white space that starts the line of an offset.
func (d *Document) indent(offset int) string {
	line := d.text[d.lineStart(offset):]
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}
