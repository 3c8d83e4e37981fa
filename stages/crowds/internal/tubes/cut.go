package tubes

import (
	"iter"
	"math"
	"sort"
)

// Between returns the point of a segment at a time within it, rounded.
func Between(from, to Waypoint, time int64) Waypoint {
	share := float64(time-from.T) / float64(to.T-from.T)
	return Waypoint{
		T: time, At: from.At.Add(to.At.Sub(from.At).Vec().Scale(share).Point()),
		Z: from.Z + int64(math.Round(float64(to.Z-from.Z)*share)),
	}
}

// During returns the part of a path between two times, or nil.
func (p Path) During(start, end int64) Path {
	if start, end = max(start, p.Start()), min(end, p.End()); start >= end {
		return nil
	}
	first := sort.Search(len(p), func(i int) bool { return p[i].T > start })
	last := sort.Search(len(p), func(i int) bool { return p[i].T >= end })
	part := append(Path{Between(p[first-1], p[first], start)}, p[first:last]...)
	return append(part, Between(p[last-1], p[last], end))
}

// Ahead yields what is left of a path at a time, once for each lap in which it is under way then.
func (c Clock) Ahead(path Path, time int64) iter.Seq[Path] {
	return func(yield func(Path) bool) {
		for at := time; at < path.End() && (c.Loop || at == time); at += c.Duration {
			if at >= path.Start() && !yield(path.During(at, path.End())) {
				return
			}
		}
	}
}

// Unroll turns a loop into one run of it. Those who are on their way as it
// starts are there at time 0, and everyone finishes.
func (c Clock) Unroll(paths []Path) []Path {
	const shortest = 300 // milliseconds; rounding would change the speed of a shorter segment
	var run []Path
	for _, path := range paths {
		for lap := int64(0); lap < path.End(); lap += c.Duration {
			rest := path.During(lap, path.End()).Shifted(-lap)
			if lap > 0 && rest[1].T < shortest {
				rest = rest[1:]
			}
			if len(rest) > 1 {
				run = append(run, rest)
			}
		}
	}
	return run
}
