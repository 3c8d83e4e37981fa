package compiler

import (
	"context"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/compiler/internal/pipeline"
)

// Vet looks further into a spec than Load: at its outlines, its routes, and the names that it refers to.
// It reads no data file, lays out no street, and keeps nothing.
func (c *Compiler) Vet(ctx context.Context, s *Spec) (err error) {
	city, err := s.loaded.City()
	if err != nil {
		return err
	}
	r := &run{spec: s, graph: graph.New(ctx, graph.Options{Cache: c.cache, Jobs: c.options.Jobs, DryRun: true})}
	defer r.end(&err)
	pipeline.Vet(r.graph, city, s.loaded)
	return r.wait()
}
