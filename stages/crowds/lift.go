package crowds

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/street"
	"github.com/cityc/cityc/stages/crowds/internal/legs"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
)

// Lift sets paths on the ground, so that a new hill replans nothing. It reads
// "legs", "relief", "decks" and the roads of "plan", and puts "legs".
var Lift = stage.Define("crowd-lift", func(call *stage.Call, _ struct{}) error {
	var decks []street.Deck
	for _, some := range stage.Each[[]street.Deck](call, "decks") {
		decks = append(decks, some...)
	}
	surface := street.NewSurface(call.Relief("relief"), distinct(call.Plan("plan")).Roads, decks)
	var lifted legs.Set
	for _, set := range stage.Each[legs.Set](call, "legs") {
		lifted.Body, lifted.Joints = set.Body, append(lifted.Joints, set.Joints...)
		for _, path := range set.Paths {
			lifted.Paths = append(lifted.Paths, lift(path, surface))
		}
	}
	call.Put("legs", lifted)
	return nil
})

// lift gives each point its elevation, and adds points wherever a segment would leave the ground.
func lift(path tubes.Path, surface *street.Surface) tubes.Path {
	const stride, briefest = 1.0, 400 // metres and milliseconds between samples, at least
	last := path[0]
	last.Z = geom.MM(surface.At(last.At))
	lifted, samples := tubes.Path{last}, tubes.Path{}
	for i, to := range path[1:] {
		from := path[i]
		count := max(1, min(int64(from.At.Dist(to.At)/stride), (to.T-from.T)/briefest))
		samples = append(samples[:0], last)
		for k := range count {
			next := tubes.Between(from, to, from.T+(to.T-from.T)*(k+1)/count)
			next.Z = elevation(surface, next.At, last.Z)
			samples, last = append(samples, next), next
		}
		lifted = appendNeeded(lifted, samples)
	}
	return slices.Clip(lifted)
}

// elevation stays beneath a deck for one who comes from the ground.
func elevation(surface *street.Surface, at geom.Point, before int64) int64 {
	const headroom = 2.5 // metres
	z := surface.At(at)
	if z > geom.Metres(before)+headroom {
		z = surface.On("", at)
	}
	return geom.MM(z)
}

// appendNeeded adds the samples after the first that keep a path near all of them (Douglas and Peucker, 1973).
func appendNeeded(path, samples tubes.Path) tubes.Path {
	const tolerance = 50 // millimetres
	first, last := samples[0], samples[len(samples)-1]
	worst, worstError := 0, float64(tolerance)
	for i, sample := range samples {
		if off := math.Abs(float64(sample.Z - tubes.Between(first, last, sample.T).Z)); off > worstError {
			worst, worstError = i, off
		}
	}
	if worst == 0 {
		return append(path, last)
	}
	return appendNeeded(appendNeeded(path, samples[:worst+1]), samples[worst:])
}
