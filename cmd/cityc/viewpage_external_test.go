//go:build external

package main

import (
	"fmt"
	"image"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/viewer/browsertest"
)

const viewWidth, viewHeight = 560, 340

var viewMiddle = browsertest.Point{X: viewWidth / 2, Y: viewHeight / 2}

// viewPage is `cityc view` in a copy of testdata/view.
type viewPage struct {
	*browsertest.Page
	t   *testing.T
	dir string
}

func viewFolder(t *testing.T) string {
	dir := t.TempDir()
	must(t, os.CopyFS(dir, os.DirFS("testdata/view")))
	return dir
}

func openView(t *testing.T, dir string, args ...string) viewPage {
	p := viewPage{browsertest.Open(t, browsertest.View(t, dir, args...), viewWidth, viewHeight), t, dir}
	p.Wait(`document.body.dataset.scene`)
	p.settle()
	return p
}

// step runs a subtest in the same tab, since a browser is slow to start.
func (p viewPage) step(name string, check func(viewPage)) {
	p.t.Run(name, func(t *testing.T) { check(viewPage{p.In(t), t, p.dir}) })
}

// settle waits until all is built, loaded and drawn.
func (p viewPage) settle() { p.Wait(`document.body.ariaBusy === "false"`) }

// press clicks a control, also in a panel that is folded away.
func (p viewPage) press(selector string) {
	browsertest.Eval[bool](p.Page, `(document.querySelector(%q).click(), true)`, selector)
	p.settle()
}

// edit replaces text in a file.
func (p viewPage) edit(name, old, text string) {
	content, err := os.ReadFile(filepath.Join(p.dir, name))
	if must(p.t, err); !strings.Contains(string(content), old) {
		p.t.Fatalf("%s has no %q", name, old)
	}
	must(p.t, os.WriteFile(filepath.Join(p.dir, name), []byte(strings.Replace(string(content), old, text, 1)), 0o666))
}

// rebuild edits a file, and waits until the page shows the new city.
func (p viewPage) rebuild(name, old, text string) {
	shown := browsertest.Eval[string](p.Page, `document.body.dataset.scene`)
	p.edit(name, old, text)
	p.Wait(`document.body.dataset.scene !== %q`, shown)
	p.settle()
}

// pose is the camera, as the page's address has it.
type pose struct {
	mode                         string
	x, y, z, heading, pitch, fov float64
}

// poseJS is the same figures in the page, with the mode at 0.
const poseJS = `location.hash.split("view=")[1].split(",")`

func (p viewPage) pose() (at pose) {
	p.settle()
	_, err := fmt.Sscan(browsertest.Eval[string](p.Page, poseJS+`.join(" ")`), &at.mode, &at.x, &at.y, &at.z, &at.heading, &at.pitch, &at.fov)
	must(p.t, err)
	return at
}

func (p viewPage) stand(at pose) {
	browsertest.Eval[bool](p.Page, `new Promise(done => {
		addEventListener("hashchange", () => done(true), {once: true});
		location.hash = location.hash.split("&view=")[0] + "&view=%s,%.3f,%.3f,%g,%g,%g,%g";
	})`, at.mode, at.x, at.y, at.z, at.heading, at.pitch, at.fov)
	p.settle()
}

// above returns the view from the top in which a metre on the ground spans so many pixels.
func above(x, y, pixels float64) pose {
	return pose{"top", x, y, math.Round(viewHeight / pixels / (2 * math.Tan(5*math.Pi/180))), 0, 90, 10}
}

// picture returns the city without the panels.
func (p viewPage) picture(name string) image.Image {
	const panels = `[...document.querySelectorAll("body > :not(canvas)")].every(e => (e.style.opacity = %q, true))`
	p.settle()
	browsertest.Eval[bool](p.Page, panels, "0")
	defer browsertest.Eval[bool](p.Page, panels, "")
	return p.Screenshot("view-" + name)
}

// differing counts the pixels within an area that differ to the eye.
func differing(a, b image.Image, area image.Rectangle) (count int) {
	const noticeable = 24 << 8
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			r0, g0, b0, _ := a.At(x, y).RGBA()
			r1, g1, b1, _ := b.At(x, y).RGBA()
			if max(max(r0, r1)-min(r0, r1), max(g0, g1)-min(g0, g1), max(b0, b1)-min(b0, b1)) > noticeable {
				count++
			}
		}
	}
	return count
}

// around returns the square about a point of the window.
func around(at browsertest.Point, reach int) image.Rectangle {
	x, y := int(at.X), int(at.Y)
	return image.Rect(x-reach, y-reach, x+reach, y+reach)
}

func (p viewPage) triangles() int {
	p.settle()
	return browsertest.Eval[int](p.Page, `parseInt(document.getElementById("triangles").textContent.replaceAll(",", ""))`)
}

func (p viewPage) expectText(selector string, parts ...string) {
	p.t.Helper()
	p.settle()
	for _, part := range parts {
		if text := p.Text(selector); !strings.Contains(text, part) {
			p.t.Errorf("%s lacks %q: %q", selector, part, text)
		}
	}
}
