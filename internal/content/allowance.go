package content

import (
	"bytes"
	"errors"
	"io"
	"slices"

	"github.com/cityc/cityc/internal/diag"
)

// Limits on unpacking. Real data shrinks at most about a hundredfold, except
// small files that are nearly blank, such as the heights of open sea.
const (
	mostBytes     = 2 << 30
	freeBytes     = 128 << 20
	greatestRatio = 200 // the quickest gzip of zeros gives 229
)

// Allowance is how many more bytes one file may unpack to.
type Allowance struct{ left uint64 }

// NewAllowance returns the allowance of a file of this size.
func NewAllowance(packedBytes int) *Allowance {
	return &Allowance{min(mostBytes, max(freeBytes, uint64(packedBytes)*greatestRatio))}
}

// Take counts bytes against the allowance before they are unpacked.
func (a *Allowance) Take(count uint64) error {
	if count > a.left {
		return diag.New("unpack-limit", "the file unpacks to more than %d times its size or %d GiB, like a decompression bomb",
			greatestRatio, mostBytes>>30).Fix("if it is real data, unpack it first or cut out the area that you need")
	}
	a.left -= count
	return nil
}

// readStream also holds the part read so far to its own allowance, so a large bomb fails as early as a small one.
func (a *Allowance) readStream(stream io.Reader, packed *bytes.Reader) ([]byte, error) {
	var chunks [][]byte
	total := uint64(0)
	for size := 4 << 10; ; size = min(2*size, 4<<20) {
		chunk := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
		count, err := io.CopyN(chunk, stream, int64(size))
		total += uint64(count)
		if over := NewAllowance(int(packed.Size()) - packed.Len()).Take(total); over != nil {
			return nil, over
		}
		if over := a.Take(uint64(count)); over != nil {
			return nil, over
		}
		chunks = append(chunks, chunk.Bytes())
		if errors.Is(err, io.EOF) {
			return slices.Concat(chunks...), nil
		} else if err != nil {
			return nil, err
		}
	}
}
