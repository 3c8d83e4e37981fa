package graph

import (
	"slices"
	"time"
)

const progressInterval = 100 * time.Millisecond

// Progress is how far a build has come. Totals grow as the graph fans out.
type Progress struct {
	Done, Total int
	Stages      []StageProgress // in the order in which they were first added
}

// StageProgress counts the actions of one stage.
type StageProgress struct {
	Stage       string
	Done, Total int
}

// progressOf needs the lock.
func (g *Graph) progressOf(n *Node) *StageProgress {
	i := slices.IndexFunc(g.stages, func(s StageProgress) bool { return s.Stage == n.name.stage })
	if i < 0 {
		i, g.stages = len(g.stages), append(g.stages, StageProgress{Stage: n.name.stage})
	}
	return &g.stages[i]
}

func (g *Graph) reportUntilClosed() {
	ticker := time.NewTicker(progressInterval)
	defer ticker.Stop()
	for {
		select {
		case <-ticker.C:
			g.report()
		case <-g.ctx.Done():
			return
		}
	}
}

// report calls Progress: never twice at once, and never after Close.
func (g *Graph) report() {
	g.reporting.Lock()
	defer g.reporting.Unlock()
	if g.options.Progress == nil || g.ctx.Err() != nil {
		return
	}
	g.mu.Lock()
	progress := Progress{Stages: slices.Clone(g.stages)}
	g.mu.Unlock()
	for _, s := range progress.Stages {
		progress.Done += s.Done
		progress.Total += s.Total
	}
	g.options.Progress(progress)
}
