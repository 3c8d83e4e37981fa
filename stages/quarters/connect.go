package quarters

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/plan"
)

func degenerate(road plan.Road) bool { return road.Line.Length() == 0 }

// joinEnds leads each end of a drawn road onto another road that lies within reach.
func joinEnds(drawn, imported []network.Way) []network.Way {
	joined := slices.Clone(drawn)
	for i := range joined {
		if joined[i].Tunnel {
			continue
		}
		others := network.NewIndex(slices.Concat(imported, joined[:i], joined[i+1:]))
		for range 2 {
			line := joined[i].Line.Backward()
			last := line[len(line)-1]
			if hit, near := others.Nearest(last.Vec(), network.JoinReach); near && line.Length() > 2*network.JoinReach {
				inner, _ := line.Along(line.Length() - network.JoinReach)
				if _, crossed := others.Cast(inner, last.Vec()); !crossed {
					line[len(line)-1] = hit.At.Point()
					line[len(line)-1] = network.Overshot(line)[len(line)-1]
				}
			}
			joined[i].Line = line
		}
	}
	return joined
}

// extendDeadEnds carries each drawn road that ends nowhere on to the road ahead, as a collector.
func (c *city) extendDeadEnds(graph *network.Graph, closed geom.Region) (ways []network.Way) {
	const reach = 600
	index := network.NewIndex(graph.Ways(network.Any))
	for _, node := range graph.Nodes {
		if len(node.Arms) != 1 || graph.Links[node.Arms[0].Link].Rank != network.Drawn {
			continue
		}
		_, back := graph.Line(node.Arms[0]).Along(0)
		for _, turn := range [...]float64{0, 0.6, -0.6, 1.2, -1.2} {
			hit, met := index.Cast(node.At.Vec(), node.At.Vec().Sub(back.Rotate(turn).Scale(reach)))
			if met && index.Ways[hit.Way].Rank != network.Limit && c.site.Land.Contains(node.At) &&
				len(geom.ClipLine(geom.Line{node.At, hit.At.Point()}, closed)) == 0 {
				way := c.collector().Along(geom.Line{node.At, network.Overshot(geom.Line{node.At, hit.At.Point()})[1]})
				ways = append(ways, way)
				index.Add(way)
				break
			}
		}
	}
	return ways
}

// connect links the separate networks to the longest, where it can.
func (c *city) connect(graph *network.Graph, closed geom.Region) *network.Graph {
	networks := networksOf(graph)
	if len(networks) < 2 {
		return graph
	}
	ways, reached := graph.Ways(func(link network.Link) bool { return !network.IsRoad(link) }), network.NewIndex(networks[0])
	ways, apart := append(ways, networks[0]...), networks[1:]
	for before := 0; before != len(apart); {
		before = len(apart)
		apart = slices.DeleteFunc(apart, func(island []network.Way) bool {
			link, found := c.shortestLink(island, reached, closed)
			if found {
				ways = append(append(ways, island...), link)
				reached.Add(island...)
			}
			return found
		})
	}
	return c.tidy(append(ways, slices.Concat(apart...)...))
}

// dropApart removes the generated roads that the longest network does not reach, and warns of the drawn ones.
func (c *city) dropApart(graph *network.Graph) *network.Graph {
	networks := networksOf(graph)
	if len(networks) < 2 {
		return graph
	}
	ways := append(graph.Ways(func(link network.Link) bool { return !network.IsRoad(link) }), networks[0]...)
	for _, island := range networks[1:] {
		drawn := slices.IndexFunc(island, func(way network.Way) bool { return way.Rank == network.Drawn })
		if drawn >= 0 && c.Roads.Islands != "built" {
			c.call.Warn(diag.New("road-apart", "no road or bridge joins it to the rest of the city").At("roads", "routes", island[drawn].Name).
				Fix("draw a bridge or a tunnel to it, or set `roads.islands` to \"built\""))
		}
		if c.Roads.Islands == "built" || c.bare() || slices.ContainsFunc(island, func(way network.Way) bool { return !way.Movable() }) {
			ways = append(ways, island...)
		}
	}
	return network.Build(ways).Only(network.Any)
}

// networksOf groups the roads that are joined, the longest group first.
func networksOf(graph *network.Graph) (networks [][]network.Way) {
	component, slots := graph.Components(), map[int]int{}
	for _, link := range graph.Links {
		if !network.IsRoad(link) {
			continue
		}
		slot, known := slots[component[link.Ends[0]]]
		if !known {
			slot, slots[component[link.Ends[0]]], networks = len(networks), len(networks), append(networks, nil)
		}
		networks[slot] = append(networks[slot], link.Way)
	}
	length := func(ways []network.Way) (metres float64) {
		for _, way := range ways {
			metres += way.Line.Length()
		}
		return metres
	}
	slices.SortStableFunc(networks, func(a, b []network.Way) int { return cmp.Compare(length(b), length(a)) })
	return networks
}

// shortestLink finds a straight road from an island to the reached roads, over no more water than a bridge spans.
func (c *city) shortestLink(island []network.Way, reached *network.Index, closed geom.Region) (network.Way, bool) {
	const stride, overland = 40.0, 350
	var links []geom.Line
	for _, way := range island {
		for distance, length := stride/2, way.Line.Length(); distance < length && way.Rank != network.Fixed && !way.Tunnel; distance += stride {
			from, _ := way.Line.Along(distance)
			if hit, found := reached.Nearest(from, c.Roads.Span+overland); found {
				links = append(links, geom.Line{from.Point(), hit.At.Point()})
			}
		}
	}
	slices.SortStableFunc(links, func(a, b geom.Line) int { return cmp.Compare(a.Length(), b.Length()) })
	for _, link := range links {
		dry, wet := geom.SplitLine(link, c.site.Land)
		if len(dry) == len(wet)+1 && !slices.ContainsFunc(wet, func(l geom.Line) bool { return l.Length() > c.Roads.Span }) &&
			len(geom.ClipLine(link, closed)) == 0 {
			return c.collector().Along(network.Overshot(link)), true
		}
	}
	return network.Way{}, false
}
