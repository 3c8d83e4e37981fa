// Package pvs writes and reads visibility.bin: for each cell of walkable ground,
// its potentially visible set of building slices. docs/visibility.md describes the format.
package pvs

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// Version is the only version of the format.
const Version = 1

const magic = "CVIS"

// The grid of the files that cityc writes.
const (
	CellsAcross = 32 // of a tile
	CellSize    = geom.TileSize / CellsAcross
	// Reach is how many tiles away, in column and in row, a cell's set has a say. Farther ones are always drawn.
	Reach = 4
	// EyeHeight is the most metres above the walking surface for which a set holds.
	EyeHeight = 2.0
)

// Building is how one building is cut into slices: along its length, its width and its height.
type Building struct {
	ID   string
	Cuts [3]Cut
}

// MostLayers is the most layers of one cut.
const MostLayers = 4

// Cut divides space into layers. A position, taken from the south-west corner of
// the building's tile, lies in layer floor(a x + b y + c z + d), held within the count.
type Cut struct {
	Count uint8
	Plane [4]float32 // a, b, c and d; unused when the count is 1
}

// Layer returns the layer that holds a position.
func (c Cut) Layer(v geom.Vec3) int {
	layer := float64(c.Plane[0])*v.X + float64(c.Plane[1])*v.Y + float64(c.Plane[2])*v.Z + float64(c.Plane[3])
	if !(layer > 0) {
		return 0
	}
	return int(math.Min(layer, float64(c.Count-1)))
}

// Slices counts a building's slices.
func (b *Building) Slices() int {
	return int(b.Cuts[0].Count) * int(b.Cuts[1].Count) * int(b.Cuts[2].Count)
}

// Slice numbers the slice in one layer of each cut.
func (b *Building) Slice(length, width, height int) int {
	return (length*int(b.Cuts[1].Count)+width)*int(b.Cuts[2].Count) + height
}

// SliceAt returns the slice of a triangle with this centroid, taken from the corner of the building's tile.
func (b *Building) SliceAt(v geom.Vec3) int {
	return b.Slice(b.Cuts[0].Layer(v), b.Cuts[1].Layer(v), b.Cuts[2].Layer(v))
}

// Near reports whether the sets of one tile's cells cover the buildings of another.
func Near(a, b geom.Tile) bool { return max(a.X-b.X, b.X-a.X, a.Y-b.Y, b.Y-a.Y) <= Reach }

// Set has one bit for each slice of the near tiles, in the file's order.
type Set []uint64

// NewSet returns an empty set.
func NewSet(slices int) Set { return make(Set, slices/64+1) }

// Add enters a slice.
func (s Set) Add(slice int) { s[slice/64] |= 1 << (slice % 64) }

// Has reports whether a slice is in the set.
func (s Set) Has(slice int) bool { return s[slice/64]&(1<<(slice%64)) != 0 }
