package visibility

import (
	"github.com/cityc/cityc/internal/format/pvs"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/street"
)

// viewpoint is an eye, and the cells that it stands in or between.
type viewpoint struct {
	position geom.Vec3
	cells    []int
}

// Eyes stand this many millimetres apart on the borders of cells, which nearly
// every line of sight crosses, and twice as far apart within them.
const eyeSpacing = 2 * geom.Metre

// viewpoints returns eyes over a tile's walkable space: the land and the bridges, outside buildings.
func viewpoints(call *stage.Call, tile geom.Tile, town *scene) []viewpoint {
	const perCell = pvs.CellSize / eyeSpacing
	area, decks := tile.Rect(), stage.Get[[]street.Deck](call, "decks")
	land := geom.Intersect(stage.Get[plan.Site](call, "site").Land, area.Grow(geom.Metre).Region())
	surface := street.NewSurface(call.Relief("relief"), nil, decks)
	var eyes []viewpoint
	for y := range int64(pvs.CellsAcross*perCell + 1) {
		for x := range int64(pvs.CellsAcross*perCell + 1) {
			if x%perCell != 0 && y%perCell != 0 && (x%2 != 0 || y%2 != 0) {
				continue
			}
			at := area.Min.Add(geom.Point{X: x * eyeSpacing, Y: y * eyeSpacing})
			if z := surface.At(at); (land.Contains(at) || z != surface.On("", at)) && !town.fills(at, z) {
				eyes = append(eyes, viewpoint{at.Vec().Lift(z + pvs.EyeHeight), cellsAround(x, y, perCell)})
			}
		}
	}
	return eyes
}

// fills reports whether a solid takes up a point at an elevation.
func (s *scene) fills(at geom.Point, z float64) (filled bool) {
	s.each(geom.Rect{Min: at, Max: at}, func(i int) {
		filled = filled || s.shapes[i].Top > z && s.shapes[i].Solid.Contains(at)
	})
	return filled
}

func cellsAround(x, y, perCell int64) []int {
	var cells []int
	for row := max(0, geom.FloorDiv(y-1, perCell)); row <= min(y/perCell, pvs.CellsAcross-1); row++ {
		for column := max(0, geom.FloorDiv(x-1, perCell)); column <= min(x/perCell, pvs.CellsAcross-1); column++ {
			cells = append(cells, int(row*pvs.CellsAcross+column))
		}
	}
	return cells
}
