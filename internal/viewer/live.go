package viewer

import (
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"sync"

	"github.com/cityc/cityc/internal/diag"
)

// status is what pages are told whenever it changes.
type status struct {
	Building bool              `json:"building"`
	Done     int               `json:"done"`
	Total    int               `json:"total"`
	Scene    string            `json:"scene"` // the key of the last good build's scene, if there was one
	Faults   []diag.Diagnostic `json:"faults"`
	Warnings []diag.Diagnostic `json:"warnings"`
}

// Live is the last good build, and the state of the next. Its zero value has neither.
type Live struct {
	mutex   sync.Mutex
	status  status
	changed chan struct{} // closed when the status changes
	parts   parts
	close   func()
}

func (l *Live) update(change func(*status)) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	change(&l.status)
	if l.changed != nil {
		close(l.changed)
		l.changed = nil
	}
}

// Building tells pages how many actions of a new build are done.
func (l *Live) Building(done, total int) {
	l.update(func(s *status) { s.Building, s.Done, s.Total = true, done, total })
}

// Fail shows an error over the last good build.
func (l *Live) Fail(err error) {
	l.update(func(s *status) { s.Building, s.Faults = false, diag.From(err) })
}

// Warn adds to the warnings of the build that is shown, and returns those that are new.
func (l *Live) Warn(warnings []diag.Diagnostic) (added []diag.Diagnostic) {
	l.update(func(s *status) {
		added = slices.DeleteFunc(slices.Clone(warnings), func(d diag.Diagnostic) bool { return slices.Contains(s.Warnings, d) })
		s.Warnings = slices.Concat(s.Warnings, added)
	})
	return added
}

// Show replaces the build, and closes the one before. It is for one goroutine.
func (l *Live) Show(build Build) {
	published, scene := publish(build, l.parts.build+1)
	closeEarlier := l.close
	l.update(func(s *status) { *s, l.parts, l.close = status{Scene: scene}, published, build.Close })
	if closeEarlier != nil {
		closeEarlier()
	}
}

// Close closes the build that is shown.
func (l *Live) Close() { l.Show(Build{}) }

// serveEvents sends the status as server-sent events: now, and after every change.
func (l *Live) serveEvents(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	for {
		l.mutex.Lock()
		if l.changed == nil {
			l.changed = make(chan struct{})
		}
		now, changed := l.status, l.changed
		l.mutex.Unlock()
		event, _ := json.Marshal(now) // it holds only text and whole numbers
		fmt.Fprintf(w, "data: %s\n\n", event)
		if http.NewResponseController(w).Flush() != nil {
			return
		}
		select {
		case <-changed:
		case <-r.Context().Done():
			return
		}
	}
}

// servePart answers "no content" when the build has no such part, or fails to make it. Neither
// is the page's fault: it may ask just as a build is replaced, and the status tells it of a failure.
func (l *Live) servePart(w http.ResponseWriter, r *http.Request) {
	l.mutex.Lock()
	scene, made := l.status.Scene, l.parts.byKey[r.PathValue("key")]
	l.mutex.Unlock()
	if made == nil {
		w.WriteHeader(http.StatusNoContent)
		return
	}
	content, err := made(r.Context())
	if err == nil {
		w.Header().Set("Content-Type", "application/octet-stream")
		_, _ = w.Write(content) // a page that has gone needs no answer
		return
	}
	l.update(func(s *status) {
		if s.Scene == scene && s.Faults == nil && r.Context().Err() == nil {
			s.Faults = diag.From(err)
		}
	})
	w.WriteHeader(http.StatusNoContent)
}
