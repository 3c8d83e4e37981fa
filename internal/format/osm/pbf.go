package osm

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"

	"github.com/klauspost/compress/zlib"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
)

// largestBlock is the format's own limit, in bytes.
const largestBlock = 32 << 20

var errBlock = dataset.Damaged("the PBF data is cut short or damaged")

// IsPBF reports whether a file starts with the header block of the PBF format.
func IsPBF(data []byte) bool {
	return bytes.HasPrefix(data, []byte{0, 0}) && bytes.Contains(data[:min(len(data), 128)], []byte("\x0a\x09OSMHeader"))
}

// ReadPBF reads the binary format, with dense or plain nodes, and with or without places on its ways.
func ReadPBF(data []byte) (dataset.Dataset, error) {
	p := &pbf{allowance: content.NewAllowance(len(data))}
	for len(data) > 0 && p.fault == nil {
		if len(data) < 4 || uint64(binary.BigEndian.Uint32(data)) > uint64(len(data)-4) {
			return dataset.Dataset{}, errBlock
		}
		end := 4 + int(binary.BigEndian.Uint32(data))
		kind, size := "", uint64(0)
		for f := range p.fields(data[4:end]) {
			switch f.number {
			case 1:
				kind = string(f.bytes)
			case 3:
				size = f.value
			}
		}
		if data = data[end:]; size > uint64(len(data)) || size == 0 {
			return dataset.Dataset{}, errBlock
		}
		switch kind {
		case "OSMHeader":
			p.header(p.unpack(data[:size]))
		case "OSMData":
			p.block(p.unpack(data[:size]))
		}
		data = data[size:]
	}
	if p.fault != nil {
		return dataset.Dataset{}, p.fault
	}
	return p.dataset(), nil
}

// pbf reads one file. Its first fault is kept, and ends every loop over fields.
type pbf struct {
	extract
	allowance *content.Allowance
	fault     error

	// Of the current block:
	words                             []string
	granularity, latOffset, lonOffset int64
}

func (p *pbf) fail(err error) {
	if p.fault == nil {
		p.fault = err
	}
}

func (p *pbf) unpack(blob []byte) []byte {
	var stream io.ReadCloser
	size, err := uint64(0), errors.New("no data")
	for f := range p.fields(blob) {
		switch f.number {
		case 1:
			return f.bytes
		case 2:
			size = f.value
		case 3:
			stream, err = zlib.NewReader(bytes.NewReader(f.bytes))
		case 7:
			stream, err = content.OpenZstandard(bytes.NewReader(f.bytes))
		case 4, 5, 6:
			p.fail(diag.New("unknown-format", "the PBF data is packed with LZMA, bzip2 or LZ4, which cityc does not read").
				Fix("pack it the usual way: `osmium cat -o city.osm.pbf`"))
		}
	}
	if err != nil || size > largestBlock {
		p.fail(errBlock)
		return nil
	}
	if p.fail(p.allowance.Take(size)); p.fault != nil {
		return nil
	}
	block := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, err = block.ReadFrom(io.LimitReader(stream, int64(size)+1)) // reading to the end checks the sum
	if errors.Join(err, stream.Close()) != nil || uint64(block.Len()) != size {
		p.fail(errBlock)
	}
	return block.Bytes()
}

func (p *pbf) header(block []byte) {
	for f := range p.fields(block) {
		switch needed := string(f.bytes); {
		case f.number == 1:
			var sides [5]float64 // left, right, top and bottom, from 1
			for side := range p.fields(f.bytes) {
				if side.number < len(sides) {
					sides[side.number] = float64(signed(side.value)) / 1e9
				}
			}
			p.addBounds(placeAt(sides[1], sides[4]), placeAt(sides[2], sides[3]))
		case f.number == 4 && needed != "OsmSchema-V0.6" && needed != "DenseNodes" && needed != "LocationsOnWays":
			p.fail(diag.New("unknown-format", "the PBF data needs %.40q, which cityc does not read", needed).
				Fix("for a history file, pick one moment with `osmium time-filter`"))
		}
	}
}
