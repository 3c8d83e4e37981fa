// Package streets fills one quarter with streets, in the pattern of each district and zone.
package streets

import (
	"math"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// Stage starts a "quarter"'s "draft" with its streets.
var Stage = stage.Define("streets", run)

var standard = network.Standard{Stub: 17, Gap: 11, Girth: 15}

type planner struct {
	params.Quarter
	q         quarter.Quarter
	character func(quarter.Setting) *quarter.Character
	border    *network.Index // the roads that the quarter was given
	closed    geom.Region    // to streets
	graph     *network.Graph
	roads     *network.Index // of the graph
}

// ward is a face with one pattern.
type ward struct {
	network.Face
	quarter.Setting
	*quarter.Character
}

var patterns = map[string]func(*planner, ward) []network.Way{
	spec.GridStreets:    (*planner).grid,
	spec.LSystemStreets: (*planner).lsystem,
	spec.RadialStreets:  (*planner).radial,
	spec.OrganicStreets: (*planner).organic,
}

func run(call *stage.Call, p params.Quarter) error {
	s := &planner{Quarter: p, q: stage.Get[quarter.Quarter](call, "quarter"), character: quarter.Characters(p)}
	var draft quarter.Draft
	if !s.q.Open {
		s.start()
		s.add(s.districtBorders())
		s.eachWard((*planner).cutByZone)
		s.eachWard(func(s *planner, w ward) []network.Way {
			if lay := patterns[w.Pattern]; lay != nil {
				return lay(s, w)
			}
			return nil
		})
		s.eachWard((*planner).fill)
	}
	if draft.Allotted = s.makeRoom(call); !s.q.Open {
		draft.Plan.Roads = quarter.RoadsOf(s.finish(), "street")
	}
	call.Put("draft", draft)
	return nil
}

func (s *planner) start() {
	const berth = 7 * geom.Metre // from a street's middle to an obstacle
	ways := network.Settled(s.q.Roads)
	s.border = network.NewIndex(ways)
	for _, limit := range s.q.Limits {
		ways = append(ways, network.Way{}.Along(limit))
	}
	s.closed = slices.Concat(s.q.Waterfront, s.q.Reserved(), geom.Offset(s.q.Obstacles, berth, geom.Bevel))
	// A bridge over water bounds the quarter where it lands, but no street can join it there.
	for _, road := range s.q.Roads {
		if road.Bridge && strings.HasPrefix(road.ID, "road/") {
			ways, s.closed = append(ways, network.Way{}.Along(road.Line)), append(s.closed, geom.Buffer(road.Line, geom.MM(road.Width/2)+berth, geom.Flat)...)
		}
	}
	s.graph = network.Build(ways)
	s.roads = network.NewIndex(s.graph.Ways(network.IsRoad))
}

// add weaves more streets into the graph.
func (s *planner) add(streets []network.Way) {
	if len(streets) == 0 {
		return
	}
	for i, street := range streets {
		streets[i].Line = network.Overshot(street.Line)
	}
	s.keepReached(network.Tidy(append(s.graph.Ways(network.Any), network.Avoid(streets, s.closed)...), standard))
}

// keepReached takes from a graph the streets that lie in the quarter and lead to the roads around it.
func (s *planner) keepReached(graph *network.Graph) {
	component, reached := graph.Components(), map[int]bool{}
	for _, link := range graph.Links {
		if link.Rank == network.Fixed {
			reached[component[link.Ends[0]]] = true
		}
	}
	s.graph = graph.Only(func(link network.Link) bool {
		return !link.Movable() || reached[component[link.Ends[0]]] && s.q.Area.Contains(link.Line.Middle())
	})
	// The given roads are indexed whole, since their stations must be the same on both sides.
	s.roads = network.NewIndex(append(network.Settled(s.q.Roads), s.graph.Ways(network.Link.Movable)...))
}

// eachWard adds the streets that one step proposes for each face.
func (s *planner) eachWard(step func(*planner, ward) []network.Way) {
	var streets []network.Way
	for _, face := range s.faces() {
		setting := quarter.Mostly(s.q.Survey(face.Walls))
		streets = append(streets, step(s, ward{face, setting, s.character(setting)})...)
	}
	s.add(streets)
}

func (s *planner) faces() []network.Face {
	return slices.DeleteFunc(s.graph.Faces(), func(face network.Face) bool { return !s.q.Area.Contains(face.Walls.Inside()) })
}

// districtBorders runs a street along each outline, except where a road already runs beside it.
func (s *planner) districtBorders() (streets []network.Way) {
	const clearance = 20
	index := network.NewIndex(network.Settled(s.q.Roads))
	for _, district := range s.q.Districts {
		c := s.character(quarter.Setting{Zone: s.q.At(s.q.Area[0].Inside()).Zone, District: district.Name})
		if !s.Districts[district.Name].Border || c.Pattern == spec.ImportedStreets || !c.Built() && s.Pattern == spec.NoStreets {
			continue
		}
		street := network.Local(max(c.Width, 9), c.Pavement, network.Collector)
		for _, ring := range slices.Concat(district.Area...) {
			for _, line := range geom.ClipLine(ring.Loop().Simplified(2), s.q.Area) {
				for _, way := range index.Weave(street.Along(line), clearance) {
					streets = append(streets, way.Along(s.border.Dock(way.Line)))
					index.Add(streets[len(streets)-1])
				}
			}
		}
	}
	return streets
}

// finish returns the quarter's own streets. An end near a station moves onto it exactly.
func (s *planner) finish() []network.Way {
	streets := s.graph.Only(network.IsRoad).Ways(network.Link.Movable)
	for i := range streets {
		line := streets[i].Line
		for _, ends := range [...][2]*geom.Point{{&line[0], &line[1]}, {&line[len(line)-1], &line[len(line)-2]}} {
			end, before := ends[0], ends[1]
			hit, found := s.border.Nearest(end.Vec(), network.OnRoad)
			if !found {
				continue
			}
			if s.border.Station(hit).Dist(*end) < 0.5 {
				*end = s.border.Station(hit)
			}
			streets[i] = narrowed(streets[i], s.border.Ways[hit.Way].Width, hit.Direction.Dot(end.Sub(*before).Vec().Unit()))
		}
	}
	return streets
}

// narrowed keeps the corner of a street that meets a road at a slant from reaching the quarter on that road's other side.
func narrowed(street network.Way, roadWidth, cosine float64) network.Way {
	if street.Width*math.Abs(cosine) <= roadWidth {
		return street
	}
	width := math.Floor(10*roadWidth/math.Abs(cosine)) / 10
	return network.Local(width, math.Round(20*street.Pavement*width/street.Width)/20, street.Rank).Along(street.Line)
}
