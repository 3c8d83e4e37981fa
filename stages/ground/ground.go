// Package ground meshes everything that one stands on in a tile: land, water, streets and bridges.
package ground

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/mosaic"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/street"
)

// Stage reads a tile's "plan", "waterside", "decks" and "relief", and the map's
// "floor". It outputs the mesh "ground".
var Stage = stage.Define("ground", run)

// skirtDepth is the metres by which the map's edge reaches below its floor.
const skirtDepth = 14

// tolerances holds, for each level, the millimetres by which an outline may be straightened.
var tolerances = [...]int64{mesh.Full: 4, mesh.Coarse: 400}

// tile is the state of one run.
type tile struct {
	params.Ground
	area     geom.Rect // the part of the map within the tile
	field    relief.Field
	side     plan.Waterside
	coast    coast
	decks    []street.Deck
	bottom   float64
	canvas   *mosaic.Canvas
	surfaces []surface // by class
	classes  map[surface]mosaic.Class
	builder  *mesh.Builder
}

func run(call *stage.Call, p params.Ground) error {
	t := &tile{
		Ground: p, area: p.Tile.Rect().Intersect(p.Extent), field: call.Relief("relief"),
		side: stage.Get[plan.Waterside](call, "waterside"), decks: stage.Get[[]street.Deck](call, "decks"),
		bottom:  stage.Get[float64](call, "floor") - skirtDepth,
		classes: map[surface]mosaic.Class{}, builder: mesh.ForTile("ground", p.Tile),
	}
	t.canvas, t.coast = mosaic.New(t.area), newCoast(t.side.Land)
	near := call.Plan("plan")
	t.paint(near)
	t.drape(t.canvas.Resolve(tolerances[p.Level], t.creases()))
	for i := range t.decks {
		t.buildDeck(&t.decks[i])
	}
	t.buildPortals(near.Roads)
	call.PutBuilt("ground", t.builder)
	return nil
}

// creases returns the lines where the terrain bends, and the points that the mesh needs besides.
func (t *tile) creases() []geom.Line {
	var creases []geom.Line
	if grid, sloping := t.field.Tiles[t.Tile]; sloping {
		creases = grid.Creases()
		// A neighbour's creases may end at any sample on the border.
		lattice(t.Tile.Rect(), grid.Cell, func(p geom.Point) {
			if !t.Tile.Rect().Grow(-1).Contains(p) {
				creases = append(creases, geom.Line{p})
			}
		})
	}
	if len(t.side.Waters) > 0 {
		// The colour of the shallows needs vertices to vary between.
		const spacing, nearest = 32 * geom.Metre, 8
		lattice(t.area, spacing, func(p geom.Point) {
			if out := t.offshore(p); nearest < out && out < shallowsWidth+geom.Metres(spacing) && !t.side.Land.Contains(p) {
				creases = append(creases, geom.Line{p})
			}
		})
	}
	return creases
}

// lattice visits the points within an area whose coordinates are multiples of a step.
func lattice(area geom.Rect, step int64, visit func(geom.Point)) {
	for y := -geom.FloorDiv(-area.Min.Y, step) * step; y <= area.Max.Y; y += step {
		for x := -geom.FloorDiv(-area.Min.X, step) * step; x <= area.Max.X; x += step {
			visit(geom.Point{X: x, Y: y})
		}
	}
}
