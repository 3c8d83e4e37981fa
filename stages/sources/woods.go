package sources

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/rng"
)

const (
	woodSpacing   = 12     // metres between trees, at the usual density
	mostWoodTrees = 40_000 // in one source; the spacing doubles until they fit
	trunkRoom     = 1500   // millimetres from a building, a road, water or a mapped tree
)

// woods plants OpenStreetMap's woods on a jittered grid that covers the whole city, so a tree stays
// where it is when its wood changes. It needs the source's own buildings and roads, to keep clear of them.
func (s *source) woods(city plan.Plan, density float64) (trees []plan.Tree) {
	if density == 0 || !s.tagged || !s.wants("trees") || !s.wants("buildings") || !s.wants("roads") {
		return nil
	}
	woods, area := slices.DeleteFunc(slices.Clone(city.Places), func(p plan.Place) bool { return p.Cover != plan.CoverWood }), 0.0
	for _, wood := range woods {
		area += wood.Area.Area()
	}
	if area == 0 {
		return nil
	}
	spacing := min(widestSource, woodSpacing/math.Sqrt(density))
	for area/spacing/spacing > mostWoodTrees {
		spacing *= 2
	}
	taken := network.NewShapes(takenGround(city))
	for _, wood := range woods {
		for _, at := range scatter(wood.Area, geom.MM(spacing)) {
			if !slices.ContainsFunc(append(around(at).Ring(), at), taken.Contains) {
				id := pieceID(wood.ID, at)
				random := rng.New(0, "wood tree", id)
				kind := rng.Pick(random, []string{"pine", "lime", "lime"})
				trees = append(trees, plan.Tree{ID: id, At: at, Kind: kind, Height: math.Round(random.Range(90, 170)) / 10})
			}
		}
	}
	return trees
}

func around(at geom.Point) geom.Rect { return geom.Rect{Min: at, Max: at}.Grow(trunkRoom) }

func takenGround(city plan.Plan) (taken geom.Region) {
	for _, building := range city.Buildings {
		taken = append(taken, building.Outline...)
	}
	for _, water := range city.Water {
		taken = append(taken, water.Area...)
	}
	for _, road := range city.Roads {
		if !road.Tunnel { // at least as wide as a trunk's room, or a path could slip between its corners
			taken = append(taken, geom.Buffer(road.Line, max(trunkRoom, geom.MM(road.Width/2)), geom.Square)...)
		}
	}
	for _, tree := range city.Trees {
		taken = append(taken, around(tree.At).Region()...)
	}
	return taken
}

// scatter returns a point for each square of a grid whose middle lies in an area. It goes
// along the rows within the area, so that a thin wood costs no more than its size.
func scatter(area geom.Region, side int64) (spots []geom.Point) {
	bounds := area.Bounds().Grow(1)
	for row := geom.FloorDiv(bounds.Min.Y, side); row*side <= bounds.Max.Y; row++ {
		y := row*side + side/2
		for _, span := range geom.ClipLine(geom.Line{{X: bounds.Min.X, Y: y}, {X: bounds.Max.X, Y: y}}, area) {
			reach := geom.BoundsOf(span)
			for column := geom.FloorDiv(reach.Min.X+side/2, side); column*side+side/2 < reach.Max.X; column++ {
				random := rng.New(column<<28+row, "wood", "")
				within := geom.Vec{X: random.Range(0.1, 0.9), Y: random.Range(0.1, 0.9)}.Scale(geom.Metres(side))
				if at := within.Point().Add(geom.Point{X: column * side, Y: row * side}); area.Contains(at) {
					spots = append(spots, at)
				}
			}
		}
	}
	return spots
}
