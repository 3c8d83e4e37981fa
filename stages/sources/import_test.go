package sources

import (
	"cmp"
	"fmt"
	"math"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/crs"
	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/outside"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// The cases are drawn in metres around this place.
var (
	home      = spec.LatLon{Lat: 41, Lon: 29}
	homeFrame = crs.NewFrame(home.Lat, home.Lon)
)

// imported is the outcome of an import, with its tiles joined again.
type imported struct {
	plan.Plan
	stage.Result
	origin spec.LatLon
	extent geom.Rect
}

func request(source spec.Source) params.Import {
	source.File = cmp.Or(source.File, "data")
	return params.Import{Sources: spec.Sources{"s": source}}
}

func atHome(source spec.Source) params.Import {
	p := request(source)
	p.Origin = &home
	return p
}

func tryImport(p params.Import, data string, companions ...stage.Input) (out imported, err error) {
	if out.Result, err = Import.Call(p, append(companions, stage.Raw("file", []byte(data)))...); err != nil {
		return out, err
	}
	for name, blob := range out.Outputs {
		if tile, isTile := geom.ParseTile(strings.TrimPrefix(strings.TrimPrefix(name, params.ImportBuildings), stage.TilePrefix)); isTile {
			out.Add(stage.Decode[plan.Plan](stage.Raw("", blob)).Owned(tile))
		} else if slices.Contains([]plan.Layer{plan.Roads, plan.Waters, plan.Land, plan.Districts}, plan.Layer(name)) {
			out.Add(stage.Decode[plan.Plan](stage.Raw("", blob)))
		}
	}
	out.Sort()
	out.origin = stage.Decode[spec.LatLon](stage.Raw("", out.Outputs[params.ImportOrigin]))
	out.extent = stage.Decode[geom.Rect](stage.Raw("", out.Outputs[params.ImportExtent]))
	return out, nil
}

func mustImport(t testing.TB, p params.Import, data string, companions ...stage.Input) imported {
	t.Helper()
	out, err := tryImport(p, data, companions...)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

// wantRefusal checks an error's code, and words that its text must have.
func wantRefusal(t *testing.T, p params.Import, data, code, words string) {
	t.Helper()
	_, err := tryImport(p, data)
	if err == nil || diag.From(err)[0].Code != code || !strings.Contains(err.Error(), words) {
		t.Errorf("got %v, want [%s] with %q", err, code, words)
	}
}

// wantWarnings takes each as "code", or as "code feature count".
func (out imported) wantWarnings(t *testing.T, want ...string) {
	t.Helper()
	var got []string
	for _, w := range out.Warnings {
		got = append(got, strings.TrimSuffix(fmt.Sprint(w.Code, " ", w.Feature, " ", w.Count), "  0"))
	}
	wantEqual(t, "warnings", got, want)
}

func wantEqual(t *testing.T, what string, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func wantNear(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s: got %v, want %v ± %v", what, got, want, tolerance)
	}
}

func each[T, U any](list []T, get func(T) U) (values []U) {
	for _, element := range list {
		values = append(values, get(element))
	}
	return values
}

func (out imported) ids(layer plan.Layer) []string {
	return each(out.Features(layer), plan.Feature.Key)
}

// areas returns whole square metres.
func (out imported) areas(layer plan.Layer) []float64 {
	return each(out.Features(layer), func(f plan.Feature) float64 { return math.Round(f.Shape().Area.Area()) })
}

// box lists a rectangle's corners as x, y, x, y and so on, closed.
func box(x, y, width, depth float64) []float64 {
	return []float64{x, y, x + width, y, x + width, y + depth, x, y + depth, x, y}
}

func positions(metres ...float64) string {
	var pairs []string
	for xy := range slices.Chunk(metres, 2) {
		lat, lon := homeFrame.ToGeo(geom.Vec{X: xy[0], Y: xy[1]})
		pairs = append(pairs, fmt.Sprintf("[%.10f,%.10f]", lon, lat))
	}
	return "[" + strings.Join(pairs, ",") + "]"
}

func feature(properties, kind, coordinates string) string {
	return fmt.Sprintf(`{"type":"Feature","properties":{%s},"geometry":{"type":%q,"coordinates":%s}}`, properties, kind, coordinates)
}

func polygon(properties string, rings ...[]float64) string {
	return feature(properties, "Polygon", "["+strings.Join(each(rings, func(r []float64) string { return positions(r...) }), ",")+"]")
}

func lineString(properties string, metres ...float64) string {
	return feature(properties, "LineString", positions(metres...))
}

func collection(features ...string) string {
	return `{"type":"FeatureCollection","features":[` + strings.Join(features, ",\n") + "]}"
}

// readFile returns a file and its companions.
func readFile(t testing.TB, file string) (data string, companions []stage.Input) {
	t.Helper()
	contents := outside.Read(t, file)
	for _, companion := range dataset.Companions(filepath.Base(file), contents) {
		if beside, err := os.ReadFile(filepath.Join(filepath.Dir(file), companion)); err == nil {
			companions = append(companions, named(companion, beside))
		}
	}
	return string(contents), companions
}

func importFile(t testing.TB, p params.Import, file string) imported {
	t.Helper()
	source := p.Sources["s"]
	source.File = spec.File(filepath.Base(file))
	p.Sources = spec.Sources{"s": source}
	data, companions := readFile(t, file)
	return mustImport(t, p, data, companions...)
}

func named(name string, data []byte) stage.Input {
	in := stage.Raw("companions", data)
	in.Name = name
	return in
}

func BenchmarkImport(b *testing.B) {
	for _, name := range []string{"geojson/monaco_buildings.geojson", "osm/monaco.osm.pbf", "osm/redon.osm", "shapefile/BATIMENT.shp"} {
		b.Run(path.Base(name), func(b *testing.B) {
			data, companions := readFile(b, outside.Corpus(b, name))
			inputs := append(companions, stage.Raw("file", []byte(data)))
			b.SetBytes(int64(len(data)))
			b.ReportAllocs()
			for b.Loop() {
				if _, err := Import.Call(request(spec.Source{File: spec.File(name)}), inputs...); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
