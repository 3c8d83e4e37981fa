package sources

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

func heights(out imported) []string {
	return each(out.Buildings, func(b plan.Building) string { return fmt.Sprint(b.Height, "/", b.Floors) })
}

func TestEachFormOfGeoJSONGivesTheSameCity(t *testing.T) {
	first, second := polygon(`"id":1,"height":12`, box(0, 0, 20, 10), box(5, 3, 4, 4)), polygon(`"id":2`, box(40, 0, 10, 10))
	want := mustImport(t, atHome(spec.Source{}), collection(first, second))
	wantEqual(t, "areas", want.areas(plan.Buildings), []int{184, 100})
	for name, text := range map[string]string{
		"reordered":     collection(second, first),
		"lines":         first + "\r\n" + second + "\r\n",
		"text sequence": "\x1e" + first + "\n\x1e" + second + "\n",
		"array":         "[" + first + "," + second + ",]",
		"marked":        "\ufeff" + collection(first, second),
		"upper case":    strings.ToUpper(collection(first, second)),
		"script":        "// From a web map\nvar json_1 = " + collection(first, second) + ";\n",
		"gzip":          gzipped(collection(first, second)),
		"zip":           zipped("schema.ini", "[city]", "readme.rtf", `{\rtf1 x}`, "meta.json", `{"a":1}`, "data/city.geojson", collection(first, second)),
	} {
		if got := mustImport(t, atHome(spec.Source{}), text); !reflect.DeepEqual(got.Outputs, want.Outputs) {
			t.Errorf("%s: got %v", name, got.Buildings)
		}
	}
}

func TestHeightsAndFloorsAreFoundAndRead(t *testing.T) {
	for properties, want := range map[string]string{
		`"height":12.5`: "12.5/0", `"HEIGHT":"12,5"`: "12.5/0", `"Hauteur":"12.13 m"`: "12.13/0", `"height":"40'"`: "12.192/0",
		`"height":"7'4\""`: "2.235/0", `"height_ft":100`: "30.48/0", `"YÜKSEKLİK":9,"KAT_ADEDİ":3`: "9/3", `"building:levels":"4;5"`: "0/4",
		`"num_floors":2.0`: "0/2", `"tags":{"height":"8"}`: "8/0", `"other_tags":"\"note\"=>\"a \\\"b\\\"\",\"height\"=>\"7\""`: "7/0",
		`"height":null,"floors":0`: "0/0", `"height":-9999,"floors":"n/a"`: "0/0",
	} {
		out := mustImport(t, atHome(spec.Source{}), polygon(properties, box(0, 0, 10, 10)))
		wantEqual(t, properties, heights(out), []string{want})
		out.wantWarnings(t)
	}
	text := polygon(`"id":"a","top":30,"height":5,"floors":"many"`, box(0, 0, 10, 10))
	out := mustImport(t, atHome(spec.Source{Height: "TOP", HeightUnits: "ft"}), text)
	wantEqual(t, "a named attribute", heights(out), []string{"9.144/0"})
	out.wantWarnings(t, "bad-value s/a 1")
	wantRefusal(t, atHome(spec.Source{Height: "heigth"}), text, "unknown-attribute", "did you mean")
}

