// Package junctions splits the roads between quarters wherever a street of either side joins them.
package junctions

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/stage"
)

// Stage reads the "roads" between quarters and each quarter's "gates", and puts the roads by tile.
var Stage = stage.Define("junctions", run)

// gate is a street's end, on the segment of a road that ends at one of its points.
type gate struct {
	at    geom.Point
	point int
}

func run(call *stage.Call, _ struct{}) error {
	ways := network.Settled(stage.Get[[]plan.Road](call, "roads"))
	index, gates := network.NewIndex(ways), make([][]gate, len(ways))
	for _, ends := range stage.Each[[]geom.Point](call, "gates") {
		for _, end := range ends {
			if hit, found := index.Nearest(end.Vec(), network.OnRoad); found {
				gates[hit.Way] = append(gates[hit.Way], gate{end, hit.Point})
			}
		}
	}
	var pieces []network.Way
	for i, way := range ways {
		for _, line := range split(way.Line, gates[i]) {
			pieces = append(pieces, way.Along(line))
		}
	}
	call.PutTiles(plan.Plan{Roads: quarter.RoadsOf(pieces, "road")})
	return nil
}

func split(line geom.Line, gates []gate) (pieces []geom.Line) {
	slices.SortFunc(gates, func(a, b gate) int {
		return cmp.Or(a.point-b.point, cmp.Compare(a.at.Dist(line[a.point-1]), b.at.Dist(line[b.point-1])), a.at.Compare(b.at))
	})
	var piece geom.Line
	end := func(at geom.Point) {
		if piece = slices.Compact(append(piece, at)); len(piece) > 1 {
			pieces = append(pieces, piece)
		}
		piece = geom.Line{at}
	}
	for i, p := range line {
		for ; len(gates) > 0 && gates[0].point == i; gates = gates[1:] {
			end(gates[0].at)
		}
		piece = append(piece, p)
	}
	end(line[len(line)-1])
	return pieces
}
