// Package places takes a quarter's public ground out of its lots, and lays out what lies in it.
package places

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// Stage adds a "quarter"'s places to its "draft", and leaves the lots that are private.
var Stage = stage.Define("places", run)

// scrap is the square metres below which a piece of ground is let be.
const scrap = 4

type planner struct {
	params.Quarter
	call      *stage.Call
	q         quarter.Quarter
	draft     quarter.Draft
	character func(quarter.Setting) *quarter.Character
	roads     *network.Index
	ids       quarter.IDs
}

func run(call *stage.Call, p params.Quarter) error {
	s := &planner{Quarter: p, call: call, q: stage.Get[quarter.Quarter](call, "quarter"),
		draft: stage.Get[quarter.Draft](call, "draft"), character: quarter.Characters(p), ids: quarter.IDs{}}
	s.roads = network.NewIndex(network.Settled(slices.Concat(s.q.Roads, s.draft.Plan.Roads)))
	lots := s.draft.Lots
	s.draft.Lots = nil
	for _, lot := range lots {
		for _, private := range s.takePrecincts(lot) {
			for _, rest := range s.takeAllotted(lot, private) {
				if c := s.character(lot.Setting); c.Built() && !s.q.Open {
					s.draft.Lots = append(s.draft.Lots, quarter.Lot{Setting: lot.Setting, Block: lot.Block, Area: rest})
				} else if c.Pattern != spec.NoStreets {
					s.countryside(lot, rest)
				}
			}
		}
	}
	for _, a := range s.draft.Allotted {
		if a.Path != "" {
			call.Warn(a.Homeless())
		}
	}
	s.draft.Allotted = nil
	call.Put("draft", s.draft)
	return nil
}

// takePrecincts lays out the drawn places, the landmarks' grounds and the waterfront in a lot, and returns the rest.
func (s *planner) takePrecincts(lot quarter.Lot) geom.Region {
	rest := geom.Region{lot.Area}
	take := func(from geom.Region, lay func(geom.Polygon)) {
		pieces := geom.Intersect(rest, from)
		if len(pieces) == 0 {
			return
		}
		// A strip too thin to build on goes with the place.
		left := geom.Subtract(rest, from)
		if kept := slices.DeleteFunc(slices.Clone(left), func(p geom.Polygon) bool { return p.Girth() < 9 }); len(kept) < len(left) && len(s.q.Precincts) < 2 {
			left, pieces = kept, geom.Subtract(rest, kept)
		}
		for _, piece := range pieces {
			if piece.Area() > scrap {
				lay(piece)
			}
		}
		rest = left
	}
	for _, precinct := range s.q.Precincts {
		take(precinct.Area, func(piece geom.Polygon) {
			a, drawn := s.claim(piece, true)
			if !drawn {
				a = quarter.Allotment{Name: precinct.Name, Place: spec.Place{Kind: precinct.Kind}}
			}
			s.lay(lot, piece, a)
		})
	}
	if len(s.q.Taken) > 0 {
		rest = geom.Subtract(rest, s.q.Taken)
	}
	if s.character(lot.Setting).Pattern != spec.NoStreets {
		take(s.q.Waterfront, func(piece geom.Polygon) { s.lay(lot, piece, quarter.Allotment{Place: spec.Place{Kind: "waterfront"}}) })
	}
	return rest
}

// claim removes and returns the allotment whose spot lies in an area.
func (s *planner) claim(area geom.Polygon, drawn bool) (quarter.Allotment, bool) {
	i := slices.IndexFunc(s.draft.Allotted, func(a quarter.Allotment) bool { return (a.Area != nil) == drawn && area.Contains(*a.Spot) })
	if i < 0 {
		return quarter.Allotment{}, false
	}
	a := s.draft.Allotted[i]
	s.draft.Allotted = slices.Delete(s.draft.Allotted, i, i+1)
	return a, true
}

// takeAllotted gives a place its whole block, or one stretch of a block that is far too long.
func (s *planner) takeAllotted(lot quarter.Lot, area geom.Polygon) (rest geom.Region) {
	const leastLeft = 26 // metres
	a, found := s.claim(area, false)
	if !found {
		return geom.Region{area}
	}
	axis := geom.MinRect(area[0]).Axis
	for range 2 {
		box, edge := geom.BoxAlong(area[0], axis), a.Spot.Vec().Add(axis.Scale(a.Need[0]/2+2))
		if box.At(box.Length/2, 0).Sub(edge).Dot(axis) > leastLeft && area.Area() > 2*a.Need[0]*a.Need[1] && !a.Central {
			near := area.LeftOf(edge, axis.Left())
			if i := slices.IndexFunc(near, func(p geom.Polygon) bool { return p.Contains(*a.Spot) }); i >= 0 {
				rest = slices.Concat(rest, area.LeftOf(edge, axis.Left().Scale(-1)), near[:i], near[i+1:])
				area = near[i]
			}
		}
		axis = axis.Scale(-1)
	}
	s.lay(lot, area, a)
	return rest
}

func (s *planner) addPlace(area geom.Polygon, name, kind, cover string) {
	place := plan.Place{ID: s.ids.At("place", area.Inside()), Area: geom.Region{area}, Name: name, Kind: kind, Cover: cover}
	s.draft.Plan.Places = append(s.draft.Plan.Places, place)
}
