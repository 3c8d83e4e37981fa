package cueedit

import (
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cuelang.org/go/cue/cuecontext"
	"cuelang.org/go/cue/format"
	"pgregory.net/rapid"
)

// author writes random data in every style that it knows, with numbered comments and hidden fields all through it.
type author struct {
	*rapid.T
	marks int
}

var (
	names       = rapid.SampledFrom([]string{"a", "b", "c", "for", "d e", "ç", "_f", "one"})
	markPattern = regexp.MustCompile(`mark\d+\b`)
)

func (a *author) pick(texts ...string) string {
	a.marks++
	return strings.ReplaceAll(rapid.SampledFrom(texts).Draw(a.T, "style"), "MARK", fmt.Sprint("mark", a.marks))
}

func (a *author) value(depth int) (text string, value any) {
	switch kind := rapid.IntRange(0, 1+min(depth, 3)).Draw(a.T, "kind"); kind {
	case 0:
		return a.pick("1", "1.0", "_one", "2 - _one", "(1)", "*1 | _", "_ & 1", "_one * // MARK\n1"), 1.0
	case 1:
		return a.pick("[1, 2]", "[_one,2,]", "[ // MARK\n1,\n2]", "[\n1, // MARK\n2,\n]"), []any{1.0, 2.0}
	}
	fields, object := a.fields(depth - 1)
	if len(object) == 1 && !strings.Contains(fields, "mark") && rapid.Bool().Draw(a.T, "no braces") {
		return strings.TrimRight(fields, ", \r\n"), object
	}
	return a.pick("{", "{\n", "{ // MARK\n", "_ & {") + fields + a.pick("}", "}", "// MARK\n}", "_MARK: 1}"), object
}

func (a *author) fields(depth int) (string, map[string]any) {
	var text strings.Builder
	object := map[string]any{}
	for _, name := range rapid.SliceOfNDistinct(names, 0, 4, rapid.ID).Draw(a.T, "names") {
		written, value := a.value(depth)
		object[name] = value
		text.WriteString(label(name) + a.pick(": ", ":", ":   ") + written)
		text.WriteString(a.pick(", ", "\n", ",\n", "\r\n", " // MARK\n", "\n\n// MARK\n", ", _MARK: \"\"\"\n\t//\n\t\"\"\", "))
	}
	return text.String(), object
}

// revise makes one random edit, in the file and in the data that it should give.
func revise(t *rapid.T, files Files, object map[string]any, path []string) error {
	name := names.Draw(t, "name")
	path = append(path, name)
	old := object[name]
	inner, nests := old.(map[string]any)
	switch verb := rapid.IntRange(0, 4).Draw(t, "verb"); {
	case nests && verb > 1:
		return revise(t, files, inner, path)
	case old != nil && verb == 0:
		delete(object, name)
		return files.Remove(path)
	case old != nil && verb == 1:
		renamed := strings.Join(slices.Sorted(maps.Keys(object)), "") + "z"
		object[renamed] = old
		delete(object, name)
		return files.Rename(path, renamed)
	case old == nil && verb < 2:
		object[name] = map[string]any{"a": "\"\\(x)\n"}
		return files.Set(path, nil, Struct{{"a", "\"\\(x)\n"}})
	}
	object[name] = rapid.SampledFrom([]any{-2.5, "text", []any{1.0, 7.0}, []any{1.0, 2.0, 3.0}}).Draw(t, "value")
	return files.Set(path, old, object[name])
}

func TestRandomEditsGiveTheirDataAndKeepEveryComment(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		fields, want := (&author{T: t}).fields(3)
		content := []byte("_one: 1\n" + fields)
		neat, _ := format.Source(content) // which can move a comment to where it breaks the file
		if cuecontext.New().CompileBytes(neat).Err() == nil && rapid.Bool().Draw(t, "formatted") {
			content = neat
		}
		marks := markPattern.FindAllString(string(content), -1)
		for range rapid.IntRange(1, 8).Draw(t, "edits") {
			before := content
			d, err := Parse("a.cue", content)
			if err != nil {
				t.Fatalf("%v in\n%s", err, content)
			}
			err = revise(t, Files{d}, want, nil)
			content, _ = d.Bytes()
			var got map[string]any
			if err == nil {
				var text []byte
				if text, err = cuecontext.New().CompileBytes(content).MarshalJSON(); err == nil {
					err = json.Unmarshal(text, &got)
				}
			}
			if err != nil || !reflect.DeepEqual(got, want) {
				t.Fatalf("%v\n%s\nbecame\n%s\nwhich gives %v, not %v", err, before, content, got, want)
			}
			if kept := markPattern.FindAllString(string(content), -1); !slices.Equal(slices.Sorted(slices.Values(kept)), slices.Sorted(slices.Values(marks))) {
				t.Fatalf("a comment is lost or doubled:\n%s\nbecame\n%s", before, content)
			}
		}
	})
}
