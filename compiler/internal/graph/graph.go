// Package graph runs stages as a graph of cached actions.
//
// An action starts as soon as its inputs exist, while more are still being
// added. Its key hashes the contents of those inputs, so an output that comes
// out unchanged ends a rebuild there. Outputs live in the cache, not in memory,
// and one that is found lost is made again.
package graph

import (
	"context"
	"errors"
	"os"
	"runtime"
	"sync"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/cache/remote"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/identity"
)

// Options says how a graph runs. None changes what it makes.
type Options struct {
	Cache    *cache.Cache
	Jobs     int    // stages that run at once; 0 means one a processor
	Verify   bool   // run actions that are cached too, and fail if a result differs
	DryRun   bool   // keep what is made out of the cache
	Project  string // whose last build the reasons compare with; "" remembers none
	Progress func(Progress)
	Remote   remote.Options
}

// Graph is one build. One goroutine adds to it; any may read its outputs.
type Graph struct {
	options Options
	ctx     context.Context
	stop    context.CancelCauseFunc
	code    string
	store   *cache.Cache // takes new results: the cache, or scratch space in a dry run
	index   *cache.Index // of the last build's records
	memory  memory
	slots   chan struct{} // one is held while stages run
	last    func() lastBuild

	sharing
	outbox  outbox
	program func() (remote.Source, error) // that workers run

	reporting sync.Mutex // keeps calls of Progress in order

	mu       sync.Mutex
	nodes    []*Node // in the order added, so each comes after its inputs
	named    map[nodeName]*Node
	results  map[cache.Digest]*result // by key
	params   map[cache.Digest][]byte  // many actions have the same
	ready    queue
	workers  int
	stages   []StageProgress
	failure  error
	failedAt int               // the number of nodes that come before the failure
	notices  []diag.Diagnostic // warnings that come from no action
}

// New returns an empty graph. Close it when its outputs have been read.
func New(ctx context.Context, options Options) *Graph {
	if options.Jobs <= 0 {
		options.Jobs = runtime.GOMAXPROCS(0)
	}
	g := &Graph{
		options: options, code: identity.Code(), store: options.Cache, slots: make(chan struct{}, options.Jobs),
		named: map[nodeName]*Node{}, results: map[cache.Digest]*result{}, params: map[cache.Digest][]byte{},
	}
	g.outbox.waiting, g.outbox.costs = map[string][]*result{}, map[string]cost{}
	g.ctx, g.stop = context.WithCancelCause(ctx)
	g.index = options.Cache.Index(g.lastBuildKey())
	g.last = sync.OnceValue(g.readLastBuild)
	if options.DryRun {
		g.Fail(g.useScratch())
	}
	if options.Remote.Enabled() {
		g.Fail(g.connect())
	}
	if options.Progress != nil {
		go g.reportUntilClosed()
	}
	return g
}

func (g *Graph) useScratch() error {
	dir, err := os.MkdirTemp("", "cityc-dry-run-")
	if err != nil {
		return err
	}
	scratch, err := cache.Open(dir, 0)
	if err == nil {
		g.store = scratch
	}
	return err
}

// Fail ends the build with err, unless an action added earlier fails too. A nil err does nothing.
func (g *Graph) Fail(err error) {
	g.mu.Lock()
	defer g.mu.Unlock()
	g.failAt(len(g.nodes), err)
}

// failAt keeps the failure that comes first in the order of adding. Actions
// before it still run and those after it do not, so timing cannot change which is reported.
func (g *Graph) failAt(index int, err error) {
	if err != nil && (g.failure == nil || index < g.failedAt) {
		g.failure, g.failedAt = err, index
	}
}

// Wait waits for every action added so far, and for its upload. It returns the first failure.
func (g *Graph) Wait() error {
	for _, n := range g.snapshot() {
		n.wait()
	}
	g.flush()
	g.report()
	return g.err()
}

func (g *Graph) err() error {
	if g.ctx.Err() != nil {
		return context.Cause(g.ctx)
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	return g.failure
}

func (g *Graph) snapshot() []*Node {
	g.mu.Lock()
	defer g.mu.Unlock()
	return g.nodes
}

// Warn adds a warning that comes from no action.
func (g *Graph) Warn(warning diag.Diagnostic) {
	g.mu.Lock()
	defer g.mu.Unlock()
	g.notices = append(g.notices, warning)
}

// notice warns, once for each code, of trouble that leaves the outputs right.
func (g *Graph) notice(warning diag.Diagnostic) {
	g.mu.Lock()
	defer g.mu.Unlock()
	for _, earlier := range g.notices {
		if earlier.Code == warning.Code {
			return
		}
	}
	g.notices = append(g.notices, warning)
}

var errClosed = errors.New("the build has ended")

// Close remembers the build for the next one's reasons, and ends the graph.
// Its outputs cannot be read afterwards.
func (g *Graph) Close() error {
	g.uploads.wait() // of results that were made again when read
	g.reporting.Lock()
	g.stop(errClosed)
	g.reporting.Unlock()
	var err error
	if g.client != nil {
		err = g.client.Close()
	}
	if g.store != g.options.Cache {
		err = errors.Join(err, os.RemoveAll(g.store.Dir()))
	}
	if !g.options.DryRun && g.options.Project != "" {
		g.writeIndex()
		g.writeLastBuild()
	}
	return err
}
