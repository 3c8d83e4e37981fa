package load

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/tree"
)

const module = `module: "example.com/cities@v0"
language: version: "v0.17.0"`

type files map[string]string

// load writes files into a new folder, and loads city.cue from there.
func (f files) load(t *testing.T, sets ...string) (*spec.City, error) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range f {
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	loaded, err := Load(t.Context(), "city.cue", Options{Tree: tree.Disk{}, Sets: sets})
	if err != nil {
		return nil, err
	}
	return loaded.City()
}

func (f files) mustLoad(t *testing.T, sets ...string) *spec.City {
	t.Helper()
	city, err := f.load(t, sets...)
	if err != nil {
		t.Fatal(err)
	}
	return city
}

func wantOneFault(t *testing.T, err error, parts ...string) {
	t.Helper()
	if err == nil {
		t.Fatalf("no error, want %q", parts)
	}
	text := filepath.ToSlash(err.Error())
	if len(diag.From(err)) != 1 || len(text) > 500 {
		t.Errorf("want one short diagnostic, got:\n%s", text)
	}
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("want %q in:\n%s", part, text)
		}
	}
}

func TestAFaultGivesOneDiagnosticAtItsLine(t *testing.T) {
	for line, want := range map[string]string{
		`streets: spacng: 70`:                         "did you mean `spacing`?",
		`Seed: 1`:                                     "did you mean `seed`?",
		`streets: pattern: "organik"`:                 "did you mean `organic`?",
		`streets: pattern: organic`:                   `write it in quotes: "organic"`,
		`emit: ["glb", "pln"]`:                        "did you mean `plan`?",
		`density: 140`:                                "at most 100); found 140",
		`density: "50"`:                               "write a number without quotes",
		`seed: 1.5`:                                   "expected a whole number",
		`size: [1000]`:                                "found a list of 1",
		`size: 1000`:                                  "expected a list of 2",
		`size: [1000, -5]`:                            "size[1]: expected a number (at least 10",
		`origin: {lat: 41}`:                           "`lon` is required",
		`origin: {lat: 41, lng: 29}`:                  "`lng`",
		`origin: {lat: 141, lon: 29}`:                 "origin.lat: expected",
		`districts: "A b": area: [[0, 0], [9, 9]]`:    `districts."A b".area: expected a list of 3 or more points`,
		`districts: a: area: [[0, 0], [9, 9], [1]]`:   "area[2]: expected a point, [x, y] or {lat, lon}",
		`terrain: hills: [{at: [0, 0], height: 9}]`:   "`radius` is required",
		`sources: a: file: "data.gejson"`:             "did you mean `data.geojson`?",
		`sources: a: file: "DATA.geojson"`:            "did you mean `data.geojson`?",
		`sources: a: file: "nowhere/at/all.geojson"`:  "there is no file nowhere/at/all.geojson",
		`seed: 1, seed: 2`:                            "conflicting values",
		`size: [1, 2}`:                                "[syntax]",
		`streets: "grid"`:                             "expected fields in braces",
		`terrain: hills: {at: [0, 0], height: 9}`:     "expected a list",
		`districts: a: area: [{lat: 1, lon: "e"}, 1]`: "districts.a.area",
	} {
		t.Run(line, func(t *testing.T) {
			_, err := files{"city.cue": "name: \"x\"\n\n" + line + "\n", "data.geojson": "{}"}.load(t)
			wantOneFault(t, err, "city.cue:3:", want)
		})
	}
}

func TestANameIsRequiredAndIsNoPath(t *testing.T) {
	for text, want := range map[string]string{"": "`name` is required", `name: "../up"`: "name: expected", "[1]": "city.cue"} {
		_, err := files{"city.cue": text}.load(t)
		wantOneFault(t, err, want)
	}
}

func TestEncodings(t *testing.T) {
	const text = "// Şehir\r\nname: \"Üsküdar ığş\"\r\n"
	encode := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
		return encoded
	}
	for name, content := range map[string]string{
		"CRLF": text, "CR": "// a comment\r" + text, "BOM": "\ufeff" + text, "UTF-16LE": encode(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE": encode(unicode.BigEndian, unicode.UseBOM), "UTF-16 unmarked": encode(unicode.LittleEndian, unicode.IgnoreBOM),
	} {
		if got := (files{"city.cue": content}).mustLoad(t).Name; got != "Üsküdar ığş" {
			t.Errorf("%s: the name is %q", name, got)
		}
	}
	legacy, _ := charmap.Windows1254.NewEncoder().String("\n" + text)
	_, err := files{"city.cue": legacy}.load(t)
	wantOneFault(t, err, "city.cue:2:", "Windows-1254")
}

func TestTheUsersDefaultWinsOverTheSchemas(t *testing.T) {
	city := files{"city.cue": "name: \"a\"\n#Seeded: seed: *7 | int\nseed: #Seeded.seed\n"}.mustLoad(t)
	if city.Seed != 7 {
		t.Errorf("the seed is %d", city.Seed)
	}
}