func TestBrokenFeaturesAreRepairedOrCounted(t *testing.T) {
	out := mustImport(t, atHome(spec.Source{}), collection(
		polygon(`"id":"bow"`, []float64{0, 0, 10, 10, 10, 0, 0, 10, 0, 0}),
		polygon(`"id":"flat"`, []float64{20, 0, 30, 0, 20, 0}),
		polygon(`"id":"open"`, box(40, 0, 10, 10)[:8]),
		polygon(`"id":"twin"`, box(40, 0, 10, 10)),
		`{"type":"Feature","properties":{"id":"null"},"geometry":null}`,
		feature(`"id":"dot"`, "Point", "[29,41]"),
		feature(`"id":"words"`, "Polygon", `[[[29,41],["x",41],[29,41.001]]]`),
		feature(`"id":"zero"`, "Polygon", `[[[0,0],[0.0001,0],[0,0.0001]]]`),
	))
	wantEqual(t, "ids", out.ids(plan.Buildings), []string{"s/bow", "s/open"})
	wantEqual(t, "areas", out.areas(plan.Buildings), []int{50, 100})
	out.wantWarnings(t, "bad-coordinates s/words 1", "duplicate-outline s/twin 1", "no-area s/flat 1", "no-geometry s/null 1",
		"repaired-outline s/bow 1", "stray-feature s/zero 1", "wrong-geometry s/dot 1")
}

func TestIDsDoNotDependOnOrder(t *testing.T) {
	features := []string{polygon(`"fid":7`, box(0, 0, 9, 9)), polygon(`"fid":7`, box(20, 0, 9, 9)), polygon(`"fid":8.0`, box(40, 0, 9, 9)), polygon(``, box(60, 0, 9, 9))}
	ids := mustImport(t, atHome(spec.Source{ID: "fid"}), collection(features...)).ids(plan.Buildings)
	slices.Reverse(features)
	wantEqual(t, "reversed", mustImport(t, atHome(spec.Source{ID: "fid"}), collection(features...)).ids(plan.Buildings), ids)
	if len(slices.Compact(slices.Clone(ids))) != 4 || !strings.HasPrefix(ids[0], "s/7~sxk9") || ids[2] != "s/8" || !strings.HasPrefix(ids[3], "s/sxk9") {
		t.Errorf("the ids are %v", ids)
	}
}

func TestCoordinatesAreNeverMisread(t *testing.T) {
	grid := feature("", "Polygon", "[[[668000,4540000],[668020,4540000],[668020,4540010],[668000,4540010]]]")
	legacy := func(name, text string) string {
		return `{"crs":{"type":"name","properties":{"name":"` + name + `"}},` + collection(text)[1:]
	}
	for _, out := range []imported{
		mustImport(t, request(spec.Source{}), legacy("urn:ogc:def:crs:EPSG::32635", grid)),
		mustImport(t, request(spec.Source{CRS: "EPSG:32635"}), legacy("EPSG:3857", grid)),
	} {
		wantEqual(t, "origin and area", fmt.Sprint(out.origin, out.areas(plan.Buildings)), "{40.99 29} [200]")
	}
	swapped := feature("", "Polygon", "[[[4540000,668000],[4540000,668020],[4540010,668020]]]")
	out := mustImport(t, request(spec.Source{CRS: "EPSG:32635"}), swapped)
	wantEqual(t, "origin", out.origin, "{40.99 29}")
	out.wantWarnings(t, "swapped-axes")

	wantRefusal(t, request(spec.Source{}), grid, "missing-crs", "668000, 4540000 are not degrees")
	wantRefusal(t, request(spec.Source{}), legacy("CRS84", grid), "crs-mismatch", "lie outside EPSG:4326")
	wantRefusal(t, request(spec.Source{}), legacy("EPSG:3035", grid), "unknown-crs", "EPSG:3035")
	wantRefusal(t, request(spec.Source{CRS: "EPSG:32635"}), polygon("", box(0, 0, 9, 9)), "crs-mismatch", "look like degrees")
	wantRefusal(t, request(spec.Source{}), feature("", "Polygon", "[[[0,0],[20,0],[20,10],[0,10]]]"), "source-extent", "state `crs`")
}

func TestACityMayLieAcrossTheDateLine(t *testing.T) {
	out := mustImport(t, request(spec.Source{}), feature("", "Polygon", "[[[179.9999,0],[-179.9999,0],[-179.9999,0.0001],[179.9999,0.0001]]]"))
	wantEqual(t, "area", out.areas(plan.Buildings), []int{246})
}

