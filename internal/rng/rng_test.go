package rng

import (
	"math"
	"testing"
)

func TestStreamIsSplitMix64(t *testing.T) {
	var s Stream // the published outputs for a state of 0
	for _, want := range []uint64{0xe220a8397b1dcdaf, 0x6e789e6aa1b965f4, 0x06c45d188009454f} {
		if got := s.Uint64(); got != want {
			t.Errorf("got %#x, want %#x", got, want)
		}
	}
}

func TestEachIngredientSeedsAnotherStream(t *testing.T) {
	seen := map[uint64]bool{}
	for _, s := range []*Stream{New(1, "ab", "c"), New(2, "ab", "c"), New(1, "a", "bc"), New(1, "c", "ab"), New(1, "abc", "")} {
		seen[s.Uint64()] = true
	}
	if len(seen) != 5 {
		t.Errorf("5 streams began with %d values", len(seen))
	}
}

func TestWeightsHold(t *testing.T) {
	const draws = 20000
	s, weights, counts := New(1, "test", ""), []float64{5, 0, 3, 2, 0}, make([]float64, 5)
	for range draws {
		counts[s.Weighted(weights)]++
	}
	for i, weight := range weights {
		if share := counts[i] / draws; math.Abs(share-weight/10) > 0.015 || weight == 0 && share > 0 {
			t.Errorf("weight %v was drawn %.3f of the time", weight, share)
		}
	}
}
