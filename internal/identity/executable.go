package identity

import (
	"crypto/rand"
	"crypto/sha256"
	"debug/elf"
	"encoding/hex"
	"io"
	"os"
	"regexp"
	"runtime"
)

// Executable returns a path to the running program. On Linux it stays right
// when a newer binary is installed over this one.
func Executable() (string, error) {
	const running = "/proc/self/exe"
	if _, err := os.Stat(running); runtime.GOOS == "linux" && err == nil {
		return running, nil
	}
	return os.Executable()
}

// executableID is random when the program cannot read itself: then it shares no results.
func executableID() string {
	if path, err := Executable(); err == nil {
		if id, err := fileID(path); err == nil {
			return id
		}
	}
	return rand.Text()
}

// The linker writes a build ID of four hashes, the last being of the binary's
// contents. ELF has a section for it; other formats start their code with it.
var buildID = regexp.MustCompile(`(?:[\w-]{20}/){3}([\w-]{20})`)

const buildIDWithin = 32 << 10 // bytes from the start of the file

// fileID returns the hash that the linker left in a binary, or else hashes the whole file.
func fileID(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	var holder io.Reader = io.NewSectionReader(file, 0, buildIDWithin)
	if program, err := elf.NewFile(file); err == nil {
		if note := program.Section(".note.go.buildid"); note != nil {
			holder = note.Open()
		}
	}
	if start, err := io.ReadAll(holder); err == nil {
		if found := buildID.FindSubmatch(start); found != nil {
			return string(found[1]), nil
		}
	}
	hash := sha256.New()
	if _, err := io.Copy(hash, file); err != nil {
		return "", err
	}
	return hex.EncodeToString(hash.Sum(nil)), nil
}
