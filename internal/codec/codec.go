// Package codec is the binary encoding of what passes between stages.
//
// A value is its exported fields in order, with no names: whole numbers as
// varints, floats as their bits, lists and maps after their length, maps in key
// order, and chains of points as steps from the point before. Equal values give
// equal bytes. A blob is only read by the code that wrote it, since the code's
// identity is part of every action's key; but snapshots hold digests of encoded
// values, so the bytes of a value must not change.
package codec

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"sync"
	"unsafe"
)

// Version is the first byte of every encoded value.
const Version = 1

// ErrMalformed reports bytes that are not an encoding of the wanted type.
var ErrMalformed = errors.New("malformed blob")

// Marshal encodes a value. It panics on an interface, function or channel,
// which is a fault in the calling code.
func Marshal(value any) []byte {
	given := reflect.ValueOf(value)
	pointer := reflect.New(given.Type())
	pointer.Elem().Set(given)
	buffer := buffers.Get().(*[]byte)
	defer buffers.Put(buffer)
	*buffer = coderOf(given.Type()).encode(append((*buffer)[:0], Version), pointer.UnsafePointer())
	return slices.Clone(*buffer)
}

// buffers spare each encoding the copies of a growing list.
var buffers = sync.Pool{New: func() any { return new([]byte) }}

// Unmarshal decodes what Marshal wrote for a T. Empty lists and maps come back nil.
func Unmarshal[T any](data []byte) (T, error) {
	var value T
	if len(data) == 0 || data[0] != Version {
		return value, fmt.Errorf("%w: not of version %d", ErrMalformed, Version)
	}
	in := &reader{data: data[1:]}
	coderOf(reflect.TypeFor[T]()).decode(in, unsafe.Pointer(&value))
	if in.failed || in.unread() > 0 {
		return value, fmt.Errorf("%w: not a %T", ErrMalformed, value)
	}
	return value, nil
}
