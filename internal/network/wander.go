package network

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/noise"
	"github.com/cityc/cityc/internal/rng"
)

// gentleSlope is the grade below which roads pay the contours little heed.
const gentleSlope = 0.03

// trace walks both ways from a position until it meets a wall, and returns nil if it never does.
func (c Cracker) trace(cell geom.Polygon, start geom.Vec, frame geom.Box, cells float64, random *rng.Stream) geom.Line {
	const mostSteps = 600
	stride := min(55, max(17, frame.Length/9))
	heading, obedience := frame.Axis, 0.5
	if c.Bend == 0 {
		stride = frame.Length + frame.Width
	} else if cells > 2.5 && random.Chance(0.22*c.Bend) { // a short cut, which makes forks and wedges
		heading, obedience = heading.Rotate(random.Range(0.4, 0.75)*float64(2*random.Intn(2)-1)), 0.06
	} else {
		heading = heading.Rotate(c.steer(cell, start, heading) + c.Bend*random.Range(-0.15, 0.15))
	}
	sway := noise.New(int64(random.Uint64()>>1), "sway", 4*stride)
	line := geom.Line{start.Point()}
	for _, direction := range [...]geom.Vec{heading, heading.Scale(-1)} {
		at := start
		for steps := 0; ; steps++ {
			length := stride * random.Range(0.7, 1.3)
			if end, met := castWalls(cell, at, direction.Scale(length+stride*0.6)); met {
				line = append(line, c.dock(end)).Backward()
				break
			}
			if steps == mostSteps {
				return nil
			}
			at = at.Add(direction.Scale(length))
			line = append(line, at.Point())
			turn := obedience*c.steer(cell, at, direction) + c.Bend*(0.3*sway.At(at)+random.Range(-0.1, 0.1))
			direction = direction.Rotate(turn)
		}
	}
	if c.Bend == 0 {
		line = geom.Line{line[0], line[len(line)-1]}
	}
	if line = line.Simplified(0.7); line[0] == line[len(line)-1] {
		return nil
	}
	return line
}

func (c Cracker) dock(end geom.Vec) geom.Point {
	if c.Docks != nil {
		if hit, found := c.Docks.Nearest(end, 0.05); found {
			return c.Docks.Station(hit)
		}
	}
	return end.Point()
}

func castWalls(cell geom.Polygon, from, ray geom.Vec) (at geom.Vec, met bool) {
	least := math.Inf(1)
	for _, wall := range cell {
		for a, b := range wall.Edges() {
			if share, meets := meet(from, ray, a.Vec(), b.Vec()); meets {
				least = min(least, share)
			}
		}
	}
	return from.Add(ray.Scale(min(1, least))), least <= 1
}

// steer returns the least turn in radians that lays a direction along or across
// the nearby walls and the contours.
func (c Cracker) steer(cell geom.Polygon, at, direction geom.Vec) float64 {
	var walls geom.Vec
	total := 0.0
	for _, wall := range cell {
		for a, b := range wall.Edges() {
			edge, gap := b.Sub(a).Vec(), at.Nearest(a.Vec(), b.Vec()).Sub(at)
			squared := gap.Dot(gap) + 100
			weight := min(edge.Len(), math.Sqrt(squared)) / (squared * math.Sqrt(squared))
			walls, total = walls.Add(Quartic(edge.Unit()).Scale(weight)), total+weight
		}
	}
	slope := c.slope(at)
	field := walls.Scale(1 / total).Add(Quartic(slope.Unit()).Scale(min(1.5, slope.Len()/gentleSlope/2)))
	own := Quartic(direction)
	return math.Atan2(own.Cross(field), own.Dot(field)) / 4 * min(1, 2*field.Len())
}

// Quartic multiplies a direction's angle by four, so that directions at right angles add up.
func Quartic(v geom.Vec) geom.Vec {
	for range 2 {
		v = geom.Vec{X: v.X*v.X - v.Y*v.Y, Y: 2 * v.X * v.Y}
	}
	return v
}

// slope returns the rise of the ground for each metre east and north.
func (c Cracker) slope(at geom.Vec) geom.Vec {
	const reach = 30
	rise := func(step geom.Vec) float64 {
		return (c.Relief.At(at.Add(step).Point()) - c.Relief.At(at.Sub(step).Point())) / (2 * reach)
	}
	return geom.Vec{X: rise(geom.Vec{X: reach}), Y: rise(geom.Vec{Y: reach})}
}
