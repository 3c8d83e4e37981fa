package outline

import (
	"flag"
	"os"
	"strings"
	"testing"

	"cuelang.org/go/cue/parser"
)

var update = flag.Bool("update", false, "rewrite docs/spec.md")

func readSchema(t *testing.T) Schema {
	t.Helper()
	schema, err := Read()
	if err != nil {
		t.Fatal(err)
	}
	return schema
}

func TestReferenceIsCurrent(t *testing.T) {
	const page = "../../docs/spec.md"
	want, _ := readSchema(t).Reference()
	if *update {
		if err := os.WriteFile(page, []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	got, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	if strings.ReplaceAll(string(got), "\r\n", "\n") != want {
		t.Error("docs/spec.md differs from the schema; run `make docs`")
	}
}

func TestEveryFieldHasACommentAndADefault(t *testing.T) {
	if _, undocumented := readSchema(t).Reference(); undocumented != nil {
		t.Errorf("these fields lack a comment or a default: %v", undocumented)
	}
}

func TestDescribe(t *testing.T) {
	schema := readSchema(t)
	for allowed, want := range map[string]string{
		`*3 | int & >=1 & <=9`:   "a whole number (at least 1, at most 9)",
		`*"a" | "b" | "c"`:       `"a", "b" or "c"`,
		`*"max" | int & >0`:      `"max" or a whole number (above 0)`,
		`*"brick" | string`:      "text",
		`*false | bool`:          "true or false",
		`*[1, 2] | [>0, >0]`:     "a list of 2: each a number (above 0)",
		`[...#Color]`:            `a list: each a colour such as "#b5523b"`,
		`[string, int, ...bool]`: "a list of 2 or more: text, then a whole number, then true or false",
	} {
		expression, err := parser.ParseExpr("", allowed)
		if err != nil {
			t.Fatal(err)
		}
		if got := schema.Describe(expression, nil); got != want {
			t.Errorf("%s is described as %q, want %q", allowed, got, want)
		}
	}
}
