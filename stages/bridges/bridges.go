// Package bridges lifts bridges off the ground. It sees the whole city, since
// one bridge may be many roads that meet in the air.
package bridges

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/street"
)

// Stage reads the "site", and the "roads" and "relief" of each tile, named after
// it. It outputs a list of street.Deck for each tile that a bridge comes near.
var Stage = stage.Define("bridges", run)

func run(call *stage.Call, _ struct{}) error {
	roads := roadsNearBridges(call)
	if len(roads) == 0 {
		return nil
	}
	site := stage.Get[plan.Site](call, "site")
	w := newWorks(street.NewNetwork(roads), site.Water, reliefUnder(call, roads))
	w.chooseSpans()
	w.levelJoints()
	w.arch()

	near := map[geom.Tile][]street.Deck{}
	for _, deck := range w.decks() {
		for _, tile := range geom.TilesOver(geom.BoundsOf(deck.Road.Line).Grow(plan.Margin)) {
			near[tile] = append(near[tile], deck)
		}
	}
	for tile, decks := range near {
		call.Put(stage.TilePrefix+tile.String(), decks)
	}
	return nil
}

// roadsNearBridges returns, in the order of their ids, the bridges and the roads that may bear on them.
func roadsNearBridges(call *stage.Call) []plan.Road {
	var bridges []geom.Rect
	for _, part := range stage.Each[plan.Plan](call, "roads") {
		for _, road := range part.Roads {
			if road.Bridge && !road.Tunnel {
				bridges = append(bridges, geom.BoundsOf(road.Line).Grow(geom.MM(2*longestRamp)))
			}
		}
	}
	wanted := map[geom.Tile][]geom.Rect{}
	for _, bounds := range bridges {
		for _, tile := range geom.TilesOver(bounds) {
			wanted[tile] = append(wanted[tile], bounds)
		}
	}
	byID := map[string]plan.Road{}
	for _, in := range call.Inputs("roads") {
		if tile, _ := geom.ParseTile(in.Name); len(wanted[tile]) > 0 {
			for _, road := range stage.Decode[plan.Plan](in).Roads {
				if slices.ContainsFunc(wanted[tile], geom.BoundsOf(road.Line).Overlaps) {
					byID[road.ID] = road
				}
			}
		}
	}
	var roads []plan.Road
	for _, id := range slices.Sorted(maps.Keys(byID)) {
		roads = append(roads, byID[id])
	}
	return roads
}

// reliefUnder reads only the grids that the roads stand on.
func reliefUnder(call *stage.Call, roads []plan.Road) relief.Field {
	wanted := map[geom.Tile]bool{}
	for _, road := range roads {
		for _, tile := range geom.TilesOver(geom.BoundsOf(road.Line).Grow(plan.Margin)) {
			wanted[tile] = true
		}
	}
	field := relief.Field{Tiles: map[geom.Tile]relief.Grid{}}
	for _, in := range call.Inputs("relief") {
		if tile, _ := geom.ParseTile(in.Name); wanted[tile] {
			field.Add(stage.Decode[relief.Grid](in))
		}
	}
	return field
}
