package geom

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
)

// TileSize is the side of a tile in millimetres.
const TileSize = 512 * Metre

// Tile is a square of the fixed grid that has a corner at the origin.
type Tile struct{ X, Y int64 }

// TileAt returns the tile that holds p. A tile owns its south and west edges.
func TileAt(p Point) Tile { return Tile{FloorDiv(p.X, TileSize), FloorDiv(p.Y, TileSize)} }

// TilesOver returns the tiles that hold a point of r, in the order of Compare.
func TilesOver(r Rect) []Tile {
	if r.Empty() {
		return nil
	}
	first, last := TileAt(r.Min), TileAt(r.Max)
	var tiles []Tile
	for y := first.Y; y <= last.Y; y++ {
		for x := first.X; x <= last.X; x++ {
			tiles = append(tiles, Tile{x, y})
		}
	}
	return tiles
}

// ParseTile reads what String wrote.
func ParseTile(name string) (Tile, bool) {
	first, second, _ := strings.Cut(name, "_")
	x, errX := strconv.ParseInt(first, 10, 64)
	y, errY := strconv.ParseInt(second, 10, 64)
	return Tile{x, y}, errX == nil && errY == nil
}

// String names the tile in action ids and file names, as in "-2_3".
func (t Tile) String() string { return fmt.Sprintf("%d_%d", t.X, t.Y) }

// Rect returns the tile with all four edges.
func (t Tile) Rect() Rect {
	corner := Point{t.X * TileSize, t.Y * TileSize}
	return Rect{corner, corner.Add(Point{TileSize, TileSize})}
}

// Compare orders tiles in rows from south to north.
func (t Tile) Compare(u Tile) int { return cmp.Or(cmp.Compare(t.Y, u.Y), cmp.Compare(t.X, u.X)) }
