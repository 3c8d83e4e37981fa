// Command dist builds an archive of cityc for each supported system into dist/,
// with their checksums. Its arguments are flags for go build.
package main

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
)

const folder = "dist"

func main() {
	log.SetFlags(0)
	if err := buildAll(os.Args[1:]); err != nil {
		log.Fatal(err)
	}
}

func buildAll(flags []string) error {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	var sums []byte
	for _, system := range []string{"linux", "darwin", "windows"} {
		for _, processor := range []string{"amd64", "arm64"} {
			name, archive, err := build(system, processor, flags)
			if err == nil {
				err = os.WriteFile(filepath.Join(folder, name), archive, 0o666)
			}
			if err != nil {
				return fmt.Errorf("%s/%s: %w", system, processor, err)
			}
			fmt.Println(filepath.Join(folder, name))
			sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), name)
		}
	}
	return os.WriteFile(filepath.Join(folder, "SHA256SUMS"), sums, 0o666)
}

// build returns the archive of one system: the binary, the manual and the example cities.
func build(system, processor string, flags []string) (name string, archive []byte, err error) {
	program, suffix, pack := "cityc", ".tar.gz", packTar
	if system == "windows" {
		program, suffix, pack = "cityc.exe", ".zip", packZip
	}
	built := filepath.Join(folder, program)
	compile := exec.Command("go", append(append([]string{"build", "-ldflags=-s -w", "-o", built}, flags...), "./cmd/cityc")...)
	compile.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor)
	compile.Stderr = os.Stderr
	if err := compile.Run(); err != nil {
		return "", nil, err
	}
	binary, err := os.ReadFile(built)
	if err == nil {
		err = os.Remove(built)
	}
	name = fmt.Sprintf("cityc-%s-%s", system, processor)
	members := []member{{name + "/" + program, 0o755, binary}}
	for _, root := range []string{"README.md", "docs", "cities"} {
		if err != nil {
			return "", nil, err
		}
		err = fs.WalkDir(os.DirFS("."), root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			content, err := os.ReadFile(path)
			members = append(members, member{name + "/" + path, 0o644, content})
			return err
		})
	}
	if err == nil {
		archive, err = pack(members)
	}
	return name + suffix, archive, err
}
