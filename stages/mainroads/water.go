package mainroads

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
)

// shoreRoads follow the water behind the waterfront, and pass narrow headlands and ponds by.
func (l *land) shoreRoads() (ways []network.Way) {
	const pond, headland = 6000, 45 * geom.Metre // m²; half its width
	road, whole := network.MainRoad(2), l.site.Extent.Region()
	water := slices.DeleteFunc(geom.Subtract(whole, l.site.Land), func(p geom.Polygon) bool { return p.Area() < pond })
	behind := geom.Offset(geom.Offset(water, geom.MM(l.Roads.Waterfront+road.Width/2)+headland, geom.Round), -headland, geom.Round)
	for _, ring := range slices.Concat(behind...) {
		for _, line := range geom.ClipLine(ring.Loop().Simplified(0.8), whole) {
			ways = append(ways, l.bridgeOrStop(road.Along(line))...)
		}
	}
	return ways
}

// bridgeOrStop keeps a way over water that a bridge spans, and ends it short of any other.
func (l *land) bridgeOrStop(way network.Way) []network.Way {
	const short = 4.0 // metres from the shore
	_, wet := geom.SplitLine(way.Line, l.site.Land)
	var ways []network.Way
	from, length := 0.0, way.Line.Length()
	keep := func(to float64) {
		if to-from > short {
			ways = append(ways, way.Along(way.Line.Between(from, to)))
		}
	}
	for _, crossing := range wet {
		start, span := way.Line.Locate(crossing[0].Vec()), crossing.Length()
		if span > 0.1 && (span > l.Roads.Span || start < short || start+span > length-short) {
			keep(start - short)
			from = start + span + short
		}
	}
	if from == 0 {
		return []network.Way{way}
	}
	keep(length)
	return ways
}
