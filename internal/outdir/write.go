package outdir

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/rogpeppe/go-internal/lockedfile"

	"github.com/cityc/cityc/internal/diag"
)

const stagingFolder = scratchFolder + "/staging"

// File is one file of a build.
type File struct {
	Path   string // with forward slashes
	Recipe string // files of equal recipes have equal contents
	Size   int64  // in bytes, or 0 if unknown
	Write  func(io.Writer) error
}

// Write puts files and their manifest into a folder. It replaces or removes
// what earlier builds wrote, and touches nothing else. Until every file is
// complete, the earlier output stays as it was.
func Write(folder string, manifest Manifest, files []File) (err error) {
	if err := os.MkdirAll(filepath.Join(folder, scratchFolder), 0o777); err != nil {
		return err
	}
	root, err := os.OpenRoot(folder)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, root.Close()) }()
	if _, err := root.Stat(scratchFolder); err != nil { // a link that leads out of the folder
		return err
	}
	unlock, err := lockedfile.MutexAt(filepath.Join(folder, scratchFolder, "lock")).Lock()
	if err != nil {
		return err
	}
	defer unlock()

	w := writer{root: root, before: readLedger(root), after: map[string]entry{}, staged: map[string]string{}}
	if err := w.claim(files); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, root.RemoveAll(stagingFolder)) }()
	if err := w.stageAll(manifest, files); err != nil {
		return fmt.Errorf("writing to %s: %w", folder, err)
	}
	return w.commit()
}

type writer struct {
	root   *os.Root
	before ledger
	after  map[string]entry
	staged map[string]string // where each new content waits, by its path
}

// claim enters the new files in the ledger, unless one would replace something that no build wrote.
func (w *writer) claim(files []File) error {
	listed, err := previousFiles(w.root)
	if err != nil {
		return err
	}
	for _, name := range listed {
		w.before.claim(name)
	}
	folded := map[string]string{}
	for _, file := range append(slices.Clone(files), File{Path: manifestName}) {
		if !isOutputPath(file.Path) {
			return diag.New("file-name", "%q cannot be a file's name", file.Path).Fix("rename what it is named after")
		}
		if twin, taken := folded[strings.ToLower(file.Path)]; taken {
			return diag.New("file-name", "%s and %s would be one file on some systems", twin, file.Path).Fix("rename one of them")
		}
		folded[strings.ToLower(file.Path)] = file.Path
		_, ours := w.before.Files[file.Path]
		if info, err := w.root.Lstat(file.Path); err == nil && (!ours || info.IsDir()) {
			return diag.New("output-in-the-way", "%s is not from an earlier build", filepath.Join(w.root.Name(), file.Path)).
				Fix("move it away, or build into another folder with -o")
		} else if errors.Is(err, syscall.ENOTDIR) {
			return diag.New("output-in-the-way", "%s is a file, where the build needs a folder", filepath.Join(w.root.Name(), path.Dir(file.Path))).
				Fix("move it away, or build into another folder with -o")
		} else if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		w.before.claim(file.Path)
	}
	return nil
}

func isOutputPath(name string) bool {
	return fs.ValidPath(name) && filepath.IsLocal(name) && name != "." && !strings.HasPrefix(name, scratchFolder)
}

func (w *writer) stageAll(manifest Manifest, files []File) error {
	if err := w.root.MkdirAll(stagingFolder, 0o777); err != nil {
		return err
	}
	manifest.Format, manifest.Files = manifestFormat, map[string]string{}
	manifest.Attribution = append([]string{}, manifest.Attribution...)
	if err := w.stage(files...); err != nil {
		return err
	}
	for _, file := range files {
		manifest.Files[file.Path] = w.after[file.Path].SHA256
	}
	content, err := json.MarshalIndent(manifest, "", "  ")
	if err != nil {
		return err
	}
	return w.stage(File{Path: manifestName, Recipe: fmt.Sprintf("%x", sha256.Sum256(content)), Write: func(out io.Writer) error {
		_, err := out.Write(append(content, '\n'))
		return err
	}})
}

// commit removes what is no longer made, and moves the staged files into place, the manifest last.
func (w *writer) commit() error {
	if err := w.before.write(w.root); err != nil {
		return err
	}
	for name := range w.before.Files {
		if _, kept := w.after[name]; !kept && isOutputPath(name) {
			w.remove(name)
		}
	}
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(w.staged)), func(name string) bool { return name == manifestName })
	if w.staged[manifestName] != "" {
		names = append(names, manifestName)
	}
	for _, name := range names {
		if err := errors.Join(w.root.MkdirAll(path.Dir(name), 0o777), w.root.Rename(w.staged[name], name)); err != nil {
			return err
		}
		info, err := w.root.Lstat(name)
		if err != nil {
			return err
		}
		w.after[name] = entry{w.after[name].Recipe, w.after[name].SHA256, stampOf(info)}
	}
	return ledger{ledgerFormat, w.after}.write(w.root)
}

// remove deletes a file, and the folders that this leaves empty.
func (w *writer) remove(name string) {
	for name != "." && w.root.Remove(name) == nil {
		name = path.Dir(name)
	}
}
