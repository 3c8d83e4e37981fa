// Package cache keeps blobs by their SHA-256, and records that list the blobs
// an action made. Any number of processes may share a cache, with no lock.
//
// Nothing on disk is trusted. A file appears by a rename, and whatever is read
// is checked against its digest, so a crash or a damaged file costs a miss and
// never gives a wrong answer.
package cache

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"
)

// ErrLost reports a blob that is missing or damaged.
var ErrLost = errors.New("missing from the cache, or damaged")

// The folders of a cache. Another layout would get another version.
const (
	layoutVersion = "v1"
	blobFolder    = "blobs"
	recordFolder  = "records"
	indexFolder   = "indexes"
)

// Cache is a cache folder. Its methods may be called from many goroutines.
type Cache struct {
	root      string
	maxBytes  int64
	unlisted  atomic.Int64 // bytes written that the ledger does not know of yet
	checksums sync.Map     // by Digest, of the large blobs that have been read or stored

	mu   sync.Mutex
	hits map[Digest]*Record // what a trim should spare
}

// Open opens the cache in dir, and makes it if need be. Close trims it to
// maxBytes; 0 means no limit.
func Open(dir string, maxBytes int64) (*Cache, error) {
	root, err := filepath.Abs(filepath.Join(dir, layoutVersion))
	if err == nil {
		err = os.MkdirAll(root, 0o777)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot open the cache: %w", err)
	}
	// The tag asks backup programs to pass the folder by. A read-only cache does without.
	tag := filepath.Join(root, "CACHEDIR.TAG")
	if _, err := os.Stat(tag); errors.Is(err, fs.ErrNotExist) {
		_ = writeWhole(tag, []byte("Signature: 8a477f597d28d172789f06886806bc55\n"))
	}
	return &Cache{root: root, maxBytes: maxBytes, hits: map[Digest]*Record{}}, nil
}

// Dir returns the absolute path of the cache's folder.
func (c *Cache) Dir() string { return filepath.Dir(c.root) }

// path spreads files over 16 folders: enough for millions, and few to make.
func (c *Cache) path(folder string, d Digest) string {
	const slash = string(filepath.Separator)
	name := d.String()
	return c.root + slash + folder + slash + name[:1] + slash + name
}
