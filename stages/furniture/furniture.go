// Package furniture stands lamps and traffic lights on the pavements.
package furniture

import (
	"fmt"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/street"
)

// Stage reads a tile's "plan" and "decks". It outputs the props that the tile owns as "plan".
var Stage = stage.Define("furniture", run)

// Lengths in metres.
const (
	behindKerb = 0.45
	postRadius = 0.15
	elbowRoom  = 1.5 // between a lamp and a tree or another prop
)

// streets is the state of one run.
type streets struct {
	tile      geom.Tile
	extent    geom.Rect
	spacing   float64
	near      plan.Plan
	buildings []geom.Rect // the bounds of each
	decks     []street.Deck
	surface   *street.Surface
	placed    plan.Plan
}

func run(call *stage.Call, p params.Furniture) error {
	s := &streets{
		tile: p.Tile, extent: p.Extent, spacing: p.Furniture.LampSpacing,
		near: call.Plan("plan"), decks: stage.Get[[]street.Deck](call, "decks"),
	}
	network := street.NewNetwork(s.near.Roads)
	s.surface = network.Surface(relief.Field{}, s.decks)
	for _, building := range s.near.Buildings {
		s.buildings = append(s.buildings, building.Outline.Bounds())
	}
	for i := range network.Junctions {
		if j := &network.Junctions[i]; p.Furniture.Signals && j.Signalled() {
			s.placeSignals(j)
		}
	}
	for i := range network.Roads {
		if road := &network.Roads[i]; street.Kerbed(road) && (p.Furniture.Lamps == "all" || p.Furniture.Lamps == road.Class) {
			s.placeLamps(road, &network.Ends[i])
		}
	}
	if s.placed.Sort(); len(s.placed.Props) > 0 {
		call.Put("plan", s.placed)
	}
	return nil
}

// placeSignals gives each arm a light, on the right of the traffic that arrives and facing it.
func (s *streets) placeSignals(j *street.Junction) {
	for _, arm := range j.Kerbed {
		at, away := arm.Path.At(min(arm.Clear()+postRadius, arm.Path.Length()/2), besideKerb(arm.Road))
		s.place(fmt.Sprintf("signal/%s/%d", arm.Road.ID, arm.End), "signal", arm.Road, at.Point(), away)
	}
}

// placeLamps spaces lamps evenly from junction to junction, each reaching over the road.
func (s *streets) placeLamps(road *plan.Road, ends *[2]street.Arm) {
	path := ends[0].Path
	count := math.Round(path.Length() / s.spacing)
	for i := range int(count) {
		mark := (float64(i) + 0.5) * path.Length() / count
		if mark < ends[0].Clear()+elbowRoom || mark > path.Length()-ends[1].Clear()-elbowRoom {
			continue
		}
		for side, sign := range [...]float64{1, -1} {
			if road.Class != "main" && i%2 != side {
				continue
			}
			// A lamp steps aside for a tree.
			for _, shift := range [...]float64{0, 2 * elbowRoom, -2 * elbowRoom} {
				if at, ahead := path.At(mark+shift, sign*besideKerb(road)); !s.crowded(at.Point()) {
					s.place(fmt.Sprintf("lamp/%s/%d%c", road.ID, i, "lr"[side]), "lamp", road, at.Point(), ahead.Left().Scale(-sign))
					break
				}
			}
		}
	}
}

func besideKerb(road *plan.Road) float64 { return street.Kerb(road) + min(behindKerb, road.Pavement/2) }

func (s *streets) crowded(p geom.Point) bool {
	room := geom.Rect{Min: p, Max: p}.Grow(geom.MM(elbowRoom))
	return slices.ContainsFunc(s.near.Trees, func(tree plan.Tree) bool { return room.Contains(tree.At) }) ||
		slices.ContainsFunc(s.near.Props, func(prop plan.Prop) bool { return room.Contains(prop.At) })
}

// place adds a prop, unless it is another tile's, or would stand in a carriageway, in a building or under a bridge.
func (s *streets) place(id, kind string, road *plan.Road, at geom.Point, facing geom.Vec) {
	if geom.TileAt(at) != s.tile || !s.extent.Contains(at) || s.surface.Sunk(at) {
		return
	}
	for i, bounds := range s.buildings {
		if bounds.Contains(at) && s.near.Buildings[i].Outline.Contains(at) {
			return
		}
	}
	for i := range s.decks {
		if _, under := s.decks[i].At(at); under && s.decks[i].Road.ID != road.ID {
			return
		}
	}
	s.placed.Props = append(s.placed.Props, plan.Prop{ID: id, At: at, Kind: kind, Heading: street.HeadingOf(facing), Radius: postRadius})
}
