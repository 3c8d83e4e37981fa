package gltf

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"
)

var widths = map[string]int{"SCALAR": 1, "VEC2": 2, "VEC3": 3, "VEC4": 4}

// components gives each type of number its bytes, the value that means 1 when normalized, and its reader.
var components = map[int]struct {
	size int
	full float64
	read func([]byte) float64
}{
	typeInt8:    {1, math.MaxInt8, func(b []byte) float64 { return float64(int8(b[0])) }},
	typeUint8:   {1, math.MaxUint8, func(b []byte) float64 { return float64(b[0]) }},
	typeInt16:   {2, math.MaxInt16, func(b []byte) float64 { return float64(int16(binary.LittleEndian.Uint16(b))) }},
	typeUint16:  {2, math.MaxUint16, func(b []byte) float64 { return float64(binary.LittleEndian.Uint16(b)) }},
	typeUint32:  {4, math.MaxUint32, func(b []byte) float64 { return float64(binary.LittleEndian.Uint32(b)) }},
	typeFloat32: {4, 1, func(b []byte) float64 { return float64(math.Float32frombits(binary.LittleEndian.Uint32(b))) }},
}

// table is an accessor's numbers, row by row. One that is not finite reads as 0.
type table struct {
	width  int
	values []float64
	broken bool // by a number that is not finite
}

func (t table) rows() int { return len(t.values) / max(t.width, 1) }

func (t table) row(index int) []float64 { return t.values[index*t.width:][:t.width] }

// attribute reads a named accessor, whose rows have one of some widths. An absent one has no rows.
func (r *reader) attribute(attributes map[string]int, name string, allowed ...int) (table, error) {
	index, present := attributes[name]
	if !present {
		return table{}, nil
	}
	read, err := r.accessor(index, allowed...)
	if err != nil {
		return read, fmt.Errorf("%s: %w", name, err)
	}
	return read, nil
}

func (r *reader) accessor(index int, allowed ...int) (table, error) {
	a, err := entry(r.doc.Accessors, index, "accessor")
	if err != nil {
		return table{}, err
	}
	if !slices.Contains(allowed, widths[a.Type]) {
		return table{}, fmt.Errorf("accessor %d cannot be of type %q here", index, a.Type)
	}
	read, err := r.dense(*a)
	if err != nil || a.Sparse == nil {
		return read, err
	}
	where, what := a.Sparse.Indices, a.Sparse.Values
	where.Type, where.Count = "SCALAR", a.Sparse.Count
	what.Type, what.Count, what.ComponentType, what.Normalized = a.Type, a.Sparse.Count, a.ComponentType, a.Normalized
	rows, errRows := r.dense(where)
	values, errValues := r.dense(what)
	if err := errors.Join(errRows, errValues); err != nil {
		return table{}, err
	}
	for i, row := range rows.values {
		if row < 0 || row >= float64(a.Count) {
			return table{}, fmt.Errorf("sparse accessor %d replaces a row that it does not have", index)
		}
		copy(read.row(int(row)), values.row(i))
	}
	read.broken = read.broken || values.broken
	return read, nil
}

func (r *reader) dense(a accessor) (table, error) {
	component, known := components[a.ComponentType]
	if !known || a.Count < 0 {
		return table{}, fmt.Errorf("an accessor has component type %d and count %d", a.ComponentType, a.Count)
	}
	width := widths[a.Type]
	if r.numbers += min(a.Count, maxNumbers+1) * width; r.numbers > maxNumbers {
		return table{}, errTooDetailed
	}
	if a.BufferView == nil || a.Count == 0 {
		return table{width: width, values: make([]float64, a.Count*width)}, nil
	}
	data, stride, err := r.view(*a.BufferView)
	if err != nil {
		return table{}, err
	}
	rowSize := width * component.size
	if stride == 0 {
		stride = rowSize
	}
	if stride < rowSize || stride > len(data)+rowSize || a.ByteOffset < 0 || (a.Count-1)*stride+rowSize > len(data)-a.ByteOffset {
		return table{}, errors.New("an accessor reaches past the end of its buffer view")
	}
	read := table{width: width, values: make([]float64, a.Count*width)}
	for i := range read.values {
		value := component.read(data[a.ByteOffset+i/width*stride+i%width*component.size:])
		if math.IsNaN(value) || math.IsInf(value, 0) {
			value, read.broken = 0, true
		}
		if a.Normalized {
			value = max(value/component.full, -1)
		}
		read.values[i] = value
	}
	return read, nil
}
