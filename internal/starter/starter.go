// Package starter writes what a new project begins with: a spec, and the schema for editors.
package starter

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/schema"
)

const header = `// Build this city with ` + "`cityc build`" + `, and look around with ` + "`cityc view`" + `.
// The import lets an editor complete and check the fields; a spec works without it.
import "` + schema.ImportPath + `"

schema.#City

name: %q
`

// Town is the body of a spec that needs no data.
const Town = `
// Another seed gives another city.
seed: 1

// Where the point [0, 0] is on Earth. A point is [x, y] in metres east and north of it, or {lat, lon}.
origin: {lat: 0, lon: 0}

// Width and depth in metres.
size: [1500, 1500]

// "grid", "lsystem", "organic" or "radial".
streets: pattern: "grid"

terrain: hills: [{at: [-350, 350], height: 35, radius: 400}]
water: bay: area: [[-750, -750], [750, -750], [750, -450], [200, -520], [-750, -640]]

// A district overrides the city's choices within its outline.
districts: "Old Town": {
	area: [[-550, 150], [-150, 150], [-150, 550], [-550, 550]]
	floors: [2, 4]
}

// Change one building by its id, which the viewer and plan/buildings.geojson show:
// edits: "ID": floors: 9
`

const moduleFile = "module: \"cityc.example/cities\"\nlanguage: version: \"v0.17.0\"\n"

// WriteSpec writes a new spec, named after its file, with the given fields. It never replaces a file.
func WriteSpec(path, body string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	err := create(path, fmt.Sprintf(header, cityName(path))+body)
	if errors.Is(err, fs.ErrExist) {
		return diag.New("exists", "%s already exists", path).Fix("name another file; `cityc init --schema` only renews the schema")
	}
	return err
}

func create(path, content string) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.WriteString(content)
	return errors.Join(err, file.Close())
}

// cityName keeps what the schema allows of a file's name.
func cityName(path string) string {
	const longest = 80
	stem := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	words := strings.FieldsFunc(stem, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) })
	if name := []rune(strings.Join(words, "-")); len(name) > 0 {
		return string(name[:min(len(name), longest)])
	}
	return "city"
}

// WriteSchema copies the schema into the CUE module that holds a folder, and
// makes that folder a module if none does. It returns the module's cue.mod.
func WriteSchema(folder string) (string, error) {
	module, found := findModule(folder)
	for name, text := range schema.Sources() {
		path := filepath.Join(module, "gen", filepath.FromSlash(schema.ImportPath), filepath.FromSlash(name))
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, text, 0o666)); err != nil {
			return "", err
		}
	}
	if found {
		return module, nil
	}
	return module, create(filepath.Join(module, "module.cue"), moduleFile)
}

func findModule(folder string) (module string, found bool) {
	above, err := filepath.Abs(folder)
	for ; err == nil; above = filepath.Dir(above) {
		if _, missing := os.Stat(filepath.Join(above, "cue.mod", "module.cue")); missing == nil {
			return filepath.Join(above, "cue.mod"), true
		} else if above == filepath.Dir(above) {
			break
		}
	}
	return filepath.Join(folder, "cue.mod"), false
}
