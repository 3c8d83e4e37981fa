package graph

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/stage"
)

// hookStage calls the test's hook with its parameter, which lets a test watch or hold up the scheduler.
var (
	hook      atomic.Pointer[func(*stage.Call, int) error]
	hookStage = stage.Define("hook", func(call *stage.Call, number int) error { return (*hook.Load())(call, number) })
)

func setHook(f func(*stage.Call, int) error) { hook.Store(&f) }

func TestSecondBuildRunsNothing(t *testing.T) {
	options, city := local(t), toy{Plots: 20}.edited("plot1", 9).edited("plot2", 9)
	cold, warm := city.build(t, options), city.build(t, options)
	same(t, "cold", cold.counts, Counts{Total: 22, Ran: 22})
	same(t, "warm", warm.counts, Counts{Total: 22, Cached: 22})
	if len(warm.warnings) != 1 || warm.warnings[0].Count != 2 || !slices.Equal(warm.warnings, cold.warnings) {
		t.Errorf("warnings were %v, and from the cache %v", cold.warnings, warm.warnings)
	}
}

func TestUnchangedOutputEndsTheRebuild(t *testing.T) {
	options, city := local(t), toy{Plots: 20}
	city.build(t, options)
	same(t, "after an edit", city.edited("plot7", 5).build(t, options).counts.Ran, 3)
	same(t, "after a note", toy{20, map[string]toyEdit{"plot7": {Note: "x"}}}.build(t, options).counts.Ran, 1)
}

func TestEveryIngredientIsInTheKey(t *testing.T) {
	g := start(t, local(t))
	a, b := g.File("a", []byte("a")), g.File("b", []byte("b"))
	variants := [][]Input{
		nil, {In("x", a)}, {In("x", b)}, {In("y", a)}, {In("x", a.As("n"))}, {In("x", a, a)}, {In("x", a, b)}, {In("x", b, a)},
		{In(`x" "n`, a)}, {In("x", a.As(`n" "`))}, {Meshes("x", MeshRef{a, b})},
	}
	for i, inputs := range variants {
		Add(g, joinStage, fmt.Sprint(i), struct{}{}, inputs...)
	}
	Add(g, raiseStage, "a", "a")
	Add(g, raiseStage, "b", "b")
	check(t, g.Wait())
	same(t, "distinct keys", len(g.results), len(variants)+2)
}

func TestIDsAndLabelsAreNotInTheKey(t *testing.T) {
	var runs atomic.Int32
	setHook(func(call *stage.Call, _ int) error { runs.Add(1); call.Put("out", 7); return nil })
	g := start(t, local(t))
	var nodes []*Node
	for i := range 50 {
		nodes = append(nodes, Add(g, hookStage, fmt.Sprint(i), 0, In("x", g.File(fmt.Sprint(i), []byte("same")))))
	}
	for _, n := range nodes {
		value, _ := Read[int](n.Out("out"))
		same(t, "output", value, 7)
	}
	same(t, "runs", runs.Load(), 1)
	same(t, "added again", Add(g, hookStage, "3", 0), nodes[3])
	same(t, "counts", g.Counts(), Counts{Total: 50, Ran: 50})
}

func TestAbsentOutputsAreLeftOut(t *testing.T) {
	g := start(t, local(t))
	raised := Add(g, raiseStage, "", "a")
	joined, _ := Add(g, joinStage, "", struct{}{}, In("parts", Ref{}, raised.Out("roof"), raised.Out("sign").As("n"))).Out("joined").Bytes()
	if lines := strings.Count(string(joined), "\n"); lines != 1 || !strings.HasPrefix(string(joined), "n ") {
		t.Errorf("the stage saw %q", joined)
	}
	same(t, "outputs", fmt.Sprint(raised.Outputs()), "[cellar sign walls]")
	_, exists := raised.Out("roof").Bytes()
	same(t, "exists", exists, false)
	check(t, g.Wait())
	same(t, "needs", fmt.Sprint(g.Actions()[0].Needs), "[raise]")
}

