// Package outside gives tests what the repository does not hold: other people's programs, and real files.
package outside

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// Python is the interpreter that sees Debian's packages, such as ezdxf and pyproj.
const Python = "/usr/bin/python3"

// Run runs a program in a folder, and returns what it printed.
func Run(t testing.TB, folder, program string, arguments ...string) []byte {
	t.Helper()
	var complaints strings.Builder
	command := exec.CommandContext(t.Context(), program, arguments...)
	command.Dir, command.Stderr = folder, &complaints
	printed, err := command.Output()
	if err != nil {
		t.Fatalf("%s %v: %v\n%s", program, arguments, err, complaints.String())
	}
	return printed
}

// Script runs a Python script of the package's testdata, and decodes the JSON that it prints.
func Script[T any](t testing.TB, name string, arguments ...string) (result T) {
	t.Helper()
	Read(t, "testdata", name) // so that go test's cache depends on it
	if err := json.Unmarshal(Run(t, "", Python, append([]string{filepath.Join("testdata", name)}, arguments...)...), &result); err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return result
}

// Read returns a file's contents.
func Read(t testing.TB, path ...string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// Write writes a file, and returns its path.
func Write(t testing.TB, folder, name, contents string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	if err := os.WriteFile(path, []byte(contents), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// Corpus returns the path of a real file, or skips the test when CITYC_CORPUS is not set.
func Corpus(t testing.TB, name string) string {
	t.Helper()
	folder := os.Getenv("CITYC_CORPUS")
	if folder == "" {
		t.Skip("CITYC_CORPUS does not name a folder of real files")
	}
	return filepath.Join(folder, name)
}
