package across

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
)

// Disc is a round obstacle.
type Disc struct {
	At     geom.Vec
	Radius float64
}

// Obstacles are the upright prisms that stand in an area.
type Obstacles struct {
	Discs    []Disc
	Polygons []geom.Polygon // these may overlap
}

// wall keeps an agent's centre at a distance from a segment.
type wall struct {
	a, b     geom.Vec
	distance float64
}

// walls finds how far an agent can go before it meets an obstacle or leaves the area.
type walls struct {
	corner        geom.Vec
	columns, rows int
	cells         [][]wall // each lists the walls within half a cell of it
}

const wallCell = 8.0 // metres

func newWalls(area geom.Region, obstacles Obstacles, radius float64) *walls {
	// The fence stands just outside the area, so that paths can start and end on its very edge.
	const fenceGap, fenceThickness = 20, 0.005
	bounds := area.Bounds().Grow(geom.Metre)
	w := &walls{corner: bounds.Min.Vec(), columns: int(bounds.Size().X/wallCell) + 1, rows: int(bounds.Size().Y/wallCell) + 1}
	w.cells = make([][]wall, w.columns*w.rows)
	w.addOutlines(geom.Offset(area, fenceGap, geom.Mitre), fenceThickness)
	w.addOutlines(obstacles.Polygons, radius+tubes.Slack)
	for _, disc := range obstacles.Discs {
		w.add(wall{disc.At, disc.At, disc.Radius + radius + tubes.Slack})
	}
	return w
}

func (w *walls) addOutlines(polygons []geom.Polygon, distance float64) {
	for _, polygon := range polygons {
		for _, ring := range polygon {
			for a, b := range ring.Edges() {
				w.add(wall{a.Vec(), b.Vec(), distance})
			}
		}
	}
}

func (w *walls) locate(v geom.Vec) (column, row int) {
	v = v.Sub(w.corner).Scale(1 / wallCell)
	return min(max(int(v.X), 0), w.columns-1), min(max(int(v.Y), 0), w.rows-1)
}

func (w *walls) add(added wall) {
	reach := added.distance + wallCell/2
	west, south := w.locate(geom.Vec{X: min(added.a.X, added.b.X) - reach, Y: min(added.a.Y, added.b.Y) - reach})
	east, north := w.locate(geom.Vec{X: max(added.a.X, added.b.X) + reach, Y: max(added.a.Y, added.b.Y) + reach})
	for row := south; row <= north; row++ {
		for column := west; column <= east; column++ {
			centre := w.corner.Add(geom.Vec{X: float64(column) + 0.5, Y: float64(row) + 0.5}.Scale(wallCell))
			if centre.Nearest(added.a, added.b).Sub(centre).Len() <= reach+wallCell/math.Sqrt2 {
				w.cells[row*w.columns+column] = append(w.cells[row*w.columns+column], added)
			}
		}
	}
}

// depth returns the metres that are free along a unit direction, up to a limit.
func (w *walls) depth(from, direction geom.Vec, limit float64) float64 {
	for travelled := 0.0; travelled <= limit; travelled += wallCell {
		column, row := w.locate(from.Add(direction.Scale(min(limit, travelled+wallCell/2))))
		for _, near := range w.cells[row*w.columns+column] {
			limit = near.depth(from, direction, limit)
		}
	}
	return limit
}

func (w wall) depth(from, direction geom.Vec, limit float64) float64 {
	for _, end := range [...]geom.Vec{w.a, w.b} {
		if depth, touches := tubes.DiscsTouch(from.Sub(end), direction, w.distance); touches {
			limit = min(limit, depth)
		}
	}
	if w.a == w.b {
		return limit
	}
	along := w.b.Sub(w.a)
	normal := along.Unit().Left()
	gap, rate := from.Sub(w.a).Dot(normal), direction.Dot(normal)
	depth := 0.0
	if math.Abs(gap) >= w.distance {
		if gap*rate >= 0 {
			return limit
		}
		depth = (math.Abs(gap) - w.distance) / math.Abs(rate)
	}
	if share := from.Add(direction.Scale(depth)).Sub(w.a).Dot(along); share < 0 || share > along.Dot(along) {
		return limit
	}
	return min(limit, depth)
}
