package compiler

import (
	"cmp"
	"context"
	"net/http"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/cityc/cityc/compiler/internal/load"
	"github.com/cityc/cityc/internal/editor"
	"github.com/cityc/cityc/internal/tree"
	"github.com/cityc/cityc/internal/viewer"
)

// ViewOptions adjust the viewer.
type ViewOptions struct {
	Addr   string   // HOST:PORT; by default a free port on loopback
	Sets   []string // replace values of the spec
	Before string   // a city to compare with, as a side of Diff; the spec is then the other side
	// Listening is called once with the page's address, which holds a secret.
	Listening func(address string)
	// Report, if set, is told of warnings, and of each build that fails. It is called from any goroutine.
	Report func(warnings []Diagnostic, err error)
}

// session is one call of View.
type session struct {
	ViewOptions
	path     string
	ctx      context.Context // outlasts each build, as the last good one does
	server   *viewer.Server
	announce func()
}

// View serves a city to the browser, and rebuilds it when its files change, until the context ends.
func (c *Compiler) View(ctx context.Context, path string, options ViewOptions) (err error) {
	s := &session{ViewOptions: options, path: path}
	if s.Report == nil {
		s.Report = func([]Diagnostic, error) {}
	}
	var models http.Handler
	if s.Before == "" {
		models = c.modelEditor(path, s.Sets)
	}
	if s.server, err = viewer.Listen(s.Addr, models); err != nil {
		return err
	}
	defer s.server.Close()
	// A mistake in the command line should open no page, so the address waits for the spec to be found.
	s.announce = sync.OnceFunc(func() {
		s.Report(s.server.Warnings(), nil)
		s.Listening(s.server.URL())
	})
	var running *errgroup.Group
	running, s.ctx = errgroup.WithContext(ctx)
	running.Go(func() error { return s.server.Serve(s.ctx) })
	running.Go(func() error {
		return c.Watch(s.ctx, s.rebuild, func(err error) {
			s.server.Fail(err)
			s.announce()
			s.Report(nil, err)
		})
	})
	return running.Wait()
}

func (s *session) rebuild(ctx context.Context, watching *Compiler) error {
	s.server.Building(0, 0)
	open, closeBuild := context.WithCancel(s.ctx)
	keepOpen := context.AfterFunc(ctx, closeBuild)
	reporting, stopReporting := watching.reportingTo(s.server.Building)
	b := &viewed{session: s, compiler: reporting, ctx: open}
	b.Close = func() {
		closeBuild()
		b.endRuns()
	}
	err := b.build()
	stopReporting()
	if !keepOpen() || err != nil {
		b.Close()
		return cmp.Or(err, ctx.Err())
	}
	s.server.Show(b.Build)
	s.warn(b.warnings)
	return nil
}

func (s *session) warn(warnings []Diagnostic) { s.Report(s.server.Warn(warnings), nil) }

// reportingTo returns a compiler whose progress also goes to a function, until
// it is stopped. A graph reports for as long as it is open, which here is long after it has finished.
func (c *Compiler) reportingTo(progress func(done, total int)) (reporting *Compiler, stop func()) {
	var mutex sync.Mutex
	stopped, copied := false, *c
	copied.options.Progress = func(now Progress) {
		mutex.Lock()
		defer mutex.Unlock()
		if stopped {
			return
		}
		if progress(now.Done, now.Total); c.options.Progress != nil {
			c.options.Progress(now)
		}
	}
	return &copied, func() {
		mutex.Lock()
		defer mutex.Unlock()
		stopped = true
	}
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
