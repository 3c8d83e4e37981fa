package mesh

import (
	"errors"
	"math"
	"unsafe"

	"github.com/cityc/cityc/internal/geom"
)

// Layout describes a packed mesh. The data beside it is laid out as a glTF
// buffer, so that a city's GLB is a header followed by its tiles' data, unchanged.
type Layout struct {
	Name       string
	Origin     geom.Vec3
	Features   []string
	Size       int // bytes of data, a multiple of 4
	Primitives []PrimitiveLayout
}

// PrimitiveLayout says where one primitive lies in the data.
type PrimitiveLayout struct {
	Material                                           Material
	Vertices, Triangles                                int
	Min, Max                                           [3]float32 // of the positions, in glTF's axes
	ShortIndices                                       bool       // 16 bits each, not 32
	Positions, Normals, UVs, Colors, Features, Indices Span
}

// Span is a range of bytes that starts at a multiple of 4. An absent attribute has length 0.
type Span struct{ Offset, Length int }

// Pack lays a mesh out as a glTF buffer.
func Pack(m Mesh) (Layout, []byte) {
	room := 0
	for _, p := range m.Primitives {
		room += 4*(len(p.Positions)+len(p.Normals)+len(p.UVs)+len(p.Features)) + len(p.Colors) + (indexSize(p)*len(p.Indices)+3)&^3
	}
	data := make([]byte, 0, room)
	allot := func(length int) Span {
		span := Span{len(data), length}
		data = data[:len(data)+(length+3)&^3]
		return span
	}
	add := func(bytes []byte) Span {
		span := allot(len(bytes))
		copy(data[span.Offset:], bytes)
		return span
	}
	layout := Layout{Name: m.Name, Origin: m.Origin, Features: m.Features}
	for _, p := range m.Primitives {
		packed := PrimitiveLayout{
			Material: p.Material, Vertices: len(p.Positions) / 3, Triangles: len(p.Indices) / 3,
			Positions: add(bytesOf(p.Positions)), Normals: add(bytesOf(p.Normals)), UVs: add(bytesOf(p.UVs)),
			Colors: add(p.Colors), Features: add(bytesOf(p.Features)),
		}
		packed.Min, packed.Max = extremes(p.Positions)
		if packed.ShortIndices = indexSize(p) == 2; packed.ShortIndices {
			packed.Indices = allot(2 * len(p.Indices))
			convert(view[uint16](data, packed.Indices), p.Indices)
		} else {
			packed.Indices = add(bytesOf(p.Indices))
		}
		layout.Primitives = append(layout.Primitives, packed)
	}
	layout.Size = len(data)
	return layout, data
}

// indexSize is in bytes. glTF reserves the greatest index to restart a strip.
func indexSize(p Primitive) int {
	if len(p.Positions)/3 <= math.MaxUint16 {
		return 2
	}
	return 4
}

// Unpack reverses Pack. The mesh shares memory with the data, so it must not be changed.
func Unpack(layout Layout, data []byte) (Mesh, error) {
	if len(data) != layout.Size {
		return Mesh{}, errors.New("mesh data does not match its layout")
	}
	m := Mesh{Name: layout.Name, Origin: layout.Origin, Features: layout.Features}
	for _, packed := range layout.Primitives {
		p := Primitive{
			Material: packed.Material, Positions: view[float32](data, packed.Positions),
			Normals: view[float32](data, packed.Normals), UVs: view[float32](data, packed.UVs),
			Colors: view[uint8](data, packed.Colors), Features: view[float32](data, packed.Features),
		}
		if packed.ShortIndices {
			p.Indices = make([]uint32, 3*packed.Triangles)
			convert(p.Indices, view[uint16](data, packed.Indices))
		} else {
			p.Indices = view[uint32](data, packed.Indices)
		}
		m.Primitives = append(m.Primitives, p)
	}
	return m, nil
}

func extremes(positions []float32) (low, high [3]float32) {
	copy(low[:], positions)
	high = low
	for ; len(positions) >= 3; positions = positions[3:] {
		for axis, value := range positions[:3] {
			if value < low[axis] {
				low[axis] = value
			} else if value > high[axis] {
				high[axis] = value
			}
		}
	}
	return low, high
}

type number interface {
	uint8 | uint16 | uint32 | float32
}

func convert[To, From number](to []To, from []From) {
	for i, value := range from {
		to[i] = To(value)
	}
}

// bytesOf and view rely on the machine being little-endian, as glTF is.
func bytesOf[T number](values []T) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), len(values)*int(unsafe.Sizeof(T(0))))
}

func view[T number](data []byte, span Span) []T {
	if span.Length == 0 {
		return nil
	}
	bytes := data[span.Offset : span.Offset+span.Length]
	return unsafe.Slice((*T)(unsafe.Pointer(&bytes[0])), len(bytes)/int(unsafe.Sizeof(T(0))))
}
