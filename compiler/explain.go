package compiler

import (
	"context"

	"github.com/cityc/cityc/compiler/internal/graph"
)

// Action is one run of a stage: what it needs, whether it would run, and why.
type Action = graph.Action

// Explain returns the actions of a build, sorted by stage and id. The graph's
// shape depends on what its stages make, so the actions that are not cached
// are run; but nothing of them is kept, and no output is written.
func (c *Compiler) Explain(ctx context.Context, s *Spec, emit ...string) (actions []Action, err error) {
	r, err := c.start(ctx, s, graph.Options{DryRun: true, Project: s.loaded.File()}, emitting(emit))
	if err != nil {
		return nil, err
	}
	defer r.end(&err)
	r.pipeline.Emit()
	r.pipeline.Counts()
	if err := r.wait(); err != nil {
		return nil, err
	}
	return r.graph.Actions(), nil
}
