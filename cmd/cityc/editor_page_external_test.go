//go:build external

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/viewer/browsertest"
)

// editorPage is the grammar editor, on a spec in a folder of its own.
type editorPage struct {
	*browsertest.Page
	t   *testing.T
	dir string
}

func openEditor(t *testing.T, spec string) editorPage {
	t.Helper()
	p := editorPage{t: t, dir: t.TempDir()}
	p.write(spec)
	p.Page = browsertest.Open(t, strings.Replace(browsertest.View(t, p.dir, "yard.cue"), "/#", "/editor.html#", 1), 1440, 900)
	return p
}

func (p editorPage) write(spec string) {
	if err := os.WriteFile(filepath.Join(p.dir, "yard.cue"), []byte(spec), 0o666); err != nil {
		p.t.Fatal(err)
	}
}

func nodeOf(part string) string { return fmt.Sprintf(".node[data-part=%q]", part) }

func (p editorPage) port(part, side, socket string) browsertest.Point {
	return p.Centre(fmt.Sprintf("%s [data-side=%s][data-socket=%s]", nodeOf(part), side, socket))
}

func (p editorPage) set(field, value string) {
	p.Fill(fmt.Sprintf("#inspector [name=%q]", field), value)
}

// drawn waits for the newest drawing, and returns its size and counts.
func (p editorPage) drawn() string {
	p.Wait(`document.getElementById("stage").ariaBusy === "false"`)
	return p.Text("#figures")
}

func (p editorPage) read(name string) string {
	p.t.Helper()
	content, err := os.ReadFile(filepath.Join(p.dir, name))
	if err != nil {
		p.t.Fatal(err)
	}
	return string(content)
}

// saveAndBuild returns the spec as it was saved.
func (p editorPage) saveAndBuild() string {
	p.t.Helper()
	p.Click("#save")
	p.Wait(`document.getElementById("status").textContent === "Saved to yard.cue"`)
	command := exec.Command("cityc", "build", "yard.cue", "-o", "out", "--cache-dir", ".cache")
	command.Dir = p.dir
	if output, err := command.CombinedOutput(); err != nil {
		p.t.Fatalf("%v\n%s", err, output)
	}
	return p.read("yard.cue")
}

// download presses a button, and returns the name and the SHA-256 of the file that the browser is handed.
func (p editorPage) download(button string) string {
	browsertest.Eval[bool](p.Page, `(window.handed = null, HTMLAnchorElement.prototype.click = function () { window.handed = this; }, true)`)
	p.Click(button)
	p.Wait("window.handed")
	return browsertest.Eval[string](p.Page, `fetch(handed.href).then(r => r.arrayBuffer()).then(b => crypto.subtle.digest("SHA-256", b))
		.then(sum => handed.download + " " + [...new Uint8Array(sum)].map(b => b.toString(16).padStart(2, "0")).join(""))`)
}
