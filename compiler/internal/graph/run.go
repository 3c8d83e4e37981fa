package graph

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/internal/codec"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/stage"
)

// source says how a result was had.
type source int32

const (
	fromCache source = iota
	fromRun
	fromWorker
)

// result is the outcome of one key.
type result struct {
	key      cache.Digest
	node     *Node // runs the stage, also when a blob has to be made again
	stored   atomic.Pointer[cache.Record]
	source   atomic.Int32
	took     atomic.Int64 // nanoseconds
	unstored atomic.Bool  // the disk would not take it

	warnings      []diag.Diagnostic
	workerFailure string // what a worker said, if the stage failed there
	remaking      sync.Mutex

	// Guarded by the graph's lock.
	sharers []*Node // the nodes that wait; nil once settled
	err     error
}

func (r *result) record() *cache.Record { return r.stored.Load() }

// settle finds a ready node's result in the local cache, or has a remote look for it, or makes it.
func (g *Graph) settle(n *Node, buffer *[]byte) {
	if n.claimed != nil {
		g.finish(n.claimed, g.runInSlot(n.claimed))
		return
	}
	*buffer = n.appendIngredients((*buffer)[:0])
	r := &result{key: cache.Sum(*buffer), node: n}
	if !g.claim(n, r) {
		return
	}
	record, found := g.index.Lookup(r.key)
	switch found = found && r.adopt(record); {
	case found && !g.options.Verify:
		g.offer(r.key, record)
		g.finish(r, nil)
	case !found && g.client != nil:
		g.lookups.do(func() { g.askRemote(r) })
	default:
		g.finish(r, g.runInSlot(r))
	}
}

// adopt takes a record as the result, provided that its warnings can be read.
func (r *result) adopt(record *cache.Record) bool {
	if blob, warned := record.Find(warningsBlob); warned {
		if data, err := record.Read(blob, nil); err != nil || !r.decodeWarnings(data) {
			return false
		}
	}
	r.stored.Store(record)
	return true
}

func (r *result) decodeWarnings(data []byte) (ok bool) {
	warnings, err := codec.Unmarshal[[]diag.Diagnostic](data)
	r.warnings = warnings
	return err == nil
}

// note records that a result was computed for this build.
func (g *Graph) note(r *result, from source, took time.Duration) {
	r.took.Store(int64(took))
	r.source.Store(int32(from))
	g.outbox.observe(r.node.name.stage, took)
}

func (g *Graph) runInSlot(r *result) error {
	g.slots <- struct{}{}
	defer func() { <-g.slots }()
	_, err := g.run(r)
	if err == nil && r.workerFailure != "" {
		g.remoteFailed(fmt.Errorf("%s failed on a worker, but not here: %s", r.node.name, r.workerFailure))
	}
	return err
}

// run runs the stage and stores its outputs. If the result was known already,
// they must be the same. The caller holds a slot.
func (g *Graph) run(r *result) ([]cache.Blob, error) {
	n, start := r.node, time.Now()
	var inputs []stage.Input
	for in := range n.given {
		load := func() ([]byte, error) { return in.ref.read(reading{inSlot: true}) }
		inputs = append(inputs, stage.Input{Role: in.role, Name: in.ref.name, Load: load})
	}
	made, err := n.stage.Run(n.params, inputs)
	if err != nil {
		return nil, err
	}
	blobs := blobsOf(made)
	g.note(r, fromRun, time.Since(start))
	known := r.record()
	record, err := g.keep(r, blobs)
	if err != nil {
		return nil, err
	}
	g.publish(r.key, record)
	if known == nil {
		r.warnings = made.Warnings
	} else if output, differs := firstDifference(known, record); differs {
		return nil, diag.New("not-reproducible", "%s gave another %q than the cache held", n.name, output).
			Fix("the cache now holds the new result; if this happens again, it is a fault in cityc: please report it with the spec")
	}
	r.stored.Store(record)
	return blobs, nil
}

func blobsOf(made stage.Result) []cache.Blob {
	blobs := warningBlobs(made.Warnings)
	for name, data := range made.Outputs {
		blobs = append(blobs, cache.NewBlob(name, data))
	}
	return blobs
}

// warningBlobs returns one blob, or none for no warnings, which saves a read on every hit.
func warningBlobs(warnings []diag.Diagnostic) []cache.Blob {
	if len(warnings) == 0 {
		return nil
	}
	return []cache.Blob{cache.NewBlob(warningsBlob, codec.Marshal(warnings))}
}

func unwritable(err error) diag.Diagnostic {
	return diag.New("cache-unwritable", "cannot write to the cache: %v", err).
		Fix("free some space, as `cityc cache gc` does, or choose another folder with --cache-dir")
}

// keep stores a result. When the disk takes no more, the build goes on from memory for as long as it can.
func (g *Graph) keep(r *result, blobs []cache.Blob) (*cache.Record, error) {
	if err := context.Cause(g.ctx); err != nil {
		return nil, err
	}
	record, err := g.store.Put(r.key, slices.Concat(blobs, r.node.provenance())...)
	if err == nil {
		for _, blob := range blobs {
			g.memory.add(blob.Digest, blob.Data)
		}
		return record, nil
	}
	if !g.memory.pin(blobs) {
		return nil, unwritable(err)
	}
	g.notice(unwritable(err))
	r.unstored.Store(true)
	return record, nil
}

// firstDifference names a blob that is not the same in two records.
func firstDifference(a, b *cache.Record) (name string, differs bool) {
	for _, pair := range [][2]*cache.Record{{a, b}, {b, a}} {
		for _, blob := range pair[0].Blobs {
			if other, found := pair[1].Find(blob.Name); !found || other.Digest != blob.Digest {
				return blob.Name, true
			}
		}
	}
	return "", false
}
