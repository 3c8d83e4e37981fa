// Package viewer shows a city in the browser. It serves the pages in web/, and
// the parts of whichever build it was last handed.
package viewer

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"net"
	"net/http"
	"strconv"
	"time"

	"github.com/cityc/cityc/internal/diag"
)

// DefaultAddr is a free port on loopback.
const DefaultAddr = "127.0.0.1:0"

// Server is a listening viewer.
type Server struct {
	Live
	listener net.Listener
	guard    guard
	library  library
	pages    pages
	editor   http.Handler
}

// Listen opens the port. An address without a host, as ":8080", is on loopback.
// The editor, if there is one, handles the paths below /editor/.
func Listen(addr string, editor http.Handler) (s *Server, err error) {
	s = &Server{editor: editor}
	if s.library, err = findLibrary(three); err != nil {
		return nil, err
	}
	if s.pages, err = newPages(s.library); err != nil {
		return nil, err
	}
	host, port, err := net.SplitHostPort(cmp.Or(addr, DefaultAddr))
	if err == nil {
		s.listener, err = net.Listen("tcp", net.JoinHostPort(cmp.Or(host, "127.0.0.1"), port))
	}
	if err != nil {
		return nil, diag.New("addr", "cannot listen: %v", err).Fix("--addr takes HOST:PORT, and port 0 picks a free one")
	}
	s.guard = guard{token: rand.Text(), name: host, loopback: s.address().IP.IsLoopback()}
	s.Building(0, 0)
	return s, nil
}

func (s *Server) address() *net.TCPAddr { return s.listener.Addr().(*net.TCPAddr) }

// URL returns the page's address. The token is in the fragment, which a browser sends to no one.
func (s *Server) URL() string {
	host := s.address().IP.String()
	if s.address().IP.IsUnspecified() {
		host = "127.0.0.1"
	}
	return "http://" + net.JoinHostPort(host, strconv.Itoa(s.address().Port)) + "/#token=" + s.guard.token
}

// Warnings says what is unusual about how the pages are served.
func (s *Server) Warnings() (warnings []diag.Diagnostic) {
	if cdn := s.library.cdn(); cdn != "" {
		warnings = append(warnings, diag.New("cdn", "this cityc was built without three.js, so the page loads it from %s", cdn).
			Fix("`make install` embeds it when Node is present"))
	}
	if !s.guard.loopback {
		warnings = append(warnings, diag.New("not-loopback", "other machines can reach the viewer, and nothing is encrypted").
			Fix("whoever learns the address, with its token, can rewrite the spec's models"))
	}
	return warnings
}

func (s *Server) handler() http.Handler {
	api := http.NewServeMux()
	api.HandleFunc("GET /events", s.serveEvents)
	api.HandleFunc("GET /parts/{key}", s.servePart)
	if s.editor != nil {
		api.Handle("/editor/", s.editor)
	}
	mux := http.NewServeMux()
	mux.Handle("/api/", s.guard.withToken(http.StripPrefix("/api", api)))
	mux.Handle("/", s.pages)
	return s.guard.sameSite(mux)
}

// Serve answers until the context ends, and closes the port.
func (s *Server) Serve(ctx context.Context) error {
	server := &http.Server{Handler: s.handler(), ReadHeaderTimeout: time.Minute, BaseContext: func(net.Listener) context.Context { return ctx }}
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(s.listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
