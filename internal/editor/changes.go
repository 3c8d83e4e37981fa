package editor

import (
	"cmp"
	"encoding/json"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/editor/cueedit"
	"github.com/cityc/cityc/internal/spec"
)

// object is a model, or a struct within one, as JSON decodes it.
type object = map[string]any

// objectOf leaves out the texture, whose path is relative to whichever file states it.
func objectOf(model spec.Model) (decoded object, err error) {
	model.Texture = ""
	text, err := json.Marshal(model)
	if err == nil {
		err = json.Unmarshal(text, &decoded)
	}
	return decoded, err
}

// change gives a path a value, or removes it when that is nil.
type change struct {
	path       []string
	old, value any
}

// changes returns the fewest that turn one value into another.
func changes(path []string, before, after any) (all []change) {
	old, wasObject := before.(object)
	now, isObject := after.(object)
	if !wasObject || !isObject {
		if !reflect.DeepEqual(before, after) {
			all = append(all, change{path, before, after})
		}
		return all
	}
	both := maps.Clone(old)
	maps.Copy(both, now)
	for _, key := range keysOf(both) {
		all = append(all, changes(append(slices.Clip(path), key), old[key], now[key])...)
	}
	return all
}

// valueAt returns nil for a path that leads nowhere.
func valueAt(value any, path []string) any {
	for _, key := range path {
		o, _ := value.(object)
		value = o[key]
	}
	return value
}

// unmet returns a path at which a model lacks what the change asked for, or nil. The model may have
// more, since a spec can add fields to every part.
func (c change) unmet(model object) []string {
	for _, left := range changes(c.path, valueAt(model, c.path), c.value) {
		if left.value != nil || c.value == nil {
			return left.path
		}
	}
	return nil
}

// fieldOrder is the fields of the schema, in the order in which people write them.
var fieldOrder = func() (order []string) {
	order = []string{"count"}
	for _, t := range []reflect.Type{
		reflect.TypeFor[assembly.Part](), reflect.TypeFor[assembly.Around](), reflect.TypeFor[assembly.Repeat](), reflect.TypeFor[assembly.Grammar](),
	} {
		for field := range t.Fields() {
			name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			order = append(order, name)
		}
	}
	return order
}()

// keysOf puts fields in the schema's order, and each part after its parent.
func keysOf(o object) []string {
	lineage := func(key string) (line []string) {
		for exists := true; exists && len(line) <= len(o); _, exists = o[key] {
			line = append([]string{key}, line...)
			part, _ := o[key].(object)
			key, _ = part["parent"].(string)
		}
		return line
	}
	return slices.SortedFunc(maps.Keys(o), func(a, b string) int {
		first, second := lineage(a), lineage(b)
		return cmp.Or(cmp.Compare(slices.Index(fieldOrder, first[0]), slices.Index(fieldOrder, second[0])), slices.Compare(first, second))
	})
}

// written returns a value as cueedit takes it.
func written(value any) any {
	o, isObject := value.(object)
	if !isObject {
		return value
	}
	fields := cueedit.Struct{}
	for _, key := range keysOf(o) {
		fields = append(fields, cueedit.Field{Name: key, Value: written(o[key])})
	}
	return fields
}
