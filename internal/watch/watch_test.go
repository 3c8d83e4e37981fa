package watch

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/fsnotify/fsnotify"

	"github.com/cityc/cityc/internal/tree"
)

// folder is a temporary folder whose methods end the test when they fail.
type folder struct {
	*testing.T
	root string
}

func newFolder(t *testing.T) folder { return folder{t, tree.Resolve(t.TempDir())} }

func (f folder) path(name string) string { return filepath.Join(f.root, name) }

func (f folder) must(err error) {
	f.Helper()
	if err != nil {
		f.Fatal(err)
	}
}

func (f folder) write(name, text string) {
	f.must(os.MkdirAll(filepath.Dir(f.path(name)), 0o777))
	f.must(os.WriteFile(f.path(name), []byte(text), 0o666))
}

// repeat runs a job until the test ends. It returns a function that waits for the job to give some text.
func (f folder) repeat(job func(context.Context, tree.Tree) string) (await func(string)) {
	results, ended := make(chan string, 100), make(chan error)
	go func() {
		ended <- Repeat(f.Context(), tree.Disk{}, func(ctx context.Context, files tree.Tree) error {
			results <- job(ctx, files)
			return nil
		})
	}()
	f.Cleanup(func() { f.must(<-ended) })
	return func(wanted string) {
		f.Helper()
		for timeout := time.After(time.Minute); ; {
			select {
			case result := <-results:
				if result == wanted {
					return
				}
			case <-timeout:
				f.Fatalf("the job never gave %q", wanted)
			}
		}
	}
}

func (f folder) follow(name string) (await func(string)) {
	return f.repeat(func(_ context.Context, files tree.Tree) string {
		if content, err := files.ReadFile(f.path(name)); err == nil {
			return string(content)
		}
		return "absent"
	})
}

func TestEveryWayOfSavingIsNoticed(t *testing.T) {
	f := newFolder(t)
	await := f.follow("data/roads/main.txt")
	await("absent")
	f.write("data/roads/main.txt", "in new folders")
	await("in new folders")
	f.write("data/roads/main.txt", "in place")
	await("in place")
	for _, text := range []string{"by rename", "by rename again"} {
		f.write("draft", text)
		f.must(os.Rename(f.path("draft"), f.path("data/roads/main.txt")))
		await(text)
	}
	f.must(os.Rename(f.path("data/roads"), f.path("data/old")))
	await("absent")
	f.must(os.Rename(f.path("data/old"), f.path("data/roads")))
	await("by rename again")
	f.must(os.Remove(f.path("data/roads/main.txt")))
	await("absent")
}

func TestALinkAndItsTargetAreBothFollowed(t *testing.T) {
	f := newFolder(t)
	f.write("elsewhere/first", "one")
	f.write("elsewhere/second", "other")
	f.must(os.Symlink(f.path("elsewhere/first"), f.path("link")))
	await := f.follow("link")
	await("one")
	f.write("elsewhere/first", "two")
	await("two")
	f.must(os.Remove(f.path("link")))
	f.must(os.Symlink(f.path("elsewhere/second"), f.path("link")))
	await("other")
}

func TestAListedFolderIsFollowed(t *testing.T) {
	f := newFolder(t)
	await := f.repeat(func(_ context.Context, files tree.Tree) string {
		names, _ := files.List(f.path("parts"))
		return strings.Join(names, " ")
	})
	await("")
	f.must(os.Mkdir(f.path("parts"), 0o777))
	time.Sleep(3 * settling) // so that the empty folder is noticed first, which lists as an absent one does
	f.write("parts/a.cue", "")
	await("a.cue")
	f.write("parts/b.cue", "")
	await("a.cue b.cue")
}

func TestAStaleJobIsCancelled(t *testing.T) {
	f := newFolder(t)
	f.write("spec", "endless")
	await := f.repeat(func(ctx context.Context, files tree.Tree) string {
		content, _ := files.ReadFile(f.path("spec"))
		if string(content) == "endless" {
			f.write("spec", "quick")
			<-ctx.Done()
		}
		return string(content)
	})
	await("quick")
}

func TestWhatWasNotReadChangesNothing(t *testing.T) {
	f := newFolder(t)
	watcher, err := fsnotify.NewWatcher()
	f.must(err)
	defer func() { f.must(watcher.Close()) }()
	f.write("town.cue", "")
	files := newReads(tree.Disk{}, watcher)
	_, err = files.ReadFile(f.path("town.cue"))
	_, listing := files.List(f.root)
	f.must(errors.Join(err, listing))
	for _, event := range []fsnotify.Event{
		{Name: f.path("town.cue"), Op: fsnotify.Chmod}, {Name: f.path("town"), Op: fsnotify.Create},
		{Name: f.path("build.log"), Op: fsnotify.Write}, {Name: f.root, Op: fsnotify.Write},
	} {
		if files.changedBy(event) {
			t.Errorf("%v counts as a change", event)
		}
	}
	for _, litter := range []string{".town.cue.swp", "town.cue~", "#town.cue#"} {
		if f.write(litter, ""); files.listingChanged() {
			t.Fatalf("%s counts as a change", litter)
		}
	}
}

func TestAFailedJobEndsTheWatch(t *testing.T) {
	failure := errors.New("hopeless")
	if err := Repeat(t.Context(), tree.Disk{}, func(context.Context, tree.Tree) error { return failure }); !errors.Is(err, failure) {
		t.Errorf("got %v", err)
	}
}
