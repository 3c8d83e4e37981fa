package graph

import (
	"bufio"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/internal/diag"
)

func rounds(full, short int) int {
	if testing.Short() {
		return short
	}
	return full
}

var damages = []func(data []byte, random *rand.Rand) []byte{
	func(data []byte, random *rand.Rand) []byte { data[random.IntN(len(data))] ^= 0x10; return data },
	func(data []byte, _ *rand.Rand) []byte { data[len(data)-1] ^= 1; return data }, // a small blob, not its header
	func(data []byte, random *rand.Rand) []byte { return data[:random.IntN(len(data))] },
	func([]byte, *rand.Rand) []byte { return nil }, // removed
}

func TestBuildIsRightWhateverIsDamaged(t *testing.T) {
	for seed := range uint64(rounds(30, 4)) {
		random := rand.New(rand.NewPCG(seed, 0))
		options, city := local(t), toy{Plots: 8}.edited("plot0", 9)
		options.Jobs = 1 + random.IntN(4)
		city.build(t, options)
		for _, path := range filesIn(t, options.Cache.Dir()) {
			data, err := os.ReadFile(path)
			check(t, err)
			if random.IntN(2) == 0 {
				continue
			}
			if data = damages[random.IntN(len(damages))](data, random); data == nil {
				check(t, os.Remove(path))
			} else {
				check(t, os.WriteFile(path, data, 0o666))
			}
		}
		city = city.edited("plot3", 4) // so that join reads every blob
		same(t, "warnings", city.build(t, options).codes(), "tall")
		same(t, fmt.Sprint("actions of the build after, seed ", seed), city.build(t, options).counts.Ran, 0)
	}
}

func TestLostBlobIsMadeAgainThroughItsLostInputs(t *testing.T) {
	options, city := local(t), toy{Plots: 4}
	options.Jobs = 1
	city.build(t, options)
	g := start(t, options)
	parts := city.wire(g)
	check(t, g.Wait())
	same(t, "before", g.Counts().Ran, 0)
	_, _, err := options.Cache.GC(0)
	check(t, err)
	g.memory = memory{}
	var readers sync.WaitGroup
	for range 4 {
		readers.Go(func() {
			if _, err := parts[len(parts)-1].WriteTo(io.Discard); err != nil {
				t.Error(err)
			}
		})
	}
	readers.Wait()
	same(t, "after", g.Counts(), Counts{Total: 6, Ran: 6})
}

func TestBuildsAndGCAtOnce(t *testing.T) {
	dir := t.TempDir()
	var builds, collector sync.WaitGroup
	done := make(chan struct{})
	collector.Go(func() {
		for c := cacheAt(t, dir); ; time.Sleep(time.Millisecond) {
			select {
			case <-done:
				return
			default:
			}
			if _, _, err := c.GC(5 * wallBytes); err != nil {
				t.Error(err)
			}
		}
	})
	for range 3 {
		builds.Go(func() {
			for i := range rounds(10, 2) {
				built := toy{Plots: 8}.edited("plot1", i%3).build(t, Options{Cache: cacheAt(t, dir), Jobs: 2})
				same(t, "warnings", built.codes(), "")
			}
		})
	}
	builds.Wait()
	close(done)
	collector.Wait()
	sound(t, cacheAt(t, dir))
}

func sound(t *testing.T, c *cache.Cache) {
	t.Helper()
	_, damaged, err := c.Verify()
	check(t, err)
	same(t, "damaged", damaged, cache.Stats{})
}

const victimVariable = "GRAPH_TEST_VICTIM"

// TestMain lets a test start this binary as a process that builds until it is killed.
func TestMain(m *testing.M) {
	if dir := os.Getenv(victimVariable); dir != "" {
		c, err := cache.Open(dir, 0)
		fmt.Println("building")
		for plots := 30; err == nil && plots < 5000; plots += 30 {
			err = toy{Plots: plots}.try(Options{Cache: c, Jobs: 4}).err
		}
		return
	}
	m.Run()
}

func TestKilledAtAnyMoment(t *testing.T) {
	self, err := os.Executable()
	check(t, err)
	for round := range rounds(12, 2) {
		options := local(t)
		victim := exec.Command(self)
		victim.Env = append(os.Environ(), victimVariable+"="+options.Cache.Dir())
		out, err := victim.StdoutPipe()
		check(t, err)
		check(t, victim.Start())
		_, err = bufio.NewReader(out).ReadString('\n')
		time.Sleep(time.Duration(round) * 1500 * time.Microsecond)
		check(t, victim.Process.Kill())
		if victim.Wait() == nil || err != nil {
			t.Fatalf("the process was not killed while building (%v)", err)
		}
		sound(t, options.Cache)
		toy{Plots: 60}.build(t, options)
	}
}

func TestCacheThatCannotBeWritten(t *testing.T) {
	options, city := local(t), toy{Plots: 5}
	obstacle := filepath.Join(options.Cache.Dir(), "v1", "records")
	check(t, os.WriteFile(obstacle, nil, 0o666))
	same(t, "warnings", city.build(t, options).codes(), "cache-unwritable")
	check(t, os.Remove(obstacle))
	same(t, "warnings afterwards", city.build(t, options).codes(), "")
}

func TestFullDiskAndFullMemoryIsAnError(t *testing.T) {
	options := local(t)
	check(t, os.WriteFile(filepath.Join(options.Cache.Dir(), "v1", "records"), nil, 0o666))
	g := start(t, options)
	g.memory.pinnedSize = pinnedBytes
	toy{Plots: 1}.wire(g)
	same(t, "failure", diag.From(g.Wait())[0].Code, "cache-unwritable")
}
