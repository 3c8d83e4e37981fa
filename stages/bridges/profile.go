package bridges

import (
	"slices"

	"github.com/cityc/cityc/internal/relief"
)

const (
	roadClearance = 5.8  // metres from a road up to the deck above it
	steepestArch  = 0.11 // mean gradient that an arch may add
	usualArch     = 0.04
	leastArch     = 0.02 // even a bridge that needs no clearance has this camber
)

// bridges returns the joints of each set of spans that hang together.
func (w *works) bridges() (all [][]*joint) {
	seen := map[*joint]bool{}
	for _, s := range w.spans {
		if seen[s.ends[0]] {
			continue
		}
		joints := []*joint{s.ends[0]}
		seen[s.ends[0]] = true
		for i := 0; i < len(joints); i++ {
			for _, next := range joints[i].spans {
				if far := next.beyond(joints[i]); !seen[far] {
					joints, seen[far] = append(joints, far), true
				}
			}
		}
		all = append(all, joints)
	}
	return all
}

func (s *span) beyond(j *joint) *joint {
	if s.ends[0] == j {
		return s.ends[1]
	}
	return s.ends[0]
}

func (s *span) length() float64 { return s.to - s.from }

// levelJoints stretches each bridge straight between its landings, and finds how far each joint is from one.
func (w *works) levelJoints() {
	const rounds, farAway = 200, 1000.0
	for _, joints := range w.bridges() {
		aloft := slices.DeleteFunc(joints, func(j *joint) bool { return j.junction == nil })
		for _, j := range aloft {
			j.z, j.distance = w.ground.At(j.junction.At), farAway
		}
		for range rounds {
			for _, j := range aloft {
				sum, total := 0.0, 0.0
				for _, s := range j.spans {
					far := s.beyond(j)
					sum, total = sum+far.z/s.length(), total+1/s.length()
					j.distance = min(j.distance, far.distance+s.length())
				}
				j.z = sum / total
			}
		}
	}
}

// arch gives each bridge the rise that clears the roads and the boats beneath it, as far as its length allows.
func (w *works) arch() {
	for _, joints := range w.bridges() {
		reach := 0.0
		for _, j := range joints {
			for _, s := range j.spans {
				reach = max(reach, (s.ends[0].distance+s.ends[1].distance+s.length())/2)
			}
		}
		rise := min(1, leastArch*reach)
		for _, j := range joints {
			for _, s := range j.spans {
				rise = max(rise, w.wantedRise(s, reach))
			}
		}
		rise = min(rise, steepestArch*reach)
		ramp := min(reach, rise/usualArch)
		for _, j := range joints {
			j.rise, j.ramp = rise, ramp
		}
	}
}

func (w *works) wantedRise(s *span, reach float64) (rise float64) {
	for _, mark := range s.overRoad {
		at, _ := s.path.At(mark, 0)
		rise = max(rise, w.ground.At(at.Point())+roadClearance-s.chord(mark))
	}
	boatClearance := min(10, 2.5+reach/30)
	for mark := s.from; mark < s.to; mark += stationSpacing {
		at, _ := s.path.At(mark, 0)
		if water := w.waterAt(at.Point()); water != nil {
			rise = max(rise, water.LevelAt(at.Point())+boatClearance-s.chord(mark))
		}
	}
	return rise
}

func (s *span) chord(mark float64) float64 {
	return s.ends[0].z + (s.ends[1].z-s.ends[0].z)*(mark-s.from)/s.length()
}

// aground returns the metres along the decks from a mark to the nearest landing.
func (s *span) aground(mark float64) float64 {
	return min(s.ends[0].distance+mark-s.from, s.ends[1].distance+s.to-mark)
}

// height returns the elevation of the pavements, where the ground allows it.
func (s *span) height(mark float64) float64 {
	share := min(1, s.aground(mark)/s.ends[0].ramp)
	return s.chord(mark) + s.ends[0].rise*(relief.Ease(share)+share*(2-share))/2
}
