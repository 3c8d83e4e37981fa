package grammar

import (
	"math"

	"github.com/cityc/cityc/internal/spec"
)

// Each split appends its cuts, from 0 to the length, both included.

// fixedCuts gives absolute sizes their metres, and shares the rest by proportion.
func fixedCuts(cuts []float64, length float64, sizes []spec.CellSize) []float64 {
	shares := 0.0
	for _, size := range sizes {
		shares += size.Share
	}
	rest, at := length-absolute(sizes), 0.0
	cuts = append(cuts, 0)
	for i := 0; i < len(sizes)-1; i++ {
		at += sizes[i].Metres + rest*sizes[i].Share/shares
		cuts = append(cuts, min(at, length))
	}
	return append(cuts, length)
}

func absolute(sizes []spec.CellSize) (metres float64) {
	for _, size := range sizes {
		metres += size.Metres
	}
	return metres
}

// Count returns how many equal cells come nearest to a size.
func Count(length, size float64) int { return max(1, int(math.Round(length/size))) }

// repeatCuts makes equal cells. A size of 0 makes one.
func repeatCuts(cuts []float64, length, size float64) []float64 {
	count := 1
	if size > 0 {
		count = Count(length, size)
	}
	for i := range count {
		cuts = append(cuts, length*float64(i)/float64(count))
	}
	return append(cuts, length)
}

// randomCuts makes cells of at least a size and under twice it. A size of 0 makes one.
func randomCuts(cuts []float64, length, least float64, seed uint64) []float64 {
	cuts = append(cuts, 0)
	for at := 0.0; least > 0 && length-at >= 2*least; {
		seed = mix(seed, 1)
		at += least + unit(seed)*min(least, length-at-2*least)
		cuts = append(cuts, at)
	}
	return append(cuts, length)
}

// fits reports whether a shape is large enough for the rule.
func (r *rule) fits(s *Shape) bool {
	width, height := max(r.MinWidth, absolute(r.Columns)), max(r.MinHeight, absolute(r.Rows))
	switch {
	case r.Random != nil:
		width, height = max(width, r.Random.Width), max(height, r.Random.Height)
	case r.Repeat != nil:
		width, height = max(width, r.Repeat.Width/2), max(height, r.Repeat.Height/2)
	}
	const rounding = 1e-9
	return s.Width+rounding >= width && s.Height+rounding >= height
}
