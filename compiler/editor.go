package compiler

import (
	"context"
	"net/http"

	"github.com/cityc/cityc/compiler/internal/load"
	"github.com/cityc/cityc/internal/editor"
	"github.com/cityc/cityc/internal/tree"
)

// ModelEditor returns the grammar editor's handler of the paths below /editor/.
// It rewrites the spec's files on request and checks no one's right to ask, so
// serve it only behind such a check, as `cityc view` does.
func (c *Compiler) ModelEditor(path string, sets ...string) http.Handler {
	return editor.New(c.disk(), func(ctx context.Context, files tree.Tree) (editor.Spec, error) {
		s, err := c.load(ctx, path, load.Options{Tree: files, Sets: sets})
		if err != nil {
			return nil, err
		}
		return s.loaded, nil
	})
}
