package sources

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/plan"
)

// section is the usual cross-section of a kind of road, in metres.
type section struct {
	class               string
	lanes               int // when it runs both ways
	laneWidth, pavement float64
}

var sections = byWord(map[section]string{
	{"main", 4, 3.5, 0.75}: "motorway trunk",
	{"main", 2, 3.5, 0.75}: "motorway_link trunk_link",
	{"main", 2, 3.25, 2.5}: "main primary secondary",
	{"street", 2, 3, 2}:    "tertiary primary_link secondary_link tertiary_link busway",
	usualStreet:            "street residential unclassified road",
	{"lane", 1, 4, 0}:      "lane living_street service alley",
	{"lane", 0, 6, 0}:      "pedestrian",
	{"path", 0, 3, 0}:      "track",
	{"path", 0, 2, 0}:      "path footway steps cycleway bridleway",
})

var usualStreet = section{"street", 2, 2.75, 1.5}

// Least widths in metres.
const (
	bareKerb       = 0.5 // of a road that has no pavement
	narrowestDrive = 3.5
)

// isRoad leaves out pavements and crossings that are mapped on their own, since our roads bring theirs.
func isRoad(f *dataset.Feature) bool {
	return sections[f.Get("highway")].class != "" && !has(f, "indoor") &&
		!slices.Contains([]string{"sidewalk", "crossing", "traffic_island"}, cmp.Or(f.Get("footway"), f.Get("cycleway"), f.Get("path")))
}

// roads returns the network within the map, cut at every junction.
func (s *source) roads() []plan.Road {
	var ways []plan.Road
	for it := range s.each(plan.Roads) {
		road, reversed := s.road(it)
		before := len(ways)
		for _, p := range it.Paths {
			if road.Line = s.line(p); p.Kind == dataset.Line && len(road.Line) > 1 {
				if reversed {
					slices.Reverse(road.Line)
				}
				ways = append(ways, road)
			}
		}
		if len(ways) == before && !it.Cut {
			s.flag(it, "no-length", "skipped a road that has no length")
		}
	}
	if !s.tagged {
		connect(ways)
	}
	return splitAtJunctions(clipRoads(ways, s.extent))
}

// road reads a road's attributes, and whether its traffic runs against its line.
func (s *source) road(it *item) (road plan.Road, reversed bool) {
	kind := foldCase(s.text(it, kindField))
	if s.tagged && s.Kind == "" {
		kind = it.Get("highway")
	}
	usual := cmp.Or(sections[kind], usualStreet)
	oneWay := foldCase(it.Get("oneway"))
	reversed = oneWay == "-1" || oneWay == "t"
	road = plan.Road{
		ID: it.id, Name: s.text(it, nameField), Class: usual.class, Pavement: usual.pavement, Lanes: usual.lanes,
		Bridge: flagged(it, "bridge"), Tunnel: flagged(it, "tunnel") || it.Get("location") == "underground",
		OneWay: usual.lanes > 0 && (reversed || slices.Contains([]string{"yes", "true", "1", "f"}, oneWay) ||
			oneWay == "" && (kind == "motorway" || it.Get("junction") == "roundabout")),
	}
	if road.Bridge = road.Bridge && !road.Tunnel; road.OneWay {
		road.Lanes = (road.Lanes + 1) / 2
	}
	if road.Lanes > 0 {
		road.Lanes = min(12, cmp.Or(s.count(it, s.text(it, lanesField)), road.Lanes))
	}
	if sidewalk := cmp.Or(it.Get("sidewalk"), it.Get("sidewalk:both")); strings.HasPrefix(sidewalk, "no") {
		road.Pavement = min(road.Pavement, bareKerb)
	}
	road.Width = max(float64(road.Lanes)*usual.laneWidth, usual.laneWidth)
	if road.Lanes > 0 {
		road.Width = max(road.Width, narrowestDrive)
	}
	road.Width += 2 * road.Pavement
	s.applyWidth(it, &road)
	return road, reversed
}

// applyWidth takes a stated width, which for OpenStreetMap runs from kerb to kerb, and fits the lanes into it.
func (s *source) applyWidth(it *item, road *plan.Road) {
	const narrowest, widest, narrowestLane = 0.8, 100, 2.25
	stated := s.length(it, widthField)
	if stated == 0 {
		return
	}
	if road.Width = min(widest, max(narrowest, stated)); s.tagged {
		road.Width += 2 * road.Pavement
	} else if road.Pavement = min(road.Pavement, (road.Width-narrowestDrive)/2); road.Pavement < bareKerb {
		road.Pavement = 0
	}
	road.Lanes = min(road.Lanes, max(1, int((road.Width-2*road.Pavement)/narrowestLane)))
}

// flagged reads a yes or no under a name in any letter case.
func flagged(it *item, name string) bool {
	return slices.ContainsFunc(it.Attributes, func(a dataset.Attribute) bool {
		return strings.EqualFold(a.Name, name) && !slices.Contains([]string{"", "no", "n", "false", "f", "0"}, foldCase(a.Value))
	})
}
