package graph

import (
	"context"
	"fmt"

	"github.com/cityc/cityc/cache"
)

// reading says who reads a blob.
type reading struct {
	inSlot bool    // a running stage, in whose slot a lost blob is made again
	buffer *[]byte // for bytes that are used once, and so not kept in memory
}

// read returns the checked bytes of a blob that exists.
func (r Ref) read(how reading) ([]byte, error) {
	if r.file != nil {
		return r.file.blob.Data, nil
	}
	g, made := r.node.graph, r.node.result
	if err := context.Cause(g.ctx); err != nil {
		return nil, err
	}
	if data, found := g.readStored(made.record(), r.output, how); found {
		return data, nil
	}
	return g.remake(made, r.output, how)
}

// readStored looks in memory, then on disk, then on the servers.
func (g *Graph) readStored(record *cache.Record, output string, how reading) ([]byte, bool) {
	blob, _ := record.Find(output)
	if data, held := g.memory.get(blob.Digest); held || blob.Digest.Size == 0 {
		return data, true
	}
	var buffer []byte
	if how.buffer != nil {
		buffer = *how.buffer
	}
	data, err := record.Read(blob, buffer)
	switch {
	case err != nil:
		return g.fetch(blob.Digest)
	case how.buffer != nil:
		*how.buffer = data
	default:
		g.memory.add(blob.Digest, data)
	}
	return data, true
}

// remake runs the producer of a lost blob again, which may do the same for its
// own inputs. A lock is taken after the slot, and from consumer to producer, so none waits in a circle.
func (g *Graph) remake(r *result, output string, how reading) ([]byte, error) {
	if !how.inSlot {
		g.slots <- struct{}{}
		defer func() { <-g.slots }()
	}
	r.remaking.Lock()
	defer r.remaking.Unlock()
	if data, found := g.readStored(r.record(), output, how); found { // another reader came first
		return data, nil
	}
	blobs, err := g.run(r)
	if err != nil {
		return nil, err
	}
	for _, blob := range blobs {
		if blob.Name == output {
			return blob.Data, nil
		}
	}
	return nil, fmt.Errorf("output %q of %s: %w", output, r.node.name, cache.ErrLost)
}
