package codec

import (
	"encoding/binary"
	"reflect"
	"sync"
	"unsafe"
)

// coder encodes and decodes the values of one type through pointers to them,
// which is several times as fast as through reflect.Value. It decodes into zeroed memory.
type coder struct {
	encode func([]byte, unsafe.Pointer) []byte
	decode func(*reader, unsafe.Pointer)
}

var coders sync.Map // reflect.Type to *coder

func coderOf(t reflect.Type) *coder {
	if known, ok := coders.Load(t); ok {
		return known.(*coder)
	}
	made := compile(t, map[reflect.Type]*coder{})
	coders.Store(t, made)
	return made
}

// compile enters a coder in begun before it is filled in, so that types can be recursive.
func compile(t reflect.Type, begun map[reflect.Type]*coder) *coder {
	if c := begun[t]; c != nil {
		return c
	}
	c := &coder{}
	begun[t] = c
	switch t.Kind() {
	case reflect.Pointer:
		*c = pointerCoder(t.Elem(), compile(t.Elem(), begun))
	case reflect.Array:
		*c = arrayCoder(t, compile(t.Elem(), begun))
	case reflect.Slice:
		*c = sliceCoder(t, compile(t.Elem(), begun))
	case reflect.Map:
		*c = mapCoder(t, compile(t.Key(), begun), compile(t.Elem(), begun))
	case reflect.Struct:
		*c = structCoder(t, begun)
	default:
		if *c = scalarCoders[t.Kind()]; c.encode == nil {
			panic("codec: cannot encode " + t.String())
		}
	}
	return c
}

var scalarCoders = map[reflect.Kind]coder{
	reflect.Int: signedCoder[int](), reflect.Int8: signedCoder[int8](), reflect.Int16: signedCoder[int16](),
	reflect.Int32: signedCoder[int32](), reflect.Int64: signedCoder[int64](),
	reflect.Uint: unsignedCoder[uint](), reflect.Uint8: unsignedCoder[uint8](), reflect.Uint16: unsignedCoder[uint16](),
	reflect.Uint32: unsignedCoder[uint32](), reflect.Uint64: unsignedCoder[uint64](),
	reflect.Bool: {
		func(out []byte, p unsafe.Pointer) []byte { return appendBool(out, *(*bool)(p)) },
		func(in *reader, p unsafe.Pointer) { *(*bool)(p) = in.unsigned() != 0 },
	},
	reflect.Float32: {
		func(out []byte, p unsafe.Pointer) []byte { return binary.LittleEndian.AppendUint32(out, *(*uint32)(p)) },
		func(in *reader, p unsafe.Pointer) { *(*uint32)(p) = binary.LittleEndian.Uint32(in.take(4)) },
	},
	reflect.Float64: {
		func(out []byte, p unsafe.Pointer) []byte { return binary.LittleEndian.AppendUint64(out, *(*uint64)(p)) },
		func(in *reader, p unsafe.Pointer) { *(*uint64)(p) = binary.LittleEndian.Uint64(in.take(8)) },
	},
	reflect.String: {
		func(out []byte, p unsafe.Pointer) []byte {
			return append(binary.AppendUvarint(out, uint64(len(*(*string)(p)))), *(*string)(p)...)
		},
		func(in *reader, p unsafe.Pointer) {
			if length := in.length(); length > 0 {
				text := in.letters.take(length, in.unread())
				copy(text, in.take(length))
				*(*string)(p) = unsafe.String(&text[0], length)
			}
		},
	},
}

func signedCoder[T int | int8 | int16 | int32 | int64]() coder {
	return coder{
		func(out []byte, p unsafe.Pointer) []byte { return binary.AppendVarint(out, int64(*(*T)(p))) },
		func(in *reader, p unsafe.Pointer) { *(*T)(p) = T(in.signed()) },
	}
}

func unsignedCoder[T uint | uint8 | uint16 | uint32 | uint64]() coder {
	return coder{
		func(out []byte, p unsafe.Pointer) []byte { return binary.AppendUvarint(out, uint64(*(*T)(p))) },
		func(in *reader, p unsafe.Pointer) { *(*T)(p) = T(in.unsigned()) },
	}
}

func appendBool(out []byte, value bool) []byte {
	if value {
		return append(out, 1)
	}
	return append(out, 0)
}
