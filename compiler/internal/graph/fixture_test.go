package graph

import (
	"bytes"
	"context"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/stage"
)

// The tests build a toy: split gives each plot its floors, raise makes a small
// and a large blob of each, and join hashes them all.
type toy struct {
	Plots int                `json:"plots"`
	Edits map[string]toyEdit `json:"edits"`
}

type toyEdit struct {
	Floors *int   `json:"floors,omitempty"`
	Note   string `json:"note"` // changes no output
}

const wallBytes = 40 << 10 // enough for a file of its own

var (
	splitStage = stage.Define("split", func(call *stage.Call, t toy) error {
		for i := range t.Plots {
			name, floors := fmt.Sprint("plot", i), 3
			if edited := t.Edits[name].Floors; edited != nil {
				floors = *edited
			}
			call.Put(name, floors)
		}
		return nil
	})
	raiseStage = stage.Define("raise", func(call *stage.Call, name string) error {
		floors := stage.Get[int](call, "floors")
		if floors < 0 {
			return diag.New("sunken", "%s has %d floors", name, floors).At("edits", name, "floors")
		}
		if floors > 8 {
			call.Warn(diag.New("tall", "a building is tall").On(name))
		}
		walls := make([]byte, wallBytes)
		_, _ = rand.NewChaCha8(cache.Sum(fmt.Append(nil, name, floors)).Hash).Read(walls)
		call.PutBytes("walls", walls)
		call.PutBytes("sign", fmt.Appendln(nil, name, floors))
		call.PutBytes("cellar", nil)
		return nil
	})
	joinStage = stage.Define("join", func(call *stage.Call, _ struct{}) error {
		var joined []byte
		for _, in := range call.Inputs("parts") {
			joined = fmt.Appendln(joined, in.Name, cache.Sum(in.Bytes()))
		}
		call.PutBytes("joined", joined)
		return nil
	})
)

func (t toy) edited(plot string, floors int) toy {
	edits := map[string]toyEdit{plot: {Floors: &floors}}
	for name, edit := range t.Edits {
		if name != plot {
			edits[name] = edit
		}
	}
	return toy{t.Plots, edits}
}

// wire returns the parts of the toy's one output file.
func (t toy) wire(g *Graph) []Ref {
	split := Add(g, splitStage, "", t)
	var signs, parts []Ref
	for _, name := range split.Outputs() {
		raised := Add(g, raiseStage, name, name, In("floors", split.Out(name)))
		signs = append(signs, raised.Out("sign"))
		parts = append(parts, raised.Out("walls").As(name), raised.Out("cellar"))
	}
	return append(signs, Add(g, joinStage, "", struct{}{}, In("parts", parts...)).Out("joined"))
}

// want works out the toy's file with no graph and no cache.
func (t toy) want(test testing.TB) []byte {
	split, err := splitStage.Call(t)
	check(test, err)
	var names []string
	for name := range split.Outputs {
		names = append(names, name)
	}
	slices.Sort(names)
	var file []byte
	var parts []stage.Input
	for _, name := range names {
		raised, err := raiseStage.Call(name, stage.Raw("floors", split.Outputs[name]))
		check(test, err)
		walls := stage.Raw("parts", raised.Outputs["walls"])
		walls.Name = name
		file, parts = append(file, raised.Outputs["sign"]...), append(parts, walls, stage.Raw("parts", nil))
	}
	joined, err := joinStage.Call(struct{}{}, parts...)
	check(test, err)
	return append(file, joined.Outputs["joined"]...)
}

type outcome struct {
	file     []byte
	err      error
	counts   Counts
	warnings []diag.Diagnostic
	reasons  map[string]string // of the actions that ran
}

func (t toy) try(options Options) (o outcome) {
	options.Project = "toy"
	g := New(context.Background(), options)
	parts := t.wire(g)
	var file bytes.Buffer
	if o.err = g.Wait(); o.err == nil {
		g.Prefetch(parts...)
	}
	for i := 0; i < len(parts) && o.err == nil; i++ {
		_, o.err = parts[i].WriteTo(&file)
	}
	o.file, o.counts, o.warnings, o.reasons = file.Bytes(), g.Counts(), g.Warnings(), map[string]string{}
	for _, action := range g.Actions() {
		if action.Ran {
			o.reasons[action.Name()] = strings.Join(action.Reasons, "; ")
		}
	}
	if err := g.Close(); o.err == nil {
		o.err = err
	}
	return o
}

// build fails the test unless the toy comes out right.
func (t toy) build(test testing.TB, options Options) outcome {
	test.Helper()
	o := t.try(options)
	if o.err != nil {
		test.Errorf("the build failed: %v", o.err)
	} else if !bytes.Equal(o.file, t.want(test)) {
		test.Error("the build is wrong")
	}
	return o
}

func (o outcome) codes() string {
	var codes []string
	for _, warning := range o.warnings {
		codes = append(codes, warning.Code)
	}
	return strings.Join(codes, " ")
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func same[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %+v, want %+v", what, got, want)
	}
}

func cacheAt(t testing.TB, dir string) *cache.Cache {
	t.Helper()
	c, err := cache.Open(dir, 0)
	check(t, err)
	return c
}

// local returns options with an empty cache.
func local(t testing.TB) Options { return Options{Cache: cacheAt(t, t.TempDir()), Jobs: 4} }

func start(t testing.TB, options Options) *Graph {
	g := New(context.Background(), options)
	t.Cleanup(func() { check(t, g.Close()) })
	return g
}

func filesIn(t testing.TB, dir string) (paths []string) {
	t.Helper()
	check(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			paths = append(paths, path)
		}
		return err
	}))
	return paths
}
