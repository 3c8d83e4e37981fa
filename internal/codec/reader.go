package codec

import "encoding/binary"

// reader consumes a blob. After a failure it returns zeros, so callers check once, at the end.
type reader struct {
	rest   []byte
	failed bool
}

func (r *reader) fail() { r.rest, r.failed = nil, true }

func (r *reader) unsigned() uint64 {
	value, size := binary.Uvarint(r.rest)
	if size <= 0 {
		r.fail()
		return 0
	}
	r.rest = r.rest[size:]
	return value
}

func (r *reader) signed() int64 {
	zigzag := r.unsigned()
	return int64(zigzag>>1) ^ -int64(zigzag&1)
}

// length reads a count of things that take at least a byte each, which bounds what a bad blob can allocate.
func (r *reader) length() int {
	count := r.unsigned()
	if count > uint64(len(r.rest)) {
		r.fail()
		return 0
	}
	return int(count)
}

func (r *reader) take(size int) []byte {
	if size > len(r.rest) {
		r.fail()
		return make([]byte, size)
	}
	taken := r.rest[:size]
	r.rest = r.rest[size:]
	return taken
}
