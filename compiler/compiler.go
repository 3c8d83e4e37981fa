// Package compiler loads a city's spec and builds it through a cached graph of stages.
//
//	c, err := compiler.Open(compiler.Options{})
//	defer c.Close()
//	city, err := c.Load(ctx, "town.cue", "seed=3")
//	report, err := c.Build(ctx, city, compiler.BuildOptions{Dir: "out/town"})
//
// Errors about a spec or its data are diagnostics; see Diagnostics.
package compiler

import (
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/cache/remote"
	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/tree"
)

// Diagnostic is an error or a warning, with the user's file and line.
type Diagnostic = diag.Diagnostic

// Progress is how far a build has come.
type Progress = graph.Progress

// Diagnostics returns what an error of this package has to say, one fault at a time.
func Diagnostics(err error) []Diagnostic { return diag.From(err) }

// Options are the settings of a compiler. None changes a city's bytes.
type Options struct {
	CacheDir  string // by default DefaultCacheDir
	CacheSize int64  // bytes to which Close trims the cache; 0 is no limit
	Jobs      int    // stages that run at once; 0 is one for each processor
	// Confine, when set, is a folder outside which no spec may read.
	Confine string
	// SpecTimeout is how long CUE may take over a spec; 0 is 25 seconds.
	SpecTimeout time.Duration
	// Evaluator is a command whose process calls ServeEvaluator. Without one, specs
	// are evaluated in this process, where one that never ends cannot be stopped, only abandoned.
	Evaluator []string
	// Progress is called as actions finish, from any goroutine.
	Progress func(Progress)
	// Remote names servers that share results or run actions.
	Remote remote.Options
}

// Compiler builds cities with one cache.
type Compiler struct {
	options Options
	cache   *cache.Cache
	watched tree.Tree // stands in for the disk within Watch
}

// DefaultCacheDir returns the folder cityc in the user's cache folder.
func DefaultCacheDir() (string, error) {
	dir, err := os.UserCacheDir()
	if err != nil {
		return "", fmt.Errorf("no folder for the cache: %w; name one with --cache-dir", err)
	}
	return filepath.Join(dir, "cityc"), nil
}

// Open returns a compiler. Close it when done.
func Open(options Options) (*Compiler, error) {
	var err error
	if options.CacheDir == "" {
		if options.CacheDir, err = DefaultCacheDir(); err != nil {
			return nil, err
		}
	}
	c := &Compiler{options: options}
	if c.cache, err = cache.Open(options.CacheDir, options.CacheSize); err != nil {
		return nil, err
	}
	return c, nil
}

// Close trims the cache to its size.
func (c *Compiler) Close() error { return c.cache.Close() }
