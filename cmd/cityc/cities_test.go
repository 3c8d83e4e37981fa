package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

const repository = "../.."

// cityc runs the command in a folder, with a cache, and returns what it printed.
func cityc(t *testing.T, dir, cache string, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), "cityc", append(args, "--cache-dir", cache, "--quiet")...) // TestMain has put it on the path
	command.Dir = dir
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("cityc %v: %v\n%s", args, err, output)
	}
	return string(output)
}

// copyOf copies folders of the repository into a new one. That also makes go test's cache depend on them.
func copyOf(t *testing.T, folders ...string) string {
	t.Helper()
	dir := t.TempDir()
	for _, folder := range folders {
		if err := os.CopyFS(filepath.Join(dir, folder), os.DirFS(filepath.Join(repository, folder))); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func exampleCities(t *testing.T) []string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(repository, "cities", "*.cue"))
	if err != nil || paths == nil {
		t.Fatalf("no cities: %v", err)
	}
	for i, path := range paths {
		paths[i] = "cities/" + filepath.Base(path)
	}
	return paths
}

func TestCitiesMatchTheirGoldens(t *testing.T) {
	cityc(t, copyOf(t, "cities", "golden"), t.TempDir(), append([]string{"check"}, exampleCities(t)...)...)
}

func TestIstanbulsSnapshotIsSmall(t *testing.T) {
	files, err := os.ReadDir(filepath.Join(repository, "golden", "istanbul"))
	if err != nil {
		t.Fatal(err)
	}
	size := int64(0)
	for _, file := range files {
		info, err := file.Info()
		if err != nil {
			t.Fatal(err)
		}
		size += info.Size()
	}
	if size >= 500_000 {
		t.Errorf("it takes %d bytes", size)
	}
}
