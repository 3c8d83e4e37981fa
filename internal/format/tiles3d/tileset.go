// Package tiles3d writes the tileset of OGC 3D Tiles 1.1. Its content is glTF.
package tiles3d

import (
	"encoding/json"
	"html"
	"math"

	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/geom"
)

// Tile is a node of the tree. When its error shows, its children replace it.
type Tile struct {
	Low, High geom.Vec3 // bounds of its content and its children, in the tileset's frame
	Error     float64   // metres by which its content strays from the city
	Content   string    // the URI of a GLB, or empty
	Children  []Tile
}

type tileEntry struct {
	Transform []float64 `json:"transform,omitempty"`
	Volume    struct {
		Box [12]float64 `json:"box"`
	} `json:"boundingVolume"`
	Error   float64 `json:"geometricError"`
	Refine  string  `json:"refine,omitempty"`
	Content struct {
		URI string `json:"uri"`
	} `json:"content,omitzero"`
	Children []tileEntry `json:"children,omitempty"`
}

func (t Tile) entry() tileEntry {
	// Whole metres keep the file short, and a small edit from changing it.
	low := geom.Vec3{X: math.Floor(t.Low.X), Y: math.Floor(t.Low.Y), Z: math.Floor(t.Low.Z)}
	high := geom.Vec3{X: math.Floor(t.High.X + 1), Y: math.Floor(t.High.Y + 1), Z: math.Floor(t.High.Z + 1)}
	centre, half := low.Lerp(high, 0.5), high.Sub(low).Scale(0.5)
	entry := tileEntry{Error: t.Error}
	entry.Volume.Box = [12]float64{centre.X, centre.Y, centre.Z, half.X, 0, 0, 0, half.Y, 0, 0, 0, half.Z}
	entry.Content.URI = t.Content
	for _, child := range t.Children {
		entry.Children = append(entry.Children, child.entry())
	}
	return entry
}

// Tileset returns tileset.json for a tree of tiles.
func (g Globe) Tileset(about gltf.About, root Tile) ([]byte, error) {
	entry := root.entry()
	entry.Refine = "REPLACE"
	for _, column := range []geom.Vec3{g.root.East, g.root.North, g.root.Up, g.root.Origin} {
		entry.Transform = append(entry.Transform, column.X+0, column.Y+0, column.Z+0, 0)
	}
	entry.Transform[15] = 1
	extras := map[string]any{"name": about.Name, "generator": "cityc"}
	if about.Copyright != "" {
		extras["cesium"] = map[string]any{"credits": []any{map[string]any{"html": html.EscapeString(about.Copyright), "showOnScreen": true}}}
	}
	text, err := json.Marshal(map[string]any{
		"asset":          map[string]any{"version": "1.1", "extras": extras},
		"geometricError": math.Ceil(root.High.Sub(root.Low).Len() + 2*root.Error),
		"root":           entry,
	})
	return append(text, '\n'), err
}
