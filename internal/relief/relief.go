// Package relief is the height of the ground.
package relief

import "github.com/cityc/cityc/internal/geom"

// Grid holds heights at the corners of square cells. Each cell is two flat
// triangles, split from its south-west to its north-east corner, so that every
// stage agrees on the height at every point.
type Grid struct {
	Corner        geom.Point // the south-west sample
	Cell          int64      // millimetres
	Columns, Rows int        // samples, at least two each way
	Heights       []int32    // millimetres, in rows from south to north
}

// Bounds returns the area that the samples span.
func (g Grid) Bounds() geom.Rect {
	span := geom.Point{X: int64(g.Columns-1) * g.Cell, Y: int64(g.Rows-1) * g.Cell}
	return geom.Rect{Min: g.Corner, Max: g.Corner.Add(span)}
}

// At returns the elevation in metres. Beyond the samples it is that of the
// nearest edge, and an empty grid is flat at 0.
func (g Grid) At(p geom.Point) float64 {
	if len(g.Heights) == 0 {
		return 0
	}
	column, east := locate(p.X-g.Corner.X, g.Cell, g.Columns)
	row, north := locate(p.Y-g.Corner.Y, g.Cell, g.Rows)
	south := g.Heights[row*g.Columns+column:]
	sw, se, nw, ne := int64(south[0]), int64(south[1]), int64(south[g.Columns]), int64(south[g.Columns+1])
	rise := east*(se-sw) + north*(ne-se)
	if north > east {
		rise = north*(nw-sw) + east*(ne-nw)
	}
	return float64(sw*g.Cell+rise) / float64(g.Cell*geom.Metre)
}

// locate returns the cell along one axis, and the millimetres into it.
func locate(offset, cell int64, samples int) (index int, within int64) {
	offset = min(max(offset, 0), int64(samples-1)*cell)
	index = min(int(offset/cell), samples-2)
	return index, offset - int64(index)*cell
}

// Field is the ground over some tiles, each with a grid of its own.
type Field struct {
	Tiles map[geom.Tile]Grid
	order []geom.Tile
}

// Add enters a grid under the tile that holds its centre.
func (f *Field) Add(grid Grid) {
	tile := geom.TileAt(grid.Bounds().Centre())
	f.Tiles[tile], f.order = grid, append(f.order, tile)
}

// At returns the elevation in metres. Beyond its tiles, the nearest grid answers.
func (f Field) At(p geom.Point) float64 {
	nearest, held := f.Tiles[geom.TileAt(p)]
	if !held {
		least := 0.0
		for i, tile := range f.order {
			if distance := tile.Rect().Centre().Dist(p); i == 0 || distance < least {
				nearest, least = f.Tiles[tile], distance
			}
		}
	}
	return nearest.At(p)
}
