package graph

import (
	"container/heap"
	"slices"
)

// queue hands out the ready node that was added first. Nodes are added depth
// first, so a blob is mostly used while it is still in memory.
type queue []*Node

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].index < q[j].index }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(n any)        { *q = append(*q, n.(*Node)) }
func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

// schedule enters a new node.
func (g *Graph) schedule(n *Node) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if same, known := g.params[n.paramsDigest]; known {
		n.params = same
	} else {
		g.params[n.paramsDigest] = n.params
	}
	n.index = len(g.nodes)
	g.nodes, g.named[n.name] = append(g.nodes, n), n
	g.progressOf(n).Total++
	for _, in := range n.inputs {
		for _, ref := range in.refs {
			if producer := ref.node; producer != nil && !producer.finished {
				producer.consumers = append(producer.consumers, n)
				n.awaited++
			}
		}
	}
	if n.awaited == 0 {
		g.enqueue(n)
	}
}

// enqueue needs the lock.
func (g *Graph) enqueue(n *Node) {
	heap.Push(&g.ready, n)
	if g.workers < g.options.Jobs {
		g.workers++
		go g.work()
	}
}

// work settles ready nodes until there are none.
func (g *Graph) work() {
	var buffer []byte
	for n := g.next(); n != nil; n = g.next() {
		g.settle(n, &buffer)
	}
}

// next drops the nodes that come after a failure, among them all that need its outputs.
func (g *Graph) next() *Node {
	g.mu.Lock()
	defer g.mu.Unlock()
	for len(g.ready) > 0 && g.ctx.Err() == nil {
		n := heap.Pop(&g.ready).(*Node)
		waiting := []*Node{n}
		if n.claimed != nil {
			waiting = n.claimed.sharers
		}
		if g.failure == nil || slices.ContainsFunc(waiting, func(n *Node) bool { return n.index < g.failedAt }) {
			return n
		}
		if n.claimed != nil {
			delete(g.results, n.claimed.key)
		}
		for _, dropped := range waiting {
			g.release(dropped, nil)
		}
	}
	g.workers--
	return nil
}

// requeue queues a claimed result to be made on this machine.
func (g *Graph) requeue(r *result) {
	g.mu.Lock()
	defer g.mu.Unlock()
	r.node.claimed = r
	g.enqueue(r.node)
}

// claim reports whether this node must settle its key. A
// node that has the key of another shares that one's result.
func (g *Graph) claim(n *Node, r *result) (first bool) {
	g.mu.Lock()
	defer g.mu.Unlock()
	switch shared := g.results[r.key]; {
	case shared == nil:
		g.results[r.key], r.sharers = r, []*Node{n}
		return true
	case shared.sharers != nil:
		shared.sharers = append(shared.sharers, n)
	default:
		g.conclude(n, shared)
	}
	return false
}

// finish ends every node that waits for a result.
func (g *Graph) finish(r *result, err error) {
	g.mu.Lock()
	defer g.mu.Unlock()
	r.err = err
	for _, n := range r.sharers {
		g.conclude(n, r)
	}
	r.sharers = nil
}

// conclude needs the lock.
func (g *Graph) conclude(n *Node, r *result) {
	if r.err != nil {
		g.failAt(n.index, r.err)
		g.release(n, nil)
		return
	}
	g.progressOf(n).Done++
	g.release(n, r)
}

// release needs the lock.
func (g *Graph) release(n *Node, r *result) {
	n.result, n.finished = r, true
	close(n.done)
	for _, consumer := range n.consumers {
		if consumer.awaited--; consumer.awaited == 0 {
			g.enqueue(consumer)
		}
	}
	n.consumers = nil
}
