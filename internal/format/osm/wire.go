package osm

import (
	"iter"
	"slices"

	"google.golang.org/protobuf/encoding/protowire"
)

// field is one field of a protocol buffer: a number or bytes.
type field struct {
	number int
	value  uint64
	bytes  []byte
	packed bool // it came as bytes
}

func signed(value uint64) int64 { return protowire.DecodeZigZag(value) }

func (p *pbf) fields(message []byte) iter.Seq[field] {
	return func(yield func(field) bool) {
		for len(message) > 0 && p.fault == nil {
			number, kind, size := protowire.ConsumeTag(message)
			f := field{number: int(number), packed: kind == protowire.BytesType}
			switch message = message[max(0, size):]; {
			case size < 0:
			case kind == protowire.VarintType:
				f.value, size = protowire.ConsumeVarint(message)
			case f.packed:
				f.bytes, size = protowire.ConsumeBytes(message)
			default:
				size = protowire.ConsumeFieldValue(number, kind, message)
			}
			if size < 0 {
				p.fail(errBlock)
				return
			}
			if message = message[size:]; !yield(f) {
				return
			}
		}
	}
}

// columns holds the numbers in each field of a message.
type columns [11][]uint64

func (c *columns) first(number int) uint64 {
	if len(c[number]) == 0 {
		return 0
	}
	return c[number][0]
}

// read fills the wanted columns anew, from fields that are packed or repeated.
func (p *pbf) read(c *columns, message []byte, wanted ...int) {
	for _, number := range wanted {
		c[number] = c[number][:0]
	}
	for f := range p.fields(message) {
		if !slices.Contains(wanted, f.number) {
			continue
		}
		if !f.packed {
			c[f.number] = append(c[f.number], f.value)
		}
		for rest := f.bytes; len(rest) > 0; {
			value, size := protowire.ConsumeVarint(rest)
			if size < 0 {
				p.fail(errBlock)
				return
			}
			c[f.number], rest = append(c[f.number], value), rest[size:]
		}
	}
}
