package graph

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/internal/codec"
	"github.com/cityc/cityc/internal/diag"
)

// field is one line of an action's parameters, as a user would write it.
type field struct {
	path, value string
	zero        bool // a value that a struct has without anyone stating it
}

// Longer lists and texts are shown by their digest.
const (
	longestList = 64
	longestText = 80
)

// fieldsOf lists encoded parameters under the names in their json tags.
func fieldsOf[P any](params []byte) []field {
	value, err := codec.Unmarshal[P](params)
	if err != nil {
		return nil
	}
	return appendFields(nil, "", reflect.ValueOf(&value).Elem())
}

func appendFields(fields []field, path string, v reflect.Value) []field {
	if text, fits := oneLine(v); fits {
		return append(fields, field{cmp.Or(path, "parameter"), text, v.IsZero()})
	}
	switch v.Kind() {
	case reflect.Pointer:
		if !v.IsNil() {
			first := len(fields)
			if fields = appendFields(fields, path, v.Elem()); len(fields) == first+1 {
				fields[first].zero = false // a stated 0 is not the same as none
			}
		}
	case reflect.Struct:
		for member, value := range v.Fields() {
			if member.IsExported() {
				fields = appendFields(fields, memberPath(path, member), value)
			}
		}
	case reflect.Map:
		keys := v.MapKeys()
		slices.SortFunc(keys, func(a, b reflect.Value) int { return cmp.Compare(fmt.Sprint(a), fmt.Sprint(b)) })
		for _, key := range keys {
			entry := strings.TrimPrefix(path+"."+strconv.Quote(fmt.Sprint(key)), ".")
			fields = appendFields(fields, entry, v.MapIndex(key))
		}
	default:
		for i := range v.Len() {
			fields = appendFields(fields, diag.Below(path, i), v.Index(i))
		}
	}
	return fields
}

func memberPath(path string, member reflect.StructField) string {
	name, _, _ := strings.Cut(member.Tag.Get("json"), ",")
	if name == "" && member.Anonymous {
		return path
	}
	if name == "" || name == "-" {
		name = strings.ToLower(member.Name[:1]) + member.Name[1:]
	}
	return strings.TrimPrefix(path+"."+name, ".")
}

// oneLine writes a value that is not taken apart: a scalar, a list of scalars, or a long list.
func oneLine(v reflect.Value) (text string, fits bool) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Struct, reflect.Map:
		return "", false
	case reflect.String:
		if v.Len() > longestText {
			return digested(v, "bytes"), true
		}
		return strconv.Quote(v.String()), true
	case reflect.Slice, reflect.Array:
		if v.Len() > longestList || v.Len() > 0 && v.Type().Elem().Kind() == reflect.Uint8 && v.Kind() == reflect.Slice {
			return digested(v, "items"), true
		}
		if _, fits := oneLine(reflect.Zero(v.Type().Elem())); !fits {
			return "", false
		}
		items := make([]string, v.Len())
		for i := range items {
			if items[i], fits = oneLine(v.Index(i)); !fits {
				return "", false
			}
		}
		if text = "[" + strings.Join(items, ", ") + "]"; len(text) > longestText {
			return digested(v, "items"), true
		}
		return text, true
	}
	return fmt.Sprint(v), true
}

func digested(v reflect.Value, unit string) string {
	return fmt.Sprintf("%d %s (%.8s)", v.Len(), unit, cache.Sum(codec.Marshal(v.Interface())))
}
