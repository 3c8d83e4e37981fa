package graph

import (
	"context"
	"strings"
	"testing"
	"time"

	api "github.com/bazelbuild/remote-apis/build/bazel/remote/execution/v2"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/cityc/cityc/cache/remote"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/fakeremote"
)

// sharedWith returns options with an empty local cache. Any failure of the remote fails the build.
func sharedWith(t *testing.T, server *fakeremote.Server) Options {
	options := local(t)
	options.Remote = remote.Options{Cache: server.URL(), Instance: "studio", Required: true}
	return options
}

func warmServer(t *testing.T, city toy) *fakeremote.Server {
	server := fakeremote.Start(t)
	city.build(t, sharedWith(t, server))
	server.Misbehave(fakeremote.Faults{})
	return server
}

func isWall(data []byte) bool { return len(data) == wallBytes }

// on makes a fault of one method's calls; of every method's for "".
func on(method string, fault func(ctx context.Context, nth int) error) fakeremote.Faults {
	return fakeremote.Faults{Call: func(ctx context.Context, called string, nth int) error {
		if method != "" && called != method {
			return nil
		}
		return fault(ctx, nth)
	}}
}

func stall(ctx context.Context, _ int) error { <-ctx.Done(); return ctx.Err() }

func refuse(code codes.Code) func(context.Context, int) error {
	return func(context.Context, int) error { return status.Error(code, "no") }
}

func TestWarmRemoteRunsNothingAndDownloadsLittle(t *testing.T) {
	city := toy{Plots: 20}.edited("plot1", 9)
	server := warmServer(t, city)
	options := sharedWith(t, server)
	warm := city.build(t, options)
	same(t, "counts", warm.counts, Counts{Total: 22, Cached: 22})
	same(t, "warnings", warm.codes(), "tall")
	if sent := server.Sent(); sent >= wallBytes {
		t.Errorf("%d bytes were downloaded, but the file needs no wall", sent)
	}
	same(t, "results stored", server.Calls("UpdateActionResult"), 0)
	same(t, "after an edit", city.edited("plot2", 5).build(t, options).counts.Ran, 3)
}

func TestResultsOfARemoteThatIsNoLongerUsed(t *testing.T) {
	city := toy{Plots: 4}
	options := sharedWith(t, warmServer(t, city))
	city.build(t, options)
	options.Remote = remote.Options{}
	same(t, "unchanged", city.build(t, options).counts.Ran, 0)
	same(t, "with walls that were never downloaded", city.edited("plot0", 1).build(t, options).counts.Ran, 6)
}

func TestLocalHitsAreShared(t *testing.T) {
	city, server, options := toy{Plots: 4}, fakeremote.Start(t), local(t)
	city.build(t, options)
	options.Remote = sharedWith(t, server).Remote
	city.build(t, options)
	same(t, "a colleague's build", city.build(t, sharedWith(t, server)).counts.Ran, 0)
}

func TestReadOnlyAndDryRunsStoreNothing(t *testing.T) {
	city := toy{Plots: 4}
	server := warmServer(t, city)
	readOnly, dry := sharedWith(t, server), sharedWith(t, server)
	readOnly.Remote.ReadOnly, dry.DryRun = true, true
	for _, options := range []Options{readOnly, dry} {
		same(t, "ran", city.edited("plot0", 1).build(t, options).counts.Ran, 3)
		same(t, "writes", server.Calls("UpdateActionResult")+server.Calls("BatchUpdateBlobs")+server.Calls("Write"), 0)
	}
}

func TestEvictionIsAMiss(t *testing.T) {
	city := toy{Plots: 4}
	server := warmServer(t, city)
	server.Evict(isWall)
	same(t, "with the walls gone", city.build(t, sharedWith(t, server)).counts.Ran, 4)
	same(t, "once they are back", city.build(t, sharedWith(t, server)).counts.Ran, 0)

	server.Misbehave(on("BatchReadBlobs", func(_ context.Context, nth int) error {
		if nth == 1 {
			server.Evict(func([]byte) bool { return true })
		}
		return nil
	}))
	options := sharedWith(t, server)
	options.Remote.ReadOnly = true
	same(t, "evicted between look-up and download", city.build(t, options).counts.Ran, 6)
}

