package quarters

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/spec"
)

// quarterSide is the mean metres across a quarter that main roads leave too large.
const quarterSide = 420

// mainStandard leaves no generated dead end.
var mainStandard = network.Standard{Stub: math.Inf(1), Gap: 22, Girth: 18}

// closeLoops weaves the main roads together, and adds collectors until every face is small.
func (c *city) closeLoops(proposed quarter.MainWays) *network.Graph {
	ways := network.Settled(slices.DeleteFunc(slices.Clone(c.imported.Roads), degenerate))
	ways = append(ways, joinEnds(proposed.Drawn, ways)...)
	index, street := network.NewIndex(ways), c.collector()
	weave := func(proposed []network.Way, clearance float64) {
		for _, way := range proposed {
			woven := index.Weave(way, clearance)
			ways = append(ways, woven...)
			index.Add(woven...)
		}
	}
	solid := geom.Offset(c.near(c.obstacles), geom.MM(network.MainRoad(2).Width/2+0.5), geom.Bevel)
	weave(network.Avoid(proposed.Shore, solid), 22)
	var reserved geom.Region
	for _, precinct := range c.precincts {
		reserved = append(reserved, precinct.Area...)
	}
	reserved = geom.Offset(geom.Union(reserved), geom.MM(street.Width/2), geom.Mitre)
	around := reserved
	if !c.invents() {
		around = clearOf(c.within, solid)
	}
	weave(network.Avoid(c.encircle(around, street), solid), 14)
	// The margin lets a road that is cut here still cross the street around a precinct.
	closed := slices.Concat(geom.Offset(reserved, -1200, geom.Mitre), solid)
	for _, way := range network.Avoid(proposed.Generated, closed) {
		ways = append(ways, index.Weave(way, 40)...)
	}
	// A district among real buildings has a limit too, in case they break the street around it.
	fence := geom.Offset(c.within, geom.MM(street.Width), geom.Mitre)
	for _, ring := range slices.Concat(slices.Concat(c.site.Land, fence)...) {
		ways = append(ways, network.Way{}.Along(ring.Loop()))
	}
	graph := c.tidy(ways)
	if c.invents() {
		graph = c.tidy(append(graph.Ways(network.Any), c.extendDeadEnds(graph, closed)...))
	}
	if c.invents() || c.within != nil {
		graph = c.tidy(append(graph.Ways(network.Any), network.Avoid(c.collectors(graph, reserved), closed)...))
		graph = c.dropApart(c.connect(graph, closed))
	}
	return graph
}

// tidy also removes each generated main road that only the shore ends, such as a bridge with no way on.
func (c *city) tidy(ways []network.Way) *network.Graph {
	inner := c.site.Extent.Grow(-geom.Metre)
	for {
		graph := network.Tidy(ways, mainStandard)
		stranded := func(node int) bool {
			roads := 0
			for _, arm := range graph.Nodes[node].Arms {
				if network.IsRoad(graph.Links[arm.Link]) {
					roads++
				}
			}
			return roads == 1 && inner.Contains(graph.Nodes[node].At)
		}
		ways = graph.Ways(func(link network.Link) bool {
			return link.Rank != network.Main || !stranded(link.Ends[0]) && !stranded(link.Ends[1])
		})
		if len(ways) == len(graph.Links) {
			return graph
		}
	}
}

// clearOf pulls a region's outline back from the buildings that it crosses.
func clearOf(region, solid geom.Region) (free geom.Region) {
	const cluster, neck = 22 * geom.Metre, 20 * geom.Metre // half the gaps that are closed, and half the spurs that are cut
	built := geom.Offset(geom.Offset(solid, cluster, geom.Bevel), 3*geom.Metre-cluster, geom.Mitre)
	for _, polygon := range geom.Subtract(region, built) {
		whole := geom.Intersect(geom.Region{polygon[:1]}, region)
		free = append(free, geom.Offset(geom.Offset(whole, -neck, geom.Mitre), neck, geom.Mitre)...)
	}
	return free
}

