package geotiff

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/klauspost/compress/zlib"
	"golang.org/x/image/tiff/lzw"

	"github.com/cityc/cityc/internal/content"
)

// inflater fills a block from its packed bytes.
type inflater func(block, packed []byte) error

var inflaters = map[uint64]inflater{
	1:     fromStream(func(r io.Reader) (io.ReadCloser, error) { return io.NopCloser(r), nil }),
	5:     fromStream(func(r io.Reader) (io.ReadCloser, error) { return lzw.NewReader(r, lzw.MSB, 8), nil }),
	8:     fromStream(zlib.NewReader),
	32946: fromStream(zlib.NewReader),
	50000: fromStream(content.OpenZstandard),
	32773: unpackBits,
}

var otherCompressions = map[uint64]string{6: "JPEG", 7: "JPEG", 34887: "LERC", 34925: "LZMA", 50001: "WebP", 50002: "JPEG XL"}

func decompressor(code uint64) (inflater, error) {
	if inflate := inflaters[code]; inflate != nil {
		return inflate, nil
	}
	return nil, unsupported("it is compressed with %s", cmp.Or(otherCompressions[code], fmt.Sprint("method ", code)))
}

func fromStream(open func(io.Reader) (io.ReadCloser, error)) inflater {
	return func(block, packed []byte) error {
		stream, err := open(bytes.NewReader(packed))
		if err != nil {
			return err
		}
		_, err = io.ReadFull(stream, block)
		return errors.Join(err, stream.Close())
	}
}

// unpackBits undoes run-length coding: a count, then that many bytes, or one byte to repeat.
func unpackBits(block, packed []byte) error {
	for len(block) > 0 {
		if len(packed) < 2 {
			return io.ErrUnexpectedEOF
		}
		switch count := int(int8(packed[0])); {
		case count == -128:
			packed = packed[1:]
		case count < 0:
			block, packed = block[copy(block, bytes.Repeat(packed[1:2], 1-count)):], packed[2:]
		case count+2 > len(packed):
			return io.ErrUnexpectedEOF
		default:
			block, packed = block[copy(block, packed[1:count+2]):], packed[count+2:]
		}
	}
	return nil
}
