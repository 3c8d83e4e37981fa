package quarters

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
)

// markBridges makes a bridge of each stretch over water, with an approach at both ends.
func (c *city) markBridges(graph *network.Graph) (ways []network.Way) {
	const approach, shortest = 30.0, 15.0
	land := network.NewShapes(c.site.Land)
	for _, link := range graph.Links {
		var wet []geom.Line
		if link.Rank != network.Fixed && !link.Tunnel {
			_, wet = geom.SplitLine(link.Line, land.Near(geom.BoundsOf(link.Line)))
		}
		done, length, first := 0.0, link.Line.Length(), len(ways)
		for _, crossing := range slices.DeleteFunc(wet, func(l geom.Line) bool { return l.Length() < 0.5 }) {
			start := link.Line.Locate(crossing.Middle().Vec()) - crossing.Length()/2
			end := start + crossing.Length() + approach
			if end > length-shortest {
				end = length
			}
			if start-approach > done+shortest {
				ways, done = append(ways, link.Along(link.Line.Between(done, start-approach))), start-approach
			}
			if end > done {
				ways, done = append(ways, link.Along(link.Line.Between(done, end))), end
				ways[len(ways)-1].Bridge = true
			}
		}
		if len(ways) == first {
			ways = append(ways, link.Way)
		} else if done < length {
			ways = append(ways, link.Along(link.Line.Between(done, length)))
		}
	}
	return ways
}
