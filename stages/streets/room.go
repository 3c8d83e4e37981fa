package streets

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/stage"
)

// makeRoom picks a block for each public place, at random among those that it
// fits. Where it fits none, streets are taken out until it does.
func (s *planner) makeRoom(call *stage.Call) (placed []quarter.Allotment) {
	var spots []geom.Point
	for i, a := range s.q.Allotted {
		if a.Spot == nil && !s.q.Open {
			a.Spot = s.pickBlock(a, strconv.Itoa(i), spots)
		}
		if a.Spot == nil && a.Standard && a.PerQuarter == 0 { // a town has its school, if not in the zone meant for it
			a.Zone = ""
			a.Spot = s.pickBlock(a, strconv.Itoa(i), spots)
		}
		if a.Spot != nil {
			placed, spots = append(placed, a), append(spots, *a.Spot)
		} else if a.Path != "" {
			call.Warn(a.Homeless())
		}
	}
	return placed
}

func holdsAny(face network.Face, spots []geom.Point) bool {
	return slices.ContainsFunc(spots, face.Walls.Contains)
}

func (s *planner) pickBlock(a quarter.Allotment, number string, taken []geom.Point) *geom.Point {
	type choice struct {
		network.Face
		rank float64
	}
	var choices []choice
	for _, face := range s.faces() {
		middle := face.Walls.Inside()
		if setting := s.q.At(middle); a.Suits(s.Quarter, setting, s.character(setting)) && !holdsAny(face, taken) && !s.closed.Contains(middle) {
			rank := rng.New(s.Seed, "block for "+a.Name+number, quarter.Where(middle)).Float()
			if a.Central {
				rank = middle.Dist(s.q.Zoning.Centres[0].At.Local)
			}
			choices = append(choices, choice{face, rank})
		}
	}
	slices.SortStableFunc(choices, func(a, b choice) int { return cmp.Compare(a.rank, b.rank) })
	for i, c := range choices {
		if box, fits := a.Site(s.ground(c.Face)); fits && (i == 0 || !a.Central) {
			return new(box.Centre.Point())
		}
	}
	const mostTries = 3
	for _, c := range choices[:min(mostTries, len(choices))] {
		before := s.graph
		if spot := s.mergeBlocks(a, c.Face, taken); spot != nil {
			return spot
		}
		s.graph = before
	}
	return nil
}

// ground returns the largest piece of a face that is free of roads and of closed ground.
func (s *planner) ground(face network.Face) geom.Polygon {
	used := slices.Clone(s.closed)
	for _, arm := range face.Arms {
		link := s.graph.Links[arm.Link]
		used = append(used, geom.Buffer(link.Line, geom.MM(link.Width/2), geom.Flat)...)
	}
	return geom.Subtract(face.Area(), used).Largest()
}

// mergeBlocks takes out the street nearest to a block's middle, again and again, until a place fits.
func (s *planner) mergeBlocks(a quarter.Allotment, face network.Face, taken []geom.Point) *geom.Point {
	const mostStreets = 40
	middle := face.Walls.Inside()
	for range mostStreets {
		kept, nearest := map[int]bool{}, -1
		for _, other := range s.faces() {
			for _, arm := range other.Arms {
				kept[arm.Link] = kept[arm.Link] || holdsAny(other, taken)
			}
		}
		for _, arm := range face.Arms {
			link := s.graph.Links[arm.Link]
			if link.Movable() && !kept[arm.Link] && (nearest < 0 || link.Line.Dist(middle.Vec()) < s.graph.Links[nearest].Line.Dist(middle.Vec())) {
				nearest = arm.Link
			}
		}
		if nearest < 0 {
			return nil
		}
		s.keepReached(network.Build(slices.Delete(s.graph.Ways(network.Any), nearest, nearest+1)))
		faces := s.faces()
		merged := slices.IndexFunc(faces, func(f network.Face) bool { return f.Walls.Contains(middle) })
		if merged < 0 {
			return nil
		}
		face = faces[merged]
		if box, fits := a.Site(s.ground(face)); fits {
			return new(box.Centre.Point())
		}
	}
	return nil
}
