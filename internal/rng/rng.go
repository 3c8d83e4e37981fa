// Package rng gives random streams that depend only on the city's seed, a
// purpose and a feature's id, so that a change in one place moves no other.
package rng

import "math/bits"

// Stream is a SplitMix64 generator (Steele, Lea and Flood, 2014).
type Stream struct{ state uint64 }

// New returns the stream of one purpose for one feature.
func New(seed int64, purpose, id string) *Stream { return &Stream{Hash(seed, purpose, id)} }

// Hash mixes a seed and names into 64 evenly spread bits.
func Hash(seed int64, names ...string) uint64 {
	const fnvPrime = 0x100000001b3
	hash := Mix(uint64(seed))
	for _, name := range names {
		for i := range len(name) {
			hash = (hash ^ uint64(name[i])) * fnvPrime
		}
		hash = Mix(hash + uint64(len(name)))
	}
	return hash
}

// Mix scrambles 64 bits, one to one.
func Mix(x uint64) uint64 {
	x += goldenGamma
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

const goldenGamma = 0x9e3779b97f4a7c15

// Uint64 returns the next 64 bits.
func (s *Stream) Uint64() uint64 {
	value := Mix(s.state)
	s.state += goldenGamma
	return value
}

// Float returns a number from 0 up to, but not including, 1.
func (s *Stream) Float() float64 { return float64(s.Uint64()>>11) / (1 << 53) }

// Range returns a number from low up to high.
func (s *Stream) Range(low, high float64) float64 { return low + (high-low)*s.Float() }

// Intn returns one of 0 to n-1.
func (s *Stream) Intn(n int) int {
	high, _ := bits.Mul64(s.Uint64(), uint64(n))
	return int(high)
}

// Between returns a whole number from low to high, both included.
func (s *Stream) Between(low, high int) int { return low + s.Intn(high-low+1) }

// Chance is true with probability p.
func (s *Stream) Chance(p float64) bool { return s.Float() < p }

// Weighted returns an index with a probability in proportion to its weight.
func (s *Stream) Weighted(weights []float64) int {
	total, last := 0.0, 0
	for i, weight := range weights {
		if weight > 0 {
			total, last = total+weight, i
		}
	}
	left := s.Float() * total
	for i, weight := range weights {
		if left -= max(0, weight); left < 0 {
			return i
		}
	}
	return last
}

// Pick returns one of the choices, each as likely as another.
func Pick[T any](s *Stream, choices []T) T { return choices[s.Intn(len(choices))] }
