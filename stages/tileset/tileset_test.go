package tileset

import (
	"math"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/render"
)

// viewOf returns a tile's aerial, given the elevation of each spot by its column and row.
func viewOf(tile geom.Tile, elevation func(x, y int) float32) aerial {
	view := aerial{tile.Rect(), aerialSide, make([]render.Spot, aerialSide*aerialSide)}
	for i := range view.Spots {
		view.Spots[i] = render.Spot{Color: mesh.White, Elevation: elevation(i%aerialSide, i/aerialSide)}
	}
	return view
}

func TestDrapeCoversItsChildrenAndNothingElse(t *testing.T) {
	for name, test := range map[string]struct {
		elevation func(x, y int) float32
		triangles int
	}{
		"sea":  {func(int, int) float32 { return -2 }, 32*2 + 4*32*2},
		"hill": {func(x, _ int) float32 { return float32(x) }, 32*32*2 + 4*32*2},
	} {
		view := aerial{params.TileNode{Level: 2}.Rect(), 2 * aerialSide, make([]render.Spot, 4*aerialSide*aerialSide)}
		child := geom.Tile{X: 1}
		view.paste(viewOf(child, test.elevation))
		drape := view.drape()
		covered, p := 0.0, drape.Primitives[0]
		for i := 0; i < len(p.Indices); i += 3 {
			a, b, c := p.Position(p.Indices[i]), p.Position(p.Indices[i+1]), p.Position(p.Indices[i+2])
			covered += b.Sub(a).Cross(c.Sub(a)).Z / 2
			if at := a.Add(drape.Origin); !child.Rect().Contains(at.Flat().Point()) {
				t.Fatalf("the %s reaches %v", name, at)
			}
		}
		if math.Abs(covered-512*512) > 1 || drape.Triangles() != test.triangles {
			t.Errorf("the %s covers %g m² with %d triangles, want %d", name, covered, drape.Triangles(), test.triangles)
		}
	}
}

func TestTreeHoldsEveryNodeWithinItsParent(t *testing.T) {
	first := geom.Tile{X: -3, Y: -1}
	bounds := map[params.TileNode]render.Box{}
	var root params.TileNode
	for _, tile := range []geom.Tile{first, {X: 1, Y: -1}, {X: 0, Y: 2}} {
		box := render.Box{Min: tile.Rect().Min.Vec().Lift(0), Max: tile.Rect().Max.Vec().Lift(float64(50 + tile.X))}
		for root = (params.TileNode{Corner: tile}); root.Level < 4; root = root.Parent(first) {
			if root.Level < 2 {
				bounds[root] = box
			}
		}
	}
	tree, _ := branch(root, bounds)
	contents := 0
	for open := append(tree.Children[:0:0], tree); len(open) > 0; open = open[1:] {
		parent := render.Box{Min: open[0].Low, Max: open[0].High}
		if open[0].Content != "" {
			contents++
		}
		for _, child := range open[0].Children {
			if parent.With(child.Low, child.High) != parent || child.Error >= open[0].Error {
				t.Errorf("%+v does not refine %+v", child, open[0])
			}
			open = append(open, child)
		}
	}
	if contents != len(bounds) {
		t.Errorf("the tree has %d of %d contents", contents, len(bounds))
	}
}
