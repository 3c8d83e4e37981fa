package compiler

import (
	"context"
	"net/http"

	"github.com/cityc/cityc/compiler/internal/load"
	"github.com/cityc/cityc/internal/editor"
	"github.com/cityc/cityc/internal/tree"
	"github.com/cityc/cityc/internal/viewer"
)

// ViewOptions adjust the viewer.
type ViewOptions struct {
	Addr string   // HOST:PORT; by default a free port on loopback
	Sets []string // replace values of the spec
	// Listening is called once with the page's address, which holds a secret.
	Listening func(address string, warnings []Diagnostic)
}

// View serves a city to the browser until the context ends.
func (c *Compiler) View(ctx context.Context, path string, options ViewOptions) error {
	server, err := viewer.Listen(options.Addr, c.modelEditor(path, options.Sets))
	if err != nil {
		return err
	}
	options.Listening(server.URL(), server.Warnings())
	return server.Serve(ctx)
}

func (c *Compiler) modelEditor(path string, sets []string) http.Handler {
	return editor.New(c.disk(), func(ctx context.Context, files tree.Tree) (editor.Spec, error) {
		s, err := c.load(ctx, path, load.Options{Tree: files, Sets: sets})
		if err != nil {
			return nil, err
		}
		return s.loaded, nil
	})
}
