package outdir

import (
	"bufio"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"hash"
	"io"
	"path"
	"runtime"
	"strconv"
	"sync"

	"golang.org/x/sync/errgroup"
)

// stage writes files to the scratch folder, except those that are in place and still right.
func (w *writer) stage(files ...File) error {
	writing, failed := errgroup.WithContext(context.Background())
	writing.SetLimit(runtime.GOMAXPROCS(0))
	entries := make([]entry, len(files))
	for i, file := range files {
		entries[i] = w.before.Files[file.Path]
		if info, err := w.root.Lstat(file.Path); failed.Err() != nil || err == nil && entries[i].Recipe == file.Recipe && entries[i].Stamp == stampOf(info) {
			continue
		}
		name := path.Join(stagingFolder, strconv.Itoa(len(w.staged)))
		w.staged[file.Path] = name
		writing.Go(func() (err error) {
			entries[i], err = w.create(name, file)
			return err
		})
	}
	err := writing.Wait()
	for i, file := range files {
		w.after[file.Path] = entries[i]
	}
	return err
}

func (w *writer) create(name string, file File) (entry, error) {
	out, err := w.root.Create(name)
	if err != nil {
		return entry{}, err
	}
	reserve(out, file.Size)
	digest := sha256.New()
	buffered := bufio.NewWriterSize(inParallel{out, digest}, 128<<10)
	if err = file.Write(buffered); err == nil {
		err = buffered.Flush()
	}
	return entry{Recipe: file.Recipe, SHA256: hex.EncodeToString(digest.Sum(nil))}, errors.Join(err, out.Close())
}

// inParallel writes to a file and a hash at once, since each takes about as long as the other.
type inParallel struct {
	file io.Writer
	hash hash.Hash
}

func (w inParallel) Write(data []byte) (int, error) {
	var hashing sync.WaitGroup
	defer hashing.Wait()
	hashing.Go(func() { w.hash.Write(data) })
	return w.file.Write(data)
}
