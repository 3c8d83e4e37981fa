package codec

import (
	"bytes"
	"encoding/binary"
	"reflect"
	"slices"
	"unsafe"
)

func pointerCoder(t reflect.Type, target *coder) coder {
	return coder{
		func(out []byte, p unsafe.Pointer) []byte {
			pointer := *(*unsafe.Pointer)(p)
			if out = appendBool(out, pointer != nil); pointer == nil {
				return out
			}
			return target.encode(out, pointer)
		},
		func(in *reader, p unsafe.Pointer) {
			if in.unsigned() != 0 {
				*(*unsafe.Pointer)(p) = reflect.New(t).UnsafePointer()
				target.decode(in, *(*unsafe.Pointer)(p))
			}
		},
	}
}

func structCoder(t reflect.Type, begun map[reflect.Type]*coder) coder {
	type field struct {
		*coder
		offset uintptr
	}
	var fields []field
	for each := range t.Fields() {
		if each.IsExported() {
			fields = append(fields, field{compile(each.Type, begun), each.Offset})
		}
	}
	if len(fields) == 0 { // still takes a byte, as reader.length assumes
		return coder{
			func(out []byte, _ unsafe.Pointer) []byte { return append(out, 0) },
			func(in *reader, _ unsafe.Pointer) { in.take(1) },
		}
	}
	return coder{
		func(out []byte, p unsafe.Pointer) []byte {
			for _, f := range fields {
				out = f.encode(out, unsafe.Add(p, f.offset))
			}
			return out
		},
		func(in *reader, p unsafe.Pointer) {
			for _, f := range fields {
				f.decode(in, unsafe.Add(p, f.offset))
			}
		},
	}
}

func arrayCoder(t reflect.Type, element *coder) coder {
	elements, length := eachElement(t, element), t.Len()
	return coder{
		func(out []byte, p unsafe.Pointer) []byte { return elements.encode(out, p, length) },
		func(in *reader, p unsafe.Pointer) { elements.decode(in, p, length) },
	}
}

func mapCoder(t reflect.Type, key, element *coder) coder {
	return coder{
		func(out []byte, p unsafe.Pointer) []byte {
			v := reflect.NewAt(t, p).Elem()
			entries := make([][]byte, 0, v.Len())
			k, e := reflect.New(t.Key()), reflect.New(t.Elem())
			for entry := v.MapRange(); entry.Next(); {
				k.Elem().SetIterKey(entry)
				e.Elem().SetIterValue(entry)
				entries = append(entries, element.encode(key.encode(nil, k.UnsafePointer()), e.UnsafePointer()))
			}
			slices.SortFunc(entries, bytes.Compare)
			return append(binary.AppendUvarint(out, uint64(len(entries))), bytes.Join(entries, nil)...)
		},
		func(in *reader, p unsafe.Pointer) {
			v := reflect.NewAt(t, p).Elem()
			for range in.length() {
				if v.IsNil() {
					v.Set(reflect.MakeMap(t))
				}
				k, e := reflect.New(t.Key()), reflect.New(t.Elem())
				key.decode(in, k.UnsafePointer())
				element.decode(in, e.UnsafePointer())
				v.SetMapIndex(k.Elem(), e.Elem())
			}
		},
	}
}
