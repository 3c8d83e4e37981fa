package terrain

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/stage"
)

// Relief fits the "terrain" to the water of the "site". It outputs a grid for
// each tile, a "coarse" one for the whole map, and "floor", an elevation below
// all ground. Ground that is flat at 0 has only the coarse grid.
var Relief = stage.Define("relief", fitToWater)

const (
	widestValley  = 260.0 // metres from the shore within which drawn terrain comes down to it
	coarseSamples = 1 << 20
)

func fitToWater(call *stage.Call, p params.Relief) error {
	site, grid := stage.Get[plan.Site](call, "site"), stage.Get[relief.Grid](call, "terrain")
	if len(grid.Heights) == 0 {
		if !slices.ContainsFunc(site.Water, func(w plan.Water) bool { return w.Level != -w.Freeboard() }) {
			call.Put("coarse", relief.Over(site.Extent, geom.TileSize))
			return nil
		}
		grid = relief.Over(site.Extent, drawnCell)
	}
	if p.Surveyed {
		site.Water = slices.DeleteFunc(site.Water, func(w plan.Water) bool { return w.Pool() })
	}
	// Seas come first in the site, and have the last word here.
	for _, water := range slices.Backward(site.Water) {
		meetShore(grid, &water, p.Surveyed)
	}
	for i := range site.Water {
		keepDry(grid, &site.Water[i])
	}
	for _, tile := range relief.TilesOf(site.Extent) {
		call.Put(stage.TilePrefix+tile.String(), grid.Part(tile.Rect(), 1))
	}
	step := 1
	for len(grid.Heights) > coarseSamples*step*step && grid.Cell*int64(step) < geom.TileSize {
		step *= 2
	}
	call.Put("coarse", grid.Part(grid.Bounds(), step))
	call.Put("floor", 10*math.Floor(geom.Metres(int64(slices.Min(grid.Heights)))/10))
	return nil
}

// meetShore leads the terrain to the height of the bank. Under the water it stays at that height.
func meetShore(grid relief.Grid, water *plan.Water, surveyed bool) {
	cell, across := geom.Metres(grid.Cell), math.Sqrt(water.Area.Area())
	level, slope := cell, min(widestValley, max(2*cell, across/2))
	if surveyed {
		level, slope = 0, 2*cell
	}
	nearWater(grid, water.Area, level+slope, func(height *int32, at geom.Point, distance float64) {
		bank := water.LevelAt(at) + water.Freeboard()
		*height = int32(geom.MM(bank + (geom.Metres(int64(*height))-bank)*relief.Ease((distance-level)/slope)))
	})
}

// keepDry raises every sample that bears on the shore to at least the height of the bank.
func keepDry(grid relief.Grid, water *plan.Water) {
	nearWater(grid, water.Area, math.Sqrt2*geom.Metres(grid.Cell), func(height *int32, at geom.Point, _ float64) {
		*height = max(*height, int32(geom.MM(water.LevelAt(at)+water.Freeboard())))
	})
}
