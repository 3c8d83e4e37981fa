package spec

import (
	"reflect"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/diag"
)

// Checker is a part of a spec with rules that the schema does not express.
type Checker interface {
	// Check returns what is wrong with the value that stands at a CUE path.
	Check(path string) []diag.Diagnostic
}

// Check returns the faults that every Checker in a spec finds.
func Check(city *City) diag.List {
	faults := checkStyles(city)
	Walk(city, func(path string, checker Checker) { faults = append(faults, checker.Check(path)...) })
	// An embedded struct's method is called twice: for itself, and promoted. Merge drops the repeats.
	return diag.Merge(faults)
}

// Walk visits, in a fixed order, each value of a spec whose address is a T. The visitor may change it.
func Walk[T any](city *City, visit func(path string, value T)) {
	walk(reflect.ValueOf(city).Elem(), nil, func(steps []any, value reflect.Value) {
		if wanted, ok := value.Addr().Interface().(T); ok {
			visit(diag.Path(steps...), wanted)
		}
	})
}

func walk(value reflect.Value, steps []any, visit func([]any, reflect.Value)) {
	visit(steps, value)
	switch value.Kind() {
	case reflect.Pointer:
		if !value.IsNil() {
			walk(value.Elem(), steps, visit)
		}
	case reflect.Slice, reflect.Array:
		for i := range value.Len() {
			walk(value.Index(i), append(steps, i), visit)
		}
	case reflect.Map:
		keys := value.MapKeys()
		slices.SortFunc(keys, func(a, b reflect.Value) int { return strings.Compare(a.String(), b.String()) })
		for _, key := range keys {
			entry := reflect.New(value.Type().Elem()).Elem()
			entry.Set(value.MapIndex(key))
			walk(entry, append(steps, key.String()), visit)
			value.SetMapIndex(key, entry)
		}
	case reflect.Struct:
		for field, member := range value.Fields() {
			// A field without a name is embedded, or is the Go form of a value that CUE writes otherwise.
			if name, _, _ := strings.Cut(field.Tag.Get("json"), ","); name != "" {
				walk(member, append(steps, name), visit)
			} else if field.IsExported() {
				walk(member, steps, visit)
			}
		}
	}
}
