package geotiff

import (
	"encoding/binary"
	"math"
	"strings"

	"github.com/cityc/cityc/internal/raster"
)

const (
	tagWidth          = 256
	tagHeight         = 257
	tagBits           = 258
	tagCompression    = 259
	tagPhotometric    = 262
	tagStripOffsets   = 273
	tagBands          = 277
	tagRowsPerStrip   = 278
	tagStripLengths   = 279
	tagPlanes         = 284
	tagPredictor      = 317
	tagTileWidth      = 322
	tagTileHeight     = 323
	tagTileOffsets    = 324
	tagTileLengths    = 325
	tagSampleFormat   = 339
	tagPixelScale     = 33550
	tagTiePoints      = 33922
	tagTransformation = 34264
	tagKeys           = 34735
	tagKeyNumbers     = 34736
	tagKeyTexts       = 34737
	tagMetadata       = 42112
	tagNoData         = 42113
)

const typeDouble = 12

// typeSizes holds the bytes of each type of field that matters here.
var typeSizes = map[uint64]uint64{1: 1, 2: 1, 3: 2, 4: 4, typeDouble: 8, 16: 8}

// directory is the fields of one image.
type directory struct {
	file   []byte
	order  binary.ByteOrder
	fields map[uint64]field
}

type field struct {
	kind uint64
	data []byte
}

// slice returns a range of the file, if it has that.
func (d *directory) slice(offset, length uint64) ([]byte, bool) {
	if size := uint64(len(d.file)); offset > size || length > size-offset {
		return nil, false
	}
	return d.file[offset : offset+length], true
}

// unsigned reads an integer of 1, 2, 4 or 8 bytes.
func unsigned(order binary.ByteOrder, data []byte) uint64 {
	switch len(data) {
	case 1:
		return uint64(data[0])
	case 2:
		return uint64(order.Uint16(data))
	case 4:
		return uint64(order.Uint32(data))
	}
	return order.Uint64(data)
}

func readDirectory(data []byte) (*directory, error) {
	cutShort := raster.Damaged("the TIFF is cut short")
	if len(data) < 16 {
		return nil, cutShort
	}
	d := &directory{file: data, order: binary.LittleEndian, fields: map[uint64]field{}}
	if data[0] == 'M' {
		d.order = binary.BigEndian
	}
	word, countSize := uint64(4), uint64(2)
	if d.order.Uint16(data[2:]) == '+' { // BigTIFF
		word, countSize = 8, 8
	}
	start, entrySize := unsigned(d.order, data[word:2*word]), 4+2*word
	count, ok := d.slice(start, countSize)
	if !ok {
		return nil, cutShort
	}
	entries, ok := d.slice(start+countSize, min(math.MaxUint16, unsigned(d.order, count))*entrySize)
	if !ok {
		return nil, cutShort
	}
	for ; len(entries) > 0; entries = entries[entrySize:] {
		f, value := field{kind: unsigned(d.order, entries[2:4])}, entries[4+word:entrySize]
		if length := typeSizes[f.kind] * min(math.MaxUint32, unsigned(d.order, entries[4:4+word])); length <= word {
			f.data = value[:length]
		} else if f.data, ok = d.slice(unsigned(d.order, value), length); !ok {
			return nil, cutShort
		}
		d.fields[unsigned(d.order, entries[:2])] = f
	}
	return d, nil
}

func (d *directory) integers(tag uint64) (values []uint64) {
	f := d.fields[tag]
	for data, size := f.data, typeSizes[f.kind]; len(data) > 0; data = data[size:] {
		values = append(values, unsigned(d.order, data[:size]))
	}
	return values
}

func (d *directory) integer(tag, otherwise uint64) uint64 {
	if values := d.integers(tag); len(values) > 0 {
		return values[0]
	}
	return otherwise
}

func (d *directory) doubles(tag uint64) (values []float64) {
	if d.fields[tag].kind == typeDouble {
		for _, bits := range d.integers(tag) {
			values = append(values, math.Float64frombits(bits))
		}
	}
	return values
}

func (d *directory) text(tag uint64) string {
	return strings.TrimRight(string(d.fields[tag].data), "\x00")
}
