package cache

import (
	"slices"
	"strings"
)

// Record lists the blobs that are stored under a key.
type Record struct {
	Blobs []Blob // sorted by name

	cache   *Cache
	key     Digest
	indexed bool // came from an index
}

// Find returns the blob of a name.
func (r *Record) Find(name string) (Blob, bool) {
	i, found := slices.BinarySearchFunc(r.Blobs, name, func(b Blob, name string) int { return strings.Compare(b.Name, name) })
	if !found {
		return Blob{}, false
	}
	return r.Blobs[i], true
}

// Put stores blobs under a key, in place of any that were there. It returns
// the record even with an error, though its blobs may then be lost.
func (c *Cache) Put(key Digest, blobs ...Blob) (*Record, error) {
	record := &Record{Blobs: slices.Clone(blobs), cache: c, key: key}
	slices.SortFunc(record.Blobs, func(a, b Blob) int { return strings.Compare(a.Name, b.Name) })
	var body []byte
	var err error
	for i := range record.Blobs {
		blob := &record.Blobs[i]
		switch {
		case int64(len(blob.Data)) != blob.Digest.Size:
			blob.place = elsewhere
		case len(blob.Data) < smallBlob:
			blob.place, body = inRecord, append(body, blob.Data...)
		default:
			if blob.place = inFile; err == nil {
				err = c.Keep(blob.Digest, blob.Data)
				c.checksums.Store(blob.Digest, quickSum(blob.Data))
			}
		}
		blob.Data = nil
	}
	header := encodeHeader(key, record.Blobs)
	layOut(record.Blobs, len(header))
	if err != nil {
		return record, err
	}
	return record, c.write(c.path(recordFolder, key), header, body)
}

// Lookup returns the record of a key. One that is damaged, or whose blob files are gone, is a miss.
func (c *Cache) Lookup(key Digest) (*Record, bool) {
	path := c.path(recordFolder, key)
	blobs, info, err := readHeader(path, key)
	if err != nil {
		return nil, false
	}
	for _, blob := range blobs {
		if blob.place == inFile && !c.holds(blob.Digest) {
			return nil, false
		}
	}
	markUsedIfOld(path, info)
	return c.hit(&Record{Blobs: blobs, cache: c, key: key}), true
}

func (c *Cache) hit(record *Record) *Record {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.hits[record.key] = record
	return record
}
