package models

import (
	"encoding/json"
	"maps"
	"math"
	"os"
	"slices"
	"testing"

	"cuelang.org/go/cue/cuecontext"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/assembly/surface"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/schema"
)

func library(t *testing.T) map[string]assembly.Grammar {
	t.Helper()
	grammars, err := schema.Library[assembly.Grammar]("models")
	if err != nil {
		t.Fatal(err)
	}
	return grammars
}

func TestEveryLibraryModelIsListedAndStandsOnItsOrigin(t *testing.T) {
	grammars := library(t)
	if names := slices.Sorted(maps.Keys(grammars)); !slices.Equal(names, spec.LibraryModels) {
		t.Errorf("spec.LibraryModels should be %q", names)
	}
	feet := map[string]float64{"ferry": -0.5, "aqueduct-gate": 6} // one floats, and one hangs between two piers
	for name := range grammars {
		result, err := Merged.Call(params.Model{Request: assembly.Request{Name: name, Grammars: grammars}})
		if err != nil {
			t.Fatal(err)
		}
		size, _ := stage.Output[plan.ModelSize](result, "size")
		if size.Outline.Area() < 1 || math.Abs(size.Min.Z-feet[name]) > 1e-6 {
			t.Errorf("%s covers %g m², from %g m up", name, size.Outline.Area(), size.Min.Z)
		}
	}
}

func TestAMosqueHasTheMinaretsThatAreAskedFor(t *testing.T) {
	grammars := library(t)
	for want := range 7 {
		with := map[string]float64{"minarets": float64(want), "court": float64(want % 2 * 40)}
		drawing, err := assembly.Draw(assembly.Request{Name: "mosque", Grammars: grammars, With: with}, 1)
		if err != nil {
			t.Fatal(err)
		}
		places := map[[2]int]bool{}
		for _, form := range drawing.Forms {
			if form.Path == "models.minaret.parts.cap" {
				for _, frame := range form.Frames {
					places[[2]int{int(frame.At.X / 5), int(frame.At.Y / 5)}] = true
				}
			}
		}
		if len(places) != want {
			t.Errorf("%d minarets stand apart, want %d", len(places), want)
		}
	}
}

// dreadnought returns the shipyard's largest family.
func dreadnought(t testing.TB) assembly.Request {
	t.Helper()
	text, err := os.ReadFile("../../cities/shipyard.cue")
	if err == nil {
		text, err = cuecontext.New().CompileBytes(text).MarshalJSON()
	}
	var yard assembly.Request
	if err == nil {
		err = json.Unmarshal(text, &yard)
	}
	if err != nil {
		t.Fatal(err)
	}
	yard.Name = "dreadnought"
	return yard
}

func measure(t testing.TB, r assembly.Request) (voxels, vertices int) {
	t.Helper()
	s, err := surface.Of(r, mesh.Full, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, node := range s.Model().Nodes {
		for _, p := range node.Mesh.Primitives {
			vertices += len(p.Positions) / 3
		}
	}
	return s.Voxels, vertices
}

func TestALargeShipNeedsAFiftiethOfItsCubesVertices(t *testing.T) {
	r := dreadnought(t)
	if voxels, vertices := measure(t, r); voxels < 100_000 || 50*vertices > 24*voxels {
		t.Errorf("%d vertices for %d voxels", vertices, voxels)
	}
}

// BenchmarkShip goes from the grammar to the mesh.
func BenchmarkShip(b *testing.B) {
	r := dreadnought(b)
	var voxels, vertices int
	for b.Loop() {
		voxels, vertices = measure(b, r)
	}
	b.ReportMetric(float64(voxels), "voxels")
	b.ReportMetric(float64(vertices), "vertices")
}
