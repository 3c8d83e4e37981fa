package graph

import (
	"maps"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/internal/codec"
)

// lastBuild is what a project's latest builds left, to explain and to plan the next one.
type lastBuild struct {
	Code    string
	Actions []pastAction
	Costs   map[string]cost // by stage

	keys map[nodeName]cache.Digest
}

type pastAction struct {
	Stage, ID string
	Key       []byte // its hash, which is all that a look-up needs
}

const (
	lastBuildFormat = "last build 1"
	// Actions of earlier builds stay, since this one may have made only some outputs; but only so many.
	rememberedBesides = 20_000
)

func (g *Graph) lastBuildKey() cache.Digest {
	return cache.Sum([]byte(lastBuildFormat + "\n" + g.options.Project))
}

// readLastBuild returns the zero lastBuild if there is none to read.
func (g *Graph) readLastBuild() lastBuild {
	record, found := g.options.Cache.Lookup(g.lastBuildKey())
	if !found || len(record.Blobs) != 1 {
		return lastBuild{}
	}
	data, err := record.Read(record.Blobs[0], nil)
	if err != nil {
		return lastBuild{}
	}
	last, err := codec.Unmarshal[lastBuild](data)
	if err != nil {
		return lastBuild{}
	}
	last.keys = make(map[nodeName]cache.Digest, len(last.Actions))
	for _, action := range last.Actions {
		var key cache.Digest
		copy(key.Hash[:], action.Key)
		last.keys[nodeName{action.Stage, action.ID}] = key
	}
	return last
}

func (g *Graph) writeIndex() {
	var records []*cache.Record
	for _, n := range g.settled() {
		if n.result.node == n && !n.result.unstored.Load() {
			records = append(records, n.result.record())
		}
	}
	_ = g.index.Save(records) // without it, the next build is only slower
}

func (g *Graph) writeLastBuild() {
	last, next, changed := g.last(), lastBuild{Code: g.code}, false
	renewed := map[nodeName]bool{}
	for _, n := range g.settled() {
		next.Actions = append(next.Actions, pastAction{n.name.stage, n.name.id, n.result.key.Hash[:]})
		changed = changed || last.keys[n.name].Hash != n.result.key.Hash
		renewed[n.name] = true
	}
	if !changed {
		return
	}
	next.Costs = map[string]cost{}
	maps.Copy(next.Costs, last.Costs)
	g.outbox.mu.Lock()
	maps.Copy(next.Costs, g.outbox.costs)
	g.outbox.mu.Unlock()
	room := len(next.Actions) + rememberedBesides
	for _, action := range last.Actions {
		if last.Code == g.code && len(next.Actions) < room && !renewed[nodeName{action.Stage, action.ID}] {
			next.Actions = append(next.Actions, action)
		}
	}
	// Without it, the next build only has less to say of its reasons.
	_, _ = g.options.Cache.Put(g.lastBuildKey(), cache.NewBlob("actions", codec.Marshal(next)))
}
