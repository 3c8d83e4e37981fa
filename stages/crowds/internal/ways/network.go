// Package ways finds where people can walk and vehicles can drive, one patch of the city at a time.
package ways

import "github.com/cityc/cityc/internal/geom"

// Network is the ways through one patch, as a directed graph.
type Network struct {
	Nodes []Node
	Links []Link
	Gates []Gate
	Doors []Door
}

// Node is a point that routes pass through.
type Node struct {
	At   geom.Point
	Pace float64 // the usual speed here, from 0 for the least to 1 for the greatest
}

// Link leads from one node to another.
type Link struct {
	From, To int32
	Cost     float64
}

// Gate is a short one-way stretch over the patch's border. The neighbour finds
// the very same gate from the same geometry, so the two need not talk.
type Gate struct {
	From, To geom.Point
	Entering bool
	Node     int32    // the end that lies in this patch
	Pace     float64  // as of a node
	Width    float64  // metres of pavement, or 1 for a lane
	Share    float64  // of the usual density
	Play     geom.Vec // how far the stretch may be moved to either side
	Pair     uint64   // the same for both directions of a way, so that their flows are equal
}

// Door is where agents may appear or vanish.
type Door struct {
	Node         int32
	Weight       float64
	Starts, Ends bool
}

func (n *Network) addNode(at geom.Point, pace float64) int32 {
	n.Nodes = append(n.Nodes, Node{at, pace})
	return int32(len(n.Nodes) - 1)
}

// link joins two nodes at a cost for each metre.
func (n *Network) link(from, to int32, toll float64) {
	n.Links = append(n.Links, Link{from, to, toll * n.Nodes[from].At.Dist(n.Nodes[to].At)})
}
