package viewer

import (
	"crypto/sha512"
	"embed"
	"encoding/base64"
	"encoding/json"
	"io/fs"
	"strings"
)

// three holds pinned.json, and the files that it lists when make has copied them from npm.
//
//go:embed three
var three embed.FS

// library says where pages get three.js.
type library struct {
	Version string            `json:"version"`
	Files   map[string]string `json:"files"` // integrity hashes, by path in the npm package
	base    string            // the address of the package's root
}

const embeddedBase = "/three/"

// findLibrary prefers the embedded files, when every one is there and is the pinned one.
func findLibrary(embedded fs.FS) (library, error) {
	found := library{base: embeddedBase}
	pinned, err := fs.ReadFile(embedded, "three/pinned.json")
	if err == nil {
		err = json.Unmarshal(pinned, &found)
	}
	for file, wanted := range found.Files {
		if content, absent := fs.ReadFile(embedded, "three/"+file); absent != nil || integrity(content) != wanted {
			found.base = "https://cdn.jsdelivr.net/npm/three@" + found.Version + "/"
		}
	}
	return found, err
}

func integrity(content []byte) string {
	sum := sha512.Sum384(content)
	return "sha384-" + base64.StdEncoding.EncodeToString(sum[:])
}

// cdn returns the address that three.js comes from, or "" when it is embedded.
func (l library) cdn() string {
	if l.base == embeddedBase {
		return ""
	}
	return l.base
}

// importMap names each pinned module, so that no page can import one that has no hash.
func (l library) importMap() ([]byte, error) {
	imports, hashes := map[string]string{"three": l.base + "build/three.module.js"}, map[string]string{}
	for file, hash := range l.Files {
		if addon, isAddon := strings.CutPrefix(file, "examples/jsm/"); isAddon {
			imports["three/addons/"+addon] = l.base + file
		}
		hashes[l.base+file] = hash
	}
	return json.Marshal(map[string]any{"imports": imports, "integrity": hashes})
}
