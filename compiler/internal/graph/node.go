package graph

import (
	"strings"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/internal/codec"
	"github.com/cityc/cityc/internal/stage"
)

type nodeName struct{ stage, id string }

func (n nodeName) String() string { return strings.TrimSuffix(n.stage+" "+n.id, " ") }

// Node is an action: one run of a stage.
type Node struct {
	graph        *Graph
	name         nodeName
	index        int
	stage        *stage.Stage
	params       []byte
	paramsDigest cache.Digest
	describe     func(params []byte) []field
	inputs       []Input
	done         chan struct{}

	// Guarded by the graph's lock until done is closed.
	awaited   int     // inputs whose producers have not finished
	consumers []*Node // once for each input of theirs that this node makes
	finished  bool
	claimed   *result // which no remote has settled, so that it is to be made here
	result    *result // nil if the node failed or was never run
}

// Add adds an action, which starts once its inputs are ready. The id tells it
// from the stage's other actions; it is no part of the key. Adding the same
// stage and id again returns the first node.
func Add[P any](g *Graph, s stage.Of[P], id string, params P, inputs ...Input) *Node {
	name := nodeName{s.Name, id}
	g.mu.Lock()
	known := g.named[name]
	g.mu.Unlock()
	if known != nil {
		return known
	}
	encoded := codec.Marshal(params)
	n := &Node{
		graph: g, name: name, stage: s.Stage, params: encoded, paramsDigest: cache.Sum(encoded),
		describe: fieldsOf[P], inputs: inputs, done: make(chan struct{}),
	}
	g.schedule(n)
	return n
}

// wait returns the node's result, or nil after a failure.
func (n *Node) wait() *result {
	select {
	case <-n.done:
		return n.result
	default:
	}
	select {
	case <-n.done:
		return n.result
	case <-n.graph.ctx.Done():
		return nil
	}
}

// Out refers to one of the node's outputs. If the stage does not put it, it is left out of inputs.
func (n *Node) Out(name string) Ref { return Ref{node: n, output: name} }

// Mesh refers to a mesh that the stage puts with PutMesh.
func (n *Node) Mesh(name string) MeshRef {
	return MeshRef{n.Out(name + stage.LayoutSuffix), n.Out(name + stage.DataSuffix)}
}

// Outputs waits for the node, and returns the sorted names of its outputs, or nil after a failure.
func (n *Node) Outputs() []string {
	r := n.wait()
	if r == nil {
		return nil
	}
	var names []string
	for _, blob := range r.record().Blobs {
		if !strings.HasPrefix(blob.Name, reserved) {
			names = append(names, blob.Name)
		}
	}
	return names
}
