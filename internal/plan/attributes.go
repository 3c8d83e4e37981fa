package plan

import (
	"math"
	"reflect"
	"strings"
)

// Attribute is one property of a feature that users see.
type Attribute struct {
	Name  string
	Value any // string, bool, int64, or float64 rounded to a thousandth
}

// Attributes returns a feature's tagged fields, in the order of its type.
func Attributes(f Feature) []Attribute {
	value := reflect.ValueOf(f).Elem()
	var attributes []Attribute
	for i := range value.NumField() {
		name, option, _ := strings.Cut(value.Type().Field(i).Tag.Get("plan"), ",")
		if field := value.Field(i); name != "" && (option != "omitempty" || !field.IsZero()) {
			attributes = append(attributes, Attribute{name, plainValue(field)})
		}
	}
	return attributes
}

func plainValue(field reflect.Value) any {
	switch {
	case field.CanInt():
		return field.Int()
	case field.CanFloat():
		return math.Round(field.Float()*1000)/1000 + 0 // adding 0 turns -0 into 0
	case field.Kind() == reflect.Bool:
		return field.Bool()
	}
	return field.String()
}
