// Package legs plans the part of each journey that lies within one patch, and joins the parts.
//
// Patches never wait for each other. The passages through each gate are drawn
// from the gate's own seed, and each patch must lead every one of them on: to
// another gate on time, or to a door. A journey with a missing leg is left out.
package legs

import (
	"slices"

	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
	"github.com/cityc/cityc/stages/crowds/internal/ways"
)

// Set is the legs of one patch. Their time wraps around, whether or not the crowd loops.
type Set struct {
	tubes.Group
	Joints []Joints // of each path
}

// Joints says which ends of a leg are at gates. The next leg starts at a leg's very last point.
type Joints struct{ Entered, Leaves bool }

// Task is one patch to fill.
type Task struct {
	params.Crowd
	Patch   params.Patch
	Network ways.Network
	Floor   *ways.Floor // nil for vehicles, which keep to their lanes
	Measure float64     // square metres of floor, or metres of lane
	Density float64     // agents for each of those
	Others  []tubes.Group
}

// habits is how walkers and drivers differ.
type habits struct {
	temper          [2]float64   // the range of shares of the usual pace
	gateShare       float64      // of a density that passes a gate in one direction
	mostGateDensity float64      // beyond this, too many legs would miss their passage
	passOn          float64      // the chance that one who enters leaves again
	hurry           [][2]float64 // how much of its own time an agent may take between gates, in each round of matching
	trip            [2]float64   // metres as the crow flies to or from a door
}

var (
	walkers = habits{[2]float64{0.25, 0.75}, 0.3, 0.08, 0.6, [][2]float64{{0.9, 1.12}}, [2]float64{25, 220}}
	drivers = habits{[2]float64{0.85, 1.1}, 0.9, 0.025, 1, [][2]float64{{0.9, 1.3}, {0.8, 2.2}}, [2]float64{60, 400}}
)

func (h habits) usualTemper() float64 { return (h.temper[0] + h.temper[1]) / 2 }

type planner struct {
	Task
	habits            habits
	clock             tubes.Clock
	index             *tubes.Index
	random            *rng.Stream
	forward, backward *router
	trees             map[[2]int32]tree
	set               Set
	mean              float64
}

// Plan serves the passages of a patch, and then adds trips within it until it is as full as wanted.
func Plan(task Task) Set {
	p := planner{
		Task: task, habits: drivers, clock: tubes.Clock{Duration: tubes.Millis(task.Duration), Loop: true},
		random:  rng.New(task.Seed, "crowd patch "+task.Name, task.Patch.String()),
		forward: newRouter(task.Network, false), backward: newRouter(task.Network, true), trees: map[[2]int32]tree{},
	}
	if task.Floor != nil {
		p.habits = walkers
	}
	p.set.Body = tubes.Body{Radius: task.Radius, Length: task.Length}
	p.index = tubes.NewIndex(p.set.Body, task.Speed[1], p.clock, 2*task.Measure*task.Density)
	for _, others := range task.Others {
		p.index.Add(others.Body, others.Paths...)
	}
	entering, leaving := p.reservePassages()
	passing := slices.DeleteFunc(slices.Clone(entering), func(*passage) bool { return !p.random.Chance(p.habits.passOn) })
	for _, hurry := range p.habits.hurry {
		for _, in := range passing {
			p.passThrough(in, leaving, hurry)
		}
	}
	for _, each := range slices.Concat(entering, leaving) {
		p.serveFromDoor(each)
	}
	// Where no door could be reached, any gate at any speed is better than losing the journey.
	for _, in := range entering {
		p.passThrough(in, leaving, [2]float64{0.6, 4})
	}
	p.addLocalTrips()
	return p.set
}
