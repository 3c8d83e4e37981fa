package network

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// Weave returns a way less the stretches that run alongside an indexed road
// with under clearance metres between them. Each cut end turns to join that road.
func (x *Index) Weave(way Way, clearance float64) []Way {
	const stride, parallel, shortest = 5.0, 0.8, 20 // metres; cosine of 37°; metres
	var woven []Way
	var run geom.Line
	var left geom.Point // where the way last lay alongside a road
	beside := false
	finish := func() {
		if run = slices.Compact(run); run.Length() >= shortest || !beside && left == (geom.Point{}) && len(run) > 1 {
			woven = append(woven, way.Along(Overshot(run.Simplified(0.01))))
		}
		run = nil
	}
	for i := 1; i < len(way.Line); i++ {
		a, b := way.Line[i-1].Vec(), way.Line[i].Vec()
		direction, steps := b.Sub(a).Unit(), math.Ceil(b.Sub(a).Len()/stride)
		for k := 0.0; k < steps; k++ {
			from, to := a.Lerp(b, k/steps), a.Lerp(b, (k+1)/steps)
			hit, near := x.Beside(from.Lerp(to, 0.5), clearance+way.Width/2)
			// Past the end of a road, the nearest position lies behind the way and not beside it.
			abreast := math.Abs(hit.At.Sub(from.Lerp(to, 0.5)).Dot(hit.Direction)) < stride
			if near && abreast && math.Abs(hit.Direction.Dot(direction)) > parallel {
				beside, left = true, hit.At.Point()
				if len(run) > 0 {
					run = append(run, left)
					finish()
				}
				continue
			}
			if beside {
				run, beside = geom.Line{left}, false
			}
			run = append(run, from.Point(), to.Point())
		}
	}
	finish()
	return woven
}

// OnRoad is the metres by which rounding can move a junction off its road.
const OnRoad = 0.01

// stationGap is the least metres between two stations.
const stationGap = 13

// Station returns the place nearest to a hit where a street may join its way.
// Stations depend on that way alone, so the quarters on its two sides agree on
// them: their streets either meet exactly or lie well apart.
func (x *Index) Station(hit Hit) geom.Point {
	line := x.Ways[hit.Way].Line
	length := line.Length()
	gaps := math.Floor(length / stationGap)
	if gaps < 2 {
		return hit.At.Point()
	}
	distance := line[:hit.Point].Length() + hit.At.Sub(line[hit.Point-1].Vec()).Len()
	station, _ := line.Along(min(max(1, math.Round(distance/length*gaps)), gaps-1) * length / gaps)
	return station.Point()
}

// Dock moves each end of a line that lies on a road to its nearest station. The
// points between follow in proportion, so a straight line stays straight.
func (x *Index) Dock(line geom.Line) geom.Line {
	const onRoad = 0.2
	var shifts [2]geom.Vec
	for i, end := range [...]geom.Point{line[0], line[len(line)-1]} {
		if hit, found := x.Nearest(end.Vec(), onRoad); found {
			shifts[i] = x.Station(hit).Sub(end).Vec()
		}
	}
	docked, length, distance := make(geom.Line, len(line)), max(line.Length(), onRoad), 0.0
	for i, p := range line {
		distance += p.Dist(line[max(0, i-1)])
		docked[i] = p.Add(shifts[0].Lerp(shifts[1], distance/length).Point())
	}
	return docked
}
