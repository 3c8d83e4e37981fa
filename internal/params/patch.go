package params

import "github.com/cityc/cityc/internal/geom"

// PatchSize is the side of a patch in millimetres. Four patches make a tile.
const PatchSize = geom.TileSize / 2

// Patch is a square of a fixed grid in which a crowd is planned by itself.
type Patch geom.Tile

// PatchAt returns the patch that holds p.
func PatchAt(p geom.Point) Patch {
	return Patch{X: geom.FloorDiv(p.X, PatchSize), Y: geom.FloorDiv(p.Y, PatchSize)}
}

// PatchesOf returns the four patches of a tile.
func PatchesOf(t geom.Tile) []Patch {
	return []Patch{{X: 2 * t.X, Y: 2 * t.Y}, {X: 2*t.X + 1, Y: 2 * t.Y}, {X: 2 * t.X, Y: 2*t.Y + 1}, {X: 2*t.X + 1, Y: 2*t.Y + 1}}
}

// Rect returns the patch with all four edges.
func (p Patch) Rect() geom.Rect {
	corner := geom.Point{X: p.X * PatchSize, Y: p.Y * PatchSize}
	return geom.Rect{Min: corner, Max: corner.Add(geom.Point{X: PatchSize, Y: PatchSize})}
}

// String names the patch in action ids and outputs.
func (p Patch) String() string { return geom.Tile(p).String() }

// PatchOverreach is how far beyond a patch its agents may go, in millimetres:
// a road that only grazes another patch stays with its own.
const PatchOverreach = 80 * geom.Metre

// Reach returns the ground that the patch's agents may use.
func (p Patch) Reach() geom.Rect { return p.Rect().Grow(PatchOverreach) }
