package sources

import (
	"archive/zip"
	"compress/gzip"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

func gzipped(text string) string {
	var packed strings.Builder
	writer := gzip.NewWriter(&packed)
	_, err := io.WriteString(writer, text)
	if err = errors.Join(err, writer.Close()); err != nil {
		panic(err)
	}
	return packed.String()
}

// zipped takes names and contents in turn.
func zipped(files ...string) string {
	var packed strings.Builder
	archive := zip.NewWriter(&packed)
	for file := range slices.Chunk(files, 2) {
		writer, err := archive.Create(file[0])
		if err == nil {
			_, err = io.WriteString(writer, file[1])
		}
		if err != nil {
			panic(err)
		}
	}
	if err := archive.Close(); err != nil {
		panic(err)
	}
	return packed.String()
}

func TestForeignFilesAreRefusedByName(t *testing.T) {
	for data, words := range map[string]string{
		"AC1032\x00\x00":                       "DWG",
		"SQLite format 3\x00":                  "GeoPackage",
		"<!DOCTYPE html><html>":                "web page",
		`<?xml version="1.0"?><kml>`:           "KML",
		"version https://git-lfs.github.com/":  "git lfs pull",
		`{"type":"Topology","arcs":[]}`:        "TopoJSON",
		`<osmChange version="0.6"/>`:           "not a map in <osm>",
		"id,x,y\n1,2,3\n":                      "not OpenStreetMap data",
		zipped("a.dbf", "\x03", "a.prj", "GE"): "only a part of a shapefile",
	} {
		wantRefusal(t, request(spec.Source{}), data, "unknown-format", words)
	}
	wantRefusal(t, request(spec.Source{}), " \n", "damaged-file", "empty")
	wantRefusal(t, request(spec.Source{}), collection(), "empty-source", "holds nothing")
}

func TestAnArchivesFilesGoByTheirNames(t *testing.T) {
	files := []string{
		"gis_buildings.geojson", polygon("", box(0, 0, 10, 10)), "Yollar.geojson", lineString("", 0, -9, 50, -9),
		"landuse.geojson", polygon(`"fclass":"forest"`, box(20, 0, 20, 20)), "pois.geojson", polygon("", box(50, 0, 5, 5)),
	}
	out := mustImport(t, atHome(spec.Source{}), zipped(files...))
	wantEqual(t, "layers", []any{out.areas(plan.Buildings), len(out.Roads), out.Places[0].Kind}, "[[100] 1 forest]")
	out.wantWarnings(t, "unused-file")
	wantEqual(t, "picked", mustImport(t, atHome(spec.Source{Layers: []string{"PO*"}}), zipped(files...)).areas(plan.Buildings), []int{25})
	wantRefusal(t, atHome(spec.Source{Layers: []string{"poys"}}), zipped(files...), "unknown-layer", "pois")
	wantRefusal(t, atHome(spec.Source{}), zipped(append(files, "water.geojson", "{\n\"type\" 1")...), "damaged-file", "data/water.geojson:2")
}

// samples returns a small file of each format.
func samples() []string {
	geoJSON := collection(polygon(`"id":1,"height":"9 m"`, box(0, 0, 20, 10), box(5, 3, 4, 4)), lineString(`"id":2`, 0, -9, 50, -9))
	return []string{geoJSON, gzipped(geoJSON), village().xml(), village().json(), site(), zipped(survey()...)}
}

func TestAFileCutAnywhereIsRefused(t *testing.T) {
	for i, sample := range samples() {
		mustImport(t, request(spec.Source{}), sample)
		for end := len(sample) - len("\n0\nEOF\n") - 1; end > 0; end -= 1 + len(sample)/60 {
			if _, err := tryImport(request(spec.Source{}), sample[:end]); err == nil || !slices.Contains([]string{"damaged-file", "unknown-format"}, diag.From(err)[0].Code) {
				t.Errorf("sample %d, cut to %d of %d bytes: got %v", i, end, len(sample), err)
			}
		}
	}
}

func FuzzImport(f *testing.F) {
	for _, sample := range samples() {
		f.Add(sample, uint8(0))
	}
	f.Fuzz(func(t *testing.T, data string, use uint8) {
		out, err := tryImport(request(spec.Source{As: []string{"", "roads", "water", "trees", "places"}[use%5]}), data)
		out.wantSound(t, err)
	})
}

// wantSound wants a diagnostic, or else features with ids of their own and simple rings.
func (out imported) wantSound(t *testing.T, err error) {
	t.Helper()
	if _, ours := errors.AsType[diag.Diagnostic](err); err != nil && (!ours || diag.From(err)[0].Code == "internal") {
		t.Fatal(err)
	}
	for _, layer := range plan.Layers {
		if ids := out.ids(layer); len(slices.Compact(ids)) < len(ids) {
			t.Errorf("%s share an id: %v", layer, out.ids(layer))
		}
	}
	for _, building := range out.Buildings {
		if rings := slices.Concat(building.Outline...); len(rings) == 0 || slices.ContainsFunc(rings, func(r geom.Ring) bool { return !r.Simple() }) {
			t.Errorf("%s has the outline %v", building.ID, building.Outline)
		}
	}
}
