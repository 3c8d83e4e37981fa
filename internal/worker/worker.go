// Package worker is the far end of remote execution: it runs a group of actions
// in a folder that a server has filled with a request and the blobs it names.
package worker

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/internal/codec"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/identity"
	"github.com/cityc/cityc/internal/stage"
)

// Command is the argument that makes cityc a worker.
const Command = "worker"

// The files of a job. Blobs, in and out, are named by their hashes; an empty one has no file.
const (
	// CodeFile holds the client's code identity, as text, which any version can read.
	CodeFile    = "code"
	RequestFile = "request" // a []Task
	ReplyFile   = "reply"   // an Outcome for each
	BlobFolder  = "outputs"
)

// Task is one action.
type Task struct {
	Stage  string
	Params cache.Digest
	Inputs []Blob
}

// Blob is an input, or an output, which has no role.
type Blob struct {
	Role, Name string
	Digest     cache.Digest
}

// Outcome is what came of a task.
type Outcome struct {
	Failure  string // empty if the stage succeeded
	Outputs  []Blob
	Warnings []diag.Diagnostic
	Took     time.Duration
}

// Serve runs the request in a folder, one task at a time, and leaves the reply there.
func Serve(dir string) error {
	code, err := os.ReadFile(filepath.Join(dir, CodeFile))
	if err != nil {
		return fmt.Errorf("this command is for a remote executor to run: %w", err)
	}
	if string(code) != identity.Code() {
		return fmt.Errorf("the client is cityc %s, but the worker's binary is %s", code, identity.Code())
	}
	request, err := os.ReadFile(filepath.Join(dir, RequestFile))
	if err != nil {
		return err
	}
	tasks, err := codec.Unmarshal[[]Task](request)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Join(dir, BlobFolder), 0o777); err != nil {
		return err
	}
	outcomes := make([]Outcome, len(tasks))
	for i, task := range tasks {
		if outcomes[i], err = run(dir, task); err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join(dir, ReplyFile), codec.Marshal(outcomes), 0o666)
}

func run(dir string, task Task) (Outcome, error) {
	start := time.Now()
	s := stage.Named(task.Stage)
	if s == nil {
		return Outcome{}, fmt.Errorf("there is no stage %q", task.Stage)
	}
	params, err := load(dir, task.Params)
	if err != nil {
		return Outcome{}, err
	}
	inputs := make([]stage.Input, len(task.Inputs))
	for i, in := range task.Inputs {
		inputs[i] = stage.Input{Role: in.Role, Name: in.Name, Load: func() ([]byte, error) { return load(dir, in.Digest) }}
	}
	made, err := s.Run(params, inputs)
	if err != nil {
		return Outcome{Failure: err.Error()}, nil
	}
	outcome := Outcome{Warnings: made.Warnings}
	for _, name := range slices.Sorted(maps.Keys(made.Outputs)) {
		data := made.Outputs[name]
		digest := cache.Sum(data)
		outcome.Outputs = append(outcome.Outputs, Blob{Name: name, Digest: digest})
		if len(data) > 0 {
			if err := os.WriteFile(filepath.Join(dir, BlobFolder, digest.String()), data, 0o666); err != nil {
				return Outcome{}, err
			}
		}
	}
	outcome.Took = time.Since(start)
	return outcome, nil
}

// load checks an input, since a result made from a damaged one would look sound.
func load(dir string, digest cache.Digest) ([]byte, error) {
	if digest.Size == 0 {
		return nil, nil
	}
	data, err := os.ReadFile(filepath.Join(dir, digest.String()))
	if err == nil && cache.Sum(data) != digest {
		return nil, fmt.Errorf("input %s does not match its digest", digest)
	}
	return data, err
}
