// Package outdir writes a build's files into its output folder, and keeps the manifest that lists them.
package outdir

import (
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/spec"
)

const (
	manifestName   = "manifest.json"
	manifestFormat = 1
)

// Manifest is manifest.json. It holds no time, host or absolute path.
type Manifest struct {
	Format      int               `json:"format"`
	Name        string            `json:"name"`
	Origin      spec.LatLon       `json:"origin"`
	Counts      map[string]int    `json:"counts"`
	Files       map[string]string `json:"files"` // SHA-256 by path
	Attribution []string          `json:"attribution"`
}

// Listed returns the files of a folder's manifest, which the next Write replaces or removes.
// A folder that cannot be read lists none, and Write reports why.
func Listed(folder string) []string {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return nil
	}
	defer func() { _ = root.Close() }() // it was only read
	paths, _ := previousFiles(root)
	return slices.DeleteFunc(paths, func(path string) bool { return path == manifestName })
}

// previousFiles returns what the folder's manifest lists, itself included.
// Another program's manifest.json lists nothing.
func previousFiles(root *os.Root) ([]string, error) {
	content, err := root.ReadFile(manifestName)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	var manifest Manifest
	if readable := json.Unmarshal(content, &manifest) == nil; !readable || manifest.Format < 1 || manifest.Files == nil {
		return nil, nil
	}
	if manifest.Format > manifestFormat {
		return nil, diag.New("newer-format", "%s was written by a newer cityc, in format %d", root.Name(), manifest.Format).
			Fix("upgrade cityc, or build into another folder with -o")
	}
	paths := []string{manifestName}
	for path := range manifest.Files {
		paths = append(paths, path)
	}
	return paths, nil
}
