package compiler

import (
	"bufio"
	"encoding/json"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/format/pvs"
	"github.com/cityc/cityc/internal/geom"
)

// twoHouses stand in two tiles.
const twoHouses = `{"type": "FeatureCollection", "features": [
{"type": "Feature", "id": "west", "properties": {"floors": 2}, "geometry": {"type": "Polygon",
 "coordinates": [[[-0.0003, 0.0002], [-0.0002, 0.0002], [-0.0002, 0.0003], [-0.0003, 0.0003], [-0.0003, 0.0002]]]}},
{"type": "Feature", "id": "east", "properties": {"floors": 3}, "geometry": {"type": "Polygon",
 "coordinates": [[[0.0002, 0.0002], [0.0003, 0.0002], [0.0003, 0.0003], [0.0002, 0.0003], [0.0002, 0.0002]]]}}]}`

const twoHousesSpec = `name: "pair"
sources: houses: file: "houses.geojson"
buildings: detail: "block"
`

// visit is a page's side of View.
type visit struct {
	*testing.T
	compiler    *Compiler
	dir         string
	base, token string
	events      *bufio.Scanner
	scene       string
}

type viewedScene struct {
	Cities []struct {
		Crowds string
		Tiles  []struct {
			X, Y         int64
			Full, Coarse struct{ Keys []string }
			Visibility   string
		}
	}
}

func startVisit(t *testing.T) *visit {
	v := &visit{T: t, dir: t.TempDir()}
	v.save("houses.geojson", twoHouses)
	v.save("pair.cue", twoHousesSpec)
	var err error
	v.compiler, err = Open(Options{CacheDir: t.TempDir()})
	v.must(err)
	address, ended := make(chan string, 1), make(chan error, 1)
	go func() {
		ended <- v.compiler.View(t.Context(), filepath.Join(v.dir, "pair.cue"), ViewOptions{Listening: func(a string) { address <- a }})
		close(address)
	}()
	t.Cleanup(func() { v.must(<-ended) })
	v.base, v.token, _ = strings.Cut(<-address, "#token=")
	v.events = bufio.NewScanner(v.get("events"))
	return v
}

func (v *visit) must(err error) {
	v.Helper()
	if err != nil {
		v.Fatal(err)
	}
}

// save renames, so that no build sees half a file.
func (v *visit) save(name, text string) {
	v.must(os.WriteFile(filepath.Join(v.dir, ".draft"), []byte(text), 0o666))
	v.must(os.Rename(filepath.Join(v.dir, ".draft"), filepath.Join(v.dir, name)))
}

func (v *visit) get(path string) io.Reader {
	request, err := http.NewRequestWithContext(v.Context(), "GET", v.base+"api/"+path, nil)
	v.must(err)
	request.Header.Set("X-Cityc-Token", v.token)
	response, err := http.DefaultClient.Do(request)
	v.must(err)
	v.Cleanup(func() { _ = response.Body.Close() })
	return response.Body
}

func (v *visit) part(key string) []byte {
	content, err := io.ReadAll(v.get("parts/" + key))
	v.must(err)
	return content
}

// next waits for a new scene, or for faults.
func (v *visit) next() (scene viewedScene, faults diag.List) {
	for v.events.Scan() {
		var status struct {
			Building bool
			Scene    string
			Faults   diag.List
		}
		if event, isEvent := strings.CutPrefix(v.events.Text(), "data: "); isEvent {
			v.must(json.Unmarshal([]byte(event), &status))
			if !status.Building && (status.Scene != v.scene || status.Faults != nil) {
				v.scene = status.Scene
				v.must(json.Unmarshal(v.part(v.scene), &scene))
				return scene, status.Faults
			}
		}
	}
	v.Fatal("the events ended:", v.events.Err())
	return scene, nil
}

func (s viewedScene) meshes() (keys []string) {
	for _, tile := range s.Cities[0].Tiles {
		keys = slices.Concat(keys, tile.Full.Keys, tile.Coarse.Keys)
	}
	return keys
}

func TestViewChangesOnlyTheEditedMeshesAndKeepsThemThroughErrors(t *testing.T) {
	v := startVisit(t)
	first, _ := v.next()
	v.save("pair.cue", twoHousesSpec+`edits: "houses/east": floors: 9`)
	edited, _ := v.next()
	changed := slices.DeleteFunc(edited.meshes(), func(key string) bool { return slices.Contains(first.meshes(), key) })
	if changed = slices.Compact(changed); len(changed) != 1 || !strings.Contains(string(v.part(changed[0])), `["houses/east"]`) {
		t.Fatalf("of %d meshes, these changed: %v", len(edited.meshes()), changed) // a block is the same at both levels
	}

	v.save("pair.cue", twoHousesSpec+`edits: "houses/eats": floors: 9`)
	if kept, faults := v.next(); len(faults) != 1 || faults[0].Line != 4 || !slices.Equal(kept.meshes(), edited.meshes()) || len(v.part(changed[0])) == 0 {
		t.Fatalf("after a mistake: %v, %v", faults, kept)
	}

	// Crowds are planned when asked for, so their mistakes show only then.
	v.save("pair.cue", twoHousesSpec+`crowds: people: {on: "pavements", district: "nowhere"}`)
	crowded, faults := v.next()
	if faults != nil || len(v.part(crowded.Cities[0].Crowds)) != 0 {
		t.Fatalf("before the crowd is planned: %v", faults)
	}
	if _, faults = v.next(); len(faults) != 1 || faults[0].Code != "unknown-district" || faults[0].Line != 4 || len(v.part(crowded.meshes()[0])) == 0 {
		t.Fatalf("after it: %v", faults)
	}
}

func TestViewGivesATileTheSetsOfTheWholeFile(t *testing.T) {
	v := startVisit(t)
	scene, _ := v.next()
	s, err := v.compiler.Load(t.Context(), filepath.Join(v.dir, "pair.cue"))
	v.must(err)
	report, err := v.compiler.Build(t.Context(), s, BuildOptions{Dir: t.TempDir(), Emit: []string{"visibility"}})
	v.must(err)
	whole, err := os.ReadFile(filepath.Join(report.Dir, "visibility.bin"))
	v.must(err)
	counts := func(content []byte, tile geom.Tile) (seen []int) {
		file, err := pvs.Read(content)
		v.must(err)
		views, err := file.Views(tile)
		v.must(err)
		for cell, view := range views {
			if view != nil {
				buildings, _, drawn := view.Count()
				seen = append(seen, cell, buildings, drawn)
			}
		}
		return seen
	}
	for _, tile := range scene.Cities[0].Tiles {
		at := geom.Tile{X: tile.X, Y: tile.Y}
		if got, wanted := counts(v.part(tile.Visibility), at), counts(whole, at); len(wanted) == 0 || !slices.Equal(got, wanted) {
			t.Errorf("tile %v: %v, and in the whole file %v", at, got, wanted)
		}
	}
}