// near returns the polygons that generated roads could meet.
func (c *city) near(region geom.Region) geom.Region {
	if c.invents() {
		return region
	}
	return network.NewShapes(region).Near(c.within.Bounds().Grow(20 * geom.Metre).Intersect(c.site.Extent))
}

// collector returns the kind of road that bounds a quarter where no main road does.
func (c *city) collector() network.Way {
	usual := c.character(quarter.Setting{Zone: c.Zones[0].Name})
	return network.Local(max(usual.Width+1.5, 10), max(usual.Pavement, 1.75), network.Collector)
}

// encircle returns streets around a region, where they lie on land behind the waterfront.
func (c *city) encircle(region geom.Region, street network.Way) (ways []network.Way) {
	if len(region) == 0 {
		return nil
	}
	inland := geom.Subtract(c.site.Land, c.waterfront)
	for _, ring := range slices.Concat(region...) {
		for _, line := range geom.ClipLine(ring.Loop().Simplified(0.4), inland) {
			ways = append(ways, street.Along(line))
		}
	}
	return ways
}

// collectors crack each face that is too large for a quarter. They stop short of the water.
func (c *city) collectors(graph *network.Graph, reserved geom.Region) (ways []network.Way) {
	land, closed := network.NewShapes(c.site.Land), network.NewShapes(reserved)
	wet := network.NewShapes(c.waterfront)
	everywhere := quarter.Quarter{Zoning: c.zoning}
	cracker := network.Cracker{Seed: c.Seed, Relief: c.relief, Size: func(cell geom.Polygon) (across, along float64) {
		if box := geom.MinRect(cell[0]); cell.Area() < quarterSide*quarterSide && box.Length < 2*quarterSide || cell.Girth() < 120 {
			return 0, 0
		}
		open, points := 0, quarter.Samples(cell)
		for _, p := range points {
			if closed.Contains(p) || wet.Contains(p) || !c.bare() && !c.character(everywhere.At(p)).Built() {
				open++
			}
		}
		if 10*open > 7*len(points) {
			return 0, 0
		}
		return quarterSide, quarterSide
	}}
	if c.Pattern == spec.OrganicStreets {
		cracker.Bend = 0.85 * c.character(quarter.Setting{Zone: c.Zones[0].Name}).Bend
	}
	for _, face := range graph.Faces() {
		if inside := face.Walls.Inside(); land.Contains(inside) && (!c.bare() || c.within.Contains(inside)) {
			cracks, _ := cracker.Fill(face.Walls)
			for _, crack := range cracks {
				ways = append(ways, c.collector().Along(network.Overshot(crack.Line)))
			}
		}
	}
	if len(ways) == 0 && !slices.ContainsFunc(graph.Links, network.IsRoad) && len(c.site.Land) > 0 && c.invents() {
		for _, line := range geom.ClipLine(firstRoad(c.site.Land.Largest()), c.site.Land) {
			ways = append(ways, c.collector().Along(network.Overshot(line)))
		}
	}
	return ways
}

// firstRoad returns a line along land that has no road. It passes the lakes where it can, since
// a lake would cut it into dead ends, from which few streets or none can grow.
func firstRoad(land geom.Polygon) geom.Line {
	const clearance = 12 * geom.Metre
	box := geom.MinRect(land[0])
	along := func(share float64) geom.Line {
		return geom.Line{box.At(-box.Length, share*box.Width).Point(), box.At(box.Length, share*box.Width).Point()}
	}
	lakes := geom.Offset(geom.Subtract(geom.Region{land[:1]}, geom.Region{land}), clearance, geom.Bevel)
	for _, share := range [...]float64{0, -0.1, 0.1, -0.2, 0.2, -0.3, 0.3, -0.4, 0.4} {
		if len(geom.ClipLine(along(share), lakes)) == 0 {
			return along(share)
		}
	}
	return along(0)
}
