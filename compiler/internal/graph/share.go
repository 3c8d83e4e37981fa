package graph

import (
	"slices"
	"sync"

	"golang.org/x/sync/singleflight"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/cache/remote"
	"github.com/cityc/cityc/internal/diag"
)

// How many of each wait on the network at once. The client joins their requests into batches.
const (
	concurrentLookups   = 512
	concurrentDownloads = 64
	concurrentUploads   = 64
)

// sharing is a graph's use of remote servers.
type sharing struct {
	client                              *remote.Client // nil without a remote
	lookups, downloads, offers, uploads crew
	fetching                            singleflight.Group
}

func (g *Graph) connect() error {
	options := g.options.Remote
	if g.options.DryRun {
		options.ReadOnly = true
	} else if len(options.Executors) > 0 {
		if err := g.prepareWorkers(); err != nil {
			return err
		}
	}
	client, err := remote.Dial(g.ctx, options, g.remoteFailed)
	if err != nil {
		return diag.New("setting", "%v", err)
	}
	g.client = client
	g.lookups.size, g.offers.size = concurrentLookups, concurrentLookups
	g.downloads.size, g.uploads.size = concurrentDownloads, concurrentUploads
	return nil
}

func (g *Graph) remoteFailed(err error) {
	trouble := diag.New("remote-failed", "%v", err)
	if g.options.Remote.Required {
		g.stop(trouble.Fix("without --remote-required, the build would go on without it"))
	} else {
		g.notice(trouble.Fix("the build went on without it; --remote-required would make this an error"))
	}
}

// flush waits for the uploads, and for a server that is required to show that it is there.
func (g *Graph) flush() {
	if g.client != nil && g.options.Remote.Required {
		g.client.Greet()
	}
	g.offers.wait()
	g.uploads.wait()
}

// askRemote settles a result that the local cache lacks, or hands it on to be made.
func (g *Graph) askRemote(r *result) {
	if blobs, found := g.client.Lookup(r.key); found && g.adoptRemote(r, blobs) {
		if !g.options.Verify {
			g.finish(r, nil)
			return
		}
	} else if !g.options.DryRun && g.client.Capacity() > 0 {
		g.post(r)
		return
	}
	g.runHere(r)
}

// adoptRemote records a result whose outputs stay on a server until they are read.
func (g *Graph) adoptRemote(r *result, blobs []cache.Blob) bool {
	if slices.ContainsFunc(blobs, isProvenance) {
		return false
	}
	for i, blob := range blobs {
		if blob.Name == warningsBlob {
			var fetched bool
			if blobs[i].Data, fetched = g.client.Fetch(blob.Digest); !fetched || !r.decodeWarnings(blobs[i].Data) {
				return false
			}
		}
	}
	record, err := g.keep(r, blobs)
	if err == nil {
		r.stored.Store(record)
	}
	return err == nil
}

// runHere queues a result to be made on this machine, once its inputs have been downloaded.
func (g *Graph) runHere(r *result) {
	var refs []Ref
	for in := range r.node.given {
		refs = append(refs, in.ref)
	}
	g.Prefetch(refs...)
	g.requeue(r)
}

// Prefetch downloads those of the blobs that are only on a server, many at a
// time, so that reading them one by one does not wait on the network for each.
func (g *Graph) Prefetch(refs ...Ref) {
	if g.client == nil || g.options.DryRun {
		return
	}
	var pending sync.WaitGroup
	for _, ref := range refs {
		if _, exists := ref.Digest(); !exists || ref.node == nil {
			continue
		}
		record := ref.node.result.record()
		if blob, _ := record.Find(ref.output); !record.Holds(blob) {
			pending.Add(1)
			g.downloads.do(func() {
				defer pending.Done()
				if !record.Holds(blob) { // another action may have needed it meanwhile
					g.fetch(blob.Digest)
				}
			})
		}
	}
	pending.Wait()
}

// fetch downloads a blob into the cache.
func (g *Graph) fetch(digest cache.Digest) ([]byte, bool) {
	if g.client == nil {
		return nil, false
	}
	fetched, _, _ := g.fetching.Do(digest.String(), func() (any, error) {
		data, found := g.client.Fetch(digest)
		if found && g.ctx.Err() == nil {
			if err := g.store.Keep(digest, data); err != nil {
				g.notice(unwritable(err))
			}
			g.memory.add(digest, data)
		}
		return data, nil
	})
	data := fetched.([]byte)
	return data, data != nil
}

// offer publishes a result from the local cache, if the server lacks it.
func (g *Graph) offer(key cache.Digest, record *cache.Record) {
	if g.client != nil && g.client.Storing() {
		g.offers.do(func() {
			if g.client.Wants(key) {
				g.publish(key, record)
			}
		})
	}
}

// publish uploads a result in the background.
func (g *Graph) publish(key cache.Digest, record *cache.Record) {
	if g.client == nil || !g.client.Storing() {
		return
	}
	g.uploads.do(func() {
		var sources []remote.Source
		for _, blob := range record.Blobs {
			load := func() ([]byte, error) {
				if data, found := g.readStored(record, blob.Name, reading{buffer: new([]byte)}); found {
					return data, nil
				}
				return nil, cache.ErrLost
			}
			if !isProvenance(blob) {
				sources = append(sources, remote.Source{Name: blob.Name, Digest: blob.Digest, Load: load})
			}
		}
		g.client.Store(key, sources)
	})
}