func TestImports(t *testing.T) {
	city := files{
		"cue.mod/module.cue": module,
		"city.cue": `import (
	"strings"
	"github.com/cityc/cityc/schema"
	"example.com/cities/parts"
	theirs "example.org/kit:things"
)
schema.#City
name: strings.ToLower("TOWN")
seed: theirs.seed
sources: parts.sources
sources: own: file: "own.geojson"
sources: named: file: parts.path`,
		"parts/a.cue":                          "package parts\nsources: theirs: file: \"data\\\\a.geojson\"",
		"parts/b.cue":                          "package parts\npath: \"b.geojson\"",
		"parts/other.cue":                      "package other\npath: 1",
		"cue.mod/pkg/example.org/kit/seed.cue": "package things\nseed: 7",
		"parts/data/a.geojson":                 "", "parts/b.geojson": "", "own.geojson": "",
	}.mustLoad(t)
	if city.Name != "town" || city.Seed != 7 {
		t.Errorf("name %q and seed %d", city.Name, city.Seed)
	}
	for name, want := range map[string]spec.File{"theirs": "parts/data/a.geojson", "own": "own.geojson", "named": "parts/b.geojson"} {
		if got := city.Sources[name].File; got != want {
			t.Errorf("source %s is %s, want %s", name, got, want)
		}
	}
}

func TestFaultsOfImports(t *testing.T) {
	const importer = "import \"example.com/cities/a\"\nname: \"x\"\nstreets: a.streets"
	for want, f := range map[string]files{
		"imports need a CUE module":   {"city.cue": importer},
		"has no file of `package a`":  {"city.cue": importer, "cue.mod/module.cue": module},
		"a build uses no network":     {"city.cue": `import "example.org/b"`, "cue.mod/module.cue": module},
		"@extern is not supported":    {"city.cue": "@extern(embed)\npackage a\nname: _ @embed(file=city.cue, type=text)"},
		"a/a.cue:2:10: error: street": {"city.cue": importer, "cue.mod/module.cue": module, "a/a.cue": "package a\nstreets: spacng: 1"},
		"cities/a → example.com/cities/b → example.com/cities/a": {
			"city.cue": importer, "cue.mod/module.cue": module,
			"a/a.cue": "package a\nimport \"example.com/cities/b\"", "b/b.cue": "package b\nimport \"example.com/cities/a\"",
		},
	} {
		_, err := f.load(t)
		wantOneFault(t, err, want)
	}
}

func TestSet(t *testing.T) {
	f := files{
		"cue.mod/module.cue": module,
		"parts/parts.cue":    "package parts\nterrain: {base: 5, hills: [{at: [0, 0], height: 1, radius: 50}]}",
		"city.cue": `import "example.com/cities/parts"
name: "town"
seed: 1
size: [100*seed, 500]
terrain: parts.terrain`,
		"a b.geojson": "",
	}
	city := f.mustLoad(t, "seed=3", "name=Eski Şehir", "terrain.hills[0].height=40", "emit=[\"plan\"]", `sources."a=b".file=a b.geojson`, "size[1]=60")
	if city.Seed != 3 || *city.Size != [2]float64{300, 60} {
		t.Errorf("seed %d and size %v: what refers to a value must follow it", city.Seed, *city.Size)
	}
	if city.Terrain.Hills[0].Height != 40 || city.Terrain.Hills[0].Radius != 50 || city.Terrain.Base != 5 {
		t.Errorf("the imported terrain became %+v", city.Terrain)
	}
	if city.Name != "Eski Şehir" || city.Emit[0] != "plan" || city.Sources["a=b"].File != "a b.geojson" {
		t.Errorf("name %q, emit %v, sources %v", city.Name, city.Emit, city.Sources)
	}
	for _, word := range []string{"EPSG:4326", "survey: 2024", "1,", "string"} {
		if got := f.mustLoad(t, "sources.s.file=a b.geojson", "sources.s.attribution="+word).Sources["s"].Attribution; got != word {
			t.Errorf("the bare word %s became %q", word, got)
		}
	}
	if last := f.mustLoad(t, "seed=3", "seed=4").Seed; last != 4 {
		t.Errorf("the last --set gave %d", last)
	}
	for set, want := range map[string]string{
		"seed": "not PATH=VALUE", "size=[1,": "not valid CUE", "size[2]=9": "no list with that many", "seed.x=1": "seed",
		"streets.spacng=70": "--set: error: streets.spacng", "density=lots": `found "lots"`,
	} {
		_, err := f.load(t, set)
		wantOneFault(t, err, want)
	}
}

func FuzzEvaluateNeverPanics(f *testing.F) {
	f.Add([]byte("name: \"x\"\nsize: [10, 10]"), "seed=1")
	f.Add([]byte("\xff\xfen\x00a\x00"), `a."b"[0]={`)
	f.Fuzz(func(t *testing.T, content []byte, set string) {
		main, err := decodeSource("city.cue", content)
		if err != nil {
			return
		}
		if result := evaluate(request{Main: main, Sets: []string{set}}); (result.JSON == nil) == (result.Faults == nil) {
			t.Errorf("a spec must give a city or faults: %+v", result)
		}
	})
}

func TestTooManyVoxelsAreFoundWithoutABuild(t *testing.T) {
	f := files{"city.cue": "name: \"x\"\nmodels: m: surface: \"voxel\"\nmodels: m: parts: hull: {shape: \"box\", width: 900, length: 900, height: 900}"}
	_, err := f.load(t)
	wantOneFault(t, err, "city.cue:3:", "[model-voxels]")
	f.mustLoad(t, "models.m.voxel=10")
}
