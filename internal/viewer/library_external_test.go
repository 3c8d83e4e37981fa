//go:build external

package viewer

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/cityc/cityc/internal/viewer/browsertest"
)

func TestExternalPinnedHashesAreThoseOfNPMsFiles(t *testing.T) {
	pinned, err := findLibrary(three)
	if err != nil || pinned.cdn() != "" {
		t.Fatalf("three.js is not embedded (%v): run `make three`", err)
	}
	for file, hash := range pinned.Files {
		if content, err := os.ReadFile("node_modules/three/" + file); err != nil || integrity(content) != hash {
			t.Errorf("%s: %s, %v", file, integrity(content), err)
		}
	}
}

// The browser's requests to the CDN never leave it: npm's files stand in for the answers.
func TestExternalThePageRunsOnThreeFromTheCDN(t *testing.T) {
	s := listen(t, "")
	pinned, err := three.ReadFile("three/pinned.json")
	if err == nil {
		s.library, err = findLibrary(fstest.MapFS{"three/pinned.json": {Data: pinned}})
	}
	if err == nil {
		s.pages, err = newPages(s.library)
	}
	if err != nil {
		t.Fatal(err)
	}
	s.Show(Build{Name: "from afar"})
	served := make(chan error)
	go func() { served <- s.Serve(t.Context()) }()
	t.Cleanup(func() {
		if err := <-served; err != nil {
			t.Error(err)
		}
	})

	page := browsertest.Open(t, "about:blank", 400, 300)
	page.Mock(s.library.cdn(), func(address string) ([]byte, error) {
		return os.ReadFile("node_modules/three/" + strings.TrimPrefix(address, s.library.cdn()))
	})
	page.Go(s.URL())
	page.Wait(`document.title === "from afar · cityc"`)
	if !browsertest.Eval[bool](page, `performance.getEntriesByName(%q).length === 1`, s.library.cdn()+"build/three.core.js") {
		t.Error("three.js did not come from the CDN's address")
	}
	if text := page.Text("#no-city"); !strings.Contains(text, "editor") {
		t.Errorf("a build without a city says %q", text)
	}
}
