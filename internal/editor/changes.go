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
	path  []string
	value any
}

// changes returns the fewest that turn one value into another.
func changes(path []string, before, after any) (all []change) {
	old, wasObject := before.(object)
	now, isObject := after.(object)
	if !wasObject || !isObject {
		if !reflect.DeepEqual(before, after) {
			all = append(all, change{path, after})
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

// apply makes the change below an object.
func (c change) apply(root object) {
	for _, key := range c.path[:len(c.path)-1] {
		if _, exists := root[key].(object); !exists {
			root[key] = object{}
		}
		root = root[key].(object)
	}
	if last := c.path[len(c.path)-1]; c.value == nil {
		delete(root, last)
	} else {
		root[last] = c.value
	}
}

// fieldOrder is the fields of the schema, in the order in which people write them.
var fieldOrder = func() (order []string) {
	for _, t := range []reflect.Type{reflect.TypeFor[assembly.Part](), reflect.TypeFor[assembly.Repeat](), reflect.TypeFor[assembly.Grammar]()} {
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
