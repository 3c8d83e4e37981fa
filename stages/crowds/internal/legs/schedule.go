package legs

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
)

// A walker passes each stop at one of these distances to its right, in metres.
var sidesteps = [...]float64{-1.4, -0.9, -0.55, -0.25, 0, 0.25, 0.55, 0.9, 1.4}

const onCourse = len(sidesteps) / 2

// An agent takes each segment in one of these multiples of the time that it would like to.
var (
	walkingGears = []float64{0.85, 1, 1.15, 1.35}
	drivingGears = []float64{0.8, 1, 1.3, 1.7, 2.3, 3.2}
)

const cruising = 1 // the gear that takes the time wished for

// search looks for a way along a course between the tubes already there, depth first.
type search struct {
	*planner
	course  course
	gears   []float64
	side    int   // the sidestep that the agent likes best
	arrival int64 // when it must be at the last stop, if bound
	bound   bool
	steps   int // left
	seen    map[state]bool
}

// state is a stop, a sidestep and a rounded time, which is searched from only once.
type state struct {
	stop, side int
	tick       int64
}

const tick = 200 // milliseconds

type move struct {
	side, gear int
	dislike    float64
}

// schedule finds a collision-free path along a course, and enters it in the index.
func (p *planner) schedule(c course, departure, arrival int64, bound bool) tubes.Path {
	s := search{planner: p, course: c, gears: drivingGears, side: onCourse, arrival: arrival, bound: bound, seen: map[state]bool{}}
	if s.steps = p.Effort * (len(c) + 4); p.Floor != nil {
		s.gears, s.side = walkingGears, p.random.Between(onCourse, len(sidesteps)-1)
	}
	start := append(make(tubes.Path, 0, len(c)), tubes.Waypoint{T: departure, At: c[0].at})
	if path := s.extend(start, move{side: onCourse, gear: cruising}); path != nil {
		if _, admitted := p.index.Admit(path); admitted {
			return path
		}
	}
	return nil
}

func (s *search) extend(path tubes.Path, before move) tubes.Path {
	i := len(path)
	if i == len(s.course) {
		return path
	}
	from := path[i-1]
	side, blocked, at := -1, false, geom.Point{}
	for _, m := range s.moves(i, before) {
		if m.side != side {
			side = m.side
			at, blocked = s.place(i, from.At, side)
		}
		if blocked {
			continue
		}
		to, possible := s.time(i, from, at, s.gears[m.gear])
		key := state{i, side, to.T / tick}
		if !possible || s.seen[key] {
			continue
		}
		if s.steps--; s.steps < 0 {
			return nil
		}
		if s.index.Free(from, to) {
			s.seen[key] = true
			if whole := s.extend(append(path, to), m); whole != nil {
				return whole
			}
		}
	}
	return nil
}

// moves lists the ways to reach a stop that differ little from the move before, the most natural first.
func (s *search) moves(i int, before move) []move {
	const mostSidesteps, mostGears = 4, 2
	first, last := max(0, before.side-mostSidesteps), min(len(sidesteps)-1, before.side+mostSidesteps)
	if s.course[i].fixed {
		first, last = onCourse, onCourse
	}
	moves := make([]move, 0, (last-first+1)*len(s.gears))
	for side := first; side <= last; side++ {
		swerve := math.Abs(float64(side-s.side)) + 0.6*math.Abs(float64(side-before.side))
		for gear := max(0, before.gear-mostGears); gear <= min(len(s.gears)-1, before.gear+mostGears); gear++ {
			moves = append(moves, move{side, gear, swerve + 2.5*math.Abs(float64(gear-cruising)-0.1)})
		}
	}
	slices.SortStableFunc(moves, func(a, b move) int { return cmp.Compare(a.dislike, b.dislike) })
	return moves
}

// place returns where a stop is passed, and whether the floor forbids walking there.
func (s *search) place(i int, from geom.Point, side int) (at geom.Point, blocked bool) {
	c := s.course
	if at = c[i].at; side != onCourse {
		at = at.Add(c[i-1].at.Sub(c[i+1].at).Vec().Unit().Left().Scale(sidesteps[side]).Point())
	}
	if s.Floor == nil || c[i].doorstep {
		return at, false
	}
	return at, at.Sub(from).Vec().Dot(c[i].at.Sub(c[i-1].at).Vec()) <= 0 || s.Floor.Room(from, at) == 0
}

// time returns when a stop is reached in a gear. An agent that is due at a gate
// spreads what it has lost or gained over the rest of its way.
func (s *search) time(i int, from tubes.Waypoint, at geom.Point, gear float64) (to tubes.Waypoint, possible bool) {
	c, distance := s.course, from.At.Dist(at)
	soonest := int64(math.Ceil(distance / s.Speed[1] * tubes.Second))
	latest := max(soonest, int64(distance/s.Speed[0]*tubes.Second))
	wish := (c[i].seconds - c[i-1].seconds) * gear
	if s.bound {
		left := s.arrival - from.T
		if i == len(c)-1 {
			return tubes.Waypoint{T: s.arrival, At: at}, distance > 0 && soonest <= left && left <= latest
		}
		wish *= tubes.Seconds(left) / (c.seconds() - c[i-1].seconds)
	}
	return tubes.Waypoint{T: from.T + min(max(tubes.Millis(wish), soonest), latest), At: at}, distance > 0
}
