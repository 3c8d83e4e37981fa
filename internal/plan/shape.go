package plan

import "github.com/cityc/cityc/internal/geom"

// Shape is a feature's geometry: an area, else a line, else a point.
type Shape struct {
	Area  geom.Region
	Line  geom.Line
	Point geom.Point
}

// Bounds returns the least rectangle around the shape.
func (s Shape) Bounds() geom.Rect {
	switch {
	case len(s.Area) > 0:
		return s.Area.Bounds()
	case len(s.Line) > 0:
		return geom.BoundsOf(s.Line)
	}
	return geom.Rect{Min: s.Point, Max: s.Point}
}

// Tile returns the tile that owns the shape: the one under the middle of its bounds.
func (s Shape) Tile() geom.Tile { return geom.TileAt(s.Bounds().Centre()) }
