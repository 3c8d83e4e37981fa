package snapshot

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/cityc/cityc/internal/diag"
)

// longestValue is the longest list that is spelt out, in bytes.
const longestValue = 72

// DescribeSpec returns the values of an evaluated spec by CUE path: those that the user wrote, without the defaults.
func DescribeSpec(evaluated []byte, wrote func(path string) bool) (map[string]string, error) {
	decoder := json.NewDecoder(bytes.NewReader(evaluated))
	decoder.UseNumber()
	var root any
	if err := decoder.Decode(&root); err != nil {
		return nil, err
	}
	values := map[string]string{}
	var describe func(path string, value any)
	describe = func(path string, value any) {
		before := len(values)
		if fields, ok := value.(map[string]any); ok && !isPlain(value) {
			for name, member := range fields {
				describe(diag.Below(path, name), member)
			}
			if len(values) == before && wrote(path) {
				values[path] = "{}"
			}
		} else if elements, ok := value.([]any); ok && !isPlain(value) {
			for i, element := range elements {
				describe(diag.Below(path, i), element)
			}
		} else if wrote(path) {
			values[path] = spell(value)
		}
	}
	describe("", root)
	return values, nil
}

// isPlain reports whether a value reads well as one: it holds no struct but {lat, lon}.
func isPlain(value any) bool {
	switch v := value.(type) {
	case map[string]any:
		return len(v) == 2 && v["lat"] != nil && v["lon"] != nil
	case []any:
		for _, element := range v {
			if !isPlain(element) {
				return false
			}
		}
	}
	return true
}

func spell(value any) string {
	switch v := value.(type) {
	case map[string]any:
		return fmt.Sprintf("{lat: %s, lon: %s}", spell(v["lat"]), spell(v["lon"]))
	case []any:
		elements := make([]string, len(v))
		for i, element := range v {
			elements[i] = spell(element)
		}
		text := "[" + strings.Join(elements, ", ") + "]"
		if len(text) > longestValue {
			return fmt.Sprintf("[%d items, %s]", len(v), digest([]byte(text)))
		}
		return text
	case string:
		return fmt.Sprintf("%q", v)
	case json.Number:
		if number, err := v.Float64(); err == nil {
			return decimal(number)
		}
	}
	return fmt.Sprint(value)
}
