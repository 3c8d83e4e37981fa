package bridges

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/street"
)

const (
	untwist  = 12.0 // metres in which a deck loses the sideways slope of the ground that it left
	openness = 9.0  // metres on each side of a road beneath that stay free of piers and walls
)

// decks returns the finished decks.
func (w *works) decks() []street.Deck {
	for _, s := range w.spans {
		w.survey(s)
	}
	decks := make([]street.Deck, len(w.spans))
	for i, s := range w.spans {
		decks[i] = street.Deck{Road: w.network.Roads[s.road], Stations: s.stations}
		for end, j := range s.ends {
			decks[i].Aloft[end] = j.junction != nil
			if j.isHub() && j.junction.Arms[0] == &w.network.Ends[s.road][end] {
				decks[i].Hubs = append(decks[i].Hubs, w.hub(j))
			}
		}
	}
	return decks
}

func (j *joint) isHub() bool { return j.junction != nil && len(j.junction.Arms) > 2 }

// survey finds the stations of a span.
func (w *works) survey(s *span) {
	arms := &w.network.Ends[s.road]
	var trims [2]float64
	for end, j := range s.ends {
		if j.isHub() {
			trims[end] = min(max(arms[end].Setback, arms[end].Road.Width/2), s.length()/3)
		}
	}
	from, to := s.from+trims[0], s.to-trims[1]
	steps := max(2, math.Round((to-from)/stationSpacing))
	var marks []float64
	for i := 1.0; i < steps; i++ {
		marks = append(marks, from+(to-from)*i/steps)
	}
	path := s.path.Between(from, to).With(stationSpacing/3, marks...)
	for i, at := range path.Points {
		across := path.Across(i)
		for end, j := range s.ends {
			if i == end*(len(path.Points)-1) && j.junction != nil && !j.isHub() {
				across = mitreWithNext(j.junction, &arms[end])
			}
		}
		s.stations = append(s.stations, w.station(s, path.Marks[i], at, across.Scale(arms[0].Road.Width/2)))
	}
}

// mitreWithNext returns the step to the left of a road where it meets just one other.
func mitreWithNext(j *street.Junction, arm *street.Arm) geom.Vec {
	other := j.Arms[1-slices.Index(j.Arms, arm)]
	if arm.End == 0 {
		return street.Mitre(other.Ahead().Scale(-1), arm.Ahead())
	}
	return street.Mitre(arm.Ahead().Scale(-1), other.Ahead())
}

func (w *works) station(s *span, mark float64, at, half geom.Vec) street.Station {
	left, right := at.Add(half), at.Sub(half)
	middle, underLeft, underRight := w.ground.At(at.Point()), w.ground.At(left.Point()), w.ground.At(right.Point())
	grip, z := 1-relief.Ease(s.aground(mark)/untwist), s.height(mark)
	st := street.Station{
		Mark: mark, Below: min(middle, underLeft, underRight),
		Left:  left.Lift(max(underLeft, z+grip*(underLeft-middle))),
		Right: right.Lift(max(underRight, z+grip*(underRight-middle))),
		Open:  slices.ContainsFunc(s.overRoad, func(crossing float64) bool { return math.Abs(crossing-mark) < openness }),
	}
	st.Gap = min(st.Left.Z-underLeft, st.Right.Z-underRight)
	if water := w.waterAt(at.Point()); water != nil {
		st.Below, st.Wet = water.LevelAt(at.Point()), true
	}
	return st
}

// hub returns the middle of a junction in the air, and the ends of its decks anticlockwise.
func (w *works) hub(j *joint) []geom.Vec3 {
	hub := []geom.Vec3{j.junction.At.Vec().Lift(0)}
	for _, arm := range j.junction.Arms {
		stations := w.ofRoad[arm.Index].stations
		end := stations[arm.End*(len(stations)-1)]
		if hub[0].Z += end.Middle().Z / float64(len(j.junction.Arms)); arm.End == 0 {
			hub = append(hub, end.Right, end.Left)
		} else {
			hub = append(hub, end.Left, end.Right)
		}
	}
	return hub
}
