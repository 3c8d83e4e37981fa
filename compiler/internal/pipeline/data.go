package pipeline

import (
	"errors"
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/spec"
)

// Data reads the files that a spec names.
type Data interface {
	ReadFile(file spec.File) ([]byte, error)
	// List returns the names in a folder.
	List(folder spec.File) ([]string, error)
}

// file returns a data file as a blob. It is read once, so an edit during the
// build cannot put one content's results under another's key.
func (c *City) file(file spec.File) graph.Ref {
	return once(c, "file "+string(file), func() graph.Ref {
		content, err := c.data.ReadFile(file)
		if err != nil {
			c.graph.Fail(err)
			return graph.Ref{}
		}
		return c.graph.File(string(file), content)
	})
}

// fileBeside returns a file that a data file refers to, such as a texture or a
// .prj, or the zero Ref when there is none. The name has forward slashes, may
// differ in letter case, and must stay beneath the owner's folder.
func (c *City) fileBeside(owner spec.File, name string) graph.Ref {
	if !filepath.IsLocal(filepath.FromSlash(name)) {
		refused := diag.New("outside-folder", "it refers to %q, outside its own folder", name).
			Fix("move that file beneath the folder of %s", path.Base(string(owner)))
		refused.File = string(owner)
		c.graph.Fail(refused)
		return graph.Ref{}
	}
	found := path.Dir(string(owner))
	for step := range strings.SplitSeq(path.Clean(name), "/") {
		names, err := c.data.List(spec.File(found))
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			c.graph.Fail(err)
		}
		match := ""
		for _, candidate := range names {
			if candidate == step || match == "" && strings.EqualFold(candidate, step) {
				match = candidate
			}
		}
		if match == "" {
			return graph.Ref{}
		}
		found = path.Join(found, match)
	}
	return c.file(spec.File(found))
}
