package revision

import (
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/go-git/go-git/v5/plumbing"
	"github.com/go-git/go-git/v5/plumbing/filemode"
	"github.com/go-git/go-git/v5/plumbing/object"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/tree"
)

// mostLinks is how many symbolic links one path may lead through.
const mostLinks = 40

// Tree is the disk as it would be with a commit checked out. Paths outside the repository are read from the disk.
type Tree struct {
	repository
	revision string
	top      plumbing.Hash
	disk     tree.Disk
	folders  map[plumbing.Hash]*object.Tree
}

// Open returns a revision of the repository that holds an absolute path.
func Open(revision, path string, disk tree.Disk) (*Tree, error) {
	r, err := openRepository(path)
	if err != nil {
		return nil, err
	}
	commit, err := r.resolve(revision)
	if err != nil {
		return nil, err
	}
	return &Tree{r, revision, commit.TreeHash, disk, map[plumbing.Hash]*object.Tree{}}, nil
}

// Root returns the folder of the work tree.
func (t *Tree) Root() string { return t.root }

// ReadFile returns a file's content in the commit, through Git LFS if it is kept there.
func (t *Tree) ReadFile(path string) ([]byte, error) {
	entry, outside, err := t.find(path, 0)
	switch {
	case err != nil:
		return nil, err
	case outside != "":
		return t.disk.ReadFile(outside)
	case entry.Mode == filemode.Dir:
		return nil, diag.New("not-a-file", "%s is a folder, not a file", filepath.Base(path))
	}
	content, err := t.blob(entry)
	if pointer, isPointer := tree.ParseLFSPointer(content); isPointer {
		return pointer.Read(t.common, path, "git lfs fetch origin "+strings.TrimSuffix(t.revision, "..."))
	}
	return content, err
}

// List returns the names in a folder of the commit, sorted.
func (t *Tree) List(folder string) ([]string, error) {
	entry, outside, err := t.find(folder, 0)
	if err != nil {
		return nil, err
	} else if outside != "" {
		return t.disk.List(outside)
	}
	entries, err := t.entries(entry)
	names := make([]string, len(entries))
	for i, member := range entries {
		names[i] = member.Name
	}
	slices.Sort(names)
	return names, err
}

// find walks to a path's entry, following the commit's links. If they or the
// path lead out of the repository, it returns that place on the disk instead.
func (t *Tree) find(path string, links int) (entry object.TreeEntry, outside string, err error) {
	steps, inside := t.stepsTo(path)
	if !inside {
		return entry, path, nil
	}
	entry = object.TreeEntry{Mode: filemode.Dir, Hash: t.top}
	for i, step := range steps {
		entries, err := t.entries(entry)
		if err != nil {
			return entry, "", err
		}
		at := slices.IndexFunc(entries, func(e object.TreeEntry) bool { return e.Name == step })
		if at < 0 {
			return entry, "", fs.ErrNotExist
		}
		if entry = entries[at]; entry.Mode == filemode.Symlink {
			content, err := t.blob(entry)
			if err != nil {
				return entry, "", err
			} else if links == mostLinks {
				return entry, "", diag.New("not-a-file", "the link %s leads round in a circle", step)
			}
			target := filepath.FromSlash(string(content))
			if !filepath.IsAbs(target) {
				target = filepath.Join(t.root, filepath.Join(steps[:i]...), target)
			}
			return t.find(filepath.Join(target, filepath.Join(steps[i+1:]...)), links+1)
		}
	}
	return entry, "", t.disk.AdmitResolved(filepath.Join(t.root, filepath.Join(steps...)))
}

// stepsTo returns the names from the work tree's root to a path. Links above
// the root are the disk's, and those below it the commit's.
func (t *Tree) stepsTo(path string) (steps []string, inside bool) {
	for above := path; ; above = filepath.Dir(above) {
		if tree.Resolve(above) == t.root {
			return steps, true
		} else if above == filepath.Dir(above) {
			break
		}
		steps = slices.Insert(steps, 0, filepath.Base(above))
	}
	if resolved := tree.Resolve(path); tree.Within(t.root, resolved) { // a link from outside to a folder within
		return t.stepsTo(resolved)
	}
	return nil, false
}

func (t *Tree) entries(folder object.TreeEntry) ([]object.TreeEntry, error) {
	if folder.Mode == filemode.Submodule {
		return nil, diag.New("submodule", "%s is a submodule, whose files are not in %s", folder.Name, t.revision).
			Fix("check the revision out with `git worktree add`, update its submodules, and name the spec there")
	} else if folder.Mode != filemode.Dir {
		return nil, fs.ErrNotExist
	}
	if t.folders[folder.Hash] == nil {
		read, err := t.TreeObject(folder.Hash)
		if err != nil {
			return nil, t.unreadable(folder, err)
		}
		t.folders[folder.Hash] = read
	}
	return t.folders[folder.Hash].Entries, nil
}

func (t *Tree) blob(entry object.TreeEntry) ([]byte, error) {
	blob, err := t.BlobObject(entry.Hash)
	if err != nil {
		return nil, t.unreadable(entry, err)
	} else if blob.Size > tree.MaxFileSize {
		return nil, tree.TooLarge(entry.Name)
	}
	reader, err := blob.Reader()
	if err != nil {
		return nil, t.unreadable(entry, err)
	}
	content := make([]byte, blob.Size)
	_, err = io.ReadFull(reader, content)
	return content, errors.Join(err, reader.Close())
}

func (t *Tree) unreadable(entry object.TreeEntry, cause error) error {
	return diag.New("repository", "%q of %s cannot be read: %v", entry.Name, t.revision, cause).
		Fix("if this is a partial clone, run `git fetch --refetch --no-filter`")
}
