// Package revision reads files as they were in a Git commit, without touching the work tree.
package revision

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/go-git/go-billy/v5/osfs"
	"github.com/go-git/go-git/v5"
	"github.com/go-git/go-git/v5/config"
	gitcache "github.com/go-git/go-git/v5/plumbing/cache"
	"github.com/go-git/go-git/v5/storage/filesystem"
	"github.com/go-git/go-git/v5/storage/filesystem/dotgit"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/tree"
)

// repository is a Git repository with the folder of its work tree.
type repository struct {
	*git.Repository
	root   string
	common string // the .git that all its work trees share
}

// openRepository finds the repository that holds a path, which need not exist.
func openRepository(path string) (repository, error) {
	for root := tree.Resolve(path); ; root = filepath.Dir(root) {
		if _, err := os.Stat(filepath.Join(root, ".git")); err == nil {
			return openAt(root)
		} else if root == filepath.Dir(root) {
			return repository{}, diag.New("no-repository", "%s is not in a Git repository", filepath.Base(path)).
				Fix("REV:spec reads a spec from a commit; to compare two files, name both")
		}
	}
}

func openAt(root string) (repository, error) {
	own := pointedTo(filepath.Join(root, ".git"), root, "gitdir:", filepath.Join(root, ".git"))
	common := pointedTo(filepath.Join(own, "commondir"), own, "", own)
	files := osfs.New(own)
	if common != own {
		files = dotgit.NewRepositoryFilesystem(files, osfs.New(common))
	}
	// Clones made with --reference or --shared keep objects anywhere on the disk.
	options := filesystem.Options{AlternatesFS: osfs.New(filepath.VolumeName(root) + string(filepath.Separator))}
	opened, err := git.Open(readOnly{filesystem.NewStorageWithOptions(files, gitcache.NewObjectLRUDefault(), options)}, nil)
	if err != nil {
		return repository{}, diag.New("repository", "the Git repository cannot be read: %v", err).
			Fix("check the revision out with `git worktree add`, and name the spec there")
	}
	return repository{opened, root, common}, nil
}

// pointedTo returns the folder that a file names, as a linked work tree's .git does, or else the fallback.
func pointedTo(file, base, prefix, fallback string) string {
	content, err := os.ReadFile(file)
	if err != nil {
		return fallback
	}
	target := filepath.FromSlash(strings.TrimSpace(strings.TrimPrefix(string(content), prefix)))
	if filepath.IsAbs(target) {
		return filepath.Clean(target)
	}
	return filepath.Join(base, target)
}

// readOnly hides the extensions that make no difference to reading commits.
// go-git refuses any that it does not know, and sparse checkouts set one.
type readOnly struct{ *filesystem.Storage }

func (s readOnly) Config() (*config.Config, error) {
	settings, err := s.Storage.Config()
	if err != nil {
		return nil, err
	}
	for _, harmless := range []string{"worktreeConfig", "partialClone", "preciousObjects", "relativeWorktrees"} {
		settings.Raw.Section("extensions").RemoveOption(harmless)
	}
	return settings, nil
}
