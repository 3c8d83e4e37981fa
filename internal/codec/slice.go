package codec

import (
	"encoding/binary"
	"reflect"
	"unsafe"

	"github.com/cityc/cityc/internal/geom"
)

// sliceHeader is a slice of any type as it lies in memory.
type sliceHeader struct {
	first            unsafe.Pointer
	length, capacity int
}

// runCoder encodes and decodes a number of elements that follow each other in memory.
type runCoder struct {
	encode func(out []byte, first unsafe.Pointer, count int) []byte
	decode func(in *reader, first unsafe.Pointer, count int)
}

func sliceCoder(t reflect.Type, element *coder) coder {
	elements, allocate := eachElement(t, element), allocator(t)
	switch kind := t.Elem().Kind(); {
	case t.Elem() == reflect.TypeFor[geom.Point]():
		elements = asSteps
	case kind == reflect.Uint8, kind == reflect.Uint16, kind == reflect.Uint32, kind == reflect.Int16,
		kind == reflect.Int32, kind == reflect.Float32, kind == reflect.Float64:
		elements = asInMemory(int(t.Elem().Size()))
	}
	return coder{
		func(out []byte, p unsafe.Pointer) []byte {
			slice := (*sliceHeader)(p)
			return elements.encode(binary.AppendUvarint(out, uint64(slice.length)), slice.first, slice.length)
		},
		func(in *reader, p unsafe.Pointer) {
			if length := in.length(); length > 0 {
				first := allocate(in, length)
				*(*sliceHeader)(p) = sliceHeader{first, length, length}
				elements.decode(in, first, length)
			}
		},
	}
}

func allocator(t reflect.Type) func(in *reader, count int) unsafe.Pointer {
	switch t.Elem() {
	case reflect.TypeFor[geom.Point]():
		return func(in *reader, count int) unsafe.Pointer {
			return unsafe.Pointer(&in.points.take(count, in.unread())[0])
		}
	case reflect.TypeFor[geom.Ring]():
		return func(in *reader, count int) unsafe.Pointer {
			return unsafe.Pointer(&in.rings.take(count, in.unread())[0])
		}
	case reflect.TypeFor[geom.Polygon]():
		return func(in *reader, count int) unsafe.Pointer {
			return unsafe.Pointer(&in.polygons.take(count, in.unread())[0])
		}
	}
	return func(_ *reader, count int) unsafe.Pointer { return reflect.MakeSlice(t, count, count).UnsafePointer() }
}

func eachElement(list reflect.Type, element *coder) runCoder {
	size := int(list.Elem().Size())
	return runCoder{
		func(out []byte, first unsafe.Pointer, count int) []byte {
			for i := range count {
				out = element.encode(out, unsafe.Add(first, i*size))
			}
			return out
		},
		func(in *reader, first unsafe.Pointer, count int) {
			for i := range count {
				element.decode(in, unsafe.Add(first, i*size))
			}
		},
	}
}

var asSteps = runCoder{
	func(out []byte, first unsafe.Pointer, count int) []byte {
		var before geom.Point
		for _, p := range unsafe.Slice((*geom.Point)(first), count) {
			out = binary.AppendVarint(binary.AppendVarint(out, p.X-before.X), p.Y-before.Y)
			before = p
		}
		return out
	},
	func(in *reader, first unsafe.Pointer, count int) {
		var at geom.Point
		points := unsafe.Slice((*geom.Point)(first), count)
		for i := range points {
			at = at.Add(geom.Point{X: in.signed(), Y: in.signed()})
			points[i] = at
		}
	},
}

// asInMemory copies numbers of a size in bytes. Every supported machine is little-endian.
func asInMemory(size int) runCoder {
	return runCoder{
		func(out []byte, first unsafe.Pointer, count int) []byte {
			return append(out, unsafe.Slice((*byte)(first), count*size)...)
		},
		func(in *reader, first unsafe.Pointer, count int) {
			copy(unsafe.Slice((*byte)(first), count*size), in.take(count*size))
		},
	}
}
