package cache

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// An unfinished file of this age was left by a process that died.
const abandonedAfter = time.Hour

// storedFile is a file that the cache wrote.
type storedFile struct {
	path       string
	name       Digest // of a blob, or the key of a record
	used       time.Time
	folder     string
	unfinished bool
}

// files lists what the cache wrote. It passes over any other file, so none is ever removed.
func (c *Cache) files() ([]storedFile, error) {
	var files []storedFile
	for _, folder := range []string{blobFolder, recordFolder, indexFolder} {
		err := filepath.WalkDir(filepath.Join(c.root, folder), func(path string, entry fs.DirEntry, err error) error {
			if errors.Is(err, fs.ErrNotExist) {
				return nil
			} else if err != nil {
				return err
			}
			name, _, dotted := strings.Cut(entry.Name(), ".")
			hash, notHex := hex.DecodeString(name)
			if notHex != nil || len(hash) != sha256.Size || entry.IsDir() || dotted && !strings.HasSuffix(path, unfinishedSuffix) {
				return nil
			}
			if info, gone := entry.Info(); gone == nil {
				name := Digest{[sha256.Size]byte(hash), info.Size()}
				files = append(files, storedFile{path, name, info.ModTime(), folder, dotted})
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}

// Stats counts files of a cache.
type Stats struct {
	Records int   `json:"records"`
	Blobs   int   `json:"blobs"` // those large enough for a file of their own
	Files   int   `json:"files"` // of every kind
	Bytes   int64 `json:"bytes"`
}

func (s *Stats) add(file storedFile) {
	s.Files++
	s.Bytes += file.name.Size
	switch {
	case file.unfinished:
	case file.folder == recordFolder:
		s.Records++
	case file.folder == blobFolder:
		s.Blobs++
	}
}

// Stats counts what the cache holds.
func (c *Cache) Stats() (Stats, error) {
	files, err := c.files()
	var stats Stats
	for _, file := range files {
		stats.add(file)
	}
	return stats, err
}

// GC removes the files that were used longest ago, until at most maxBytes
// remain. It is safe during a build, which makes again what it misses.
func (c *Cache) GC(maxBytes int64) (kept, removed Stats, err error) {
	c.unlisted.Store(0)
	files, err := c.files()
	if err != nil {
		return kept, removed, err
	}
	var total int64
	for _, file := range files {
		total += file.name.Size
	}
	slices.SortFunc(files, func(a, b storedFile) int { return cmp.Or(b.used.Compare(a.used), cmp.Compare(a.path, b.path)) })
	full := false
	for _, file := range files {
		old := time.Since(file.used) > abandonedAfter
		unwanted := file.unfinished && old || file.folder == indexFolder && (old || total > maxBytes)
		if !unwanted {
			full = full || kept.Bytes+file.name.Size > maxBytes
			unwanted = full
		}
		if unwanted && remove(file.path) == nil {
			removed.add(file)
		} else {
			kept.add(file) // Windows will not remove a file that a build has open
		}
	}
	c.restartLedger(kept.Bytes)
	return kept, removed, nil
}

// Verify reads the whole cache, and removes each file that does not match its digests.
func (c *Cache) Verify() (sound, damaged Stats, err error) {
	files, err := c.files()
	for _, file := range files {
		if file.unfinished {
			continue
		}
		switch fault := checks[file.folder](file); {
		case fault == nil:
			sound.add(file)
		case errors.Is(fault, errDamaged):
			damaged.add(file)
			err = cmp.Or(err, remove(file.path))
		case !errors.Is(fault, fs.ErrNotExist):
			err = cmp.Or(err, fault)
		}
	}
	for _, file := range files {
		if file.folder == indexFolder && damaged.Files > 0 {
			err = cmp.Or(err, remove(file.path))
		}
	}
	return sound, damaged, err
}

var checks = map[string]func(storedFile) error{blobFolder: checkBlob, recordFolder: checkRecord, indexFolder: checkIndex}

func checkIndex(file storedFile) error {
	data, err := os.ReadFile(file.path)
	if err == nil && !sealed(file.name, data) {
		return errDamaged
	}
	return err
}

func checkBlob(file storedFile) error {
	in, err := openToRead(file.path)
	if err != nil {
		return err
	}
	hash := sha256.New()
	_, err = io.Copy(hash, in)
	if err = errors.Join(err, in.Close()); err == nil && [sha256.Size]byte(hash.Sum(nil)) != file.name.Hash {
		return errDamaged
	}
	return err
}

func checkRecord(file storedFile) error {
	blobs, _, err := readHeader(file.path, file.name)
	if err != nil {
		return err
	}
	data, err := os.ReadFile(file.path)
	if err != nil {
		return err
	}
	for _, blob := range blobs {
		end := blob.offset + blob.Digest.Size
		if blob.place == inRecord && (end > int64(len(data)) || Sum(data[blob.offset:end]) != blob.Digest) {
			return errDamaged
		}
	}
	return nil
}

func remove(path string) error {
	if err := os.Remove(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}
