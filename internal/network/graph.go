package network

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// Graph is ways that meet only at their ends.
type Graph struct {
	Links []Link
	Nodes []Node
}

// Link is a way between two nodes, which may be the same.
type Link struct {
	Way
	Ends [2]int
}

// Node is where links end.
type Node struct {
	At   geom.Point
	Arms []Arm // anticlockwise
}

// Arm is a link seen from one of its ends.
type Arm struct{ Link, End int }

// Far returns the same link seen from its other end.
func (a Arm) Far() Arm { return Arm{a.Link, 1 - a.End} }

// Line returns the points of an arm, starting from its node.
func (g *Graph) Line(arm Arm) geom.Line {
	if arm.End == 1 {
		return g.Links[arm.Link].Line.Backward()
	}
	return g.Links[arm.Link].Line
}

// Build splits ways wherever they meet. Where they coincide, the highest rank stays.
func Build(ways []Way) *Graph {
	lines := make([]geom.Line, len(ways))
	visits := map[geom.Point]int{}
	for i, way := range ways {
		if !way.Apart() {
			lines[i] = way.Line
		} else {
			visits[way.Line[0]]++
			visits[way.Line[len(way.Line)-1]]++
		}
	}
	lines = geom.Node(lines)
	type claim struct{ way, step int }
	owners := map[[2]geom.Point]claim{}
	for i, line := range lines {
		for j := 1; j < len(line); j++ {
			owner, taken := owners[undirected(line[j-1], line[j])]
			if !taken {
				visits[line[j-1]]++
				visits[line[j]]++
			}
			if !taken || ways[i].Rank > ways[owner.way].Rank {
				owners[undirected(line[j-1], line[j])] = claim{i, j}
			}
		}
	}
	var pieces []Way
	for i, line := range lines {
		if ways[i].Apart() {
			pieces = append(pieces, ways[i])
		}
		owns := func(j int) bool { return j < len(line) && owners[undirected(line[j-1], line[j])] == claim{i, j} }
		for start, j := 0, 1; j < len(line); j++ {
			if !owns(j) {
				start = j
			} else if visits[line[j]] != 2 || !owns(j+1) {
				pieces, start = append(pieces, ways[i].Along(line[start:j+1:j+1])), j
			}
		}
	}
	return assemble(pieces)
}

func undirected(a, b geom.Point) [2]geom.Point {
	if b.Compare(a) < 0 {
		return [2]geom.Point{b, a}
	}
	return [2]geom.Point{a, b}
}

// assemble links ways that already meet only at their ends.
func assemble(ways []Way) *Graph {
	g, nodes := &Graph{Links: make([]Link, len(ways))}, make(map[geom.Point]int, len(ways))
	for i, way := range ways {
		g.Links[i].Way = way
		for end, at := range [...]geom.Point{way.Line[0], way.Line[len(way.Line)-1]} {
			node, known := nodes[at]
			if !known {
				node, nodes[at], g.Nodes = len(g.Nodes), len(g.Nodes), append(g.Nodes, Node{at, make([]Arm, 0, 4)})
			}
			g.Links[i].Ends[end], g.Nodes[node].Arms = node, append(g.Nodes[node].Arms, Arm{i, end})
		}
	}
	for _, node := range g.Nodes {
		angle := func(arm Arm) float64 {
			line := g.Links[arm.Link].Line
			step := line[[...]int{1, len(line) - 2}[arm.End]].Sub(node.At)
			return math.Atan2(float64(step.Y), float64(step.X))
		}
		slices.SortStableFunc(node.Arms, func(a, b Arm) int { return cmp.Compare(angle(a), angle(b)) })
	}
	return g
}

// Ways returns the links that keep accepts.
func (g *Graph) Ways(keep func(Link) bool) []Way {
	var ways []Way
	for _, link := range g.Links {
		if keep(link) {
			ways = append(ways, link.Way)
		}
	}
	return ways
}

// IsRoad accepts every link but the limits.
func IsRoad(link Link) bool { return link.Rank != Limit }

// Any accepts every link.
func Any(Link) bool { return true }

// Only returns the graph of the links that keep accepts, with links of one kind
// joined where nothing else meets them.
func (g *Graph) Only(keep func(Link) bool) *Graph {
	g = assemble(g.Ways(keep))
	used := make([]bool, len(g.Links))
	var joined []Way
	for i, link := range g.Links {
		if used[i] {
			continue
		}
		used[i] = true
		line := link.Line
		for _, arm := range [...]Arm{{i, 0}, {i, 1}} {
			line = line.Backward()
			for {
				arms := g.Nodes[g.Links[arm.Link].Ends[arm.End]].Arms
				next := arms[(slices.Index(arms, arm)+1)%len(arms)]
				if len(arms) != 2 || used[next.Link] || !link.sameKind(g.Links[next.Link].Way) {
					break
				}
				used[next.Link], line, arm = true, append(line, g.Line(next)[1:]...), next.Far()
			}
		}
		joined = append(joined, link.Along(line))
	}
	return assemble(joined)
}

// Components numbers the nodes so that two have the same number when roads join them.
func (g *Graph) Components() []int {
	component := slices.Repeat([]int{-1}, len(g.Nodes))
	for start := range g.Nodes {
		for stack := []int{start}; len(stack) > 0; {
			node := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; component[node] >= 0 {
				continue
			}
			component[node] = start
			for _, arm := range g.Nodes[node].Arms {
				if link := g.Links[arm.Link]; IsRoad(link) {
					stack = append(stack, link.Ends[1-arm.End])
				}
			}
		}
	}
	return component
}
