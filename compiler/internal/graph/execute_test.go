package graph

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/grpc/codes"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/cache/remote"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/fakeremote"
	"github.com/cityc/cityc/internal/worker"
)

// The fake runs jobs in this process, so the binary only has to travel.
var binary = []byte("\x7fELF" + strings.Repeat("cityc", 100_000))

func executor(t *testing.T) *fakeremote.Server {
	server := fakeremote.Start(t)
	server.Run = worker.Serve
	return server
}

func executedOn(t *testing.T, servers ...*fakeremote.Server) Options {
	options := local(t)
	options.Remote = remote.Options{Required: true, Jobs: 2, Binary: filepath.Join(t.TempDir(), "cityc")}
	check(t, os.WriteFile(options.Remote.Binary, binary, 0o666))
	for _, server := range servers {
		options.Remote.Executors = append(options.Remote.Executors, server.URL())
	}
	return options
}

func TestExecutedOnTwoServers(t *testing.T) {
	city, servers := toy{Plots: 40}.edited("plot0", 9), []*fakeremote.Server{executor(t), executor(t)}
	built := city.build(t, executedOn(t, servers...))
	same(t, "warnings", built.codes(), "tall")
	jobs := 0
	for _, server := range servers {
		jobs += server.Calls("Execute")
		same(t, "uploads of the binary", server.Uploads(cache.Sum(binary).String()), 1)
	}
	if built.counts.Ran != 42 || built.counts.Remote < 3 || jobs > built.counts.Remote {
		t.Errorf("%+v in %d jobs", built.counts, jobs)
	}
	same(t, "from the first server as a cache", city.build(t, sharedWith(t, servers[0])).counts.Ran, 0)
}

func TestActionsKnownToBeCheapStayLocal(t *testing.T) {
	server := executor(t)
	options := executedOn(t, server)
	g := start(t, options)
	for _, stage := range []string{"split", "raise", "join"} {
		g.outbox.costs[stage] = cost{time.Hour, 1e9}
	}
	toy{Plots: 5}.wire(g)
	check(t, g.Wait())
	same(t, "counts", g.Counts(), Counts{Total: 7, Ran: 7})
	same(t, "jobs", server.Calls("Execute"), 0)
}

func TestGroupSize(t *testing.T) {
	for _, c := range []struct {
		waiting    int
		each       time.Duration
		free, want int
	}{
		{1000, time.Minute, 8, 1},                // long actions go alone
		{1000, 100 * time.Millisecond, 8, 20},    // no more than a full group
		{40, 100 * time.Millisecond, 8, 5},       // spread over the free places
		{40, 5 * time.Millisecond, 8, 20},        // but each group is worth its job
		{100_000, time.Microsecond, 1, 256},      // and not too long a list
		{3, 40 * time.Millisecond, 1_000_000, 3}, // never more than there are
	} {
		same(t, "group size", groupSize(c.waiting, c.each, c.free), c.want)
	}
}

func TestExecutorRecovers(t *testing.T) {
	for name, prepare := range map[string]func(*fakeremote.Server){
		"dropped stream": func(s *fakeremote.Server) {
			s.Misbehave(fakeremote.Faults{Drop: func(method string, _ int) bool { return method == "Execute" }})
		},
		"forgotten operation": func(s *fakeremote.Server) {
			faults := on("WaitExecution", refuse(codes.NotFound))
			faults.Drop = func(method string, nth int) bool { return method == "Execute" && nth == 1 }
			s.Misbehave(faults)
		},
		"evicted inputs": func(s *fakeremote.Server) {
			s.Misbehave(on("Execute", func(_ context.Context, nth int) error {
				s.Evict(func([]byte) bool { return nth == 1 })
				return nil
			}))
		},
		"cached failure": func(s *fakeremote.Server) {
			var first sync.Once
			s.Run = func(dir string) error {
				err := worker.Serve(dir)
				first.Do(func() { err = errors.New("out of memory") })
				return err
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			server := executor(t)
			prepare(server)
			same(t, "remote", toy{Plots: 1}.build(t, executedOn(t, server)).counts.Remote, 3)
		})
	}
}

func TestFaultyExecutorWarnsOnceOrFails(t *testing.T) {
	overwrite := func(pattern, text string, before bool) func(*fakeremote.Server) {
		write := func(dir string) error {
			paths, err := filepath.Glob(filepath.Join(dir, pattern))
			for _, path := range paths {
				if info, _ := os.Stat(path); pattern != "*" || info.Size() == wallBytes {
					err = errors.Join(err, os.WriteFile(path, []byte(text), 0o666))
				}
			}
			return err
		}
		return func(s *fakeremote.Server) {
			if s.Run = func(dir string) error { return errors.Join(worker.Serve(dir), write(dir)) }; before {
				s.Run = func(dir string) error { return errors.Join(write(dir), worker.Serve(dir)) }
			}
		}
	}
	faulty := func(faults fakeremote.Faults) func(*fakeremote.Server) {
		return func(s *fakeremote.Server) { s.Misbehave(faults) }
	}
	for name, c := range map[string]struct {
		prepare func(*fakeremote.Server)
		says    string
	}{
		"only a cache":    {faulty(on("Execute", refuse(codes.Unimplemented))), "Unimplemented"},
		"never done":      {faulty(on("Execute", stall)), "not done after"},
		"no reply":        {faulty(fakeremote.Faults{Result: func(r *api.ActionResult) { r.OutputFiles = nil }}), "no reply"},
		"another version": {overwrite(worker.CodeFile, "v0", true), "the client is cityc v0"},
		"damaged input":   {overwrite("*", "x", true), "does not match its digest"},
		"damaged reply":   {overwrite(worker.ReplyFile, "x", false), "does not answer"},
		"damaged output":  {overwrite(worker.BlobFolder+"/*", "x", false), "a blob is gone"},
		"killed": {func(s *fakeremote.Server) {
			s.Misbehave(on("Execute", func(ctx context.Context, nth int) error { go s.Stop(); return stall(ctx, nth) }))
		}, "Unavailable"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			options := func(required bool) Options {
				server := executor(t)
				c.prepare(server)
				options := executedOn(t, server)
				if options.Remote.Required = required; name == "never done" {
					options.Remote.ActionTimeout = 50 * time.Millisecond
				}
				return options
			}
			built := toy{Plots: 3}.build(t, options(false))
			if built.codes() != "remote-failed" || !strings.Contains(built.warnings[0].Message, c.says) {
				t.Errorf("want one warning with %q, got %v", c.says, built.warnings)
			}
			if err := (toy{Plots: 3}).try(options(true)).err; err == nil || diag.From(err)[0].Code != "remote-failed" {
				t.Errorf("when required, the build gave %v", err)
			}
		})
	}
}

func TestOtherExecutorTakesOver(t *testing.T) {
	sound, broken := executor(t), executor(t)
	broken.Misbehave(on("Execute", refuse(codes.Unimplemented)))
	options := executedOn(t, broken, sound)
	options.Remote.Required = false
	built := toy{Plots: 1}.build(t, options)
	same(t, "warnings", built.codes(), "remote-failed")
	same(t, "remote", built.counts.Remote, 3)
}

func TestWorkersBinaryMustBeForLinux(t *testing.T) {
	options := executedOn(t, executor(t))
	check(t, os.WriteFile(options.Remote.Binary, []byte("MZ a Windows program"), 0o666))
	if err := (toy{Plots: 1}).try(options).err; err == nil || !strings.Contains(err.Error(), "not a Linux program") {
		t.Errorf("got %v", err)
	}
}
