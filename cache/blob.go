package cache

import (
	"fmt"
	"hash/maphash"
	"os"
	"slices"
)

// place says where the bytes of a record's blob are.
type place byte

const (
	inRecord  place = iota // after the record's header
	inFile                 // in the blob folder
	elsewhere              // on a server, until Keep brings them to the blob folder
)

// Blobs under this size go into their record, since a file of their own costs more than sharing saves.
const smallBlob = 32 << 10

// Blob is one named entry of a record.
type Blob struct {
	Name   string
	Digest Digest
	// Data is what Put stores. Leave it nil to record a blob that is held
	// elsewhere. It is always nil in a Record: use Read.
	Data []byte

	place  place
	offset int64 // in the record's file
}

// NewBlob returns a blob to store.
func NewBlob(name string, data []byte) Blob { return Blob{Name: name, Digest: Sum(data), Data: data} }

// Read returns the checked bytes of one of the record's blobs, or ErrLost. It
// uses the buffer, which may be nil, if that is large enough.
func (r *Record) Read(blob Blob, buffer []byte) ([]byte, error) {
	path := r.cache.path(recordFolder, r.key)
	if blob.place != inRecord {
		path = r.cache.path(blobFolder, blob.Digest)
	}
	if !r.Holds(blob) { // before a size that came from elsewhere is believed
		return nil, fmt.Errorf("blob %s: %w", blob.Digest, ErrLost)
	}
	data := slices.Grow(buffer[:0], int(blob.Digest.Size))[:blob.Digest.Size]
	if readAt(path, blob.offset, data) == nil && r.cache.matches(blob.Digest, data) {
		return data, nil
	}
	_ = os.Remove(path) // so that the next Put writes it anew
	return nil, fmt.Errorf("blob %s: %w", blob.Digest, ErrLost)
}

// matches checks bytes against their digest. Those that it has checked or stored, it knows by a checksum that is several times as quick.
func (c *Cache) matches(digest Digest, data []byte) bool {
	if len(data) < smallBlob {
		return Sum(data) == digest
	}
	if known, checked := c.checksums.Load(digest); checked {
		return known == quickSum(data)
	}
	if Sum(data) != digest {
		return false
	}
	c.checksums.Store(digest, quickSum(data))
	return true
}

var quickSeed = maphash.MakeSeed()

func quickSum(data []byte) uint64 { return maphash.Bytes(quickSeed, data) }

// Holds reports false for a blob that is held elsewhere and has not been kept here since.
func (r *Record) Holds(blob Blob) bool { return blob.place != elsewhere || r.cache.holds(blob.Digest) }

// Keep stores bytes under their digest, where Read finds them for any record that holds them elsewhere.
func (c *Cache) Keep(digest Digest, data []byte) error {
	if c.holds(digest) {
		return nil
	}
	return c.write(c.path(blobFolder, digest), data)
}

// holds reports whether a blob's file is there at its full size, and counts that as a use.
func (c *Cache) holds(digest Digest) bool {
	path := c.path(blobFolder, digest)
	info, err := os.Stat(path)
	if err != nil || info.Size() != digest.Size {
		return false
	}
	markUsedIfOld(path, info)
	return true
}
