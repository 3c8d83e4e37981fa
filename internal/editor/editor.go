// Package editor is the server's side of the grammar editor. It lists a spec's
// models, draws one as it is being edited, and saves it into the spec's own files.
package editor

import (
	"context"
	"encoding/json"
	"net/http"
	"sync"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/tree"
	"github.com/cityc/cityc/schema"
)

// largestRequest is in bytes.
const largestRequest = 4 << 20

// Spec is a loaded spec.
type Spec interface {
	City() (*spec.City, error)
	ReadFile(file spec.File) ([]byte, error)
}

// Load reads and validates the spec from a tree, its own file first.
type Load func(ctx context.Context, files tree.Tree) (Spec, error)

type editor struct {
	disk   tree.Tree
	load   Load
	saving sync.Mutex
}

var library = sync.OnceValues(func() (map[string]assembly.Grammar, error) {
	return schema.Library[assembly.Grammar]("models")
})

// New returns the handler of the paths below /editor/. It writes the user's
// files, so it must stand behind a guard that checks who is asking.
func New(disk tree.Tree, load Load) http.Handler {
	e := &editor{disk: disk, load: load}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /editor/models", func(w http.ResponseWriter, r *http.Request) {
		catalogue, err := e.catalogue(r.Context())
		reply(w, catalogue, err)
	})
	mux.Handle("POST /editor/draw", takes(e.draw))
	mux.Handle("POST /editor/save", takes(e.save))
	return mux
}

// takes serves a function of one JSON value.
func takes[In, Out any](answer func(context.Context, In) (Out, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		var request In
		decoder := json.NewDecoder(http.MaxBytesReader(w, r.Body, largestRequest))
		decoder.DisallowUnknownFields()
		if err := decoder.Decode(&request); err != nil {
			reply(w, nil, diag.New("wrong-value", "%v", err))
			return
		}
		out, err := answer(r.Context(), request)
		reply(w, out, err)
	}
}

// reply sends {"value": ...} or {"faults": [...]}. A fault in a grammar is an
// ordinary answer while it is being edited, so its status is 200 too.
func reply(w http.ResponseWriter, value any, err error) {
	body := map[string]any{"value": value}
	if err != nil {
		body = map[string]any{"faults": diag.From(err)}
	}
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Cache-Control", "no-store")
	_ = json.NewEncoder(w).Encode(body) // a page that has gone needs no answer
}

// catalogue is all that the page needs to start.
type catalogue struct {
	Models  map[string]spec.Model       `json:"models"`
	Library map[string]assembly.Grammar `json:"library"`
	Shapes  map[string]assembly.Shape   `json:"shapes"`
}

func (e *editor) catalogue(ctx context.Context) (catalogue, error) {
	_, city, err := e.read(ctx, e.disk)
	if err != nil {
		return catalogue{}, err
	}
	builtIn, err := library()
	return catalogue{city.Models, builtIn, assembly.Shapes}, err
}

func (e *editor) read(ctx context.Context, files tree.Tree) (Spec, *spec.City, error) {
	loaded, err := e.load(ctx, files)
	if err != nil {
		return nil, nil, err
	}
	city, err := loaded.City()
	return loaded, city, err
}
