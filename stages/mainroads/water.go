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
// Between shore roads, it notes a square bridge to stand in for one that would be skew.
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
		square, skew := l.squareBridge(crossing)
		if square != nil {
			l.standIns = append(l.standIns, way.Along(square))
		}
		if span > 0.1 && (skew || span > l.Roads.Span || start < short || start+span > length-short) {
			keep(start - short)
			from = start + span + short
		} else {
			l.bridges = append(l.bridges, crossing.Middle())
		}
	}
	if from == 0 {
		return []network.Way{way}
	}
	keep(length)
	return ways
}

// squareBridge reports whether a crossing is much longer than the water is wide.
// If so, it returns the short way over, from one shore road to the other, where a bridge spans that.
func (l *land) squareBridge(crossing geom.Line) (bridge geom.Line, skew bool) {
	const slant, brook = 1.25, 30 // times the width; metres of crossing that are too few to matter
	middle, span := crossing.Middle().Vec(), crossing.Length()
	if !l.Roads.Shore || span < brook {
		return nil, false
	}
	bank := crossing[0].Vec()
	for _, ring := range slices.Concat(l.site.Land...) {
		for a, b := range ring.Edges() {
			if at := middle.Nearest(a.Vec(), b.Vec()); at.Sub(middle).Len() < bank.Sub(middle).Len() {
				bank = at
			}
		}
	}
	if span < slant*2*bank.Sub(middle).Len() {
		return nil, false
	}
	across := middle.Sub(bank).Unit()
	dry, wet := geom.SplitLine(geom.Line{bank.Sub(across).Point(), bank.Add(across.Scale(min(span, l.Roads.Span))).Point()}, l.site.Land)
	if len(dry) < 2 || len(wet) == 0 {
		return nil, true
	}
	landing := across.Scale(l.Roads.Waterfront + 2*network.MainRoad(2).Width)
	bridge = geom.Line{bank.Sub(landing).Point(), wet[0][len(wet[0])-1].Vec().Add(landing).Point()}
	if !l.site.Extent.Contains(bridge[0]) || !l.site.Extent.Contains(bridge[1]) {
		return nil, true
	}
	return bridge, true
}

// spareBridges returns the square bridges that lie far from every other bridge.
func (l *land) spareBridges() (ways []network.Way) {
	const apart = 160 // metres
	for _, way := range l.standIns {
		if middle := way.Line.Middle(); !slices.ContainsFunc(l.bridges, func(other geom.Point) bool { return other.Dist(middle) < apart }) {
			ways, l.bridges = append(ways, way), append(l.bridges, middle)
		}
	}
	return ways
}
