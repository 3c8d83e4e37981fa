package remote

import (
	"errors"
	"fmt"
	"slices"

	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/grpc/status"

	"github.com/cityc/cityc/cache"
)

// A job is tried this often on one executor. Each try uploads again what has been evicted.
const mostTries = 3

// executor is a server in its role of running jobs.
type executor struct {
	*server
	busy int // guarded by the client's lock
}

// Capacity returns how many jobs may run at once on the executors that are still in use.
func (c *Client) Capacity() int {
	c.mu.Lock()
	defer c.mu.Unlock()
	return len(c.executors) * c.options.Jobs
}

// Execute runs a job on the least busy executor, or on the next if that one
// fails. It reports whether the job is done, and whether a server had the result already.
func (c *Client) Execute(job Job) (done, cached bool) {
	for e := c.hire(); e != nil; e = c.hire() {
		cached, err := e.run(job)
		ownFault := errors.Is(err, errUnloadable)
		c.dismiss(e, err != nil && !ownFault)
		switch {
		case err == nil || ownFault:
			return err == nil, cached
		case unreachable(err):
			e.giveUp("execute", err)
		case e.ctx.Err() == nil:
			c.report(e.server, "execute", err)
		}
	}
	return false, false
}

// hire goes round the executors that are equally busy.
func (c *Client) hire() *executor {
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.executors) == 0 {
		return nil
	}
	e := slices.MinFunc(c.executors, func(a, b *executor) int { return a.busy - b.busy })
	e.busy++
	c.executors = append(slices.DeleteFunc(c.executors, func(other *executor) bool { return other == e }), e)
	return e
}

func (c *Client) dismiss(e *executor, forGood bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	e.busy--
	c.executors = slices.DeleteFunc(c.executors, func(other *executor) bool { return forGood && other == e })
}

// run asks for a fresh run after the first try, since some servers cache failures.
func (e *executor) run(job Job) (cached bool, err error) {
	if !e.usable() {
		return false, e.ctx.Err()
	}
	action, needed := e.client.describe(job)
	for try := range mostTries {
		if err = e.upload(needed); err != nil {
			return false, err
		}
		var response *api.ExecuteResponse
		if response, err = e.await(action, try > 0); err == nil {
			err = e.collect(job, response)
		}
		if err == nil || unreachable(err) || errors.Is(err, errOverdue) || e.ctx.Err() != nil {
			return response.GetCachedResult(), err
		}
	}
	return false, err
}

// collect checks that a job succeeded, and that all it made is on the server.
func (e *executor) collect(job Job, response *api.ExecuteResponse) error {
	if err := status.ErrorProto(response.GetStatus()); err != nil {
		// Not wrapped: the status is the job's, and says nothing of the server's health.
		return fmt.Errorf("the job failed: %s (%s)", response.GetStatus().GetMessage(), status.Code(err))
	}
	result := response.GetResult()
	if result.GetExitCode() != 0 {
		return fmt.Errorf("the worker ended with status %d: %s", result.GetExitCode(), e.stderr(result))
	}
	for _, file := range result.GetOutputFiles() {
		if digest, valid := fromAPI(file.GetDigest()); valid && file.GetPath() == job.ReplyFile {
			reply, err := e.download(digest)
			var promised []cache.Digest
			if err == nil {
				promised, err = job.Accept(reply)
			}
			if err == nil {
				err = e.require(promised...)
			}
			return err
		}
	}
	return errors.New("the worker left no reply")
}

func (e *executor) stderr(result *api.ActionResult) []byte {
	if digest, valid := fromAPI(result.GetStderrDigest()); valid && e.batched(digest) {
		if text, err := e.download(digest); err == nil {
			return text
		}
	}
	return result.GetStderrRaw()
}
