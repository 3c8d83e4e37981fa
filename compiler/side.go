package compiler

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cityc/cityc/compiler/internal/load"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/revision"
	"github.com/cityc/cityc/internal/snapshot"
	"github.com/cityc/cityc/internal/tree"
)

// side is one side of a diff: a spec, a snapshot, or neither when it does not exist there.
type side struct {
	spec     *Spec
	snapshot *snapshot.Snapshot
	absence  error
	revised  bool // it is read from a commit
}

// openSides opens both sides. One may be absent, as a new or deleted spec is, when a commit is involved.
func (c *Compiler) openSides(ctx context.Context, a, b string, sets []string) (sides [2]side, err error) {
	if sides[0], err = c.openSide(ctx, a, nil); err != nil {
		return sides, err
	}
	if sides[1], err = c.openSide(ctx, b, sets); err != nil {
		return sides, err
	}
	for i, s := range sides {
		if other := sides[1-i]; s.absence != nil && (other.absence != nil || !s.revised && !other.revised) {
			return sides, withRevisionHint(s.absence, [2]string{a, b}, i)
		}
	}
	return sides, nil
}

// withRevisionHint explains an absent side that looks like a bare revision, as git diff would take it.
func withRevisionHint(absence error, arguments [2]string, absent int) error {
	name, other := arguments[absent], arguments[1-absent]
	fault := diag.From(absence)[0]
	if fault.Hint != "" || filepath.Ext(name) == ".cue" || filepath.Ext(other) != ".cue" || strings.Contains(name+other, ":") {
		return absence
	}
	return fault.Fix("if it is a Git revision, write %s:%s", name, other)
}

func (c *Compiler) openSide(ctx context.Context, argument string, sets []string) (side, error) {
	path, options, err := c.locate(argument)
	if err != nil {
		return side{}, err
	}
	opened := side{revised: options.Label != ""}
	if snapshot.Exists(options.Tree, path) {
		if len(sets) > 0 {
			return opened, diag.New("set", "--set needs a spec, and %s is a snapshot", argument)
		}
		opened.snapshot, err = snapshot.Read(options.Tree, path)
		return opened, err
	}
	options.Sets = sets
	if opened.spec, err = c.load(ctx, path, options); err != nil && diag.From(err)[0].Code == load.CodeNoSpec {
		opened.absence, err = err, nil
	}
	return opened, err
}

// locate splits REV:path. The path is relative to the current folder or, failing that, to the repository's root, as in Git.
func (c *Compiler) locate(argument string) (path string, options load.Options, err error) {
	name, path, isRevision := strings.Cut(argument, ":")
	if _, err := os.Stat(argument); err == nil || !isRevision || filepath.VolumeName(argument) != "" {
		return argument, load.Options{Tree: c.disk()}, nil
	}
	absolute, err := filepath.Abs(path)
	if err != nil {
		return "", options, err
	}
	commit, err := revision.Open(name, absolute, c.disk())
	if err != nil {
		return "", options, err
	}
	fromRoot := filepath.Join(commit.Root(), path)
	if !holds(commit, absolute) && !holds(c.disk(), absolute) && !strings.HasPrefix(path, ".") && holds(commit, fromRoot) {
		path = fromRoot
	}
	return path, load.Options{Tree: commit, Label: name + ":"}, nil
}

func holds(files tree.Tree, path string) bool {
	names, _ := files.List(filepath.Dir(path)) // a folder that cannot be listed holds nothing
	return slices.Contains(names, filepath.Base(path))
}
