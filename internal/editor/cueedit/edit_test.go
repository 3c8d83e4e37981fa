package cueedit

import (
	"strings"
	"testing"
)

func set(path string, old, value any) func(Files) error {
	return func(f Files) error { return f.Set(strings.Split(path, "."), old, value) }
}

func remove(path string) func(Files) error {
	return func(f Files) error { return f.Remove(strings.Split(path, ".")) }
}

func rename(path, name string) func(Files) error {
	return func(f Files) error { return f.Rename(strings.Split(path, "."), name) }
}

// Most start with a space, which `cue fmt` would remove, so that every byte must stay.
var edits = map[string]struct {
	before string
	edit   func(Files) error
	after  string
}{
	"a literal":               {" a: {b:   1 , c: 2} // why", set("a.b", 1.0, 2.5), " a: {b:   2.5 , c: 2} // why"},
	"every declaration":       {" a: b: 1\na: {b: 1} & {c: 1}", set("a.b", 1.0, "x"), " a: b: \"x\"\na: {b: \"x\"} & {c: 1}"},
	"an expression":           {" a: 2 * n\nn: 2", set("a", 4.0, 5.0), " // was: 2 * n\n a: 5\nn: 2"},
	"one element":             {" a: [n, 1.50, 3]", set("a", []any{2.0, 1.5, 3.0}, []any{2.0, 1.5, 4.0}), " a: [n, 1.50, 4]"},
	"a list's length":         {" a: [\n1, // one\n2, // two\n]", set("a", []any{1.0, 2.0}, 3.0), " // one\n // two\n a: 3"},
	"a comprehension":         {" a: [for x in y {x}]", set("a", []any{1.0}, []any{2.0}), " // was: [for x in y {x}]\n a: [2]"},
	"a default":               {" a: int | *3 | string", set("a", 3.0, 4.0), " a: int | *4 | string"},
	"beside a bound":          {" a: >0 & 3 & number\na: <9", set("a", 3.0, 4.0), " a: >0 & 4 & number\na: <9"},
	"an attribute":            {" a: 1 @unit(m)", set("a", 1.0, 2.0), " a: 2 @unit(m)"},
	"not the hidden namesake": {" a: {_b: 1, \"_b\": 1, #b: 1}", set("a._b", 1.0, 2.0), " a: {_b: 1, \"_b\": 2, #b: 1}"},
	"after a long string": {
		" a: {s: \"\"\"\n\ttext\n\t\"\"\", b: n}", set("a.b", 1.0, 2.0), " // was: n\n a: {s: \"\"\"\n\ttext\n\t\"\"\", b: 2}",
	},

	"into one line":      {" a: {b: 1,} // why", set("a.c", nil, true), " a: {b: 1, c: true} // why"},
	"into several lines": {" a: {\n    b: 1 // why\n    // last\n }", set("a.c", nil, 2.0), " a: {\n    b: 1 // why\n    // last\n    c: 2\n }"},
	"into nothing":       {" a: {}", set("a.c d", nil, 2.0), " a: {\"c d\": 2}"},
	"into a conjunct":    {" a: _base & {b: 1}", set("a.c", nil, 2.0), " a: _base & {b: 1, c: 2}"},
	"without braces":     {" a: b: c: 1 // why", set("a.b.d", nil, 2.0), " a: b: {c: 1, d: 2} // why"},
	"a struct":           {" a: {b: 1}", set("a.c", nil, Struct{{"if", 1.0}}), " a: {\n \tb: 1\n \tc: {\"if\": 1}\n }"},
	"at the end":         {" a: x // why", set("a.b", nil, 1.0), " a: x // why\n\na: b: 1\n"},
	"without capturing":  {" n: 1\na: {b: n}", set("a.n", nil, 2.0), " n: 1\na: {b: n, \"n\": 2}"},

	"remove the first":     {" a: {b: 1, c: 2}", remove("a.b"), " a: {c: 2}"},
	"remove the last":      {" a: {b: 1, c: 2}", remove("a.c"), " a: {b: 1}"},
	"remove a line":        {" a: {\n\t// above\n\tb: 1\n\tc: 2\n}", remove("a.b"), " a: {\n\t// above\n\tc: 2\n}"},
	"remove before a note": {" a: {\n\tb: 1 // beside\n}", remove("a.b"), " a: {\n\t// beside\n}"},
	"remove around notes":  {" a: {\n\tb: { // first\n\t\tc: \"//\"\n\t\t// last\n\t}\n}", remove("a.b"), " a: {\n\t// first\n\t// last\n}"},
	"remove the only":      {" a: b: 1 // why", remove("a.b"), " a: {} // why"},
	"remove a formula":     {" a: {b: {_h: 1, c: _h}}", remove("a.b"), " // was: b: {_h: 1, c: _h}\n a: {}"},

	"rename":          {" a: b: 1 // why\na: {\"b\": int}", rename("a.b", "c d"), " a: \"c d\": 1 // why\na: {\"c d\": int}"},
	"rename an alias": {" a: {X=b: 1, c: X}", rename("a.b", "d"), " a: {X=d: 1, c: X}"},

	"a neat file":  {"a: {\n\tb: 1\n}\n", set("a.long", nil, 2.0), "a: {\n\tb:    1\n\tlong: 2\n}\n"},
	"Windows":      {"\ufeffa: {\r\n  b: 1\r\n}\r\n", set("a.c", nil, 2.0), "\ufeffa: {\r\n  b: 1\r\n  c: 2\r\n}\r\n"},
	"mixed breaks": {"a: 1\r\nb: 1\nc: 1\r\n", set("b", 1.0, 2.0), "a: 1\r\nb: 2\nc: 1\r\n"},
}

func TestAnEditRewritesOnlyItsOwnBytes(t *testing.T) {
	for name, c := range edits {
		d, err := Parse("a.cue", []byte(c.before))
		if err == nil {
			err = c.edit(Files{d})
		}
		if got, edited := d.Bytes(); err != nil || !edited || string(got) != c.after {
			t.Errorf("%s: %v\n got %q\nwant %q", name, err, got, c.after)
		}
	}
}