func TestPassingFaultsAreRetried(t *testing.T) {
	t.Parallel()
	faults := on("", func(ctx context.Context, nth int) error {
		if nth == 1 {
			return refuse(codes.Unavailable)(ctx, nth)
		}
		return nil
	})
	faults.Drop = func(_ string, nth int) bool { return nth <= 2 }
	city, server := toy{Plots: 4}, fakeremote.Start(t)
	server.Misbehave(faults)
	city.build(t, sharedWith(t, server))
	server.Misbehave(faults)
	same(t, "ran", city.edited("plot0", 1).build(t, sharedWith(t, server)).counts.Ran, 3)
}

func TestFaultyRemoteWarnsOnceOrFails(t *testing.T) {
	flip := func(data []byte) []byte { data[len(data)/2] ^= 1; return data }
	where := func(which func([]byte) bool, change func([]byte) []byte) fakeremote.Faults {
		return fakeremote.Faults{Send: func(data []byte) []byte {
			if which(data) {
				return change(data)
			}
			return data
		}}
	}
	result := func(change func(*api.ActionResult)) fakeremote.Faults { return fakeremote.Faults{Result: change} }
	for name, faults := range map[string]fakeremote.Faults{
		"down":               on("", refuse(codes.Unavailable)),
		"unauthenticated":    on("", refuse(codes.Unauthenticated)),
		"refusing results":   on("UpdateActionResult", refuse(codes.PermissionDenied)),
		"full":               on("Write", refuse(codes.ResourceExhausted)),
		"stalled":            on("", stall),
		"stalled look-up":    on("GetActionResult", stall),
		"stalled download":   on("Read", stall),
		"stalled upload":     on("Write", stall),
		"dropped uploads":    {Drop: func(method string, _ int) bool { return method == "Write" }},
		"corrupt small blob": where(func(data []byte) bool { return !isWall(data) }, flip),
		"corrupt large blob": where(isWall, flip),
		"short large blob":   where(isWall, func(data []byte) []byte { return data[:100] }),
		"long large blob":    where(isWall, func(data []byte) []byte { return append(data, 0) }),
		"cached failure":     result(func(r *api.ActionResult) { r.ExitCode = 1 }),
		"output left out":    result(func(r *api.ActionResult) { r.OutputFiles = r.OutputFiles[1:] }),
		"malformed digest":   result(func(r *api.ActionResult) { r.OutputFiles[0].Digest.SizeBytes = -1 }),
		"outputs swapped": result(func(r *api.ActionResult) {
			r.OutputFiles[0].Digest, r.OutputFiles[1].Digest = r.OutputFiles[1].Digest, r.OutputFiles[0].Digest
		}),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			city := toy{Plots: 3}
			server := warmServer(t, city)
			server.Misbehave(faults)
			options := func(required bool) Options {
				options := sharedWith(t, server)
				options.Remote.Timeout = time.Second // which shortens the pauses too
				if options.Remote.Required = required; strings.HasPrefix(name, "stalled") {
					options.Remote.Timeout = 50 * time.Millisecond
				}
				return options
			}
			same(t, "warnings", city.edited("plot0", 1).build(t, options(false)).codes(), "remote-failed")
			if err := city.edited("plot1", 1).try(options(true)).err; err == nil || diag.From(err)[0].Code != "remote-failed" {
				t.Errorf("when required, the build gave %v", err)
			}
		})
	}
}

func TestServerKilledMidBuild(t *testing.T) {
	city := toy{Plots: 10}
	server := warmServer(t, city)
	server.Misbehave(on("GetActionResult", func(ctx context.Context, nth int) error {
		if nth < 5 {
			return nil
		}
		go server.Stop()
		return stall(ctx, nth)
	}))
	options := sharedWith(t, server)
	options.Remote.Required, options.Remote.Timeout = false, time.Second
	same(t, "warnings", city.build(t, options).codes(), "remote-failed")

	options.Remote.Required, options.Remote.ReadOnly = true, true
	if city.try(options).err == nil {
		t.Error("a required remote is down, but a build from the local cache passes")
	}
}

func TestFailureIsTheSameWithARemote(t *testing.T) {
	city := toy{Plots: 30}.edited("plot11", -1).edited("plot3", -1)
	want := city.try(local(t)).err
	for _, options := range []Options{sharedWith(t, fakeremote.Start(t)), executedOn(t, executor(t))} {
		same(t, "failure", city.try(options).err, want)
	}
}
