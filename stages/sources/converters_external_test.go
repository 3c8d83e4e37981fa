//go:build external

package sources

import (
	"fmt"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/outside"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

func TestExternalOsmiumsFormatsGiveTheSameBytes(t *testing.T) {
	dir := t.TempDir()
	want := importFile(t, atHome(spec.Source{}), outside.Write(t, dir, "village.osm", village().xml()))
	outside.Run(t, dir, "osmium", "sort", "village.osm", "-o", "sorted.osm")
	for _, command := range []string{
		"cat -f pbf village.osm", "cat -f pbf,pbf_dense_nodes=false sorted.osm", "cat -f pbf,pbf_compression=none,add_metadata=false sorted.osm",
		"cat -f osm.bz2 sorted.osm", "cat -f osm.gz sorted.osm", "add-locations-to-ways -f pbf sorted.osm", "add-locations-to-ways -f osm sorted.osm",
	} {
		data := string(outside.Run(t, dir, "osmium", strings.Fields(command)...))
		if got := mustImport(t, atHome(spec.Source{}), data); !reflect.DeepEqual(got.Outputs, want.Outputs) {
			t.Errorf("%s: got %+v", command, got.Plan)
		}
		wantRefusal(t, atHome(spec.Source{}), data[:len(data)-9], "damaged-file", "cut short")
	}
}

func TestExternalExportsOfOpenStreetMapKeepItsBuildings(t *testing.T) {
	dir := t.TempDir()
	want := importFile(t, atHome(spec.Source{}), outside.Write(t, dir, "village.osm", village().xml()))
	outside.Run(t, dir, "osmium", "sort", "village.osm", "-o", "sorted.osm")
	for _, command := range []string{
		"osmium export -f geojson sorted.osm", "osmium export -f geojsonseq -u type_id sorted.osm", "ogr2ogr -f GeoJSON /vsistdout/ sorted.osm multipolygons",
	} {
		words := strings.Fields(command)
		got := mustImport(t, atHome(spec.Source{}), string(outside.Run(t, dir, words[0], words[1:]...)))
		got.wantWarnings(t)
		got.wantBuildings(t, command, want, true)
		wantEqual(t, command, got.areas(plan.Places), want.areas(plan.Places))
	}
	lines := mustImport(t, atHome(spec.Source{}), string(outside.Run(t, dir, "ogr2ogr", "-f", "GeoJSON", "/vsistdout/", "sorted.osm", "lines")))
	wantEqual(t, "lanes, with no road along the coast", each(lines.Roads, func(r plan.Road) int { return r.Lanes }), []int{3, 3, 2})
}

func TestExternalGDALsFormatsGiveTheSameBuildings(t *testing.T) {
	dir := t.TempDir()
	want := importFile(t, atHome(spec.Source{}), outside.Write(t, dir, "in.geojson", collection(
		polygon(`"name":"Köşk ğı","height":12.5,"floors":4`, box(0, 0, 20, 10), box(5, 3, 4, 4)),
		feature(`"name":null,"height":null,"floors":2`, "MultiPolygon", "[["+positions(box(40, 0, 10, 10)...)+"],["+positions(box(60, 0, 10, 20)...)+"]]"),
	)))
	outside.Write(t, dir, "feet.txt", "+proj=lcc +lat_1=40 +lat_2=42 +lon_0=29 +x_0=600000 +datum=WGS84 +units=us-ft")
	for name, options := range map[string]string{
		"utm.shp":       "-t_srs EPSG:32635 -lco ENCODING=UTF-8",
		"turef.shp":     "-t_srs EPSG:5254 -lco ENCODING=CP1254 -dim XYZM",
		"mercator.shp":  "-t_srs EPSG:3857 -lco ENCODING=ISO-8859-9 -dim XYZ",
		"degrees.shp":   "-lco ENCODING=LDID/202 -dim XYM",
		"patch.shp":     "-t_srs EPSG:32635 -lco ENCODING=UTF-8 -lco SHPT=MULTIPATCH -dim XYZ",
		"feet.shp.zip":  "-t_srs feet.txt -lco ENCODING=UTF-8",
		"grid.geojson":  "-t_srs EPSG:5254 -dim XYZ",
		"rfc.geojson":   "-lco RFC7946=YES -lco WRITE_BBOX=YES -lco COORDINATE_PRECISION=9",
		"seq.geojsons":  "-lco RS=YES -lco COORDINATE_PRECISION=9",
		"cadastral.dxf": "-t_srs EPSG:32635",
	} {
		arguments, source := strings.Fields(options), spec.Source{}
		if strings.HasSuffix(name, ".dxf") {
			source = spec.Source{CRS: arguments[1], Units: "m"}
		}
		outside.Run(t, dir, "ogr2ogr", append(arguments, name, "in.geojson")...)
		got := importFile(t, atHome(source), filepath.Join(dir, name))
		if strings.HasPrefix(name, "feet") { // its heights could be feet too
			got.wantWarnings(t, "guessed-units")
		} else {
			got.wantWarnings(t)
		}
		got.wantBuildings(t, name, want, source.CRS == "")
	}
}

// wantBuildings looks for each building by its place, since ids differ between formats.
func (out imported) wantBuildings(t *testing.T, what string, want imported, withAttributes bool) {
	t.Helper()
	describe := func(b plan.Building) string { return fmt.Sprint(b.Name, b.Height, b.Floors, b.Roof) }
	for _, original := range want.Buildings {
		var found plan.Building
		for _, b := range out.Buildings {
			if b.Outline.Bounds().Overlaps(original.Outline.Bounds()) {
				b.Outline = append(b.Outline, found.Outline...) // a drawing has each piece apart
				found = b
			}
		}
		wantNear(t, what, geom.Subtract(found.Outline, original.Outline).Area()+geom.Subtract(original.Outline, found.Outline).Area(), 0, 0.1)
		if withAttributes {
			wantEqual(t, what, []any{len(out.Buildings), describe(found)}, []any{len(want.Buildings), describe(original)})
		}
	}
}
