package tubes

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/rng"
)

// Mean returns the mean number of agents present.
func (c Clock) Mean(paths []Path) float64 {
	mean := 0.0
	for _, path := range paths {
		mean += c.Presence(path)
	}
	return mean
}

// Shuffle orders paths by a hash of where and when they start, so that any
// first part is a fair sample, and one that a change elsewhere leaves alone.
func Shuffle(paths []Path) {
	rank := func(p Path) uint64 {
		return rng.Mix(rng.Mix(rng.Mix(uint64(p[0].T))+uint64(p[0].At.X)) + uint64(p[0].At.Y))
	}
	slices.SortStableFunc(paths, func(a, b Path) int { return cmp.Compare(rank(a), rank(b)) })
}

// Thin keeps a fair sample of paths whose mean is as near as can be to the one wanted.
func (c Clock) Thin(paths []Path, wanted float64) []Path {
	Shuffle(paths)
	var kept []Path
	mean := 0.0
	for _, path := range paths {
		if presence := c.Presence(path); mean+presence/2 <= wanted {
			kept, mean = append(kept, path), mean+presence
		}
	}
	return kept
}
