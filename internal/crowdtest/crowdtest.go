// Package crowdtest checks crowd files for tests. It compares every pair of
// agents, and shares no code with the planner, not even its geometry.
package crowdtest

import (
	"bytes"
	"fmt"
	"math"
	"math/cmplx"
	"testing"

	"github.com/cityc/cityc/stages/crowds/playback"
)

// Read decodes a crowd file, and fails the test if an agent is too slow, too fast, or touches another.
func Read(t testing.TB, file []byte) *playback.Crowd {
	t.Helper()
	crowd, err := playback.Read(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	const rounding = 0.005 // metres a second
	for i, agent := range crowd.Agents {
		for k := 1; k < len(agent.Path); k++ {
			if speed := cmplx.Abs(Velocity(agent.Path, k)); speed < crowd.Speed[0]-rounding || speed > crowd.Speed[1]+rounding {
				t.Fatalf("agent %d goes %.3f m/s before point %d, outside %v", i, speed, k, crowd.Speed)
			}
		}
	}
	if err := Collision(crowd); err != nil {
		t.Fatal(err)
	}
	return crowd
}

// Place returns a point of a path as x + yi.
func Place(point [4]float64) complex128 { return complex(point[1], point[2]) }

// Velocity returns that of the segment which ends at a point.
func Velocity(path [][4]float64, point int) complex128 {
	return (Place(path[point]) - Place(path[point-1])) / complex(path[point][0]-path[point-1][0], 0)
}

// Mean returns the mean number of agents present.
func Mean(crowd *playback.Crowd) float64 {
	seconds := 0.0
	for _, w := range walksOf(crowd) {
		seconds += min(crowd.Duration, w.time(len(w.path)-1)) - max(0, w.time(0))
	}
	return seconds / crowd.Duration
}

// walk is one lap's copy of an agent.
type walk struct {
	crowd   *playback.Crowd
	agent   int
	path    [][4]float64
	earlier float64
}

func (w *walk) time(point int) float64 { return w.path[point][0] - w.earlier }

func walksOf(crowds ...*playback.Crowd) []walk {
	var walks []walk
	for _, crowd := range crowds {
		for i, agent := range crowd.Agents {
			for earlier := 0.0; earlier == 0 || crowd.Loop && earlier <= agent.Path[len(agent.Path)-1][0]; earlier += crowd.Duration {
				walks = append(walks, walk{crowd, i, agent.Path, earlier})
			}
		}
	}
	return walks
}

// Collision describes the first two agents of some crowds that overlap, or is nil.
func Collision(crowds ...*playback.Crowd) error {
	walks := walksOf(crowds...)
	for i := range walks {
		for k := range i {
			if time, touch := firstTouch(&walks[i], &walks[k]); touch {
				return fmt.Errorf("agents %d and %d overlap at about %.2f s", walks[i].agent, walks[k].agent, time)
			}
		}
	}
	return nil
}

// firstTouch goes through the stretches of time in which neither of two walks turns.
func firstTouch(a, b *walk) (time float64, touch bool) {
	reach := a.crowd.Radius + b.crowd.Radius + (a.crowd.Length+b.crowd.Length)/2
	for i, k := 1, 1; i < len(a.path) && k < len(b.path); {
		if start, end := max(a.time(i-1), b.time(k-1)), min(a.time(i), b.time(k)); start <= end {
			va, vb := Velocity(a.path, i), Velocity(b.path, k)
			apart := func(t float64) complex128 {
				return Place(b.path[k]) + vb*complex(t-b.time(k), 0) - Place(a.path[i]) - va*complex(t-a.time(i), 0)
			}
			if distanceToSegment(apart(start), apart(end)) < reach {
				if a.crowd.Length+b.crowd.Length == 0 {
					return start, true
				}
				const step = 0.01 // seconds
				for t := start; t < end+step; t += step {
					if bodiesOverlap(outline(a.crowd, va, 0), outline(b.crowd, vb, apart(min(t, end)))) {
						return t, true
					}
				}
			}
		}
		if a.time(i) < b.time(k) {
			i++
		} else {
			k++
		}
	}
	return 0, false
}

// distanceToSegment measures from the origin.
func distanceToSegment(from, to complex128) float64 {
	if from == to {
		return cmplx.Abs(from)
	}
	share := min(1, max(0, real(-from/(to-from))))
	return cmplx.Abs(from + (to-from)*complex(share, 0))
}

// outline returns a vehicle's four corners, or eight points around a walker, anticlockwise.
func outline(crowd *playback.Crowd, velocity, centre complex128) []complex128 {
	ahead, aside := crowd.Length/2, crowd.Radius
	corners := []complex128{complex(ahead, -aside), complex(ahead, aside), complex(-ahead, aside), complex(-ahead, -aside)}
	if crowd.Length == 0 {
		corners = make([]complex128, 8)
		for i := range corners {
			corners[i] = cmplx.Rect(crowd.Radius, float64(i)*math.Pi/4)
		}
	}
	for i := range corners {
		corners[i] = centre + corners[i]*cmplx.Rect(1, cmplx.Phase(velocity))
	}
	return corners
}

// bodiesOverlap is false when a side of one convex outline has all of the other beyond it.
func bodiesOverlap(a, b []complex128) bool {
	for _, pair := range [][2][]complex128{{a, b}, {b, a}} {
		for i, from := range pair[0] {
			side, beyond := pair[0][(i+1)%len(pair[0])]-from, true
			for _, corner := range pair[1] {
				beyond = beyond && imag((corner-from)/side) <= 0
			}
			if beyond {
				return false
			}
		}
	}
	return true
}
