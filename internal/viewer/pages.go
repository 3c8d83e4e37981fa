package viewer

import (
	"bytes"
	"cmp"
	"embed"
	"fmt"
	"io/fs"
	"net/http"
	"path"
	"strings"
)

//go:embed web
var web embed.FS

// importMapMark stands in a page's head, before its first module.
const importMapMark = "<!-- import map -->"

// contentTypes is our own, since Windows' registry often calls JavaScript plain text.
var contentTypes = map[string]string{
	".html": "text/html; charset=utf-8",
	".js":   "text/javascript; charset=utf-8",
	".css":  "text/css; charset=utf-8",
	".svg":  "image/svg+xml",
}

// pages serves the files that are embedded in the binary. They hold nothing of the user's.
type pages struct {
	importMap []byte
	policy    string
}

func newPages(l library) (pages, error) {
	importMap, err := l.importMap()
	policy := fmt.Sprintf("default-src 'none'; script-src %s '%s'; style-src 'self'; img-src 'self' blob: data:; "+
		"connect-src 'self' blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
		strings.TrimSpace("'self' "+l.cdn()), integrity(importMap))
	return pages{importMap, policy}, err
}

func (p pages) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), "index.html")
	content, err := fs.ReadFile(web, "web/"+name)
	if strings.HasPrefix(r.URL.Path, embeddedBase) {
		content, err = fs.ReadFile(three, name)
	}
	if err != nil {
		http.NotFound(w, r)
		return
	}
	if path.Ext(name) == ".html" {
		content = bytes.Replace(content, []byte(importMapMark), fmt.Appendf(nil, `<script type="importmap">%s</script>`, p.importMap), 1)
	}
	w.Header().Set("Content-Type", cmp.Or(contentTypes[path.Ext(name)], "text/plain; charset=utf-8"))
	w.Header().Set("Content-Security-Policy", p.policy)
	w.Header().Set("Cache-Control", "no-cache")
	_, _ = w.Write(content) // a page that has gone needs no answer
}
