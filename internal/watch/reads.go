package watch

import (
	"errors"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"

	"github.com/fsnotify/fsnotify"

	"github.com/cityc/cityc/internal/tree"
)

// reads is a tree that watches what is read from it, present or not. It watches
// folders, since editors save by rename, and starts before each read, so that no change is missed.
type reads struct {
	disk    tree.Tree
	watcher *fsnotify.Watcher

	mutex    sync.Mutex
	files    map[string]bool
	listings map[string][]string
	failed   error
}

func newReads(disk tree.Tree, watcher *fsnotify.Watcher) *reads {
	return &reads{disk: disk, watcher: watcher, files: map[string]bool{}, listings: map[string][]string{}}
}

func (r *reads) ReadFile(path string) ([]byte, error) {
	// Events name a file by its folder's real path. A link and its target can both change.
	for _, name := range []string{filepath.Join(tree.Resolve(filepath.Dir(path)), filepath.Base(path)), tree.Resolve(path)} {
		r.mutex.Lock()
		r.files[name] = true
		r.mutex.Unlock()
		r.watch(filepath.Dir(name))
	}
	return r.disk.ReadFile(path)
}

func (r *reads) List(folder string) ([]string, error) {
	r.watch(tree.Resolve(folder))
	names, err := r.disk.List(folder)
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if _, listed := r.listings[folder]; !listed {
		r.listings[folder] = withoutLitter(names)
	}
	return names, err
}

// watch follows a folder or, when it is absent, the nearest one above it.
func (r *reads) watch(folder string) {
	switch err := r.watcher.Add(folder); {
	case errors.Is(err, fs.ErrNotExist) && filepath.Dir(folder) != folder:
		r.watch(filepath.Dir(folder))
	case outOfWatches(err):
		r.mutex.Lock()
		defer r.mutex.Unlock()
		r.failed = cannotWatch(err)
	}
}

// outOfWatches tells the system's limits from a folder that cannot be read, which the read itself reports.
func outOfWatches(err error) bool {
	return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EMFILE)
}

func (r *reads) failure() error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return r.failed
}

// changedBy reports whether an event concerns a file that was read, or a folder on the way to one.
func (r *reads) changedBy(event fsnotify.Event) bool {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if !event.Has(fsnotify.Create | fsnotify.Remove | fsnotify.Rename) {
		return event.Has(fsnotify.Write) && r.files[event.Name]
	}
	for file := range r.files {
		if tree.Within(event.Name, file) {
			return true
		}
	}
	return false
}

func (r *reads) listingChanged() bool {
	r.mutex.Lock()
	listings := maps.Clone(r.listings)
	r.mutex.Unlock()
	for folder, before := range listings {
		// Listing again moves the watch into a folder that has appeared.
		if now, _ := r.List(folder); !slices.Equal(before, withoutLitter(now)) {
			return true
		}
	}
	return false
}

// withoutLitter leaves out the locks, backups and swap files of editors.
func withoutLitter(names []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "#") || strings.HasSuffix(name, "~")
	})
}
