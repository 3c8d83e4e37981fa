package review

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/cityc/cityc/internal/snapshot"
)

// unset stands for a value that one side lacks.
const unset = "unset"

// geometryFields are reported as a move or a change of shape, not one by one.
var geometryFields = []string{
	snapshot.FieldTile, snapshot.FieldAt, snapshot.FieldArea, snapshot.FieldLength, snapshot.FieldShape, snapshot.FieldDetails,
}

// digestFields mean nothing to a reader, who is only told that they differ.
var digestFields = []string{"geometry", "surface", "pixels", "paths"}

// differences says how a record changed, as in "floors 4 → 9" and "moved 2 m".
func differences(old, current snapshot.Record) []string {
	var how, seen []string
	for _, field := range slices.Concat(current.Fields, old.Fields) {
		before, after := old.Get(field.Name), current.Get(field.Name)
		switch {
		case before == after || slices.Contains(geometryFields, field.Name) || slices.Contains(seen, field.Name):
		case slices.Contains(digestFields, field.Name):
			how = append(how, "other "+field.Name)
		case field.Name == "floors": // a height follows from it, so it leads
			how = slices.Insert(how, 0, transition(field.Name, before, after))
		default:
			how = append(how, transition(field.Name, before, after))
		}
		seen = append(seen, field.Name)
	}
	if old.Get(snapshot.FieldShape) != current.Get(snapshot.FieldShape) {
		how = append(how, reshaping(old, current))
	} else if distance := old.At().Dist(current.At()); distance > 0 {
		how = append(how, "moved "+metres(distance)+" m")
	}
	if how == nil {
		return []string{"other details, such as the foundation or the shape of a part"}
	}
	return how
}

func transition(name, before, after string) string {
	return fmt.Sprintf("%s %s → %s", name, cmp.Or(before, unset), cmp.Or(after, unset))
}

func reshaping(old, current snapshot.Record) string {
	for _, size := range sizes {
		if before, after := old.Get(size.field), current.Get(size.field); before != after {
			return "reshaped, " + transition(size.field, before, after) + size.unit
		}
	}
	return "reshaped"
}

var sizes = []struct{ field, unit string }{{snapshot.FieldArea, " m²"}, {snapshot.FieldLength, " m"}}

// metres keeps three digits of a short distance, and whole metres of a long one.
func metres(distance float64) string {
	if distance >= 100 {
		return strconv.FormatFloat(distance, 'f', 0, 64)
	}
	return strconv.FormatFloat(distance, 'g', 3, 64)
}

// summary says what an added or removed record is.
func summary(record snapshot.Record) []string {
	var words []string
	for _, name := range []string{"name", "use", "class", "kind"} {
		if value := record.Get(name); value != "" {
			words = append(words, value)
		}
	}
	for _, name := range []string{"floors", "triangles", "agents"} {
		if value := record.Get(name); value != "" {
			words = append(words, name+" "+value)
		}
	}
	for _, size := range sizes {
		if value := record.Get(size.field); value != "" {
			words = append(words, value+size.unit)
		}
	}
	return words
}
