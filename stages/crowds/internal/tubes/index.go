package tubes

import (
	"math"
	"math/bits"

	"github.com/cityc/cityc/internal/geom"
)

// Index finds the tubes that one kind of agent may run into. It is a hashed
// grid over space and time. A tube is listed in every cell from which such an
// agent could touch it within a slab of time, so a search reads one cell a slab.
type Index struct {
	body    Body
	clock   Clock
	slab    float64 // seconds; a loop is a whole number of them
	slabs   int     // in the duration
	cell    float64 // metres
	reach   float64 // how far an agent extends in a slab from where it is halfway through
	tubes   []Tube
	buckets [][]int32
	own     [2]Span
}

// Span is the tubes of one path in an index.
type Span struct{ first, end int32 }

// Own names the paths that the next searches continue from or lead into, which they may touch.
func (x *Index) Own(before, after Span) { x.own = [2]Span{before, after} }

func (s Span) holds(id int32) bool { return s.first <= id && id < s.end }

// NewIndex returns an empty index for agents of a body and top speed. The number
// of agents expected at once only sizes the table.
func NewIndex(body Body, topSpeed float64, clock Clock, expected float64) *Index {
	const stride = 3 // metres that an agent covers in a slab, if that takes from 1 to 4 s
	duration, padded := Seconds(clock.Duration), body.Padded()
	slabs := int(math.Ceil(duration / min(4, max(1, stride/topSpeed))))
	slab := duration / float64(slabs)
	reach := padded.reach() + 1.05*topSpeed*slab/2
	size := 1 << min(22, max(10, bits.Len(uint(2*expected*float64(slabs)))))
	return &Index{body: body, clock: clock, slab: slab, slabs: slabs, cell: max(3, 2*reach), reach: reach, buckets: make([][]int32, size)}
}

func floor(x float64) int { return int(math.Floor(x)) }

func (x *Index) bucket(column, row, slab int) *[]int32 {
	return &x.buckets[(column+row*1021+slab*40507)&(len(x.buckets)-1)]
}

// lapOf splits a slab into the seconds of the laps before it and its place within its own.
func (x *Index) lapOf(slab int) (before float64, within int) {
	if !x.clock.Loop {
		return 0, slab
	}
	lap := geom.FloorDiv(int64(slab), int64(x.slabs))
	return Seconds(lap * x.clock.Duration), slab - int(lap)*x.slabs
}

// during returns the part of a slab in which a tube exists.
func (x *Index) during(t *Tube, slab int) (start, end float64) {
	return max(t.Start, float64(slab)*x.slab), min(t.End, float64(slab+1)*x.slab)
}

// Add enters paths as they are, whatever they touch.
func (x *Index) Add(body Body, paths ...Path) {
	for _, path := range paths {
		for i := 1; i < len(path); i++ {
			x.addTube(body.Between(path[i-1], path[i]))
		}
	}
}

// addTube stores one copy for each lap that the tube reaches into, moved to the first lap.
func (x *Index) addTube(t Tube) {
	reach, first := x.reach+t.reach(), floor((t.Start-instant)/x.slab)
	for slab := first; slab <= floor((t.End+instant)/x.slab); slab++ {
		before, within := x.lapOf(slab)
		if slab == first || x.clock.Loop && within == 0 {
			x.tubes = append(x.tubes, t.Later(-before))
		}
		start, end := x.during(&t, slab)
		a, b := t.At(start), t.At(end)
		west, east := floor((min(a.X, b.X)-reach)/x.cell), floor((max(a.X, b.X)+reach)/x.cell)
		for row := floor((min(a.Y, b.Y) - reach) / x.cell); row <= floor((max(a.Y, b.Y)+reach)/x.cell); row++ {
			for column := west; column <= east; column++ {
				bucket := x.bucket(column, row, within)
				*bucket = append(*bucket, int32(len(x.tubes)-1))
			}
		}
	}
}

// FirstHit returns when a tube of the index's body first touches another, and that other.
func (x *Index) FirstHit(t Tube) (time float64, rival Tube, hit bool) {
	time = math.Inf(1)
	for slab, last := floor(t.Start/x.slab), floor(t.End/x.slab); slab <= last && float64(slab)*x.slab < time; slab++ {
		start, end := x.during(&t, slab)
		middle := t.At((start + end) / 2)
		before, within := x.lapOf(slab)
		probe := t.Later(-before)
		for _, id := range *x.bucket(floor(middle.X/x.cell), floor(middle.Y/x.cell), within) {
			if when, touches := probe.Touch(&x.tubes[id]); touches && when+before < time && !x.own[0].holds(id) && !x.own[1].holds(id) {
				time, rival, hit = when+before, x.tubes[id].Later(before), true
			}
		}
	}
	return time, rival, hit
}

// Free reports whether a segment touches nothing.
func (x *Index) Free(from, to Waypoint) bool {
	_, _, hit := x.FirstHit(x.body.Between(from, to))
	return !hit
}

// Admit is the exact test: it adds a path only if it touches no other, nor itself in another lap.
func (x *Index) Admit(path Path) (added Span, admitted bool) {
	for i := 1; i < len(path); i++ {
		if !x.Free(path[i-1], path[i]) {
			return added, false
		}
	}
	if x.clock.Loop && x.meetsItself(path) {
		return added, false
	}
	first := int32(len(x.tubes))
	x.Add(x.body, path)
	return Span{first, int32(len(x.tubes))}, true
}

// meetsItself walks a path beside each of its later laps.
func (x *Index) meetsItself(path Path) bool {
	for delay := x.clock.Duration; delay <= path.End()-path.Start(); delay += x.clock.Duration {
		for i, j := 1, 1; i < len(path) && j < len(path); {
			ahead, behind := x.body.Between(path[i-1], path[i]), x.body.Between(path[j-1], path[j]).Later(Seconds(delay))
			if _, touches := ahead.Touch(&behind); touches {
				return true
			}
			if path[i].T < path[j].T+delay {
				i++
			} else {
				j++
			}
		}
	}
	return false
}
