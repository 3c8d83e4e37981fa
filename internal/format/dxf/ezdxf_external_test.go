//go:build external

package dxf

import (
	"math"
	"path/filepath"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/outside"
)

func TestExternalEachVersionReadsAsInEzdxf(t *testing.T) {
	compareWithEzdxf(t, outside.Script[[]string](t, "draw.py", t.TempDir()))
}

func TestExternalRealDrawingsReadAsInEzdxf(t *testing.T) {
	files, err := filepath.Glob(outside.Corpus(t, "dxf/*.dxf"))
	if err != nil || files == nil {
		t.Fatalf("no drawings: %v", err)
	}
	compareWithEzdxf(t, files)
}

// compareWithEzdxf wants the same entities in the same order, each within 0.5% of its own size.
func compareWithEzdxf(t *testing.T, files []string) {
	for i, want := range outside.Script[[][]Entity](t, "flatten.py", files...) {
		t.Run(filepath.Base(files[i]), func(t *testing.T) {
			drawing, err := Read(outside.Read(t, files[i]), "")
			if err != nil {
				t.Fatal(err)
			}
			got := slices.DeleteFunc(drawing.Entities, func(e Entity) bool { return e.Form == Mark })
			if len(got) != len(want) || len(want) == 0 {
				t.Fatalf("%d entities, want %d", len(got), len(want))
			}
			worst := 0.0
			for k, e := range got {
				ours, theirs := drawn(e), want[k].Paths
				miss := max(farthest(ours, theirs), farthest(theirs, ours)) / max(1e-6, span(theirs))
				if worst = max(worst, miss); e.Type != want[k].Type || e.Layer != want[k].Layer || !(miss < 0.005) {
					t.Errorf("entity %d (%s): a %s on %q, %.2g of its size from ezdxf's %s on %q", k, e.Handle, e.Type, e.Layer, miss, want[k].Type, want[k].Layer)
				}
			}
			t.Logf("%d entities, at most %.2g of their size apart", len(got), worst)
		})
	}
}

// drawn returns an entity's paths with its faces closed.
func drawn(e Entity) [][]geom.Vec3 {
	for i := 0; i < len(e.Paths) && e.Form == Faces; i++ {
		e.Paths[i] = append(e.Paths[i], e.Paths[i][0])
	}
	return e.Paths
}

func span(paths [][]geom.Vec3) (reach float64) {
	for _, v := range slices.Concat(paths...) {
		reach = max(reach, v.Sub(paths[0][0]).Len())
	}
	return reach
}

// farthest returns the greatest distance from a point of some paths to the lines of others.
func farthest(from, to [][]geom.Vec3) (greatest float64) {
	for _, v := range slices.Concat(from...) {
		least := math.Inf(1)
		for _, path := range to {
			for i := 1; i < len(path) && least > greatest; i++ {
				side := path[i].Sub(path[i-1])
				share := min(1, max(0, v.Sub(path[i-1]).Dot(side)/max(1e-30, side.Dot(side))))
				least = min(least, path[i-1].Add(side.Scale(share)).Sub(v).Len())
			}
		}
		greatest = max(greatest, least)
	}
	return greatest
}
