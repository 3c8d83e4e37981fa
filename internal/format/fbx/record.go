// Package fbx writes binary FBX 7.5, in metres with y up.
package fbx

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"

	"github.com/klauspost/compress/zlib"
)

const (
	version = 7500
	// recordHeader is the bytes of a record before its name: the offset of its
	// end, the number and length of its properties, and the length of its name.
	recordHeader = 3*8 + 1
)

// record is a node of the file's tree.
type record struct {
	name       string
	properties []any
	children   []record
}

// encoded is a property that is already in the file's form, such as an array.
type encoded []byte

func leaf(name string, properties ...any) record { return record{name: name, properties: properties} }

func (r record) with(children ...record) record {
	r.children = append(r.children, children...)
	return r
}

var le = binary.LittleEndian

// appendTo appends the record to some bytes that start at an offset in the file.
func (r record) appendTo(data []byte, offset int64) []byte {
	start := len(data)
	data = append(append(append(data, make([]byte, recordHeader-1)...), byte(len(r.name))), r.name...)
	for _, property := range r.properties {
		data = appendProperty(data, property)
	}
	le.PutUint64(data[start+8:], uint64(len(r.properties)))
	le.PutUint64(data[start+16:], uint64(len(data)-start-recordHeader-len(r.name)))
	for _, child := range r.children {
		data = child.appendTo(data, offset)
	}
	if len(r.children) > 0 || len(r.properties) == 0 {
		data = endList(data)
	}
	le.PutUint64(data[start:], uint64(offset)+uint64(len(data)))
	return data
}

// endList appends the empty record that ends a list of them.
func endList(data []byte) []byte { return append(data, make([]byte, recordHeader)...) }

func appendProperty(data []byte, property any) []byte {
	switch value := property.(type) {
	case bool:
		if value {
			return append(data, 'C', 1)
		}
		return append(data, 'C', 0)
	case int:
		return le.AppendUint32(append(data, 'I'), uint32(value))
	case int64:
		return le.AppendUint64(append(data, 'L'), uint64(value))
	case float64:
		return le.AppendUint64(append(data, 'D'), math.Float64bits(value))
	case string:
		return append(le.AppendUint32(append(data, 'S'), uint32(len(value))), value...)
	case []byte:
		return append(le.AppendUint32(append(data, 'R'), uint32(len(value))), value...)
	case encoded:
		return append(data, value...)
	}
	panic(fmt.Sprintf("fbx: a property cannot be a %T", property))
}

// Relocate returns a copy of records that were written for the start of a file, to stand at an offset.
func Relocate(records []byte, offset int64) []byte {
	moved := bytes.Clone(records)
	for at := 0; at < len(moved); {
		// Children follow their parent's properties, so stepping over those meets every record.
		header := moved[at : at+recordHeader]
		if end := le.Uint64(header); end > 0 {
			le.PutUint64(header, end+uint64(offset))
		}
		at += recordHeader + int(header[recordHeader-1]) + int(le.Uint64(header[16:]))
	}
	return moved
}

// packer deflates arrays. It is kept from one to the next, since its tables are large.
type packer struct{ deflate *zlib.Writer }

func (p *packer) doubles(values []float64) encoded {
	raw := make([]byte, 0, 8*len(values))
	for _, value := range values {
		raw = le.AppendUint64(raw, math.Float64bits(value))
	}
	return p.array('d', len(values), raw)
}

func (p *packer) ints(values []int32) encoded {
	raw := make([]byte, 0, 4*len(values))
	for _, value := range values {
		raw = le.AppendUint32(raw, uint32(value))
	}
	return p.array('i', len(values), raw)
}

func (p *packer) array(kind byte, count int, raw []byte) encoded {
	const deflated, level = 1, 2
	var packed bytes.Buffer
	// Neither this level nor a write to memory can fail.
	if p.deflate == nil {
		p.deflate, _ = zlib.NewWriterLevel(&packed, level)
	}
	p.deflate.Reset(&packed)
	_, _ = p.deflate.Write(raw)
	_ = p.deflate.Close()
	header := le.AppendUint32(le.AppendUint32(le.AppendUint32([]byte{kind}, uint32(count)), deflated), uint32(packed.Len()))
	return append(header, packed.Bytes()...)
}