func TestOutlinesServeAsAnyLayer(t *testing.T) {
	text := polygon(`"name":"Moda"`, box(0, 0, 30, 20))
	for _, layer := range []plan.Layer{plan.Buildings, plan.Parcels, plan.Land, plan.Waters, plan.Districts, plan.Places} {
		out := mustImport(t, atHome(spec.Source{As: string(layer)}), text)
		wantEqual(t, string(layer), fmt.Sprint(out.Len(), out.areas(layer)), "1 [600]")
	}
	wantRefusal(t, atHome(spec.Source{As: "roads"}), text, "empty-source", "cannot serve as roads")
}

func TestDrawnRoadsBecomeANetwork(t *testing.T) {
	out := mustImport(t, atHome(spec.Source{}), collection(
		lineString(`"id":"a","fclass":"primary","width":14`, -50, 0, 50, 0),
		lineString(`"id":"b"`, 0, -50, 0, 50),
		lineString(`"id":"c"`, 25, 40, 25, 0.3),
		lineString(`"id":"d","bridge":"T"`, -25, -50, -25, 50),
	))
	meeting := map[geom.Point]int{}
	for _, road := range out.Roads {
		meeting[road.Line[0]]++
		meeting[road.Line[len(road.Line)-1]]++
	}
	wantEqual(t, "roads at a crossing, a near miss and a bridge", []int{meeting[geom.At(0, 0)], meeting[geom.At(25, 0)], meeting[geom.At(-25, 0)]}, []int{4, 3, 0})
	wantEqual(t, "the main road", fmt.Sprint(out.Roads[0].Class, " ", out.Roads[0].Width), "main 14")
}

func TestAnExportKeepsTheMeaningOfItsTags(t *testing.T) {
	out := mustImport(t, atHome(spec.Source{}), collection(
		polygon(`"building":"yes"`, box(0, 0, 10, 10)), lineString(`"building":"yes"`, box(0, 0, 10, 10)...),
		polygon(`"leisure":"park"`, box(20, 0, 30, 30)), polygon(`"boundary":"postal_code"`, box(-90, -90, 180, 180)),
		polygon(`"highway":"service"`, box(60, 0, 20, 20)), lineString(`"highway":"service"`, box(60, 0, 20, 20)...),
	))
	wantEqual(t, "buildings, places and roads", fmt.Sprint(out.areas(plan.Buildings), out.areas(plan.Places), len(out.Roads)), "[100] [900] 2")
	out.wantWarnings(t)

	survey := collection(polygon(`"building":"Town hall"`, box(0, 0, 10, 10)), polygon(`"landuse":"residential"`, box(20, 0, 10, 10)))
	wantEqual(t, "a survey with like columns", len(mustImport(t, atHome(spec.Source{}), survey).Buildings), 2)
}

func TestDoubtfulHeightsAreNotPassedOver(t *testing.T) {
	inFeet := func(properties string) string {
		return collection(feature(properties, "Polygon", "[[[989700,212500],[989800,212500],[989800,212600],[989700,212500]]]"))
	}
	for _, c := range []struct {
		source     spec.Source
		properties string
		warnings   []string
	}{
		{spec.Source{}, `"height":100`, []string{"guessed-units"}},
		{spec.Source{HeightUnits: "m"}, `"height":100`, nil},
		{spec.Source{}, `"height":"30 m"`, nil},
		{spec.Source{}, `"height_ft":100`, nil},
		{spec.Source{}, `"HEIGHTROOF":100`, []string{"unread-height"}},
		{spec.Source{Height: "HEIGHTROOF", HeightUnits: "ft"}, `"HEIGHTROOF":100`, nil},
		{spec.Source{}, `"HEIGHTROOF":100,"floors":9`, nil},
	} {
		c.source.CRS = "EPSG:2263"
		mustImport(t, request(c.source), inFeet(c.properties)).wantWarnings(t, c.warnings...)
	}
}
