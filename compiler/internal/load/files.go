package load

import (
	"errors"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/spec"
)

// rebase makes a path, which a CUE file stated, relative to the spec's folder.
// Backslashes count as slashes, so that a spec written on Windows builds anywhere.
func rebase(file spec.File, statedIn string) spec.File {
	slashed := strings.ReplaceAll(string(file), `\`, "/")
	if filepath.IsAbs(slashed) {
		return spec.File(slashed)
	}
	return spec.File(path.Join(path.Dir(statedIn), slashed))
}

func (s *Spec) absolute(file spec.File) string {
	if native := filepath.FromSlash(string(file)); filepath.IsAbs(native) {
		return filepath.Clean(native)
	}
	return filepath.Join(s.folder, filepath.FromSlash(string(file)))
}

// ReadFile reads a data file.
func (s *Spec) ReadFile(file spec.File) ([]byte, error) {
	content, err := s.options.Tree.ReadFile(s.absolute(file))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, s.missing("no-file", file)
	}
	return content, err
}

// List returns the names in a folder of data files.
func (s *Spec) List(folder spec.File) ([]string, error) {
	return s.options.Tree.List(s.absolute(folder))
}

// find fails unless a file is there, in the same letter case: otherwise a spec
// that builds on macOS or Windows would not on Linux.
func (s *Spec) find(file spec.File) error {
	names, err := s.List(spec.File(path.Dir(string(file))))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	wanted := norm.NFC.String(path.Base(string(file)))
	if !slices.ContainsFunc(names, func(name string) bool { return norm.NFC.String(name) == wanted }) {
		return s.missing("no-file", file)
	}
	return nil
}

func (s *Spec) missing(code string, file spec.File) diag.Diagnostic {
	fault := diag.New(code, "there is no file %s", file)
	if code == "no-file" {
		fault = fault.Fix("a path is relative to the CUE file that states it")
	}
	folder, name := path.Split(string(file))
	names, _ := s.List(spec.File(folder)) // without a listing there is just no suggestion
	if near := diag.Nearest(name, names); near != "" && near != name {
		return fault.Suggest(name, names)
	}
	return fault
}
