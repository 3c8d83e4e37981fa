package outdir

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
)

func textFile(path, text string) File {
	return File{Path: path, Recipe: text, Write: func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(folder, name string) string {
	content, _ := os.ReadFile(filepath.Join(folder, name))
	return string(content)
}

func TestAFullDiskLeavesTheEarlierOutput(t *testing.T) {
	folder := t.TempDir()
	must(t, Write(folder, Manifest{}, []File{textFile("a", "old"), textFile("b", "old")}))
	manifest := read(folder, manifestName)
	err := Write(folder, Manifest{}, []File{textFile("a", "new"), {Path: "c", Recipe: "new", Write: func(io.Writer) error { return syscall.ENOSPC }}})
	if !errors.Is(err, syscall.ENOSPC) || read(folder, "a") != "old" || read(folder, "b") != "old" || read(folder, manifestName) != manifest {
		t.Errorf("after %v, a is %q and b is %q", err, read(folder, "a"), read(folder, "b"))
	}
	if _, err := os.Stat(filepath.Join(folder, stagingFolder)); err == nil {
		t.Error("the staged files were left behind")
	}
}

func TestAnUnchangedFileIsNotWrittenAgain(t *testing.T) {
	folder := t.TempDir()
	must(t, Write(folder, Manifest{}, []File{textFile("a", "same")}))
	must(t, Write(folder, Manifest{}, []File{{Path: "a", Recipe: "same", Write: func(io.Writer) error { return errors.New("written again") }}}))
}

func TestTheManifestAloneSaysWhatIsOurs(t *testing.T) {
	folder := t.TempDir()
	must(t, Write(folder, Manifest{}, []File{textFile("a", "old"), textFile("sub/b", "old")}))
	must(t, os.RemoveAll(filepath.Join(folder, scratchFolder)))
	must(t, Write(folder, Manifest{}, []File{textFile("a", "new")}))
	if _, err := os.Stat(filepath.Join(folder, "sub")); err == nil || read(folder, "a") != "new" {
		t.Errorf("a is %q, and sub: %v", read(folder, "a"), err)
	}
}

func TestNothingOutsideTheFolderIsTouched(t *testing.T) {
	above := t.TempDir()
	folder := filepath.Join(above, "out")
	must(t, os.Mkdir(folder, 0o777))
	must(t, os.WriteFile(filepath.Join(above, "precious"), []byte("kept"), 0o666))
	must(t, os.WriteFile(filepath.Join(folder, manifestName), []byte(`{"format": 1, "files": {"../precious": ""}}`), 0o666))
	must(t, Write(folder, Manifest{}, nil))
	if err := Write(folder, Manifest{}, []File{textFile("../precious", "lost")}); err == nil || read(above, "precious") != "kept" {
		t.Errorf("the file is %q, after %v", read(above, "precious"), err)
	}
}

func TestAnotherProgramsManifestIsKept(t *testing.T) {
	folder := t.TempDir()
	must(t, os.WriteFile(filepath.Join(folder, manifestName), []byte(`{"short_name": "a web app"}`), 0o666))
	if err := Write(folder, Manifest{}, nil); err == nil || !strings.Contains(read(folder, manifestName), "web app") {
		t.Errorf("got %v", err)
	}
}

func TestTwoBuildsAtOnceLeaveOneOfThem(t *testing.T) {
	folder := t.TempDir()
	var builds sync.WaitGroup
	for _, text := range []string{"one", "two", "three", "four"} {
		builds.Go(func() {
			if err := Write(folder, Manifest{Name: text}, []File{textFile("a", text), textFile("b", text)}); err != nil {
				t.Error(err)
			}
		})
	}
	builds.Wait()
	if a := read(folder, "a"); a != read(folder, "b") || !strings.Contains(read(folder, manifestName), `"`+a+`"`) {
		t.Errorf("a is %q, b is %q, and the manifest is %s", a, read(folder, "b"), read(folder, manifestName))
	}
}

func TestAFileWhereAFolderBelongsIsNamed(t *testing.T) {
	folder := t.TempDir()
	must(t, os.WriteFile(filepath.Join(folder, "plan"), []byte("mine"), 0o666))
	err := Write(folder, Manifest{}, []File{textFile("plan/land.geojson", "{}")})
	if err == nil || !strings.Contains(err.Error(), "output-in-the-way") || read(folder, "plan") != "mine" {
		t.Errorf("got %v", err)
	}
}
