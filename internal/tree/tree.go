// Package tree reads a spec's files: from the disk, or from anything that stands in for it.
package tree

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/cityc/cityc/internal/diag"
)

// MaxFileSize is the largest input file, in bytes.
const MaxFileSize = 2 << 30

// Tree holds files by their absolute paths. What is absent gives fs.ErrNotExist.
type Tree interface {
	ReadFile(path string) ([]byte, error)
	// List returns the names in a folder, sorted.
	List(folder string) ([]string, error)
}

// Disk is the file system.
type Disk struct {
	// Confine, when set, is a folder outside which nothing is read, through links or otherwise.
	Confine string
}

// ReadFile reads a regular file. Devices and pipes are refused, since they may never end.
func (d Disk) ReadFile(path string) ([]byte, error) {
	if err := d.admit(path); err != nil {
		return nil, err
	}
	switch info, err := os.Stat(path); {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, diag.New("not-a-file", "%s is a folder, not a file", filepath.Base(path))
	case !info.Mode().IsRegular():
		return nil, diag.New("not-a-file", "%s is not a regular file", filepath.Base(path))
	case info.Size() > MaxFileSize:
		return nil, TooLarge(path)
	}
	content, err := os.ReadFile(path)
	if _, isPointer := ParseLFSPointer(content); isPointer {
		return nil, absentFromLFS(path, "git lfs pull")
	}
	return content, err
}

// TooLarge is the error for a file above MaxFileSize.
func TooLarge(path string) error {
	return diag.New("file-too-large", "%s is larger than %d GiB", filepath.Base(path), MaxFileSize>>30).
		Fix("cut out the area of the city first")
}

// List returns the names in a folder, sorted.
func (d Disk) List(folder string) ([]string, error) {
	if err := d.admit(folder); err != nil {
		return nil, err
	}
	if info, err := os.Stat(folder); err == nil && !info.IsDir() {
		return nil, fs.ErrNotExist
	}
	entries, err := os.ReadDir(folder)
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entry.Name()
	}
	return names, err
}

func (d Disk) admit(path string) error {
	if d.Confine == "" {
		return nil
	}
	return d.AdmitResolved(Resolve(path))
}

// AdmitResolved fails unless a path, which leads through no link, may be read.
func (d Disk) AdmitResolved(path string) error {
	if d.Confine == "" {
		return nil
	}
	root, err := filepath.Abs(d.Confine)
	if err != nil {
		return fmt.Errorf("--confine: %w", err)
	}
	if !Within(Resolve(root), path) {
		return diag.New("confined", "%s lies outside %s, to which reading is confined", filepath.Base(path), d.Confine).
			Fix("move the file into that folder; links that lead out of it are not followed")
	}
	return nil
}

// Within reports whether an absolute path is a folder or lies beneath it.
func Within(folder, path string) bool {
	relative, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(relative)
}

// Resolve follows the links in as much of an absolute path as exists.
func Resolve(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	if parent := filepath.Dir(path); parent != path {
		return filepath.Join(Resolve(parent), filepath.Base(path))
	}
	return path
}
