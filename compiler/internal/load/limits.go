package load

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os/exec"
	"runtime/debug"
	"runtime/metrics"
	"time"

	"github.com/cityc/cityc/internal/codec"
	"github.com/cityc/cityc/internal/diag"
)

// DefaultTimeout is how long CUE may take over a spec.
const DefaultTimeout = 25 * time.Second

const (
	maxMemory = 4 << 30   // bytes that an evaluation may add to the heap
	maxStack  = 256 << 20 // bytes; only endless recursion needs more
)

// job is a request with its time limit, which is no part of the cache key.
type job struct {
	Request request
	Timeout time.Duration
}

// run evaluates within the limits. CUE cannot be cancelled, so past a limit
// its goroutine is abandoned; runIsolated ends it with its process.
func (j job) run(ctx context.Context) evaluation {
	done := make(chan evaluation, 1)
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				done <- failure("invalid", "CUE could not evaluate the spec: %s", shorten(fmt.Sprint(cause)))
			}
		}()
		done <- evaluate(j.Request)
	}()
	deadline, poll, before := time.After(j.Timeout), time.Tick(20*time.Millisecond), heapSize()
	for {
		select {
		case result := <-done:
			return result
		case <-ctx.Done():
			return failure("interrupted", "%v", ctx.Err())
		case <-deadline:
			return failure("spec-too-costly", "CUE was still evaluating the spec after %v", j.Timeout)
		case <-poll:
			if heapSize() > before+maxMemory {
				return failure("spec-too-costly", "evaluating the spec takes more than %d GiB", maxMemory>>30)
			}
		}
	}
}

func failure(code, format string, args ...any) evaluation {
	fault := diag.New(code, format, args...)
	if code == "spec-too-costly" {
		fault = fault.Fix("look for endless recursion or nested comprehensions; --spec-timeout allows more time")
	}
	return evaluation{Faults: diag.List{fault}}
}

func heapSize() uint64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}

// runIsolated evaluates in a process that calls Serve, so that nothing is left
// running after a limit, and an overflowing stack is an error like any other.
func (j job) runIsolated(ctx context.Context, command []string) evaluation {
	process := exec.CommandContext(ctx, command[0], command[1:]...)
	process.Stdin = bytes.NewReader(codec.Marshal(j))
	answer, err := process.Output()
	switch {
	case ctx.Err() != nil:
		return failure("interrupted", "%v", ctx.Err())
	case process.ProcessState == nil: // it could not be started, as after the binary was replaced
		return j.run(ctx)
	case err != nil:
		return failure("spec-too-costly", "CUE ran out of stack or memory on the spec")
	}
	result, err := codec.Unmarshal[evaluation](answer)
	if err != nil {
		return failure("internal", "the evaluator's answer: %v", err)
	}
	return result
}

// Serve is the whole work of an evaluator process: it reads one job and writes its result.
func Serve(ctx context.Context, in io.Reader, out io.Writer) error {
	debug.SetMaxStack(maxStack)
	debug.SetGCPercent(400) // the process is short-lived
	debug.SetMemoryLimit(maxMemory / 2)
	encoded, err := io.ReadAll(in)
	if err != nil {
		return err
	}
	j, err := codec.Unmarshal[job](encoded)
	if err != nil {
		return err
	}
	_, err = out.Write(codec.Marshal(j.run(ctx)))
	return err
}
