package load

import (
	"strings"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/token"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/schema"
)

// place is where the user wrote a value.
type place struct {
	File         string
	Line, Column int
}

func placeOf(pos token.Pos) place {
	if pos.Filename() == setFile {
		return place{File: setFile}
	}
	return place{pos.Filename(), pos.Line(), pos.Column()}
}

func isUsers(pos token.Pos) bool {
	return pos.Filename() != "" && !strings.HasPrefix(pos.Filename(), schema.ImportPath)
}

func (p place) mark(d diag.Diagnostic) diag.Diagnostic {
	d.File, d.Line, d.Column = p.File, p.Line, p.Column
	return d
}

func placed(d diag.Diagnostic, pos token.Pos) diag.Diagnostic { return placeOf(pos).mark(d) }

// placesOf returns the place of every value but the numbers within lists, by path.
func placesOf(written cue.Value) map[string]place {
	places := map[string]place{}
	var record func(path string, value cue.Value)
	record = func(path string, value cue.Value) {
		value, _ = value.Default()
		if pos := statedAt(value); isUsers(pos) {
			places[path] = placeOf(pos)
		}
		switch value.Kind() {
		case cue.ListKind:
			for i, element := range elementsOf(value) {
				if element.Kind()&cue.NumberKind == 0 {
					record(diag.Below(path, i), element)
				}
			}
		case cue.StructKind, cue.BottomKind:
			for fields, err := value.Fields(); err == nil && fields.Next(); {
				record(diag.Below(path, labelOf(fields.Selector())), fields.Value())
			}
		}
	}
	record("", written)
	return places
}

// statedAt returns where a value is spelt out. For a string that is its
// literal, behind references and constraints, since a path is relative to that file.
func statedAt(value cue.Value) token.Pos {
	if value.Kind() != cue.StringKind {
		return value.Pos()
	}
	value = cue.Dereference(value)
	if op, operands := value.Expr(); op == cue.AndOp {
		for _, operand := range operands {
			if operand.Kind() == cue.StringKind {
				return statedAt(operand)
			}
		}
	}
	return value.Pos()
}

// nearest returns the place of a path, or of the closest value around it that the user wrote.
func nearest(places map[string]place, path string) (place, bool) {
	for end := len(path); end > 0; end = strings.LastIndexAny(path[:end], ".[") {
		if found, ok := places[path[:end]]; ok {
			return found, true
		}
	}
	return place{}, false
}
