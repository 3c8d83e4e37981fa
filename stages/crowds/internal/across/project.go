package across

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
)

// eye is where a projection is made from, and what the agent may do next.
type eye struct {
	from    tubes.Waypoint
	speed   [2]float64
	heading geom.Vec // zero at the entry
}

// pixel is one straight walk to the far side. Its column is a goal, and its row a travel time.
type pixel struct {
	column, row int
	velocity    geom.Vec
	seconds     float64
}

// image is what a projection found.
type image struct {
	free     []pixel // by column, then row
	farthest pixel   // of the covered ones; it has a meaning only when none is free
	depth    float64 // metres that farthest gets, or 0 when no pixel got as far as was asked
}

// column is the pixels that lead to one goal.
type column struct {
	index             int
	direction         geom.Vec
	distance          float64
	soonest, latest   float64 // seconds
	firstRow, lastRow int
}

// cover is a tube as seen from the eye: positions and times are relative to the eye's.
type cover struct {
	apart, velocity      geom.Vec
	start, end, distance float64
}

// coverMemory is how many tubes a projection keeps at hand.
const coverMemory = 24

// widening is the ε, in metres, that lets a pixel's path survive being rounded.
const widening = tubes.Slack + 0.003

// project draws the tubes and obstacles into the image of goals and travel times. Only a depth
// beyond the best so far matters, at first leastDepth, so a tube that covers one pixel short of
// that is drawn over its whole run of the column, and is the first to be tried on the next.
func (p *planner) project(e eye, goals []geom.Vec, leastDepth float64) *image {
	p.image = image{free: p.image.free[:0]}
	p.covers = p.covers[:0]
	at := e.from.At.Vec()
	for index, goal := range goals {
		c, allowed := p.columnTo(e, goal.Sub(at))
		if !allowed {
			continue
		}
		c.index = index
		open := -1.0 // metres to the first obstacle; found when first needed
		for row := c.firstRow; row <= c.lastRow; row++ {
			needed := min(leastDepth, c.distance)
			if last, covered := p.coveredRun(&c, row, needed); covered {
				row = last
				continue
			}
			if open < 0 {
				open = p.walls.depth(at, c.direction, c.distance)
			}
			if open < needed || open == needed && open < c.distance {
				break
			}
			walk := p.pixelOf(&c, row)
			switch depth := p.depthOf(e, walk, open); {
			case depth >= c.distance:
				p.image.free, leastDepth = append(p.image.free, walk), math.Inf(1)
			case depth > leastDepth:
				p.image.farthest, p.image.depth, leastDepth = walk, depth, depth
			}
		}
	}
	return &p.image
}

func (p *planner) columnTo(e eye, step geom.Vec) (c column, allowed bool) {
	c.distance = step.Len()
	if c.distance < leastStep || e.heading != (geom.Vec{}) && step.Dot(e.heading) < p.leastAlignment*c.distance {
		return c, false
	}
	c.direction = step.Scale(1 / c.distance)
	c.soonest, c.latest = c.distance/e.speed[1], c.distance/e.speed[0]
	c.firstRow = int(math.Ceil(c.soonest / p.rowSeconds))
	c.lastRow = max(c.firstRow, int(c.latest/p.rowSeconds))
	return c, true
}

func (p *planner) pixelOf(c *column, row int) pixel {
	seconds := float64(row) * p.rowSeconds
	if seconds > c.latest {
		seconds = c.latest
	}
	return pixel{c.index, row, c.direction.Scale(c.distance / seconds), seconds}
}

// depthOf follows a pixel through the index, up to some metres, and remembers what stops it.
func (p *planner) depthOf(e eye, walk pixel, limit float64) float64 {
	start, speed, at := tubes.Seconds(e.from.T), walk.velocity.Len(), e.from.At.Vec()
	probe := tubes.Tube{
		Origin: at.Sub(walk.velocity.Scale(start)), Velocity: walk.velocity,
		Start: start, End: start + limit/speed, Radius: p.Radius + widening,
	}
	when, rival, hit := p.index.FirstHit(probe)
	if !hit {
		return limit
	}
	if len(p.covers) < coverMemory {
		p.covers = append(p.covers, cover{})
	}
	copy(p.covers[1:], p.covers)
	p.covers[0] = cover{rival.At(start).Sub(at), rival.Velocity, max(0, rival.Start-start), rival.End - start, rival.Radius + probe.Radius}
	return (when - start) * speed
}

// coveredRun looks among the remembered tubes for one that covers a row within a depth, and
// returns the last row that it covers. A tube is convex, so its rows are one run.
func (p *planner) coveredRun(c *column, row int, depth float64) (last int, covered bool) {
	share := depth / c.distance
	walk := p.pixelOf(c, row)
	for i := range p.covers {
		found := &p.covers[i]
		if !found.meets(walk.velocity, walk.seconds*share) {
			continue
		}
		for beyond, try := c.lastRow+1, c.lastRow; beyond-row > 1; try = (row + beyond) / 2 {
			if walk = p.pixelOf(c, try); found.meets(walk.velocity, walk.seconds*share) {
				row = try
			} else {
				beyond = try
			}
		}
		p.covers[i/2], p.covers[i] = p.covers[i], p.covers[i/2]
		return row, true
	}
	return row, false
}

// meets is the closest point of approach to a walk that lasts some seconds.
func (c *cover) meets(velocity geom.Vec, seconds float64) bool {
	closing := c.velocity.Sub(velocity)
	rate, miss := closing.Dot(closing), c.apart.Cross(closing)
	if miss*miss > c.distance*c.distance*rate || seconds < c.start {
		return false
	}
	when := c.start
	if approach := -c.apart.Dot(closing); approach > when*rate {
		when = min(approach/rate, seconds, c.end)
	}
	gap := c.apart.Add(closing.Scale(when))
	return gap.Dot(gap) < c.distance*c.distance
}
