package compiler_test

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/cityc/cityc/cache/remote"
	"github.com/cityc/cityc/compiler"
	"github.com/cityc/cityc/internal/fakeremote"
	"github.com/cityc/cityc/internal/worker"
)

// plot is a folder with a spec and the one footprint that it imports.
type plot struct {
	t   *testing.T
	dir string
}

func newPlot(t *testing.T) plot {
	p := plot{t, t.TempDir()}
	p.write("plot.cue", "name: \"plot\"\nemit: [\"glb\", \"plan\"]\nsources: houses: file: \"houses.geojson\"\n")
	p.setHeight(10)
	return p
}

func (p plot) write(name, text string) {
	if err := os.WriteFile(filepath.Join(p.dir, name), []byte(text), 0o666); err != nil {
		p.t.Error(err)
	}
}

// setHeight keeps the file's length, so that only its contents tell it from the one before.
func (p plot) setHeight(metres int) {
	p.write("houses.geojson", fmt.Sprintf(`{"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"height": %d},
		"geometry": {"type": "Polygon", "coordinates": [[[29, 41], [29.0002, 41], [29.0002, 41.0002], [29, 41.0002], [29, 41]]]}}]}`, metres))
}

// build returns a hash of the files as they lie in the output folder. Without a CacheDir it starts cold.
func (p plot) build(options compiler.Options) (string, compiler.ActionCounts) {
	p.t.Helper()
	check := func(err error) {
		p.t.Helper()
		if err != nil {
			p.t.Fatal(err)
		}
	}
	if options.CacheDir == "" {
		options.CacheDir = p.t.TempDir()
	}
	c, err := compiler.Open(options)
	check(err)
	spec, err := c.Load(context.Background(), filepath.Join(p.dir, "plot.cue"))
	check(err)
	report, err := c.Build(context.Background(), spec, compiler.BuildOptions{Dir: filepath.Join(p.dir, "out")})
	check(err)
	check(c.Close())
	hash := sha256.New()
	for _, file := range report.Files {
		data, err := os.ReadFile(filepath.Join(report.Dir, file))
		check(err)
		hash.Write(data)
	}
	return fmt.Sprintf("%x", hash.Sum(nil)), report.Actions
}

func TestInputEditedMidBuild(t *testing.T) {
	p := newPlot(t)
	low, _ := p.build(compiler.Options{})
	p.setHeight(20)
	high, _ := p.build(compiler.Options{})
	if low == high {
		t.Fatal("the edit changes nothing")
	}
	p.setHeight(10)
	cached := compiler.Options{CacheDir: t.TempDir()}
	editing, edit := cached, sync.OnceFunc(func() { p.setHeight(20) })
	editing.Progress = func(progress compiler.Progress) {
		if progress.Total > 0 {
			edit()
		}
	}
	p.build(editing)
	if got, _ := p.build(cached); got != high {
		t.Error("the next build misses the edit")
	}
	p.setHeight(10)
	if got, _ := p.build(cached); got != low {
		t.Error("the edit's results are cached for the file as it was before")
	}
}

func TestEditedOutputLeavesTheCacheWhole(t *testing.T) {
	p, cached := newPlot(t), compiler.Options{CacheDir: t.TempDir()}
	want, _ := p.build(cached)
	p.write("out/city.glb", "scribbled over")
	p.write("out/plan/buildings.geojson", "")
	if got, actions := p.build(cached); got != want || actions.Ran != 0 {
		t.Errorf("the same bytes: %v, with %+v", got == want, actions)
	}
}

func TestRealStagesThroughARemote(t *testing.T) {
	p, server := newPlot(t), fakeremote.Start(t)
	server.Run = worker.Serve
	p.write("cityc", "\x7fELF, which the fake does not run")
	want, _ := p.build(compiler.Options{})
	for _, servers := range []remote.Options{
		{Required: true, Executors: []string{server.URL()}, Binary: filepath.Join(p.dir, "cityc")},
		{Required: true, Cache: server.URL()},
	} {
		if err := os.RemoveAll(filepath.Join(p.dir, "out")); err != nil {
			t.Fatal(err)
		}
		got, actions := p.build(compiler.Options{Remote: servers})
		if executes := servers.Cache == ""; got != want || executes != (actions.Remote > 0) || executes != (actions.Ran > 0) {
			t.Errorf("with executors %v: the same bytes: %v, with %+v", servers.Executors, got == want, actions)
		}
	}
}
