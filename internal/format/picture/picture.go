// Package picture joins the regions of a picture, and writes it as a PNG.
package picture

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/draw"
	"iter"

	"github.com/klauspost/compress/zlib"
)

// Join returns a picture made of regions, each of which has its place as its bounds.
func Join(bounds image.Rectangle, regions iter.Seq2[string, image.RGBA]) *image.RGBA {
	whole := image.NewRGBA(bounds)
	for _, region := range regions {
		draw.Draw(whole, region.Rect, &region, region.Rect.Min, draw.Src)
	}
	return whole
}

// PNG encodes an opaque picture. Every edit pays for this, so unlike image/png
// it tries no filters: each row is stored as its difference from the one above.
func PNG(picture *image.RGBA) ([]byte, error) {
	const level, filterUp = 5, 2
	var compressed bytes.Buffer
	deflate, err := zlib.NewWriterLevel(&compressed, level)
	if err != nil {
		return nil, err
	}
	size := picture.Rect.Size()
	above, line := make([]byte, 4*size.X), make([]byte, 1+3*size.X)
	line[0] = filterUp
	for y := range size.Y {
		row := picture.Pix[y*picture.Stride:][:4*size.X]
		for x := range size.X {
			to, pixel, upper := line[1+3*x:][:3], row[4*x:][:3], above[4*x:][:3]
			to[0], to[1], to[2] = pixel[0]-upper[0], pixel[1]-upper[1], pixel[2]-upper[2]
		}
		if _, err := deflate.Write(line); err != nil {
			return nil, err
		}
		above = row
	}
	if err := deflate.Close(); err != nil {
		return nil, err
	}
	const bitsPerChannel, truecolor = 8, 2
	header := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(size.X)), uint32(size.Y))
	file := appendChunk([]byte("\x89PNG\r\n\x1a\n"), "IHDR", append(header, bitsPerChannel, truecolor, 0, 0, 0))
	return appendChunk(appendChunk(file, "IDAT", compressed.Bytes()), "IEND", nil), nil
}

func appendChunk(file []byte, kind string, data []byte) []byte {
	file = binary.BigEndian.AppendUint32(file, uint32(len(data)))
	start := len(file)
	file = append(append(file, kind...), data...)
	return binary.BigEndian.AppendUint32(file, crc32.ChecksumIEEE(file[start:]))
}
