package viewer

import (
	"crypto/subtle"
	"net/http"
	"net/netip"
	"net/url"
	"strings"
)

const tokenHeader = "X-Cityc-Token"

// guard keeps other sites, and other users of the machine, away from the server.
type guard struct {
	token    string
	name     string // the host of --addr
	loopback bool
}

// sameSite refuses a request under another's name, which DNS rebinding would
// send, and one from another site's page.
func (g guard) sameSite(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "same-origin")
		w.Header().Set("Cross-Origin-Resource-Policy", "same-origin")
		switch origin := r.Header.Get("Origin"); {
		case !g.isOurs(r.Host):
			http.Error(w, "this is not the viewer's host name; open the address that cityc printed", http.StatusForbidden)
		case origin != "" && origin != "http://"+r.Host:
			http.Error(w, "only the viewer's own pages may ask", http.StatusForbidden)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

// isOurs leaves the port free, so that it can be forwarded.
func (g guard) isOurs(host string) bool {
	name := (&url.URL{Host: host}).Hostname()
	if address, err := netip.ParseAddr(name); err == nil {
		return address.IsLoopback() || !g.loopback
	}
	return strings.EqualFold(name, "localhost") || name != "" && strings.EqualFold(name, g.name)
}

func (g guard) withToken(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if subtle.ConstantTimeCompare([]byte(r.Header.Get(tokenHeader)), []byte(g.token)) != 1 {
			http.Error(w, "the token is missing or is another run's; open the address that cityc printed", http.StatusUnauthorized)
			return
		}
		w.Header().Set("Cache-Control", "no-store")
		next.ServeHTTP(w, r)
	})
}
