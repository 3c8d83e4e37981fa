package pipeline

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/compiler/internal/load"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/tree"
)

// drawingBoard lays out one spec again and again with one cache, and makes no meshes.
type drawingBoard struct {
	t     testing.TB
	spec  *load.Spec
	cache *cache.Cache
	// finish takes the buildings as the buildings stage settles them, and not as outlines.
	finish bool
}

// townPlan is a city as the layout leaves it.
type townPlan struct {
	plan.Plan
	site     plan.Site
	ground   relief.Grid
	quarters []quarter.Quarter
	warnings diag.List
}

// newDrawingBoard takes a spec less its name, and then the names and contents of its data files.
func newDrawingBoard(t testing.TB, text string, files ...string) drawingBoard {
	t.Helper()
	folder := t.TempDir()
	files = append(files, "town.cue", "name: \"town\"\n"+text)
	for i := 0; i < len(files); i += 2 {
		if err := os.WriteFile(filepath.Join(folder, files[i]), []byte(files[i+1]), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	loaded, err := load.Load(t.Context(), filepath.Join(folder, "town.cue"), load.Options{Tree: tree.Disk{}})
	if err != nil {
		t.Fatal(err)
	}
	store, err := cache.Open(t.TempDir(), 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := store.Close(); err != nil {
			t.Error(err)
		}
	})
	return drawingBoard{t: t, spec: loaded, cache: store}
}

// try lays the city out, after some changes to its spec.
func (b drawingBoard) try(changes ...func(*spec.City)) (town townPlan, err error) {
	city, err := b.spec.City()
	if err != nil {
		return town, err
	}
	for _, change := range changes {
		change(city)
	}
	g := graph.New(b.t.Context(), graph.Options{Cache: b.cache})
	c := New(g, city, b.spec)
	for _, tile := range c.tiles() {
		for _, ref := range c.draft(tile, plan.Layers...) {
			layer, _ := graph.Read[plan.Plan](ref)
			if len(layer.Buildings) > 0 && b.finish {
				layer, _ = graph.Read[plan.Plan](c.buildings(tile))
			}
			town.Add(layer.Owned(tile))
		}
	}
	zones, _ := graph.Read[plan.Plan](c.zones())
	town.Add(zones)
	town.Sort()
	town.site, _ = graph.Read[plan.Site](c.site())
	town.ground, _ = graph.Read[relief.Grid](c.coarseRelief())
	if c.plansStreets() {
		whole := c.quarters()
		index, _ := graph.Read[[]quarter.Entry](whole.Out("index"))
		for _, entry := range index {
			q, _ := graph.Read[quarter.Quarter](whole.Out(entry.ID))
			town.quarters = append(town.quarters, q)
		}
	}
	err, town.warnings = g.Wait(), g.Warnings()
	if closing := g.Close(); err == nil {
		err = closing
	}
	return town, err
}

func (b drawingBoard) layOut(changes ...func(*spec.City)) townPlan {
	b.t.Helper()
	town, err := b.try(changes...)
	if err != nil {
		b.t.Fatal(err)
	}
	return town
}

func layOut(t *testing.T, text string, files ...string) townPlan {
	t.Helper()
	return newDrawingBoard(t, text, files...).layOut()
}

// requireSound fails on each rule of a sound plan that the town breaks.
func requireSound(t *testing.T, name string, town townPlan) {
	t.Helper()
	if faults := town.faults(); len(faults) > 0 {
		t.Errorf("%s has %d faults:\n%s", name, len(faults), strings.Join(faults[:min(8, len(faults))], "\n"))
	}
}
