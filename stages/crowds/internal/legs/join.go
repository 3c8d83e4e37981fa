package legs

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
)

// Join links legs into whole journeys, each starting within the duration. It
// leaves out those that lack a leg, and those that circle for ever.
func Join(sets []Set, clock tubes.Clock) []tubes.Path {
	type joint struct {
		time int64
		at   geom.Point
	}
	type leg struct {
		path tubes.Path
		Joints
	}
	jointAt := func(w tubes.Waypoint) joint { return joint{clock.Wrap(w.T), w.At} }
	var firsts []leg
	later := map[joint]leg{}
	for _, set := range sets {
		for i, path := range set.Paths {
			if each := (leg{path, set.Joints[i]}); each.Entered {
				later[jointAt(path[0])] = each
			} else {
				firsts = append(firsts, each)
			}
		}
	}
	var journeys []tubes.Path
	for _, last := range firsts {
		journey, whole := last.path.Shifted(clock.Wrap(last.path.Start())-last.path.Start()), true
		for whole && last.Leaves {
			end := jointAt(journey[len(journey)-1])
			if last, whole = later[end]; whole {
				delete(later, end)
				journey = append(journey, last.path[1:].Shifted(journey.End()-last.path.Start())...)
			}
		}
		if whole {
			journeys = append(journeys, journey)
		}
	}
	return journeys
}

// Confirm keeps the journeys that pass the exact test against all before them.
// It catches what no patch can see, such as two roads that overlap at a border.
func Confirm(all tubes.Group, topSpeed float64, clock tubes.Clock) []tubes.Path {
	index := tubes.NewIndex(all.Body, topSpeed, clock, clock.Mean(all.Paths))
	var kept []tubes.Path
	for _, path := range all.Paths {
		if _, admitted := index.Admit(path); admitted {
			kept = append(kept, path)
		}
	}
	return kept
}
