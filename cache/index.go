package cache

import (
	"crypto/sha256"
	"encoding/binary"
	"os"
	"slices"
	"time"
)

// Index holds the headers of records that were used together, so that finding
// them again takes one file in place of thousands. It is only a short cut. It
// is dropped when the cache is trimmed, and lapses when the records' times are
// due for renewal; a record that is lost meanwhile shows when its blobs are read.
//
// Its file is the time at which it was begun (8), then a key (32) and a header
// for each record, then a SHA-256 as a header has.
type Index struct {
	cache   *Cache
	name    Digest
	begun   time.Time
	headers map[[sha256.Size]byte][]byte
}

// Index returns the index of a name, or an empty one.
func (c *Cache) Index(name Digest) *Index {
	empty := &Index{cache: c, name: name, begun: time.Now()}
	data, err := os.ReadFile(c.path(indexFolder, name))
	if err != nil || len(data) < 8 || !sealed(name, data) {
		return empty
	}
	index := &Index{c, name, time.Unix(int64(binary.LittleEndian.Uint64(data)), 0), map[[sha256.Size]byte][]byte{}}
	if time.Since(index.begun).Abs() > useResolution {
		return empty
	}
	for rest := data[8:]; len(rest) > sha256.Size+lengthSize; {
		key, headers := [sha256.Size]byte(rest), rest[sha256.Size:]
		size := int(binary.LittleEndian.Uint32(headers))
		if size < lengthSize+sha256.Size || size > len(headers) {
			return empty
		}
		index.headers[key], rest = headers[:size], headers[size:]
	}
	return index
}

// Lookup returns the record of a key, from the index if it is there.
func (x *Index) Lookup(key Digest) (*Record, bool) {
	header := x.headers[key.Hash]
	if header == nil {
		return x.cache.Lookup(key)
	}
	blobs, err := decodeHeader(header)
	if err != nil {
		return x.cache.Lookup(key)
	}
	return x.cache.hit(&Record{Blobs: blobs, cache: x.cache, key: key, indexed: true}), true
}

// Save makes the index list these records, unless it gave them all itself.
func (x *Index) Save(records []*Record) error {
	if !slices.ContainsFunc(records, func(r *Record) bool { return !r.indexed }) {
		return nil
	}
	data := binary.LittleEndian.AppendUint64(nil, uint64(x.begun.Unix()))
	for _, record := range records {
		if data = append(data, record.key.Hash[:]...); record.indexed {
			data = append(data, x.headers[record.key.Hash]...)
		} else {
			data = append(data, encodeHeader(record.key, record.Blobs)...)
		}
	}
	check := checksum(x.name, data)
	return x.cache.write(x.cache.path(indexFolder, x.name), data, check[:])
}
