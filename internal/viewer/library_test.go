package viewer

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"
)

func TestThreeComesFromTheCDNUnlessEveryPinnedFileIsEmbedded(t *testing.T) {
	const cdn = "https://cdn.jsdelivr.net/npm/three@1.2.3/"
	pinned := fmt.Appendf(nil, `{"version": "1.2.3", "files": {"build/three.module.js": %q}}`, integrity([]byte("right")))
	for content, base := range map[string]string{"right": "/three/", "stale": cdn, "": cdn} {
		files := fstest.MapFS{"three/pinned.json": {Data: pinned}}
		if content != "" {
			files["three/build/three.module.js"] = &fstest.MapFile{Data: []byte(content)}
		}
		found, err := findLibrary(files)
		if err != nil {
			t.Fatal(err)
		}
		served, err := newPages(found)
		address := base + "build/three.module.js"
		wanted := fmt.Sprintf(`{"imports":{"three":%q},"integrity":{%q:%q}}`, address, address, integrity([]byte("right")))
		if err != nil || string(served.importMap) != wanted || strings.Contains(served.policy, "https:") != (base == cdn) {
			t.Errorf("%q: %v\n%s\n%s", content, err, served.importMap, served.policy)
		}
		warnings := (&Server{library: found, guard: guard{loopback: true}}).Warnings()
		if says := len(warnings) == 1 && strings.Contains(warnings[0].Message, cdn); says != (base == cdn) {
			t.Errorf("%q: warnings %v", content, warnings)
		}
	}
}

func TestThePinIsTheLockFilesAndCoversEveryImport(t *testing.T) {
	pinned, err := findLibrary(three)
	var lock struct {
		Packages map[string]struct{ Version string }
	}
	if content, unread := os.ReadFile("package-lock.json"); err != nil || unread != nil || json.Unmarshal(content, &lock) != nil {
		t.Fatal(err, unread)
	}
	if locked := lock.Packages["node_modules/three"].Version; locked != pinned.Version {
		t.Errorf("three/pinned.json has %s, and the lock file %s", pinned.Version, locked)
	}
	addon := regexp.MustCompile(`from "three/addons/(.+)"`)
	_ = fs.WalkDir(web, "web", func(path string, _ fs.DirEntry, _ error) error {
		source, _ := fs.ReadFile(web, path) // a folder has none
		for _, match := range addon.FindAllSubmatch(source, -1) {
			if pinned.Files["examples/jsm/"+string(match[1])] == "" {
				t.Errorf("%s imports %s, which is not pinned", path, match[1])
			}
		}
		return nil
	})
}
