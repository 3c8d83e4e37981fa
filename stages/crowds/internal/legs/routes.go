package legs

import (
	"math"
	"slices"

	"github.com/cityc/cityc/stages/crowds/internal/ways"
)

// router finds the cheapest routes from one node to all others, or to one from all others.
type router struct {
	first []int32     // where each node's links start
	links []ways.Link // by From
	queue []queued    // a binary heap
}

type queued struct {
	cost float32
	node int32
}

// tree holds, for each node, the next one on the way to its root: itself at the root, and -1 where there is no way.
type tree []int32

func newRouter(network ways.Network, backward bool) *router {
	r := &router{first: make([]int32, len(network.Nodes)+2), links: make([]ways.Link, len(network.Links))}
	oriented := func(link ways.Link) ways.Link {
		if backward {
			link.From, link.To = link.To, link.From
		}
		return link
	}
	for _, link := range network.Links {
		r.first[oriented(link).From+2]++
	}
	for i := 2; i < len(r.first); i++ {
		r.first[i] += r.first[i-1]
	}
	for _, link := range network.Links {
		link = oriented(link)
		r.links[r.first[link.From+1]] = link
		r.first[link.From+1]++
	}
	return r
}

// grow is Dijkstra's search.
func (r *router) grow(root int32) tree {
	nodes := len(r.first) - 2
	next, costs := tree(slices.Repeat([]int32{-1}, nodes)), slices.Repeat([]float32{math.MaxFloat32}, nodes)
	next[root], costs[root] = root, 0
	for r.push(queued{0, root}); len(r.queue) > 0; {
		nearest := r.pop()
		if nearest.cost > costs[nearest.node] {
			continue
		}
		for _, link := range r.links[r.first[nearest.node]:r.first[nearest.node+1]] {
			if cost := nearest.cost + float32(link.Cost); cost < costs[link.To] {
				next[link.To], costs[link.To] = nearest.node, cost
				r.push(queued{cost, link.To})
			}
		}
	}
	return next
}

// push and pop stand in for container/heap, which allocates for each element.
func (r *router) push(added queued) {
	r.queue = append(r.queue, added)
	i := len(r.queue) - 1
	for ; i > 0 && r.queue[(i-1)/2].cost > added.cost; i = (i - 1) / 2 {
		r.queue[i] = r.queue[(i-1)/2]
	}
	r.queue[i] = added
}

func (r *router) pop() queued {
	least, size := r.queue[0], len(r.queue)-1
	moved, i := r.queue[size], 0
	for child := 1; child < size; child = 2*i + 1 {
		if child+1 < size && r.queue[child+1].cost < r.queue[child].cost {
			child++
		}
		if r.queue[child].cost >= moved.cost {
			break
		}
		r.queue[i], i = r.queue[child], child
	}
	r.queue[i], r.queue = moved, r.queue[:size]
	return least
}

// toRoot returns the nodes from one to the root, or nil when there is no way.
func (t tree) toRoot(node int32) []int32 {
	if t[node] < 0 {
		return nil
	}
	route := []int32{node}
	for ; t[node] != node; node = t[node] {
		route = append(route, t[node])
	}
	return route
}

// fromRoot is toRoot in reverse.
func (t tree) fromRoot(node int32) []int32 {
	route := t.toRoot(node)
	slices.Reverse(route)
	return route
}
