package identity

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"strings"
	"testing"
)

func built(version string, settings ...string) *debug.BuildInfo {
	info := &debug.BuildInfo{GoVersion: "go1.26.8", Path: module + "/cmd/cityc", Main: debug.Module{Path: module, Version: version}}
	for _, setting := range settings {
		key, value, _ := strings.Cut(setting, "=")
		info.Settings = append(info.Settings, debug.BuildSetting{Key: key, Value: value})
	}
	return info
}

func TestOnlyPublishedSourceIsNamed(t *testing.T) {
	replaced, importer, test := built("v1.2.0"), built("v1.2.0"), built("v1.2.0")
	replaced.Deps = []*debug.Module{{Path: "cuelang.org/go", Replace: &debug.Module{Path: "../cue"}}}
	importer.Main.Path, importer.Path = "example.com/game", "example.com/game"
	test.Path += ".test"
	for name, c := range map[string]struct {
		info *debug.BuildInfo
		want string
	}{
		"release on a Mac":    {built("v1.2.0", "GOOS=darwin", "GOARCH=arm64"), "v1.2.0 go1.26.8"},
		"its tag on Linux":    {built("v1.2.0", "GOOS=linux", "GOARCH=amd64", "vcs.revision=abc", "vcs.modified=false"), "v1.2.0 go1.26.8"},
		"clean commit":        {built("(devel)", "vcs.revision=abc", "vcs.modified=false"), "abc go1.26.8"},
		"edited checkout":     {built("v1.2.0+dirty", "vcs.revision=abc", "vcs.modified=true"), ""},
		"no version control":  {built("(devel)"), ""},
		"replaced dependency": {replaced, ""},
		"another program":     {importer, ""},
		"test binary":         {test, ""},
		"no information":      {nil, ""},
	} {
		if got := published(c.info); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestCodeOfATestIsItsBuildID(t *testing.T) {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	printed, err := exec.Command("go", "tool", "buildid", self).Output()
	if err != nil {
		t.Fatal(err)
	}
	hashes := strings.Split(strings.TrimSpace(string(printed)), "/")
	if want := "build " + hashes[len(hashes)-1]; !strings.HasPrefix(Code(), want) {
		t.Errorf("Code() = %q, want %q", Code(), want)
	}
}

func TestFileID(t *testing.T) {
	a, b := strings.Repeat("a", 20), strings.Repeat("b", 20)
	for contents, want := range map[string]string{
		"MZ\xff Go build ID: \"" + strings.Join([]string{a, a, a, b}, "/") + "\"\n \xff": b,
		"abc": "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
	} {
		path := filepath.Join(t.TempDir(), "program")
		if err := os.WriteFile(path, []byte(contents), 0o666); err != nil {
			t.Fatal(err)
		}
		if got, err := fileID(path); got != want {
			t.Errorf("%q: got %q, %v; want %q", contents, got, err, want)
		}
	}
}

func TestFusesAgreesWithOtherArithmetic(t *testing.T) {
	differs := false
	for i := range 100 {
		a := 1 / float64(i+3)
		differs = differs || multiplyAdd(a, a, -0.1) != float64(a*a)-0.1 // a conversion forbids fusing
	}
	if Fuses() != differs || Fuses() != strings.Contains(Code(), "fused") {
		t.Errorf("Fuses() = %v, but sums differ = %v, and the code is %q", Fuses(), differs, Code())
	}
}
