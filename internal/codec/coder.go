package codec

import (
	"encoding/binary"
	"math"
	"reflect"
	"sync"
)

// coder encodes and decodes the addressable values of one type.
type coder struct {
	encode func([]byte, reflect.Value) []byte
	decode func(*reader, reflect.Value)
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
	case reflect.Bool:
		*c = boolCoder
	case reflect.Int, reflect.Int8, reflect.Int16, reflect.Int32, reflect.Int64:
		*c = intCoder
	case reflect.Uint, reflect.Uint8, reflect.Uint16, reflect.Uint32, reflect.Uint64:
		*c = uintCoder
	case reflect.Float32:
		*c = float32Coder
	case reflect.Float64:
		*c = float64Coder
	case reflect.String:
		*c = stringCoder
	case reflect.Pointer:
		*c = pointerCoder(compile(t.Elem(), begun))
	case reflect.Array:
		*c = elementsCoder(compile(t.Elem(), begun))
	case reflect.Slice:
		*c = sliceCoder(t, compile(t.Elem(), begun))
	case reflect.Map:
		*c = mapCoder(t, compile(t.Key(), begun), compile(t.Elem(), begun))
	case reflect.Struct:
		*c = structCoder(t, begun)
	default:
		panic("codec: cannot encode " + t.String())
	}
	return c
}

func appendBool(out []byte, value bool) []byte {
	if value {
		return append(out, 1)
	}
	return append(out, 0)
}

var (
	boolCoder = coder{
		func(out []byte, v reflect.Value) []byte { return appendBool(out, v.Bool()) },
		func(in *reader, v reflect.Value) { v.SetBool(in.unsigned() != 0) },
	}
	intCoder = coder{
		func(out []byte, v reflect.Value) []byte { return binary.AppendVarint(out, v.Int()) },
		func(in *reader, v reflect.Value) { v.SetInt(in.signed()) },
	}
	uintCoder = coder{
		func(out []byte, v reflect.Value) []byte { return binary.AppendUvarint(out, v.Uint()) },
		func(in *reader, v reflect.Value) { v.SetUint(in.unsigned()) },
	}
	float32Coder = coder{
		func(out []byte, v reflect.Value) []byte {
			return binary.LittleEndian.AppendUint32(out, math.Float32bits(float32(v.Float())))
		},
		func(in *reader, v reflect.Value) {
			v.SetFloat(float64(math.Float32frombits(binary.LittleEndian.Uint32(in.take(4)))))
		},
	}
	float64Coder = coder{
		func(out []byte, v reflect.Value) []byte {
			return binary.LittleEndian.AppendUint64(out, math.Float64bits(v.Float()))
		},
		func(in *reader, v reflect.Value) {
			v.SetFloat(math.Float64frombits(binary.LittleEndian.Uint64(in.take(8))))
		},
	}
	stringCoder = coder{
		func(out []byte, v reflect.Value) []byte {
			return append(binary.AppendUvarint(out, uint64(v.Len())), v.String()...)
		},
		func(in *reader, v reflect.Value) { v.SetString(string(in.take(in.length()))) },
	}
)
