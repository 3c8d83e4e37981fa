package geojson

// arena hands out many short slices from a few long ones.
type arena[T any] struct {
	chunk []T
	start int // of the items that have not been taken
}

func (a *arena[T]) add(item T) {
	if len(a.chunk) == cap(a.chunk) {
		const largestChunk = 8192
		open := a.open()
		size := max(2*len(open), min(2*cap(a.chunk), largestChunk), 16)
		a.chunk, a.start = append(make([]T, 0, size), open...), 0
	}
	a.chunk = append(a.chunk, item)
}

// open returns the items added since the last take.
func (a *arena[T]) open() []T { return a.chunk[a.start:len(a.chunk):len(a.chunk)] }

func (a *arena[T]) take() []T {
	items := a.open()
	a.start = len(a.chunk)
	return items
}
