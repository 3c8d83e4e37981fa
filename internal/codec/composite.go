package codec

import (
	"bytes"
	"encoding/binary"
	"reflect"
	"slices"
	"unsafe"

	"github.com/cityc/cityc/internal/geom"
)

func pointerCoder(target *coder) coder {
	return coder{
		func(out []byte, v reflect.Value) []byte {
			if out = appendBool(out, !v.IsNil()); v.IsNil() {
				return out
			}
			return target.encode(out, v.Elem())
		},
		func(in *reader, v reflect.Value) {
			if in.unsigned() != 0 {
				v.Set(reflect.New(v.Type().Elem()))
				target.decode(in, v.Elem())
			}
		},
	}
}

func structCoder(t reflect.Type, begun map[reflect.Type]*coder) coder {
	var indices []int
	var fields []*coder
	for i := range t.NumField() {
		if t.Field(i).IsExported() {
			indices, fields = append(indices, i), append(fields, compile(t.Field(i).Type, begun))
		}
	}
	if len(fields) == 0 { // still takes a byte, as reader.length assumes
		return coder{
			func(out []byte, _ reflect.Value) []byte { return append(out, 0) },
			func(in *reader, _ reflect.Value) { in.take(1) },
		}
	}
	return coder{
		func(out []byte, v reflect.Value) []byte {
			for i, field := range fields {
				out = field.encode(out, v.Field(indices[i]))
			}
			return out
		},
		func(in *reader, v reflect.Value) {
			for i, field := range fields {
				field.decode(in, v.Field(indices[i]))
			}
		},
	}
}

func elementsCoder(element *coder) coder {
	return coder{
		func(out []byte, v reflect.Value) []byte {
			for i := range v.Len() {
				out = element.encode(out, v.Index(i))
			}
			return out
		},
		func(in *reader, v reflect.Value) {
			for i := range v.Len() {
				element.decode(in, v.Index(i))
			}
		},
	}
}

func sliceCoder(t reflect.Type, element *coder) coder {
	elements := elementsCoder(element)
	switch kind := t.Elem().Kind(); {
	case t.Elem() == reflect.TypeFor[geom.Point]():
		elements = pointsCoder
	case kind == reflect.Uint8, kind == reflect.Uint16, kind == reflect.Uint32, kind == reflect.Int16,
		kind == reflect.Int32, kind == reflect.Float32, kind == reflect.Float64:
		elements = memoryCoder
	}
	return coder{
		func(out []byte, v reflect.Value) []byte {
			return elements.encode(binary.AppendUvarint(out, uint64(v.Len())), v)
		},
		func(in *reader, v reflect.Value) {
			if length := in.length(); length > 0 {
				v.Grow(length)
				v.SetLen(length)
				v.SetCap(length)
				elements.decode(in, v)
			}
		},
	}
}

var pointsCoder = coder{
	func(out []byte, v reflect.Value) []byte {
		var before geom.Point
		for _, p := range unsafe.Slice((*geom.Point)(v.UnsafePointer()), v.Len()) {
			out = binary.AppendVarint(binary.AppendVarint(out, p.X-before.X), p.Y-before.Y)
			before = p
		}
		return out
	},
	func(in *reader, v reflect.Value) {
		var at geom.Point
		points := unsafe.Slice((*geom.Point)(v.UnsafePointer()), v.Len())
		for i := range points {
			at = at.Add(geom.Point{X: in.signed(), Y: in.signed()})
			points[i] = at
		}
	},
}

// memoryCoder copies numbers as they lie in memory. Every supported machine is little-endian.
var memoryCoder = coder{
	func(out []byte, v reflect.Value) []byte { return append(out, memoryOf(v)...) },
	func(in *reader, v reflect.Value) { copy(memoryOf(v), in.take(len(memoryOf(v)))) },
}

func memoryOf(slice reflect.Value) []byte {
	return unsafe.Slice((*byte)(slice.UnsafePointer()), slice.Len()*int(slice.Type().Elem().Size()))
}

func mapCoder(t reflect.Type, key, element *coder) coder {
	return coder{
		func(out []byte, v reflect.Value) []byte {
			entries := make([][]byte, 0, v.Len())
			k, e := reflect.New(t.Key()).Elem(), reflect.New(t.Elem()).Elem()
			for entry := v.MapRange(); entry.Next(); {
				k.SetIterKey(entry)
				e.SetIterValue(entry)
				entries = append(entries, element.encode(key.encode(nil, k), e))
			}
			slices.SortFunc(entries, bytes.Compare)
			return append(binary.AppendUvarint(out, uint64(len(entries))), bytes.Join(entries, nil)...)
		},
		func(in *reader, v reflect.Value) {
			for range in.length() {
				if v.IsNil() {
					v.Set(reflect.MakeMap(t))
				}
				k, e := reflect.New(t.Key()).Elem(), reflect.New(t.Elem()).Elem()
				key.decode(in, k)
				element.decode(in, e)
				v.SetMapIndex(k, e)
			}
		},
	}
}
