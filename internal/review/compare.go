// Package review says what changed between two cities.
package review

import (
	"cmp"
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/snapshot"
	"github.com/cityc/cityc/internal/spec"
)

// Kind is what happened to a feature.
type Kind string

// The kinds of change.
const (
	Added   Kind = "added"
	Removed Kind = "removed"
	Changed Kind = "changed"
)

var kinds = []Kind{Added, Removed, Changed}

// Side is one of the two cities.
type Side struct {
	Label  string          `json:"label"`
	Absent bool            `json:"absent,omitempty"` // the spec does not exist there
	Origin spec.LatLon     `json:"origin"`
	Totals snapshot.Totals `json:"totals"`
}

// Diff is the difference from city A to city B.
type Diff struct {
	A, B     Side
	Spec     []SpecChange
	Features []Change     // sorted by district, layer, kind and id
	Tiles    []TileChange // of the layers that a snapshot records only by tile
	Assets   []Change     // models, crowds, materials, textures and meshes
}

// SpecChange is a value of the spec that differs. One that is not written is empty.
type SpecChange struct {
	Path   string `json:"path"`
	Before string `json:"before"`
	After  string `json:"after"`
}

// Change is one feature or asset that differs.
type Change struct {
	Layer    string     `json:"layer"`
	ID       string     `json:"id"`
	Kind     Kind       `json:"kind"`
	District string     `json:"district,omitempty"`
	Tile     string     `json:"tile"`
	At       [2]float64 `json:"at"` // metres east and north
	How      []string   `json:"how,omitempty"`
	// Before and After are nil where the feature is absent, or is known only from a snapshot.
	Before, After *plan.Shape `json:"-"`
	height        float64     // the greater of the two, for framing a picture
}

// TileChange is a tile in which a layer differs, with its counts of features.
type TileChange struct {
	Layer  string `json:"layer"`
	Tile   string `json:"tile"`
	Before int    `json:"before"`
	After  int    `json:"after"`
}

// Differs reports whether the cities differ. A change to the spec alone is no difference.
func (d *Diff) Differs() bool {
	return len(d.Features)+len(d.Tiles)+len(d.Assets) > 0 || d.A.Origin != d.B.Origin || d.A.Totals != d.B.Totals || d.A.Absent != d.B.Absent
}

// Compare returns the difference from a to b. A change is listed under the first district that holds it.
func Compare(labelA, labelB string, a, b *snapshot.Snapshot, districts []plan.District) *Diff {
	d := &Diff{A: Side{labelA, a.Name == "", a.Origin, a.Totals}, B: Side{labelB, b.Name == "", b.Origin, b.Totals}}
	for _, path := range keysOfBoth(a.Spec, b.Spec) {
		if a.Spec[path] != b.Spec[path] {
			d.Spec = append(d.Spec, SpecChange{path, a.Spec[path], b.Spec[path]})
		}
	}
	for _, name := range snapshot.SectionNames() {
		if changes := d.compareSection(name, a.Section(name), b.Section(name)); slices.Contains(snapshot.Assets, name) {
			d.Assets = append(d.Assets, changes...)
		} else {
			d.Features = append(d.Features, changes...)
		}
	}
	for i, change := range d.Features {
		at := geom.At(change.At[0], change.At[1])
		if holder := slices.IndexFunc(districts, func(district plan.District) bool { return district.Area.Contains(at) }); holder >= 0 {
			d.Features[i].District = cmp.Or(change.District, districts[holder].Name)
		}
	}
	slices.SortStableFunc(d.Features, func(x, y Change) int {
		return cmp.Or(compareDistricts(x.District, y.District), slices.Index(layerOrder, x.Layer)-slices.Index(layerOrder, y.Layer),
			slices.Index(kinds, x.Kind)-slices.Index(kinds, y.Kind))
	})
	return d
}

// layerOrder puts first what reviewers care about most.
var layerOrder = []string{"buildings", "roads", "places", "water", "land", "districts", "zones", "blocks", "parcels", "surfaces", "trees", "props"}

// compareDistricts sorts by name, with what lies in no district last.
func compareDistricts(a, b string) int {
	if a == "" || b == "" {
		return cmp.Compare(b, a)
	}
	return cmp.Compare(a, b)
}

func keysOfBoth[V any](a, b map[string]V) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.AppendSeq(slices.Collect(maps.Keys(a)), maps.Keys(b)))))
}

// compareSection matches the records of the tiles that differ by id, so one that moves to another tile is still one change.
func (d *Diff) compareSection(name string, a, b snapshot.Section) []Change {
	before, after := map[string][]snapshot.Record{}, map[string][]snapshot.Record{}
	for _, tile := range keysOfBoth(a.Cells, b.Cells) {
		old, current := a.Cells[tile], b.Cells[tile]
		switch {
		case old.Digest == current.Digest:
		case a.Folded || b.Folded:
			d.Tiles = append(d.Tiles, TileChange{name, tile, old.Count, current.Count})
		default:
			for _, record := range old.Records {
				before[record.ID] = append(before[record.ID], record)
			}
			for _, record := range current.Records {
				after[record.ID] = append(after[record.ID], record)
			}
		}
	}
	var changes []Change
	for _, id := range keysOfBoth(before, after) {
		old, current := before[id], after[id]
		for i := range max(len(old), len(current)) { // more than one only for namesakes among assets
			switch {
			case i >= len(old):
				changes = append(changes, changeOf(name, Added, current[i], nil, current[i].Shape, summary(current[i])))
			case i >= len(current):
				changes = append(changes, changeOf(name, Removed, old[i], old[i].Shape, nil, summary(old[i])))
			case !slices.Equal(old[i].Fields, current[i].Fields):
				change := changeOf(name, Changed, current[i], old[i].Shape, current[i].Shape, differences(old[i], current[i]))
				change.height = max(change.height, old[i].Number("height"))
				changes = append(changes, change)
			}
		}
	}
	return changes
}

func changeOf(layer string, kind Kind, record snapshot.Record, before, after *plan.Shape, how []string) Change {
	at := record.At().Vec()
	if tile, isTile := geom.ParseTile(record.Get(snapshot.FieldTile)); isTile && record.Get(snapshot.FieldAt) == "" {
		at = tile.Rect().Centre().Vec()
	}
	return Change{layer, record.ID, kind, record.Get("district"), record.Get(snapshot.FieldTile), [2]float64{at.X, at.Y}, how, before, after, record.Number("height")}
}
