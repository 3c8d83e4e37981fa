package graph

import (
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
	key    cache.Digest
	node   *Node // runs the stage, also when a blob has to be made again
	stored atomic.Pointer[cache.Record]
	source atomic.Int32
	took   atomic.Int64 // nanoseconds

	warnings []diag.Diagnostic
	remaking sync.Mutex

	// Guarded by the graph's lock.
	sharers []*Node // the nodes that wait; nil once settled
	err     error
}

func (r *result) record() *cache.Record { return r.stored.Load() }

// settle finds a ready node's result in the cache, or else makes it.
func (g *Graph) settle(n *Node) {
	r := &result{key: n.key(), node: n}
	if !g.claim(n, r) {
		return
	}
	if record, found := g.options.Cache.Lookup(r.key); found && g.adopt(r, record) && !g.options.Verify {
		g.finish(r, nil)
		return
	}
	g.finish(r, g.runInSlot(r))
}

// adopt takes a record as the result, provided that its warnings can be read.
func (g *Graph) adopt(r *result, record *cache.Record) bool {
	if blob, warned := record.Find(warningsBlob); warned {
		data, err := record.Read(blob, nil)
		if err == nil {
			r.warnings, err = codec.Unmarshal[[]diag.Diagnostic](data)
		}
		if err != nil {
			return false
		}
	}
	r.stored.Store(record)
	return true
}

func (g *Graph) runInSlot(r *result) error {
	g.slots <- struct{}{}
	defer func() { <-g.slots }()
	_, err := g.run(r)
	return err
}

// run runs the stage and stores its outputs. If the result was known already,
// they must be the same. The caller holds a slot.
func (g *Graph) run(r *result) ([]cache.Blob, error) {
	n, start := r.node, time.Now()
	var inputs []stage.Input
	for _, in := range n.given() {
		load := func() ([]byte, error) { return in.ref.read(reading{inSlot: true}) }
		inputs = append(inputs, stage.Input{Role: in.role, Name: in.ref.name, Load: load})
	}
	made, err := n.stage.Run(n.params, inputs)
	if err != nil {
		return nil, err
	}
	blobs := blobsOf(made)
	r.took.Store(int64(time.Since(start)))
	r.source.Store(int32(fromRun))
	known := r.record()
	record, err := g.keep(r, blobs)
	if err != nil {
		return nil, err
	}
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
	blobs := make([]cache.Blob, 0, len(made.Outputs)+3)
	for name, data := range made.Outputs {
		blobs = append(blobs, cache.NewBlob(name, data))
	}
	if len(made.Warnings) > 0 {
		blobs = append(blobs, cache.NewBlob(warningsBlob, codec.Marshal(made.Warnings)))
	}
	return blobs
}

// keep stores a result. When the disk takes no more, the build goes on from memory for as long as it can.
func (g *Graph) keep(r *result, blobs []cache.Blob) (*cache.Record, error) {
	if err := g.ctx.Err(); err != nil {
		return nil, err
	}
	record, err := g.store.Put(r.key, slices.Concat(blobs, r.node.provenance())...)
	if err == nil {
		for _, blob := range blobs {
			g.memory.add(blob.Digest, blob.Data)
		}
		return record, nil
	}
	trouble := diag.New("cache-unwritable", "cannot write to the cache: %v", err).
		Fix("free some space, as `cityc cache gc` does, or choose another folder with --cache-dir")
	if !g.memory.pin(blobs) {
		return nil, trouble
	}
	g.notice(trouble)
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
