package compiler

import (
	"context"
	"io"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/compiler/internal/load"
	"github.com/cityc/cityc/internal/identity"
	"github.com/cityc/cityc/internal/tree"
)

// Spec is a valid spec. It can be built any number of times; its data files are read anew for each.
type Spec struct {
	loaded *load.Spec
}

// Name returns the city's name.
func (s *Spec) Name() string { return s.loaded.Name }

// Load reads a spec and what it imports, and validates it. Each of sets, as
// PATH=VALUE, first replaces one value.
func (c *Compiler) Load(ctx context.Context, path string, sets ...string) (*Spec, error) {
	return c.load(ctx, path, load.Options{Tree: c.disk(), Sets: sets})
}

func (c *Compiler) disk() tree.Disk { return tree.Disk{Confine: c.options.Confine} }

func (c *Compiler) load(ctx context.Context, path string, options load.Options) (*Spec, error) {
	options.Timeout, options.Evaluator, options.Remember = c.options.SpecTimeout, c.options.Evaluator, c.remember
	if _, onDisk := options.Tree.(tree.Disk); onDisk && c.watched != nil {
		options.Tree = c.watched
	}
	loaded, err := load.Load(ctx, path, options)
	if err != nil {
		return nil, err
	}
	return &Spec{loaded}, nil
}

// remember keeps an evaluated spec under the bytes of its files.
func (c *Compiler) remember(ingredients []byte, compute func() ([]byte, error)) ([]byte, error) {
	const name = "spec"
	key := cache.Sum(append([]byte(name+" "+identity.Code()+"\n"), ingredients...))
	if record, hit := c.cache.Lookup(key); hit {
		if blob, ok := record.Find(name); ok {
			if kept, err := record.Read(blob, nil); err == nil {
				return kept, nil
			}
		}
	}
	computed, err := compute()
	if err == nil {
		_, _ = c.cache.Put(key, cache.NewBlob(name, computed)) // a failure only costs the next build time
	}
	return computed, err
}

// ServeEvaluator is all that the process of Options.Evaluator does, on its
// standard input and output. The process must exit when it returns.
func ServeEvaluator(ctx context.Context, in io.Reader, out io.Writer) error {
	return load.Serve(ctx, in, out)
}
