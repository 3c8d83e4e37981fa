package visibility_test

import (
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/cityc/cityc/compiler"
	"github.com/cityc/cityc/internal/format/pvs"
	"github.com/cityc/cityc/internal/geom"
)

// town is a spec, and a cache to build it with.
type town struct {
	compiler *compiler.Compiler
	spec     *compiler.Spec
}

func newTown(t testing.TB, text string) town {
	path := filepath.Join(t.TempDir(), "town.cue")
	check(t, os.WriteFile(path, []byte(text), 0o666))
	c, err := compiler.Open(compiler.Options{CacheDir: t.TempDir()})
	check(t, err)
	t.Cleanup(func() { check(t, c.Close()) })
	spec, err := c.Load(t.Context(), path)
	check(t, err)
	return town{c, spec}
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func (w town) build(t testing.TB, emit, name string) []byte {
	report, err := w.compiler.Build(t.Context(), w.spec, compiler.BuildOptions{Dir: t.TempDir(), Emit: []string{emit}})
	check(t, err)
	file, err := os.ReadFile(filepath.Join(report.Dir, name))
	check(t, err)
	return file
}

// shares returns the mean share of all buildings that a cell's set holds, and of those buildings' slices.
func shares(t testing.TB, file *pvs.File) (ofBuildings, ofSlices float64) {
	var cells, buildings, slices, seenBuildings, seenSlices int
	for _, tile := range file.Tiles {
		buildings += len(tile.Buildings)
		views, err := file.Views(tile.Tile())
		check(t, err)
		for _, view := range views {
			if view != nil {
				b, all, s := view.Count()
				cells, seenBuildings, slices, seenSlices = cells+1, seenBuildings+b, slices+all, seenSlices+s
			}
		}
	}
	return float64(seenBuildings) / float64(cells*buildings), float64(seenSlices) / float64(slices)
}

// compare renders from random places on open ground with and without the sets. It returns the
// share of pixels that differ in all and in the worst view, and the share that show buildings.
// A mistake takes each set from so far away.
func compare(t testing.TB, faces []face, file *pvs.File, side float64, views, width int, mistake geom.Vec) (differing, worst, built float64) {
	random := rand.New(rand.NewPCG(3, 4))
	for taken := 0; taken < views; {
		at := geom.Vec{X: random.Float64() - 0.5, Y: random.Float64() - 0.5}.Scale(side)
		z, open := standOn(faces, at)
		if !open {
			continue
		}
		view, err := file.ViewAt(at.Add(mistake).Point())
		if check(t, err); view == nil && mistake != (geom.Vec{}) {
			continue
		} else if view == nil {
			t.Fatalf("there is no set at %v", at)
		}
		c := camera{at.Lift(z + 1.7), geom.Polar(2 * math.Pi * random.Float64()), width, width * 9 / 16}
		all := c.shoot(faces, func(*face) bool { return true })
		culled := c.shoot(faces, func(f *face) bool {
			return view.Draws(f.feature, f.corners[0].Add(f.corners[1]).Add(f.corners[2]).Scale(1.0/3))
		})
		share, wrong := 1/float64(len(all)), 0.0
		for i, shown := range all {
			if shown != culled[i] {
				wrong += share
			}
			if shown > 0 && faces[shown-1].building {
				built += share / float64(views)
			}
		}
		differing, worst, taken = differing+wrong/float64(views), max(worst, wrong), taken+1
	}
	return differing, worst, built
}

func TestTheSetsChangeHardlyAPixel(t *testing.T) {
	spec, side, views := `name: "hill", seed: 2, size: [500, 500], terrain: hills: [{at: [120, 60], height: 25, radius: 260}]`, 500.0, 200
	if testing.Short() {
		spec, side, views = `name: "flat", size: [200, 200], zones: rings: [{name: "oldtown"}], standardPlaces: false`, 200, 10
	}
	w := newTown(t, spec)
	file, err := pvs.Read(w.build(t, "visibility", "visibility.bin"))
	check(t, err)
	faces := facesOf(t, w.build(t, "glb", "city.glb"))
	if differing, _, _ := compare(t, faces, file, side, 10, 128, geom.Vec{X: 90, Y: 90}); differing <= 0.001 {
		t.Errorf("only %.3f%% of the pixels differ with the sets of other cells", 100*differing)
	}
	differing, _, built := compare(t, faces, file, side, views, 128, geom.Vec{})
	if differing > 0.001 || built < 0.1 {
		t.Errorf("%.3f%% of the pixels differ, and %.0f%% show buildings", 100*differing, 100*built)
	}
	if buildings, slices := shares(t, file); buildings > 0.7 || slices > 0.97 {
		t.Errorf("a set holds %.0f%% of the buildings and %.0f%% of their slices", 100*buildings, 100*slices)
	}
}

// BenchmarkTown times a cold build of the sets for 2 by 2 km, and then checks them from 200 places.
func BenchmarkTown(b *testing.B) {
	var w town
	var data []byte
	for b.Loop() {
		w = newTown(b, `name: "town", seed: 1, size: [2000, 2000]`)
		data = w.build(b, "visibility", "visibility.bin")
	}
	file, err := pvs.Read(data)
	check(b, err)
	buildings, slices := shares(b, file)
	differing, worst, _ := compare(b, facesOf(b, w.build(b, "glb", "city.glb")), file, 2000, 200, 480, geom.Vec{})
	b.ReportMetric(float64(len(data))/1e6, "MB")
	b.ReportMetric(100*buildings, "%buildings")
	b.ReportMetric(100*slices, "%slices")
	b.ReportMetric(100*differing, "%pixels")
	b.ReportMetric(100*worst, "%pixels-worst")
}
