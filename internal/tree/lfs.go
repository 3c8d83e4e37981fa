package tree

import (
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"regexp"

	"github.com/cityc/cityc/internal/diag"
)

// LFSPointer is the SHA-256 of a file that Git LFS keeps out of the repository.
type LFSPointer string

var lfsPointer = regexp.MustCompile(`^version https://git-lfs\.github\.com/spec/v1\r?\n(?:.*\n)*?oid sha256:([0-9a-f]{64})\r?\n`)

// ParseLFSPointer reports whether a file's content is only a pointer.
func ParseLFSPointer(content []byte) (LFSPointer, bool) {
	const longestPointer = 1024
	if len(content) < longestPointer {
		if match := lfsPointer.FindSubmatch(content); match != nil {
			return LFSPointer(match[1]), true
		}
	}
	return "", false
}

// Read returns the object from a repository's .git folder. fetch is the command that would bring it.
func (p LFSPointer) Read(gitFolder, path, fetch string) ([]byte, error) {
	content, err := Disk{}.ReadFile(filepath.Join(gitFolder, "lfs", "objects", string(p[:2]), string(p[2:4]), string(p)))
	if err != nil || fmt.Sprintf("%x", sha256.Sum256(content)) != string(p) {
		return nil, absentFromLFS(path, fetch)
	}
	return content, nil
}

func absentFromLFS(path, fetch string) error {
	return diag.New("lfs-pointer", "%s is a Git LFS pointer, and its content is not here", filepath.Base(path)).Fix("run `%s`", fetch)
}
