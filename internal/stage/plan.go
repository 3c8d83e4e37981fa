package stage

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
)

// TilePrefix starts the name of each output of PutTiles; the tile's name follows.
const TilePrefix = "tile/"

// Plan joins the plans of a role, in the order given.
func (c *Call) Plan(role string) plan.Plan {
	var joined plan.Plan
	for _, part := range Each[plan.Plan](c, role) {
		joined.Absorb(part)
	}
	return joined
}

// PutTiles outputs a plan as one part for each tile that its features come near.
func (c *Call) PutTiles(p plan.Plan) {
	for tile, part := range p.ByTile() {
		c.Put(TilePrefix+tile.String(), *part)
	}
}

// PutLayers outputs each layer that has features as a plan of its own, under the layer's name.
func (c *Call) PutLayers(p plan.Plan) {
	for _, layer := range plan.Layers {
		if only := p.Only(layer); only.Len() > 0 {
			c.Put(string(layer), only)
		}
	}
}

// Relief joins the height grids of a role. With none, the ground is flat at 0.
func (c *Call) Relief(role string) relief.Field {
	field := relief.Field{Tiles: map[geom.Tile]relief.Grid{}}
	for _, grid := range Each[relief.Grid](c, role) {
		field.Add(grid)
	}
	return field
}
