package compiler

import (
	"context"
	"errors"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/compiler/internal/pipeline"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/identity"
	"github.com/cityc/cityc/internal/spec"
)

// run is one spec wired into one graph.
type run struct {
	spec     *Spec
	city     *spec.City
	graph    *graph.Graph
	pipeline *pipeline.City
}

// start begins a run, which the caller must end. adjust may change the spec's values first.
func (c *Compiler) start(ctx context.Context, s *Spec, options graph.Options, adjust func(*spec.City) error) (*run, error) {
	city, err := s.loaded.City()
	if err == nil {
		city.ModelsOnly = spec.ListsModelsOnly(city.Emit) // by the spec's own list, whatever is emitted
		err = adjust(city)
	}
	if err != nil {
		return nil, err
	}
	options.Cache, options.Jobs, options.Progress = c.cache, c.options.Jobs, c.options.Progress
	options.Remote = c.options.Remote
	g := graph.New(ctx, options)
	return &run{s, city, g, pipeline.New(g, city, s.loaded)}, nil
}

// wait waits for every action, and places a failure in the user's files.
func (r *run) wait() error { return r.locate(r.graph.Wait()) }

func (r *run) locate(err error) error {
	if err == nil || errors.Is(err, context.Canceled) {
		return err
	}
	return r.spec.loaded.Locate(diag.From(err))
}

func (r *run) warnings() []Diagnostic { return r.spec.loaded.Locate(r.graph.Warnings()) }

// end closes the graph, and keeps the first error.
func (r *run) end(err *error) {
	if closing := r.graph.Close(); *err == nil {
		*err = closing
	}
}

// emitting returns an adjustment that replaces the spec's outputs, unless outputs is empty.
func emitting(outputs []string) func(*spec.City) error {
	return func(city *spec.City) error {
		for _, name := range outputs {
			if known := pipeline.OutputNames(); !slices.Contains(known, name) {
				return diag.New("unknown-output", "there is no output `%s`", name).Suggest(name, known)
			}
		}
		if len(outputs) > 0 {
			city.Emit = outputs
		}
		return nil
	}
}

// Outputs lists what BuildOptions.Emit may name.
func Outputs() []string { return pipeline.OutputNames() }

// fusing returns a diagnostic when this binary's arithmetic differs from every other machine's.
func fusing() (Diagnostic, bool) {
	return diag.New("fused-arithmetic", "this cityc fuses multiplications with additions, so its cities differ slightly from other machines'").
		Fix("install it with `make install`, or `go install -gcflags=all=-d=fmahash=qn github.com/cityc/cityc/cmd/cityc@latest`"), identity.Fuses()
}
