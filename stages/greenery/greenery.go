// Package greenery plants a quarter's trees, which finishes its plan.
package greenery

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/stage"
)

// Stage puts the plan of a "quarter"'s "draft" by tile, and the "gates" where its streets join the roads around it.
var Stage = stage.Define("greenery", run)

// species is the kinds of tree that suit each kind of ground.
var species = map[string][]string{
	"":           {"lime", "lime", "plane", "pine", "cypress"},
	"courtyard":  {"lime", "plane", "plane"},
	"avenue":     {"plane", "lime"},
	"cemetery":   {"cypress"},
	"grounds":    {"cypress", "plane", "plane"},
	"square":     {"plane", "lime", "lime"},
	"wood":       {"pine", "pine", "lime"},
	"wild":       {"pine", "lime", "lime"},
	"waterfront": {"plane", "pine"},
}

// heights is the range of each kind's height in metres.
var heights = map[string][2]float64{"plane": {10, 18}, "lime": {7, 13}, "pine": {9, 17}, "cypress": {8, 15}, "palm": {7, 12}}

type planter struct {
	seed      int64
	q         quarter.Quarter
	character func(quarter.Setting) *quarter.Character
	score     func(geom.Vec) float64
	solid     *network.Shapes // buildings and props
	paved     *network.Shapes
	planted   map[geom.Point]bool // squares of the least distance between trees
	trees     []plan.Tree
	ids       quarter.IDs
}

func run(call *stage.Call, p params.Quarter) error {
	draft := stage.Get[quarter.Draft](call, "draft")
	g := &planter{seed: p.Seed, q: stage.Get[quarter.Quarter](call, "quarter"), character: quarter.Characters(p),
		planted: map[geom.Point]bool{}, ids: quarter.IDs{}}
	solid, paved := slices.Clone(g.q.Obstacles), geom.Region{}
	for _, building := range draft.Plan.Buildings {
		solid = append(solid, building.Outline...)
	}
	for _, prop := range draft.Plan.Props {
		solid = append(solid, geom.Rect{Min: prop.At, Max: prop.At}.Grow(geom.MM(prop.Radius)).Region()...)
	}
	for _, surface := range draft.Plan.Surfaces {
		if surface.Cover != plan.CoverGrass {
			paved = append(paved, surface.Area...)
		}
	}
	g.score, g.solid, g.paved = g.q.Zoning.Score(p.Seed), network.NewShapes(solid), network.NewShapes(paved)
	g.avenues(draft.Plan.Roads)
	for _, row := range draft.Rows {
		g.row(row, quarter.Where(g.q.Area.Bounds().Min))
	}
	for _, yard := range draft.Yards {
		g.scatter(yard)
	}
	draft.Plan.Trees = g.trees
	call.Put("gates", g.q.Gates(draft.Plan.Roads))
	call.PutTiles(draft.Plan)
	return nil
}

// plant adds a tree of one of the kinds, unless a building, a surface or another tree is within reach metres.
func (g *planter) plant(at geom.Point, reach float64, kinds []string, random *rng.Stream) {
	const apart = 2 * geom.Metre
	for _, p := range append(geom.Rect{Min: at, Max: at}.Grow(geom.MM(reach)).Ring(), at) {
		if g.solid.Contains(p) || g.paved.Contains(p) {
			return
		}
	}
	cell := geom.Point{X: geom.FloorDiv(at.X, apart), Y: geom.FloorDiv(at.Y, apart)}
	for i := range int64(9) {
		if g.planted[cell.Add(geom.Point{X: i%3 - 1, Y: i/3 - 1})] {
			return
		}
	}
	kind := rng.Pick(random, kinds)
	height := random.Range(heights[kind][0], heights[kind][1])
	if reach < 1.5 { // it is pruned to fit a street
		height = heights[kind][0] * random.Range(0.85, 1.05)
	}
	g.planted[cell] = true
	g.trees = append(g.trees, plan.Tree{ID: g.ids.At("tree", at), At: at, Kind: kind, Height: math.Round(height*10) / 10})
}

func kindsFor(c *quarter.Character, ground string) []string {
	switch {
	case c.TreeKinds != nil:
		return c.TreeKinds
	case species[ground] != nil:
		return species[ground]
	}
	return species[""]
}
