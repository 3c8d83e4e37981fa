package review

import (
	"encoding/json"
	"slices"
)

// MarshalJSON writes every change. Under "layers" stand only the layers that differ.
func (d *Diff) MarshalJSON() ([]byte, error) {
	layers := map[string]map[Kind][]string{}
	for _, change := range d.Features {
		if layers[change.Layer] == nil {
			layers[change.Layer] = map[Kind][]string{Added: {}, Removed: {}, Changed: {}}
		}
		layers[change.Layer][change.Kind] = append(layers[change.Layer][change.Kind], change.ID)
	}
	for _, byKind := range layers {
		for _, ids := range byKind {
			slices.Sort(ids)
		}
	}
	return json.Marshal(map[string]any{
		"format": 1, "differs": d.Differs(), "a": d.A, "b": d.B, "layers": layers,
		"spec": list(d.Spec), "changes": list(d.Features), "tiles": list(d.Tiles), "assets": list(d.Assets),
	})
}

// list makes JSON write no elements as [] and not as null.
func list[T any](elements []T) []T { return append([]T{}, elements...) }
