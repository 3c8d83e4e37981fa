// Package watch does a job again whenever a file that it has read changes.
package watch

import (
	"context"
	"errors"
	"time"

	"github.com/fsnotify/fsnotify"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/tree"
)

// settling is the pause after which a save, which is often several writes and renames, counts as done.
const settling = 50 * time.Millisecond

// Job reads its inputs through files, which stays readable afterwards. Its context ends when it has become stale.
type Job func(ctx context.Context, files tree.Tree) error

// Repeat does a job at once and after every change, one run at a time, until the context ends or the job fails.
func Repeat(ctx context.Context, disk tree.Tree, job Job) error {
	for ctx.Err() == nil {
		if err := round(ctx, disk, job); err != nil {
			return err
		}
	}
	return nil
}

// round does the job once, and returns when it is due again.
func round(ctx context.Context, disk tree.Tree, job Job) error {
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return cannotWatch(err)
	}
	defer func() { _ = watcher.Close() }() // nothing was written
	files := newReads(disk, watcher)
	ctx, end := context.WithCancel(ctx)
	defer end()
	jobCtx, interrupt := context.WithCancel(ctx)
	defer interrupt()

	finished, waited := make(chan struct{}), make(chan error, 1)
	go func() {
		defer interrupt()
		waited <- awaitChange(ctx, files, finished, interrupt)
	}()
	err = errors.Join(job(jobCtx, files), files.failure())
	close(finished)
	if err != nil {
		end()
	}
	return errors.Join(err, <-waited)
}

// awaitChange interrupts the job when a file changes. A folder's listing is
// compared only when the job has finished, since the job may write there itself.
func awaitChange(ctx context.Context, files *reads, finished <-chan struct{}, interrupt func()) error {
	var settled <-chan time.Time
	stale := false
	notice := func(changed bool) {
		if changed {
			stale = true
			interrupt()
		}
		if changed || settled == nil { // a busy neighbour, such as a log, must not put the job off
			settled = time.After(settling)
		}
	}
	for {
		select {
		case <-ctx.Done():
			return nil
		case event := <-files.watcher.Events:
			notice(files.changedBy(event))
		case err := <-files.watcher.Errors:
			if !errors.Is(err, fsnotify.ErrEventOverflow) {
				return cannotWatch(err)
			}
			notice(true)
		case <-finished:
			finished = nil
			notice(false)
		case <-settled:
			if settled = nil; stale || finished == nil && files.listingChanged() {
				return nil
			}
		}
	}
}

func cannotWatch(err error) error {
	return diag.New("watch", "cannot watch the spec's files: %v", err).
		Fix("on Linux, raise fs.inotify.max_user_instances and fs.inotify.max_user_watches")
}
