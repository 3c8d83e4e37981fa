// Package stage is the contract between a stage and whatever runs it. A stage
// is a pure function from parameters and input blobs to output blobs and
// warnings. It sees no file, clock, environment or global random source.
package stage

import (
	"fmt"
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/codec"
	"github.com/cityc/cityc/internal/diag"
)

// Stage is a stage as the scheduler sees it, with its parameters encoded.
type Stage struct {
	Name string
	run  func(call *Call, params []byte) error
}

// Of is a stage whose parameters are a P.
type Of[P any] struct{ *Stage }

var defined = map[string]*Stage{}

// Define makes a stage. Call it while a package initialises, so that a remote
// worker finds the stage by its name.
func Define[P any](name string, run func(*Call, P) error) Of[P] {
	if defined[name] != nil {
		panic("stage: two stages are named " + name)
	}
	defined[name] = &Stage{name, func(call *Call, encoded []byte) error {
		params, err := codec.Unmarshal[P](encoded)
		if err != nil {
			return err
		}
		return run(call, params)
	}}
	return Of[P]{defined[name]}
}

// Named returns a defined stage, or nil.
func Named(name string) *Stage { return defined[name] }

// Names lists the defined stages.
func Names() []string { return slices.Sorted(maps.Keys(defined)) }

// Result is what one run of a stage made.
type Result struct {
	Outputs  map[string][]byte
	Warnings []diag.Diagnostic
}

// Run runs the stage once on encoded parameters. A panic comes back as an error.
func (s *Stage) Run(params []byte, inputs []Input) (result Result, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case unreadable:
			err = cause.error
		default:
			err = diag.New("internal", "the %s stage failed: %v, in %s", s.Name, cause, panicSite()).
				Fix("this is a fault in cityc; please report it with the spec")
		}
	}()
	call := &Call{inputs: inputs, outputs: map[string][]byte{}}
	if err := s.run(call, params); err != nil {
		return Result{}, err
	}
	return Result{call.outputs, diag.Merge(call.warnings)}, nil
}

// Call runs the stage in this process with no cache, as tests and benchmarks do.
func (s Of[P]) Call(params P, inputs ...Input) (Result, error) {
	return s.Run(codec.Marshal(params), inputs)
}

// Output decodes one output of a result.
func Output[T any](result Result, name string) (T, error) {
	value, err := codec.Unmarshal[T](result.Outputs[name])
	if err != nil {
		return value, fmt.Errorf("output %q: %w", name, err)
	}
	return value, nil
}
