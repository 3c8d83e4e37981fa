package graph

import (
	"cmp"
	"slices"
	"time"

	"github.com/cityc/cityc/internal/diag"
)

// Counts says how a build's actions were settled.
type Counts struct {
	Total  int `json:"total"`
	Ran    int `json:"ran"`    // computed for this build
	Remote int `json:"remote"` // those of Ran that a worker computed
	Cached int `json:"cached"`
}

// settled returns the nodes that have a result.
func (g *Graph) settled() []*Node {
	g.mu.Lock()
	defer g.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(g.nodes), func(n *Node) bool { return n.result == nil })
}

// Counts counts the actions so far. Reading a lost blob moves its action from Cached to Ran.
func (g *Graph) Counts() Counts {
	var counts Counts
	for _, n := range g.settled() {
		switch source(n.result.source.Load()) {
		case fromCache:
			counts.Cached++
		case fromWorker:
			counts.Remote++
			counts.Ran++
		case fromRun:
			counts.Ran++
		}
	}
	counts.Total = len(g.snapshot())
	return counts
}

// Warnings returns the merged warnings of every action, cached or not, and those about the run itself.
func (g *Graph) Warnings() []diag.Diagnostic {
	g.mu.Lock()
	all := slices.Clone(g.notices)
	g.mu.Unlock()
	for _, n := range g.settled() {
		all = append(all, n.result.warnings...)
	}
	return diag.Merge(all)
}

// Action describes a settled node.
type Action struct {
	Stage, ID string
	Needs     []string // the sorted names of the actions whose outputs it takes
	Ran       bool
	Reasons   []string // why it ran
	Took      time.Duration
}

// Name returns the stage and the id, as Needs has them.
func (a Action) Name() string { return nodeName{a.Stage, a.ID}.String() }

// Actions describes the settled actions, sorted by stage and id. Call it before Close.
func (g *Graph) Actions() []Action {
	var actions []Action
	for _, n := range g.settled() {
		action := Action{
			Stage: n.name.stage, ID: n.name.id, Needs: n.needs(),
			Ran: source(n.result.source.Load()) != fromCache, Took: time.Duration(n.result.took.Load()),
		}
		if action.Ran {
			action.Reasons = g.reasons(n)
		}
		actions = append(actions, action)
	}
	slices.SortFunc(actions, func(a, b Action) int { return cmp.Or(cmp.Compare(a.Stage, b.Stage), cmp.Compare(a.ID, b.ID)) })
	return actions
}

func (n *Node) needs() []string {
	var names []string
	for in := range n.given {
		if in.ref.node != nil {
			names = append(names, in.ref.node.name.String())
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}
