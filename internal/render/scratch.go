package render

import (
	"sync"

	"github.com/cityc/cityc/internal/geom"
)

// scratch lends out slices that the drawing of one region is done with to that
// of the next. Fresh memory for each would cost a fifth of a picture's time.
type scratch struct {
	floats    shelf[float32]
	numbers   shelf[uint32]
	surfels   shelf[surfel]
	receivers shelf[receiver]
	colors    shelf[rgb]
	points    []geom.Vec3
	vertices  []vertex
}

var scratches = sync.Pool{New: func() any { return &scratch{} }}

func borrowScratch() *scratch { return scratches.Get().(*scratch) }

func (s *scratch) giveBack() {
	s.floats.lent, s.numbers.lent, s.surfels.lent, s.receivers.lent, s.colors.lent = 0, 0, 0, 0, 0
	scratches.Put(s)
}

// shelf holds slices, which are asked for in about the same order and sizes each time.
type shelf[T any] struct {
	slices [][]T
	lent   int
}

// take returns a slice of zeros.
func (s *shelf[T]) take(length int) []T {
	if s.lent == len(s.slices) {
		s.slices = append(s.slices, nil)
	}
	held := &s.slices[s.lent]
	if s.lent++; len(*held) < length {
		*held = make([]T, length)
	} else {
		clear((*held)[:length])
	}
	return (*held)[:length:length]
}
