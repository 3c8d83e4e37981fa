package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/stage"
)

// portableFolder holds small cities that between them use every stage.
const portableFolder = "cmd/cityc/testdata/portable"

var portableCities = []string{"generated.cue", "imported.cue", "mixed.cue", "models.cue"}

// machine is one way to run a build, from a copy of the cities and an empty cache of its own.
type machine struct {
	command, environment []string
	dir, cache           string
}

func newMachine(t *testing.T, folder string, command []string, environment ...string) machine {
	m := machine{command, append(os.Environ(), environment...), filepath.Join(t.TempDir(), folder), t.TempDir()}
	if err := os.CopyFS(m.dir, os.DirFS(filepath.Join(repository, portableFolder))); err != nil {
		t.Fatal(err)
	}
	return m
}

// manifest builds a city and returns its manifest, which holds the hash of every other file.
func (m machine) manifest(t *testing.T, city string) []string {
	t.Helper()
	out := t.TempDir()
	build := exec.CommandContext(t.Context(), m.command[0], slices.Concat(m.command[1:], []string{"build", city, "-o", out, "--cache-dir", m.cache})...)
	build.Dir, build.Env = m.dir, m.environment
	if printed, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v: %v\n%s", build.Args, err, printed)
	}
	content, err := os.ReadFile(filepath.Join(out, "manifest.json"))
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(string(content), "\n")
}

func expectSameBytes(t *testing.T, a, b machine) {
	t.Helper()
	for _, city := range portableCities {
		if first, second := a.manifest(t, city), b.manifest(t, city); !slices.Equal(first, second) {
			differing := slices.DeleteFunc(second, func(line string) bool { return slices.Contains(first, line) })
			t.Errorf("%s differs:\n%s", city, strings.Join(differing, "\n"))
		}
	}
}

func TestSameBytesWithOtherWorkersFolderLocaleAndTimeZone(t *testing.T) {
	plain := newMachine(t, "cities", []string{"cityc", "--jobs", "1"}, "LC_ALL=C", "TZ=UTC")
	expectSameBytes(t, plain, newMachine(t, "İç içe/şehir ler", []string{"cityc", "--jobs", "8"}, "LC_ALL=tr_TR.UTF-8", "TZ=Pacific/Chatham"))
}

// This is also the race detector's test of the stages.
func TestEveryStageBesideOthers(t *testing.T) {
	m := newMachine(t, "cities", nil)
	used := []string{"crowd-figures"} // only the viewer asks for it, and it reaches no file
	for _, city := range portableCities {
		for line := range strings.Lines(cityc(t, m.dir, m.cache, "graph", city, "--jobs", "4")) {
			used = append(used, strings.Fields(line)[0])
		}
	}
	unused := slices.DeleteFunc(stage.Names(), func(name string) bool { return slices.Contains(used, name) })
	if len(unused) > 0 {
		t.Errorf("no city of %s uses the stages %v", portableFolder, unused)
	}
}
