package viewer

import (
	"io/fs"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
)

// listen returns a server whose editor answers "edited". Requests go to its handler, not through its port.
func listen(t *testing.T, addr string) *Server {
	t.Helper()
	s, err := Listen(addr, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write([]byte("edited")) }))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.listener.Close() })
	return s
}

// ask sends a request as the server's own page would, but for some headers.
func ask(s *Server, method, path string, headers ...string) *httptest.ResponseRecorder {
	request, response := httptest.NewRequest(method, "http://"+s.address().String()+path, nil), httptest.NewRecorder()
	request.Header.Set(tokenHeader, s.guard.token)
	for i := 0; i < len(headers); i += 2 {
		if request.Header.Set(headers[i], headers[i+1]); headers[i] == "Host" {
			request.Host = headers[i+1]
		}
	}
	s.handler().ServeHTTP(response, request)
	return response
}

func TestItListensOnLoopbackWithATokenOfItsOwn(t *testing.T) {
	tokens := map[string]bool{}
	for _, addr := range []string{"", ":0", "localhost:0"} {
		address, err := url.Parse(listen(t, addr).URL())
		if err != nil || address.Hostname() != "127.0.0.1" || len(address.Fragment) < len("token=")+26 || tokens[address.Fragment] {
			t.Errorf("--addr %q gives %v, %v", addr, address, err)
		}
		tokens[address.Fragment] = true
	}
}

func TestOnlyItsOwnPagesMayWrite(t *testing.T) {
	s, other := listen(t, ""), listen(t, "")
	own := "http://" + s.address().String()
	for _, each := range []struct {
		headers []string
		status  int
	}{
		{nil, 200},
		{[]string{"Origin", own}, 200},
		{[]string{"Host", "localhost:9000", "Origin", "http://localhost:9000"}, 200}, // a forwarded port
		{[]string{"Host", "[::1]:9000"}, 200},
		{[]string{tokenHeader, ""}, 401},
		{[]string{tokenHeader, other.guard.token}, 401},
		{[]string{tokenHeader, s.guard.token + "A"}, 401},
		{[]string{"Origin", "http://site.example"}, 403},
		{[]string{"Origin", "http://" + other.address().String()}, 403},
		{[]string{"Origin", "null"}, 403},
		{[]string{"Host", "site.example", "Origin", "http://site.example"}, 403},
		{[]string{"Host", "localhost.site.example"}, 403},
		{[]string{"Host", "192.0.2.1"}, 403},
		{[]string{"Host", ""}, 403},
	} {
		response := ask(s, "POST", "/api/editor/save", each.headers...)
		if response.Code != each.status || (response.Body.String() == "edited") != (each.status == 200) {
			t.Errorf("%q: %d %s", each.headers, response.Code, response.Body)
		}
	}
	for _, path := range []string{"/api/events", "/api/parts/1-0", "/api/editor/models"} {
		if code := ask(s, "GET", path, tokenHeader, "").Code; code != 401 {
			t.Errorf("%s without the token: %d", path, code)
		}
	}
	if code := ask(s, "GET", "/", "Host", "site.example").Code; code != 403 {
		t.Errorf("the page under another's name: %d", code)
	}
}

func TestBeyondLoopbackItWarnsAndStillRefusesOtherNames(t *testing.T) {
	s := listen(t, "")
	s.guard.loopback, s.guard.name = false, "studio.example"
	for host, status := range map[string]int{"192.0.2.1:80": 200, "Studio.example:80": 200, "site.example:80": 403} {
		if code := ask(s, "GET", "/", "Host", host).Code; code != status {
			t.Errorf("%s: %d", host, code)
		}
	}
	if warnings := s.Warnings(); len(warnings) == 0 || warnings[len(warnings)-1].Code != "not-loopback" {
		t.Errorf("warnings: %v", warnings)
	}
}

func TestNothingButItsOwnFilesIsServed(t *testing.T) {
	s := listen(t, "")
	for _, path := range []string{
		"/server.go", "/js/", "/three/", "/../server.go", "/%2e%2e/server.go", "/js/..%2f..%2fserver.go", "/three/..%2fpackage.json",
		"/api/parts/..%2fserver.go", "/api/parts/server.go", "/api/server.go",
	} {
		if response := ask(s, "GET", path); response.Code == 200 {
			t.Errorf("%s: %.80s", path, response.Body)
		}
	}
}

func TestEveryFileHasItsTypeAndEveryPageItsImportMap(t *testing.T) {
	s := listen(t, "")
	err := fs.WalkDir(web, "web", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		response := ask(s, "GET", strings.TrimPrefix(path, "web"), tokenHeader, "")
		if kind := response.Header().Get("Content-Type"); response.Code != 200 || strings.HasPrefix(kind, "text/plain") {
			t.Errorf("%s: %d, %s", path, response.Code, kind)
		}
		if strings.HasSuffix(path, ".html") {
			_, rest, _ := strings.Cut(response.Body.String(), `<script type="importmap">`)
			importMap, _, found := strings.Cut(rest, "</script>")
			if policy := response.Header().Get("Content-Security-Policy"); !found || !strings.Contains(policy, integrity([]byte(importMap))) {
				t.Errorf("%s has no import map that %q allows", path, policy)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
