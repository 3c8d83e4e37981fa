package fbx

import (
	"bytes"
	"maps"
	"testing"

	"github.com/cityc/cityc/internal/mesh/specimen"
)

// walk follows a list of records by their offsets alone, counts their paths, and returns where the list ends.
func walk(t *testing.T, file []byte, at int, parent string, counts map[string]int) int {
	for {
		end := int(le.Uint64(file[at:]))
		if end == 0 {
			return at + recordHeader
		}
		nameEnd := at + recordHeader + int(file[at+recordHeader-1])
		path := parent + "/" + string(file[at+recordHeader:nameEnd])
		counts[path]++
		if at = nameEnd + int(le.Uint64(file[at+16:])); at < end {
			at = walk(t, file, at, path, counts)
		}
		if at != end {
			t.Fatalf("%s ends at %d, and says that it does at %d", path, at, end)
		}
	}
}

func TestEveryOffsetOfAModelIsRight(t *testing.T) {
	gate := specimen.Gate()
	file, counts := WriteModel(gate), map[string]int{}
	end := walk(t, file, len(openingMagic)+4, "", counts)
	if !bytes.HasPrefix(file[end:], []byte(footerID)) || len(file)%16 != 12 || !bytes.Contains(file, gate.Textures[0].Data) {
		t.Error("the footer or the texture is not in its place")
	}
	want := map[string]int{"/Objects/Geometry/Vertices": 3, "/Objects/Model": 4, "/Objects/Material": 2, "/Objects/Video": 1, "/Connections/C": 12}
	maps.DeleteFunc(counts, func(path string, _ int) bool { return want[path] == 0 })
	if !maps.Equal(counts, want) {
		t.Errorf("got %v, want %v", counts, want)
	}
}
