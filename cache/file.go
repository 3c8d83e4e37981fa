package cache

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
	"time"
)

const (
	unfinishedSuffix = ".tmp"
	// A file's time is its last use. It is renewed only when this old, so that most hits write nothing.
	useResolution = time.Hour
)

// writeWhole makes a file appear complete or not at all. It does not sync:
// what a power cut tears fails its digest later.
func writeWhole(path string, parts ...[]byte) error {
	file, err := createUnfinished(path)
	if errors.Is(err, fs.ErrNotExist) {
		if err = os.MkdirAll(filepath.Dir(path), 0o777); err == nil {
			file, err = createUnfinished(path)
		}
	}
	if err != nil {
		return err
	}
	for _, part := range parts {
		if err == nil {
			_, err = file.Write(part)
		}
	}
	if closing := file.Close(); err == nil {
		err = closing
	}
	if err == nil {
		err = publish(file.Name(), path)
	}
	if err != nil {
		_ = os.Remove(file.Name()) // else the next gc takes it
	}
	return err
}

// publish gives a finished file its name. Losing a race is no error: a gc may
// have taken the file already, and Windows will not replace one that another build has open.
func publish(unfinished, path string) error {
	err := os.Rename(unfinished, path)
	if err == nil || errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if _, absent := os.Stat(path); absent == nil && runtime.GOOS == "windows" {
		return remove(unfinished)
	}
	return err
}

// createUnfinished leaves the permissions to the umask, so that a group can share a cache.
func createUnfinished(path string) (*os.File, error) {
	return os.OpenFile(path+"."+rand.Text()+unfinishedSuffix, os.O_WRONLY|os.O_CREATE|os.O_EXCL|syscall.O_NONBLOCK, 0o666)
}

// openToRead passes O_NONBLOCK, which means nothing for a plain file but saves Go four system calls.
func openToRead(path string) (*os.File, error) {
	return os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
}

// readAt fills data from a place in a file.
func readAt(path string, offset int64, data []byte) error {
	file, err := openToRead(path)
	if err != nil {
		return err
	}
	_, err = file.ReadAt(data, offset)
	return errors.Join(err, file.Close())
}

// markUsed renews a file's time. If that fails, the file is only trimmed sooner.
func markUsed(path string) {
	now := time.Now()
	_ = os.Chtimes(path, now, now)
}

func markUsedIfOld(path string, info fs.FileInfo) {
	if time.Since(info.ModTime()) > useResolution {
		markUsed(path)
	}
}
