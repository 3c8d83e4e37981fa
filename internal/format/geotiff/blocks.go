package geotiff

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/raster"
)

const (
	formatUnsigned = 1
	formatSigned   = 2
	formatFloat    = 3

	predictDifferences = 2
	predictFloats      = 3
)

// blocks is how an image is cut into strips or tiles, and how those are stored.
type blocks struct {
	*directory
	columns, rows    int
	width, height    int // of a block
	size, bands      int // bytes of a sample, and samples of a pixel within a block
	format           uint64
	offsets, lengths []uint64
}

func newBlocks(d *directory) (*blocks, error) {
	columns, rows := d.integer(tagWidth, 0), d.integer(tagHeight, 0)
	width, height := d.integer(tagTileWidth, columns), d.integer(tagTileHeight, min(rows, d.integer(tagRowsPerStrip, rows)))
	for _, size := range [...][2]uint64{{columns, rows}, {width, height}} {
		if err := raster.Fits(size[0], size[1]); err != nil {
			return nil, err
		}
	}
	bits, bands, format := d.integer(tagBits, 1), d.integer(tagBands, 1), d.integer(tagSampleFormat, formatUnsigned)
	if d.integer(tagPlanes, 1) == 2 {
		bands = 1 // the first band's blocks come first
	}
	const mostBands = 64
	if !slices.Contains([]uint64{8, 16, 32, 64}, bits) || format < formatUnsigned || format > formatFloat ||
		format == formatFloat && bits == 8 || bands == 0 || bands > mostBands {
		return nil, unsupported("it has %d bands of %d bits in sample format %d", bands, bits, format)
	}
	b := &blocks{
		d, int(columns), int(rows), int(width), int(height), int(bits / 8), int(bands), format,
		append(d.integers(tagTileOffsets), d.integers(tagStripOffsets)...), append(d.integers(tagTileLengths), d.integers(tagStripLengths)...),
	}
	count := b.across() * ((b.rows + b.height - 1) / b.height)
	if min(len(b.offsets), len(b.lengths)) < count {
		return nil, raster.Damaged("the TIFF lists fewer than the %d blocks of its image", count)
	}
	b.offsets = b.offsets[:count]
	return b, content.NewAllowance(len(d.file)).Take(uint64(count) * width * height * bands * bits / 8)
}

func (b *blocks) across() int { return (b.columns + b.width - 1) / b.width }

// read converts each sample of the first band. A block that the file leaves out is void.
func (b *blocks) read(convert func(float64) float32) ([]float32, error) {
	inflate, err := decompressor(b.integer(tagCompression, 1))
	if err != nil {
		return nil, err
	}
	predictor := b.integer(tagPredictor, 1)
	if predictor < 1 || predictor > predictFloats {
		return nil, unsupported("it uses predictor %d", predictor)
	}
	values, stride := slices.Repeat([]float32{raster.Void()}, b.columns*b.rows), b.width*b.bands*b.size
	block := make([]byte, stride*min(b.height, b.rows))
	for n, offset := range b.offsets {
		left, top := n%b.across()*b.width, n/b.across()*b.height
		packed, whole := b.slice(offset, b.lengths[n])
		if !whole {
			return nil, raster.Damaged("the TIFF is cut short")
		}
		if len(packed) == 0 {
			continue
		}
		rows := min(b.height, b.rows-top)
		if err := inflate(block[:rows*stride], packed); err != nil {
			return nil, raster.Damaged("block %d of the TIFF cannot be unpacked: %v", n, err)
		}
		for y := range rows {
			b.readRow(values[(top+y)*b.columns+left:][:min(b.width, b.columns-left)], block[y*stride:][:stride], predictor, convert)
		}
	}
	return values, nil
}

func (b *blocks) readRow(values []float32, row []byte, predictor uint64, convert func(float64) float32) {
	if predictor == predictFloats {
		for i := b.bands; i < len(row); i++ {
			row[i] += row[i-b.bands]
		}
	}
	var bits uint64
	for x := range values {
		switch sample := row[x*b.bands*b.size:][:b.size]; predictor {
		case predictDifferences:
			bits += unsigned(b.order, sample)
		case predictFloats: // the row holds all first bytes, then all second bytes, and so on
			var gathered [8]byte
			for k := range b.size {
				gathered[k] = row[(k*b.width+x)*b.bands]
			}
			bits = unsigned(binary.BigEndian, gathered[:b.size])
		default:
			bits = unsigned(b.order, sample)
		}
		values[x] = convert(b.number(bits))
	}
}

// number returns the value of a sample's low bits.
func (b *blocks) number(bits uint64) float64 {
	spare := 64 - 8*b.size
	switch {
	case b.format == formatUnsigned:
		return float64(bits << spare >> spare)
	case b.format == formatSigned:
		return float64(int64(bits) << spare >> spare)
	case b.size == 8:
		return math.Float64frombits(bits)
	case b.size == 4:
		return float64(math.Float32frombits(uint32(bits)))
	}
	sign, exponent, fraction := 1-2*float64(bits>>15&1), int(bits>>10&31), float64(bits&1023)
	switch exponent {
	case 31:
		return math.NaN()
	case 0:
		return sign * math.Ldexp(fraction, -24)
	}
	return sign * math.Ldexp(1024+fraction, exponent-25)
}
