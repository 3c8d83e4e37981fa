package relief

import "github.com/cityc/cityc/internal/geom"

// Over returns a grid of zeros on the whole tiles that a map needs. The cell must divide a tile.
func Over(extent geom.Rect, cell int64) Grid {
	first, last := geom.TileAt(extent.Min).Rect(), geom.TileAt(extent.Max.Sub(geom.Point{X: 1, Y: 1})).Rect()
	columns, rows := int((last.Max.X-first.Min.X)/cell)+1, int((last.Max.Y-first.Min.Y)/cell)+1
	return Grid{first.Min, cell, columns, rows, make([]int32, columns*rows)}
}

// TilesOf returns the tiles that share some area with a map.
func TilesOf(extent geom.Rect) []geom.Tile {
	return geom.TilesOver(geom.Rect{Min: extent.Min, Max: extent.Max.Sub(geom.Point{X: 1, Y: 1})})
}

// Place returns where a sample lies.
func (g Grid) Place(column, row int) geom.Point {
	return g.Corner.Add(geom.Point{X: int64(column) * g.Cell, Y: int64(row) * g.Cell})
}

// Span returns the first and last columns and rows within an area. A last is below its first when there is none.
func (g Grid) Span(area geom.Rect) (west, south, east, north int) {
	low, high := area.Min.Sub(g.Corner), area.Max.Sub(g.Corner)
	return max(0, int(-geom.FloorDiv(-low.X, g.Cell))), max(0, int(-geom.FloorDiv(-low.Y, g.Cell))),
		min(g.Columns-1, int(geom.FloorDiv(high.X, g.Cell))), min(g.Rows-1, int(geom.FloorDiv(high.Y, g.Cell)))
}

// Part copies every step-th sample within an area.
func (g Grid) Part(area geom.Rect, step int) Grid {
	west, south, east, north := g.Span(area)
	part := Grid{Corner: g.Place(west, south), Cell: g.Cell * int64(step), Columns: (east-west)/step + 1, Rows: (north-south)/step + 1}
	part.Heights = make([]int32, 0, part.Columns*part.Rows)
	for row := south; row <= north; row += step {
		for column := west; column <= east; column += step {
			part.Heights = append(part.Heights, g.Heights[row*g.Columns+column])
		}
	}
	return part
}

// Creases returns the edges along which the ground bends, leaving out the grid's own border.
func (g Grid) Creases() []geom.Line {
	var creases []geom.Line
	for row := range g.Rows - 1 {
		for column := range g.Columns - 1 {
			at := func(east, north int) int32 { return g.Heights[(row+north)*g.Columns+column+east] }
			corner := g.Place(column, row)
			if at(0, 0)+at(1, 1) != at(1, 0)+at(0, 1) {
				creases = append(creases, geom.Line{corner, g.Place(column+1, row+1)})
			}
			if row > 0 && at(0, 0)+at(1, 0) != at(1, 1)+at(0, -1) {
				creases = append(creases, geom.Line{corner, g.Place(column+1, row)})
			}
			if column > 0 && at(0, 0)+at(0, 1) != at(1, 1)+at(-1, 0) {
				creases = append(creases, geom.Line{corner, g.Place(column, row+1)})
			}
		}
	}
	return creases
}

// Ease rises smoothly from 0 to 1 as t does, and stays there beyond.
func Ease(t float64) float64 {
	t = min(1, max(0, t))
	return t * t * (3 - 2*t)
}
