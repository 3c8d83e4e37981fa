package stage

import (
	"fmt"
	"iter"

	"github.com/cityc/cityc/internal/codec"
	"github.com/cityc/cityc/internal/diag"
)

// Input is one blob handed to a stage. It is read only when asked for, so a
// stage can stream many without holding them all. Its bytes must not be changed.
type Input struct {
	Role string // what the blob is to the stage; several may share a role
	Name string // tells the blobs of a role apart, where the stage needs that
	Load func() ([]byte, error)
}

// Value returns an input that holds an encoded value.
func Value(role string, value any) Input { return Raw(role, codec.Marshal(value)) }

// Raw returns an input that holds the bytes of a file.
func Raw(role string, data []byte) Input {
	return Input{Role: role, Load: func() ([]byte, error) { return data, nil }}
}

// unreadable ends a run whose input cannot be had. Stage.Run turns it into the run's error.
type unreadable struct{ error }

// Bytes reads the blob.
func (in Input) Bytes() []byte {
	data, err := in.Load()
	if err != nil {
		panic(unreadable{err})
	}
	return data
}

// Decode reads the blob as a T.
func Decode[T any](in Input) T {
	value, err := codec.Unmarshal[T](in.Bytes())
	if err != nil {
		panic(unreadable{fmt.Errorf("input %s %s: %w", in.Role, in.Name, err)})
	}
	return value
}

// Call is a stage's whole view of the world during one run.
type Call struct {
	inputs   []Input
	outputs  map[string][]byte
	warnings []diag.Diagnostic
}

// Inputs returns the blobs of a role, in the order given.
func (c *Call) Inputs(role string) []Input {
	var inputs []Input
	for _, in := range c.inputs {
		if in.Role == role {
			inputs = append(inputs, in)
		}
	}
	return inputs
}

// Get decodes the first blob of a role. With none, it returns the zero T.
func Get[T any](c *Call, role string) (value T) {
	for _, value = range Each[T](c, role) {
		break
	}
	return value
}

// Each decodes the blobs of a role one at a time, and yields each with its name.
func Each[T any](c *Call, role string) iter.Seq2[string, T] {
	return func(yield func(string, T) bool) {
		for _, in := range c.Inputs(role) {
			if !yield(in.Name, Decode[T](in)) {
				return
			}
		}
	}
}

// Put encodes a value as a named output.
func (c *Call) Put(name string, value any) { c.PutBytes(name, codec.Marshal(value)) }

// PutBytes makes bytes, such as a file's, a named output.
func (c *Call) PutBytes(name string, data []byte) { c.outputs[name] = data }

// Warn records a warning, which is cached with the outputs.
func (c *Call) Warn(warning diag.Diagnostic) { c.warnings = append(c.warnings, warning) }
