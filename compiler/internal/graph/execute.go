package graph

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"runtime"
	"sync"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/cache/remote"
	"github.com/cityc/cityc/internal/codec"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/identity"
	"github.com/cityc/cityc/internal/worker"
)

// prepareWorkers checks the binary that workers will run. It is read in full only when a job needs it.
func (g *Graph) prepareWorkers() (err error) {
	const fix = "name the Linux cityc of this version with --remote-binary"
	path := g.options.Remote.Binary
	if path == "" {
		if runtime.GOOS != "linux" {
			return diag.New("setting", "workers cannot run a cityc for %s", runtime.GOOS).Fix(fix)
		}
		if path, err = identity.Executable(); err != nil {
			return err
		}
	}
	file, err := os.Open(path)
	if err != nil {
		return diag.New("setting", "the workers' binary: %v", err).Fix(fix)
	}
	defer func() { _ = file.Close() }()
	magic := make([]byte, 4)
	if _, err := io.ReadFull(file, magic); err != nil || !bytes.Equal(magic, []byte("\x7fELF")) {
		return diag.New("setting", "%s is not a Linux program", path).Fix(fix)
	}
	g.program = sync.OnceValues(func() (remote.Source, error) {
		data, err := os.ReadFile(path)
		return remote.Source{Name: "cityc", Digest: cache.Sum(data), Load: func() ([]byte, error) { return os.ReadFile(path) }}, err
	})
	return nil
}

// execute has a worker make a group of results. Any that it does not make is
// made here, so a stage's error always comes from this process.
func (g *Graph) execute(group []*result) {
	var outcomes []worker.Outcome
	job, err := g.jobFor(group)
	job.Accept = func(reply []byte) (promised []cache.Digest, err error) {
		outcomes, promised, err = readReply(reply, len(group))
		return promised, err
	}
	var done, cached bool
	if err == nil {
		done, cached = g.client.Execute(job)
	} else {
		g.remoteFailed(err)
	}
	for i, r := range group {
		if done && outcomes[i].Failure == "" {
			g.finish(r, g.adoptOutcome(r, outcomes[i], cached))
			continue
		}
		if done {
			r.workerFailure = outcomes[i].Failure
		}
		g.lookups.do(func() { g.runHere(r) })
	}
}

func (g *Graph) jobFor(group []*result) (remote.Job, error) {
	program, err := g.program()
	job := remote.Job{Program: program, Args: []string{worker.Command}, ReplyFile: worker.ReplyFile, BlobFolder: worker.BlobFolder}
	lay := func(digest cache.Digest, load func() ([]byte, error)) {
		if digest.Size > 0 {
			job.Files = append(job.Files, remote.Source{Name: digest.String(), Digest: digest, Load: load})
		}
	}
	tasks := make([]worker.Task, len(group))
	for i, r := range group {
		n := r.node
		tasks[i] = worker.Task{Stage: n.name.stage, Params: n.paramsDigest}
		lay(n.paramsDigest, func() ([]byte, error) { return n.params, nil })
		for in := range n.given {
			tasks[i].Inputs = append(tasks[i].Inputs, worker.Blob{Role: in.role, Name: in.ref.name, Digest: in.digest})
			lay(in.digest, func() ([]byte, error) { return in.ref.read(reading{}) })
		}
	}
	job.Files = append(job.Files, remote.Literal(worker.CodeFile, []byte(g.code)), remote.Literal(worker.RequestFile, codec.Marshal(tasks)))
	return job, err
}

// readReply returns a worker's outcomes, and the digests of all their outputs.
func readReply(reply []byte, tasks int) (outcomes []worker.Outcome, promised []cache.Digest, err error) {
	if outcomes, err = codec.Unmarshal[[]worker.Outcome](reply); err != nil || len(outcomes) != tasks {
		return nil, nil, fmt.Errorf("the worker's reply does not answer its %d actions", tasks)
	}
	for _, outcome := range outcomes {
		for _, output := range outcome.Outputs {
			promised = append(promised, output.Digest)
		}
	}
	return outcomes, promised, nil
}

func (g *Graph) adoptOutcome(r *result, outcome worker.Outcome, cached bool) error {
	blobs := warningBlobs(outcome.Warnings)
	for _, output := range outcome.Outputs {
		blobs = append(blobs, cache.Blob{Name: output.Name, Digest: output.Digest})
	}
	record, err := g.keep(r, blobs)
	if err != nil {
		return err
	}
	r.warnings = outcome.Warnings
	r.stored.Store(record)
	if !cached {
		g.note(r, fromWorker, outcome.Took)
	}
	g.publish(r.key, record)
	return nil
}
