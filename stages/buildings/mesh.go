package buildings

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

var blockWall, blockRoof, plinthColor = mesh.RGB(0xd9d4c9), mesh.RGB(0xc4beb2), mesh.RGB(0xa9a398)

// Mesh builds a tile's finished "buildings". It reads their surroundings as "draft"
// and "relief", the outputs of Styles as "styles", and "assets" and "terminals" by name.
var Mesh = stage.Define("buildings", func(call *stage.Call, p params.BuildingMesh) error {
	m := mason{out: mesh.ForTile("buildings", p.Tile), coarse: p.Coarse, terminals: modelsOf(call, "terminals")}
	m.surroundings = surroundingsOf(call, p.Tile)
	kits, assets := map[string]*kit{}, modelsOf(call, "assets")
	for _, l := range stage.Each[look](call, "styles") {
		kits[l.Name] = newKit(l)
	}
	finished := stage.Get[plan.Plan](call, "buildings").Buildings
	for i := range finished {
		b := &finished[i]
		switch asset, isAsset := assets[b.Model]; {
		case isAsset:
			m.out.Feature(b.ID)
			addReadyMade(m.out, b, asset, p.Coarse)
		case b.Model != "": // an assembly model, which its own stage draws
		case b.Detail == spec.DetailBlock:
			m.out.Feature(b.ID)
			addBlock(m.out.Batch(bare), b)
		default:
			m.out.Feature(b.ID)
			if m.build(p.Seed, b, kits[b.Style]); m.err != nil {
				return m.err
			}
		}
	}
	for _, warning := range m.warnings {
		call.Warn(warning)
	}
	call.PutBuilt("mesh", m.out)
	return nil
})

// addReadyMade stands a model on a plinth. From afar, a block stands in for it.
func addReadyMade(out *mesh.Builder, b *plan.Building, m *model, coarse bool) {
	if coarse {
		addBlock(out.Batch(bare), b)
		return
	}
	const step = 0.05 // metres; keeps a model's own ground slab off the terrain
	plinth := coat{batch: out.Batch(bare), color: plinthColor}
	for _, polygon := range groundUnder(m.low, m.high, b.Placement) {
		plinth.walls(polygon, b.Footing, b.Base+step)
		plinth.level(polygon, b.Base+step, up)
	}
	m.add(out, standing(b.Placement.At.Vec().Lift(b.Base+2*step), geom.Heading(b.Placement.Heading), b.Placement.Scale), nil)
}
