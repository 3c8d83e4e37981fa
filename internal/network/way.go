// Package network joins proposed roads into one plane graph, and tidies it.
package network

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// Rank settles which of two ways gives way to the other.
type Rank int

// The ranks. Tidy moves and removes those from Alley to Main.
const (
	Limit Rank = iota // no road, but the shore or the map's edge
	Alley
	Street
	Collector
	Main
	Drawn // by the user; only a short overshoot is trimmed
	Fixed // imported, or settled by an earlier stage
)

// Way is a proposed road. Its id is empty unless it was imported.
type Way struct {
	plan.Road
	Rank Rank
}

// Movable reports whether tidying may move or remove the way.
func (w Way) Movable() bool { return Limit < w.Rank && w.Rank < Drawn }

// Apart reports whether the way passes over or under others, and meets them only at its ends.
func (w Way) Apart() bool { return w.Tunnel || w.Bridge && w.ID != "" }

// Along returns the same kind of way on another line.
func (w Way) Along(line geom.Line) Way {
	w.Line = line
	return w
}

func (w Way) sameKind(v Way) bool {
	return w.Rank == v.Rank && w.ID == v.ID && w.Name == v.Name && w.Class == v.Class && w.Width == v.Width &&
		w.Pavement == v.Pavement && w.Lanes == v.Lanes && w.Bridge == v.Bridge && w.Tunnel == v.Tunnel && !w.OneWay
}

// MainRoad returns a way with lanes between two wide pavements.
func MainRoad(lanes int) Way {
	width := float64(lanes)*spec.LaneWidth + 2*spec.MainPavement
	return Way{plan.Road{Class: "main", Width: width, Pavement: spec.MainPavement, Lanes: lanes}, Main}
}

// Local returns a street, or a lane where the width leaves no room to drive between pavements.
func Local(width, pavement float64, rank Rank) Way {
	const narrowest = 3 // metres that a car needs
	width = math.Round(width*10) / 10
	lanes := min(2, int((width-2*pavement)/narrowest))
	if lanes < 1 {
		return Way{plan.Road{Class: "lane", Width: width}, rank}
	}
	return Way{plan.Road{Class: "street", Width: width, Pavement: pavement, Lanes: lanes}, rank}
}

// Settled returns roads as ways that nothing moves.
func Settled(roads []plan.Road) []Way {
	ways := make([]Way, len(roads))
	for i, road := range roads {
		ways[i] = Way{road, Fixed}
	}
	return ways
}

// overshoot is how many metres a way runs past the road that it ends on, so
// that the two surely cross. Tidy trims it.
const overshoot = 0.05

// Overshot returns the line a little longer at both ends.
func Overshot(line geom.Line) geom.Line {
	if len(line) < 2 || line[0] == line[len(line)-1] {
		return line
	}
	for range 2 {
		line = line.Backward()
		line[0] = line[0].Add(line[0].Sub(line[1]).Vec().Unit().Scale(overshoot).Point())
	}
	return line
}

// Avoid cuts from the movable ways what lies within a region.
func Avoid(ways []Way, region geom.Region) []Way {
	if len(region) == 0 {
		return ways
	}
	shapes := NewShapes(region)
	var kept []Way
	for _, way := range ways {
		if !way.Movable() {
			kept = append(kept, way)
			continue
		}
		_, outside := geom.SplitLine(way.Line, shapes.Near(geom.BoundsOf(way.Line)))
		for _, line := range outside {
			kept = append(kept, way.Along(line))
		}
	}
	return kept
}
