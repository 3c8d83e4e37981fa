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

// Hash depends only on where and when a path starts, so a change elsewhere leaves it alone.
func (p Path) Hash() uint64 {
	return rng.Mix(rng.Mix(rng.Mix(uint64(p[0].T))+uint64(p[0].At.X)) + uint64(p[0].At.Y))
}

// Shuffle orders paths so that any first part is a fair sample.
func Shuffle(paths []Path) []Path {
	slices.SortStableFunc(paths, func(a, b Path) int { return cmp.Compare(a.Hash(), b.Hash()) })
	return paths
}

// FavourLong orders paths so that the chance of each to come early grows with the time that it takes.
func FavourLong(paths []Path) []Path {
	rank := func(p Path) uint64 { return p.Hash() / uint64(p.End()-p.Start()) }
	slices.SortStableFunc(paths, func(a, b Path) int { return cmp.Compare(rank(a), rank(b)) })
	return paths
}

// Thin keeps paths, the first ones first, whose mean is as near as can be to the one wanted.
func (c Clock) Thin(paths []Path, wanted float64) []Path {
	var kept []Path
	mean := 0.0
	for _, path := range paths {
		if presence := c.Presence(path); mean+presence-min(presence/2, 0.5) <= wanted {
			kept, mean = append(kept, path), mean+presence
		}
	}
	if kept == nil && len(paths) > 0 { // each alone is too many
		kept = append(kept, slices.MinFunc(paths, func(a, b Path) int { return cmp.Compare(c.Presence(a), c.Presence(b)) }))
	}
	return kept
}