func TestJobsAreUsedAndNotExceeded(t *testing.T) {
	for _, jobs := range []int32{1, 3} {
		var running, most atomic.Int32
		full := make(chan struct{})
		setHook(func(*stage.Call, int) error {
			defer running.Add(-1)
			if now := running.Add(1); now > jobs {
				return fmt.Errorf("%d stages run at once", now)
			} else if now == jobs && most.Swap(now) == 0 {
				close(full)
			}
			<-full // never, if fewer run
			time.Sleep(time.Millisecond)
			return nil
		})
		g := start(t, Options{Cache: local(t).Cache, Jobs: int(jobs)})
		for i := range 20 {
			Add(g, hookStage, fmt.Sprint(i), i)
		}
		check(t, g.Wait())
	}
}

func TestFirstFailureAddedIsReported(t *testing.T) {
	laterFailed := make(chan struct{})
	setHook(func(_ *stage.Call, number int) error {
		if number == 0 {
			<-laterFailed
		}
		return diag.New("broken", "number %d", number).At("a", number)
	})
	g := start(t, local(t))
	first := Add(g, hookStage, "0", 0)
	consumer := Add(g, joinStage, "", struct{}{}, In("parts", first.Out("x")))
	same(t, "outputs of a failure", len(Add(g, hookStage, "1", 1).Outputs()), 0)
	g.Fail(errors.New("a consequence"))
	close(laterFailed)
	same(t, "failure", diag.From(g.Wait())[0], diag.New("broken", "number 0").At("a", 0))
	if _, err := consumer.Out("joined").WriteTo(io.Discard); err == nil || consumer.Outputs() != nil {
		t.Error("the consumer of a failure ran")
	}
}

func TestFailureIsNotCachedButWorkBeforeItIs(t *testing.T) {
	options, city := local(t), toy{Plots: 9}
	for range 2 {
		same(t, "failure", diag.From(city.edited("plot8", -1).edited("plot5", -2).try(options).err)[0].Path, "edits.plot5.floors")
	}
	if cached := city.build(t, options).counts.Cached; cached < 5 {
		t.Errorf("only %d actions were kept", cached)
	}
}

func TestCancellingDoesNotWaitForAStage(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	end := make(chan struct{})
	defer close(end)
	setHook(func(*stage.Call, int) error { cancel(); <-end; return nil })
	g := New(ctx, local(t))
	same(t, "outputs", len(Add(g, hookStage, "", 0).Outputs()), 0)
	same(t, "error", g.Wait(), context.Canceled)
	check(t, g.Close())
}

func TestVerify(t *testing.T) {
	options := local(t)
	toy{Plots: 3}.build(t, options)
	options.Verify = true
	same(t, "a sound cache", toy{Plots: 3}.build(t, options).counts, Counts{Total: 5, Ran: 5})

	var runs atomic.Int32
	setHook(func(call *stage.Call, _ int) error { call.Put("out", runs.Add(1)); return nil })
	for _, want := range []string{"", "not-reproducible"} {
		g := start(t, options)
		Add(g, hookStage, "", 0)
		code := ""
		if err := g.Wait(); err != nil {
			code = diag.From(err)[0].Code
		}
		same(t, "an impure stage", code, want)
	}
}

func TestProgressEndsComplete(t *testing.T) {
	options := local(t)
	var last Progress
	options.Progress = func(p Progress) { last = p }
	toy{Plots: 5}.build(t, options)
	same(t, "progress", fmt.Sprint(last), "{7 7 [{split 1 1} {raise 5 5} {join 1 1}]}")
}

func TestMemoryIsBounded(t *testing.T) {
	var m memory
	data := make([]byte, 1<<20)
	digest := func(i int) cache.Digest { return cache.Digest{Hash: [32]byte{byte(i)}, Size: 1 << 20} }
	held := 0
	for i := range 200 {
		m.add(digest(i), data)
		m.get(digest(0))
	}
	for i := range 200 {
		if _, found := m.get(digest(i)); found {
			held += len(data)
		}
	}
	if _, found := m.get(digest(0)); !found || held > recentBytes || held < recentBytes/2 {
		t.Errorf("holds %d bytes, and the blob in use: %v", held, found)
	}
}
