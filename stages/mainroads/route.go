package mainroads

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/noise"
)

// stride is the metres between the points at which a route weighs the ground.
const stride = 45.0

// route leads a way through its stops. A leg runs straight unless it is to
// wander or is too steep, and is left out where even a detour is twice too steep.
func (l *land) route(way network.Way, stops []geom.Vec, wander float64) (ways []network.Way) {
	var line geom.Line
	for i := 1; i < len(stops); i++ {
		leg := geom.Line{stops[i-1].Point(), stops[i].Point()}
		if wander > 0 || l.steepest(leg) > l.Roads.Grade {
			leg = l.detour(stops[i-1], stops[i], wander)
		}
		if l.steepest(leg) <= 2*l.Roads.Grade {
			line = append(line, leg[min(1, len(line)):]...)
		} else if line != nil {
			ways, line = append(ways, way.Along(line)), nil
		}
	}
	if line != nil {
		ways = append(ways, way.Along(line))
	}
	return ways
}

// steepest returns the greatest grade along a line on land, in percent.
func (l *land) steepest(line geom.Line) (grade float64) {
	length := line.Length()
	steps := max(1, math.Floor(length/stride))
	for i := 0.0; i < steps; i++ {
		from, _ := line.Along(length * i / steps)
		to, _ := line.Along(length * (i + 1) / steps)
		if here := l.grade(from, to); here > grade && l.dry.Contains(from.Point()) && l.dry.Contains(to.Point()) {
			grade = here
		}
	}
	return grade
}

func (l *land) grade(from, to geom.Vec) float64 {
	return 100 * math.Abs(l.relief.At(to.Point())-l.relief.At(from.Point())) / max(1, to.Sub(from).Len())
}

// detour finds the cheapest path through a corridor around a straight leg.
// Length costs more where it is steep, wet or thinly peopled.
func (l *land) detour(from, to geom.Vec, wander float64) geom.Line {
	const side, swerve, aside = 12, 3, stride / 3.5 // lanes of the corridor each way; how many one stride may cross; their width
	ahead := to.Sub(from)
	steps, left := int(max(2, ahead.Len()/stride)), ahead.Unit().Left()
	at := func(step, lane int) geom.Vec {
		return from.Lerp(to, float64(step)/float64(steps)).Add(left.Scale(aside * float64(lane-side)))
	}
	rough := noise.New(l.Seed, "wander", 260)
	costs, previous := make([][2*side + 1]float64, steps+1), make([][2*side + 1]int, steps+1)
	for step := range costs {
		for lane := range costs[step] {
			if costs[step][lane] = math.Inf(1); step == 0 {
				continue
			}
			here := at(step, lane)
			toll := 1 + wander*(1+rough.At(here))
			if !l.dry.Contains(here.Point()) {
				toll += 5
			}
			if l.population != nil {
				toll += 2 * (1 - l.population(here))
			}
			for before := max(0, lane-swerve); before <= min(2*side, lane+swerve); before++ {
				steep := l.grade(at(step-1, before), here) / l.Roads.Grade
				if cost := costs[step-1][before] + here.Sub(at(step-1, before)).Len()*(toll+3*steep*steep); cost < costs[step][lane] {
					costs[step][lane], previous[step][lane] = cost, before
				}
			}
		}
		costs[0][side] = 0
	}
	path := make([]geom.Vec, steps+1)
	for step, lane := steps, side; step >= 0; step, lane = step-1, previous[step][lane] {
		path[step] = at(step, lane)
	}
	line := geom.Line{from.Point()}
	for i := 1; i < steps; i++ {
		line = append(line, path[i].Lerp(path[i-1].Lerp(path[i+1], 0.5), 0.6).Point())
	}
	return geom.Spline(append(line, to.Point()).Simplified(2.5))
}
