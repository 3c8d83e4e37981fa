package crowds

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/crowds/internal/legs"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
	"github.com/cityc/cityc/stages/crowds/internal/ways"
)

// patchWays is where the agents of one patch can go: on foot, or else in lanes.
type patchWays struct {
	Patch     params.Patch
	Pavements *ways.Pavements
	Lanes     ways.Network
	Measure   float64 // square metres of pavement, or metres of lane
}

// Ways hands each patch of a tile only what lies near it. It reads "site" and "plan". It puts
// the ways of each patch that has any, under its name, and their "measure".
var Ways = stage.Define("crowd-ways", func(call *stage.Call, p params.CrowdWays) error {
	city, patches := surroundings(call), params.PatchesOf(p.Tile)
	city.District, city.Radius = p.District, p.Radius
	found := make([]patchWays, len(patches))
	if p.On == "roads" {
		for i, patch := range patches {
			found[i].Lanes, found[i].Measure = ways.Traffic{Surroundings: city, KeepLeft: p.Side == "left"}.Lanes(patch)
		}
	} else {
		pavements, measures := city.Pavements(patches)
		for i := range patches {
			found[i].Pavements, found[i].Measure = &pavements[i], measures[i]
		}
	}
	total := 0.0
	for i, patch := range patches {
		if found[i].Patch = patch; found[i].Measure > 0 || len(found[i].Lanes.Gates) > 0 {
			call.Put(patch.String(), found[i])
			total += found[i].Measure
		}
	}
	call.Put("measure", total)
	return nil
})

// Density shares a crowd out over the ways. It reads every "measure", and puts the mean number
// "wanted" and the "density" that patches are filled to. That is more than is needed, and moves
// in steps, so that a change on one street seldom replans the patches of all others.
var Density = stage.Define("crowd-density", func(call *stage.Call, p params.CrowdDensity) error {
	const step = 1.25
	// The surplus makes up for journeys that lose a leg. Those of vehicles have more legs to lose.
	usual, density, surplus := 1.0/40, 0.4, 1.25
	if p.On == "roads" {
		usual, density, surplus = 1.0/100, 1.0/12, 1.5
	}
	measure := 0.0
	for _, part := range stage.Each[float64](call, "measure") {
		measure += part
	}
	count := wanted(p.Headcount, usual*measure)
	for measure > 0 && density/step >= surplus*(count+math.Sqrt(count))/measure {
		density /= step
	}
	call.Put("wanted", count)
	call.Put("density", density)
	return nil
})

// Patch plans the legs of one patch. It reads "ways", "density" and the legs of "others", and puts "legs".
var Patch = stage.Define("crowd-patch", func(call *stage.Call, p params.Crowd) error {
	given := stage.Get[patchWays](call, "ways")
	task := legs.Task{
		Crowd: p, Patch: given.Patch, Network: given.Lanes, Measure: given.Measure,
		Density: stage.Get[float64](call, "density"), Others: others(call),
	}
	if given.Pavements != nil {
		task.Network, task.Floor = given.Pavements.Walkways(given.Patch, p.Radius)
	}
	for i, group := range task.Others {
		task.Others[i].Paths = passingThrough(group.Paths, given.Patch.Reach())
	}
	call.Put("legs", legs.Plan(task))
	return nil
})

func passingThrough(paths []tubes.Path, area geom.Rect) []tubes.Path {
	var near []tubes.Path
	for _, path := range paths {
		if geom.BoundsOf(path.Line()).Overlaps(area) {
			near = append(near, path)
		}
	}
	return near
}

// Join makes whole journeys of the "legs" of all patches, keeps as many as are "wanted", and puts them as "legs".
var Join = stage.Define("crowd-join", func(call *stage.Call, p params.CrowdJoin) error {
	var sets []legs.Set
	for _, set := range stage.Each[legs.Set](call, "legs") {
		sets = append(sets, set)
	}
	loop := tubes.Clock{Duration: tubes.Millis(p.Duration), Loop: true}
	crowd := tubes.Group{Body: tubes.Body{Radius: p.Radius, Length: p.Length}, Paths: legs.Join(sets, loop)}
	order := tubes.Shuffle
	cause, fix := "there is no pavement with doors to walk between", "give the city streets and buildings, lower `radius`, or draw an `area`"
	if p.Length > 0 {
		order = tubes.FavourLong // a vehicle has no door to hide its coming and going
		cause, fix = "there is no road with a lane wide enough", "give the city streets, or lower `radius`"
	}
	crowd.Paths = loop.Thin(order(legs.Confirm(crowd, p.Speed[1], loop)), stage.Get[float64](call, "wanted"))
	warnOfShortfall(call, p.Crowd, p.Headcount, loop.Mean(crowd.Paths), cause, fix)
	if !p.Loop {
		crowd.Paths = loop.Unroll(crowd.Paths)
	}
	call.Put("legs", legs.Set{Group: crowd})
	return nil
})
