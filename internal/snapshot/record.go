package snapshot

import (
	"errors"
	"strconv"
	"strings"
	"unicode"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// The fields that describe a record's geometry, and not an attribute of it.
const (
	FieldTile    = "tile"
	FieldAt      = "at" // the middle of its bounds
	FieldArea    = "area"
	FieldLength  = "length"
	FieldShape   = "shape"   // a digest that stays the same when the feature only moves
	FieldDetails = "details" // a digest of all that has no field of its own
)

// Record is one line of a snapshot: an id, then name=value fields.
type Record struct {
	ID     string
	Fields []Field
	Shape  *plan.Shape // nil when read from a file
}

// Field is a named value, as text.
type Field struct{ Name, Value string }

// Get returns a field's value, or "".
func (r Record) Get(name string) string {
	for _, field := range r.Fields {
		if field.Name == name {
			return field.Value
		}
	}
	return ""
}

// Number returns a field's value as a number, or 0.
func (r Record) Number(name string) float64 {
	number, _ := strconv.ParseFloat(r.Get(name), 64)
	return number
}

// At returns the middle of a feature's bounds.
func (r Record) At() geom.Point {
	x, y, _ := strings.Cut(r.Get(FieldAt), ",")
	east, _ := strconv.ParseFloat(x, 64)
	north, _ := strconv.ParseFloat(y, 64)
	return geom.At(east, north)
}

func (r Record) appendLine(line []byte) []byte {
	line = appendWord(line, r.ID)
	for _, field := range r.Fields {
		line = appendWord(append(append(append(line, ' '), field.Name...), '='), field.Value)
	}
	return append(line, '\n')
}

// appendWord quotes text unless it is plainly one word.
func appendWord(line []byte, text string) []byte {
	if text == "" || strings.ContainsFunc(text, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_./,+:@", r)
	}) {
		return strconv.AppendQuote(line, text)
	}
	return append(line, text...)
}

var errLine = errors.New("expected an id, then name=value fields")

func parseRecord(line string) (record Record, err error) {
	record.ID, line, err = cutWord(line)
	for err == nil && line != "" {
		var field Field
		var named bool
		if field.Name, line, named = strings.Cut(line, "="); !named || field.Name == "" || strings.Contains(field.Name, " ") {
			return record, errLine
		}
		field.Value, line, err = cutWord(line)
		record.Fields = append(record.Fields, field)
	}
	return record, err
}

func cutWord(line string) (word, rest string, err error) {
	if !strings.HasPrefix(line, `"`) {
		word, rest, _ = strings.Cut(line, " ")
		return word, rest, nil
	}
	quoted, err := strconv.QuotedPrefix(line)
	if err != nil {
		return "", "", errLine
	}
	word, err = strconv.Unquote(quoted)
	return word, strings.TrimPrefix(line[len(quoted):], " "), err
}
