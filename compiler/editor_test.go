package compiler

import (
	"bytes"
	"encoding/json"
	"errors"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/cityc/cityc/internal/diag"
)

type jsonObject = map[string]any

// desk is the grammar editor's server on a folder, whose spec is yard.cue.
type desk struct {
	hamlet
	handler http.Handler
}

func newDesk(t *testing.T, files string) desk {
	t.Helper()
	h := newHamlet(t, "")
	h.spec = filepath.Join(t.TempDir(), "yard.cue")
	d := desk{h, h.compiler.modelEditor(h.spec, nil)}
	d.put(files)
	return d
}

// put writes a txtar archive, whose comment is yard.cue.
func (d desk) put(files string) {
	archive := txtar.Parse([]byte(files))
	for _, file := range append(archive.Files, txtar.File{Name: "yard.cue", Data: archive.Comment}) {
		path := filepath.Join(filepath.Dir(d.spec), file.Name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, file.Data, 0o640)); err != nil {
			d.t.Fatal(err)
		}
	}
}

// holds fails unless the folder is as a txtar archive says, with nothing else beside the spec.
func (d desk) holds(files string) {
	d.t.Helper()
	archive := txtar.Parse([]byte(files))
	for _, file := range append(archive.Files, txtar.File{Name: "yard.cue", Data: archive.Comment}) {
		if got := d.read(filepath.Dir(d.spec), file.Name); !bytes.Equal(got, file.Data) {
			d.t.Errorf("%s is\n%s\nwant\n%s", file.Name, got, file.Data)
		}
	}
	if left, _ := filepath.Glob(filepath.Join(filepath.Dir(d.spec), ".*")); left != nil {
		d.t.Errorf("left behind: %q", left)
	}
}

func (d desk) ask(method, path string, body, into any) diag.List {
	d.t.Helper()
	text, err := json.Marshal(body)
	recorder := httptest.NewRecorder()
	d.handler.ServeHTTP(recorder, httptest.NewRequestWithContext(d.t.Context(), method, "/editor/"+path, bytes.NewReader(text)))
	reply := struct {
		Value  any
		Faults diag.List
	}{Value: into}
	if err = errors.Join(err, json.Unmarshal(recorder.Body.Bytes(), &reply)); err != nil {
		d.t.Fatal(err)
	}
	return reply.Faults
}

func (d desk) open(name string) jsonObject {
	d.t.Helper()
	var catalogue struct{ Models map[string]jsonObject }
	if faults := d.ask("GET", "models", nil, &catalogue); faults != nil {
		d.t.Fatal(faults)
	}
	return catalogue.Models[name]
}

// patched applies a JSON merge patch to a copy of an object.
func patched(old jsonObject, patch jsonObject) jsonObject {
	merged := jsonObject{}
	maps.Copy(merged, old)
	for key, value := range patch {
		if inner, nests := value.(jsonObject); nests {
			within, _ := old[key].(jsonObject)
			merged[key] = patched(within, inner)
		} else if merged[key] = value; value == nil {
			delete(merged, key)
		}
	}
	return merged
}

func (d desk) save(name string, before jsonObject, patch string, renames ...[2]string) diag.List {
	d.t.Helper()
	var changes jsonObject
	if err := json.Unmarshal([]byte(patch), &changes); err != nil {
		d.t.Fatal(err)
	}
	return d.ask("POST", "save", jsonObject{"name": name, "before": before, "after": patched(before, changes), "renames": renames}, nil)
}

func TestTheEditorDrawsWhatABuildWrites(t *testing.T) {
	d := newDesk(t, `name: "yard", seed: 9
models: boat: {variants: 2, fbx: true, parts: {
	hull: {shape: "box", width: 4, length: [10, 30], height: 2}
	cabin: {model: "cupola", parent: "hull"}
	sail: {shape: "dome", parent: "hull", radius: 1, chance: 0}
}}`)
	dir, boat := d.build("models"), d.open("boat")
	for file, fbx := range map[string]bool{"boat-2.glb": false, "boat-2.fbx": true} {
		var drawn struct {
			File    []byte
			Present []string
		}
		faults := d.ask("POST", "draw", jsonObject{"name": "boat", "model": boat, "variant": 1, "fbx": fbx}, &drawn)
		if faults != nil || !bytes.Equal(drawn.File, d.read(dir, "models", file)) || strings.Join(drawn.Present, " ") != "hull cabin cabin/drum cabin/dome" {
			t.Errorf("%s differs, with the parts %q: %v", file, drawn.Present, faults)
		}
	}
	for path, patch := range map[string]jsonObject{
		"models.boat.voxel":             {"voxel": -1},
		"models.boat.parts.hull.length": {"parts": jsonObject{"hull": jsonObject{"length": []int{9, 2}}}},
		"models.boat.parts.hull.mirror": {"parts": jsonObject{"hull": jsonObject{"mirror": "w"}}},
		"":                              {"colour": "red"},
	} {
		if faults := d.ask("POST", "draw", jsonObject{"name": "boat", "model": patched(boat, patch)}, nil); len(faults) != 1 || faults[0].Path != path {
			t.Errorf("want a fault at %q, got %v", path, faults)
		}
	}
}

func TestASaveGoesThroughALinkAndKeepsTheFilesMode(t *testing.T) {
	const yard = "name: \"yard\"\nmodels: boat: parts: hull: {shape: \"dome\", radius: 1}\n"
	d := newDesk(t, yard)
	target := filepath.Join(filepath.Dir(d.spec), "real.cue")
	if err := errors.Join(os.Rename(d.spec, target), os.Symlink("real.cue", d.spec)); err != nil {
		t.Fatal(err)
	}
	faults := d.save("boat", d.open("boat"), `{"parts": {"hull": {"radius": 2}}}`)
	info, err := os.Lstat(target)
	if faults != nil || err != nil || info.Mode() != 0o640 || !bytes.Contains(d.read(target), []byte("radius: 2")) {
		t.Errorf("%v %v: %s", faults, err, d.read(target))
	}
	if err := os.Chmod(target, 0o440); err != nil {
		t.Fatal(err)
	}
	if faults := d.save("boat", d.open("boat"), `{"parts": {"hull": {"radius": 3}}}`); len(faults) != 1 || !strings.Contains(faults[0].Message, "read-only") {
		t.Errorf("a read-only file: %v", faults)
	}
	d.holds(strings.Replace(yard, "1", "2", 1))
}

func TestACopyOfTheLibrarysMosqueIsSavedWhole(t *testing.T) {
	d := newDesk(t, "name: \"yard\"\n")
	var catalogue struct{ Models, Library map[string]jsonObject }
	if faults := d.ask("GET", "models", nil, &catalogue); faults != nil || catalogue.Models == nil {
		t.Fatalf("the models of a spec without any: %v %v", catalogue.Models, faults)
	}
	mosque := catalogue.Library["mosque"]
	if faults := d.ask("POST", "save", jsonObject{"name": "my-mosque", "after": mosque}, nil); faults != nil || !reflect.DeepEqual(d.open("my-mosque"), mosque) {
		t.Errorf("%v\n%s", faults, d.read(d.spec))
	}
}
