package editor

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/editor/cueedit"
	"github.com/cityc/cityc/internal/tree"
)

// draft is the disk with edits that are not yet written. It notes the files that a spec reads.
type draft struct {
	tree.Tree
	order  []string
	read   map[string][]byte
	edited map[string][]byte
}

func (d *draft) ReadFile(path string) ([]byte, error) {
	if content, ok := d.edited[path]; ok {
		return content, nil
	}
	content, err := d.Tree.ReadFile(path)
	if _, known := d.read[path]; err == nil && !known {
		d.order, d.read[path] = append(d.order, path), content
	}
	return content, err
}

// own returns the spec's file, and those that it imports from its own module.
func (d *draft) own() []string {
	return append(d.order[:1:1], slices.DeleteFunc(slices.Clone(d.order[1:]), func(path string) bool {
		return slices.Contains(strings.Split(filepath.ToSlash(path), "/"), "cue.mod")
	})...)
}

// document parses a file as it is on the disk.
func (d *draft) document(path string) (*cueedit.Document, error) {
	content := d.read[path]
	if !utf8.Valid(content) || bytes.IndexByte(content, 0) >= 0 {
		return nil, diag.New("encoding", "the editor writes only UTF-8, and %s is not", filepath.Base(path)).Fix("save it as UTF-8")
	}
	return cueedit.Parse(path, content)
}

func (d *draft) take(documents cueedit.Files) {
	d.edited = map[string][]byte{}
	for _, document := range documents {
		if content, edited := document.Bytes(); edited {
			d.edited[document.Name] = content
		}
	}
}

// write replaces the edited files, unless one of them has changed since it was read.
func (d *draft) write() (names []string, err error) {
	for path := range d.edited {
		if now, err := d.Tree.ReadFile(path); err != nil || !bytes.Equal(now, d.read[path]) {
			return nil, diag.New("editor-stale", "%s changed while it was being saved", filepath.Base(path)).Fix("save again")
		}
	}
	for _, path := range d.order {
		if content, edited := d.edited[path]; edited {
			if err := replaceFile(tree.Resolve(path), content); err != nil {
				return names, err
			}
			names = append(names, filepath.Base(path))
		}
	}
	return names, nil
}

// replaceFile renames a full copy over the file, so that a crash leaves the old text or the new.
func replaceFile(path string, content []byte) error {
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	if info.Mode().Perm()&0o200 == 0 {
		return diag.New("editor-unsaved", "%s is read-only", filepath.Base(path)).Fix("make it writable")
	}
	temporary, err := os.CreateTemp(filepath.Dir(path), ".cityc-*")
	if err != nil {
		return err
	}
	_, err = temporary.Write(content)
	if err = errors.Join(err, temporary.Chmod(info.Mode().Perm()), temporary.Sync(), temporary.Close()); err == nil {
		err = os.Rename(temporary.Name(), path)
	}
	if err != nil {
		return errors.Join(err, os.Remove(temporary.Name()))
	}
	return nil
}
