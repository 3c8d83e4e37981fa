package codec

import "github.com/cityc/cityc/internal/geom"

// reader consumes a blob. After a failure it returns zeros, so callers check once, at the end.
type reader struct {
	data   []byte
	at     int // the next byte
	failed bool

	// A plan is mostly very short lists of these.
	letters  slab[byte]
	points   slab[geom.Point]
	rings    slab[geom.Ring]
	polygons slab[geom.Polygon]
}

// slab hands out short lists as pieces of a longer one.
type slab[T any] struct{ free []T }

// take returns a zeroed list. The unread bytes of the blob hint at how many more will be wanted.
func (s *slab[T]) take(count, unread int) []T {
	const longest, bytesPerElement = 512, 16
	if count > len(s.free) {
		s.free = make([]T, max(count, min(longest, unread/bytesPerElement)))
	}
	taken := s.free[:count:count]
	s.free = s.free[count:]
	return taken
}

func (r *reader) unread() int { return len(r.data) - r.at }

func (r *reader) fail() { r.at, r.failed = len(r.data), true }

func (r *reader) unsigned() (value uint64) {
	const longest = 10 // bytes of a varint
	for i, b := range r.data[r.at:min(len(r.data), r.at+longest)] {
		if value |= uint64(b&0x7f) << (7 * i & 63); b < 0x80 {
			r.at += i + 1
			return value
		}
	}
	r.fail()
	return 0
}

func (r *reader) signed() int64 {
	zigzag := r.unsigned()
	return int64(zigzag>>1) ^ -int64(zigzag&1)
}

// length reads a count of things that take at least a byte each, which bounds what a bad blob can allocate.
func (r *reader) length() int {
	count := r.unsigned()
	if count > uint64(r.unread()) {
		r.fail()
		return 0
	}
	return int(count)
}

func (r *reader) take(size int) []byte {
	if size > r.unread() {
		r.fail()
		return make([]byte, size)
	}
	r.at += size
	return r.data[r.at-size : r.at]
}
