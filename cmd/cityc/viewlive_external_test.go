//go:build external

package main

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/viewer/browsertest"
)

func TestExternalViewPicksAndFollowsTheSpec(t *testing.T) {
	p := openView(t, viewFolder(t), "plots.cue")
	p.stand(above(20, 30, 2))
	p.ClickAt(viewMiddle)
	p.expectText("#inspector", "plots/hall", "<img src=x onerror=alert(1)> Şehir", "floors\n4")
	p.ClickAt(browsertest.Point{X: viewMiddle.X + 50, Y: viewMiddle.Y})
	if p.settle(); p.Text("#inspector") != "" {
		t.Error("a click on the ground left the building's panel open")
	}

	p.stand(pose{"orbit", 70, -70, 40, 0, 20, 42})
	plain := p.picture("plain")
	p.ClickAt(viewMiddle)
	p.expectText("#building-id", `plots/east "2"`)
	picked := p.picture("picked")
	if changed := differing(plain, picked, plain.Bounds()); changed < 1000 || changed != differing(plain, picked, around(viewMiddle, 60)) {
		t.Errorf("picking tints %d pixels, which are not that building's", changed)
	}
	p.Click("#copy")
	p.Wait(`document.getElementById("copy").textContent === "Copied"`)
	entry := p.Clipboard()
	if entry != `edits: "plots/east \"2\"": floors: 2`+"\n" {
		t.Errorf("copied %q", entry)
	}

	// Pasting the entry, with other floors, fetches one mesh and keeps the camera.
	camera := p.pose()
	browsertest.Eval[bool](p.Page, `(performance.clearResourceTimings(), true)`)
	p.rebuild("plots.cue", "buildings:", strings.Replace(entry, "floors: 2", "floors: 9", 1)+"buildings:")
	p.expectText("#attributes", "floors\n9")
	taller := p.picture("edited")
	overRoof := around(browsertest.Point{X: viewMiddle.X, Y: viewMiddle.Y - 70}, 10)
	if differing(picked, taller, overRoof) < 300 || p.pose() != camera {
		t.Errorf("%d pixels changed over the roof, and the camera went from %+v to %+v", differing(picked, taller, overRoof), camera, p.pose())
	}
	const byContent = `performance.getEntriesByType("resource").filter(r => /parts\/[0-9a-f]{24}$/.test(r.name)).length`
	if fetched := browsertest.Eval[int](p.Page, byContent); fetched != 2 {
		t.Errorf("%d parts were fetched by content; want the relief and one mesh", fetched)
	}

	p.edit("plots.cue", "detail:", `"<b>detial":`)
	p.Wait(`!document.getElementById("faults").hidden`)
	p.expectText("#faults", "plots.cue:7:", "<b>detial", "last good build")
	p.Screenshot("view-error")
	if changed := differing(taller, p.picture("stale"), taller.Bounds()); changed > 0 {
		t.Errorf("the error changed %d pixels of the city", changed)
	}
	p.rebuild("plots.cue", `"<b>detial":`, "detail:")
	if text := p.Text("#faults"); text != "" {
		t.Errorf("after the mend it says %q", text)
	}

	p.rebuild("plots.geojson", `"floors": 2`, `"name": "Customs house"`)
	p.expectText("#building-name", "Customs house")
}

func TestExternalViewComparesWithACommit(t *testing.T) {
	dir := viewFolder(t)
	commitAll(t, dir)
	edits := `edits: {"plots/hall": floors: 12, "plots/west": remove: true}` + "\n"
	spec, err := os.ReadFile(filepath.Join(dir, "plots.cue"))
	must(t, err)
	must(t, os.WriteFile(filepath.Join(dir, "plots.cue"), append(spec, edits...), 0o666))
	p := openView(t, dir, "--diff", "HEAD:plots.cue", "plots.cue")
	p.expectText("#review", "0 added", "1 removed", "1 changed", "plots/west", "floors 4 → 12", `edits."plots/hall".floors`)
	p.expectText("#divider", "HEAD:plots.cue")

	p.stand(above(100, -100, 2))
	p.Click(`.change[title="removed"]`)
	if at := p.pose(); at.mode != "top" || at.x != -40 || at.y != 30 {
		t.Errorf("the removed house's entry leads to %+v", at)
	}
	if pin := p.Centre(`.pin[title="plots/west removed"]`); math.Hypot(pin.X-viewMiddle.X, pin.Y-viewMiddle.Y) > 1 {
		t.Errorf("its pin is at %+v", pin)
	}
	p.Fill("#split", "1")
	before := p.picture("before")
	if r, g, b, _ := before.At(int(viewMiddle.X), int(viewMiddle.Y)).RGBA(); r < g*4/3 || r < 2*b {
		t.Errorf("the removed house is not vermilion: %d %d %d", r>>8, g>>8, b>>8)
	}
	p.Click("#highlight")
	unmarked := p.picture("unmarked")
	p.Fill("#split", "0")
	after := p.picture("after")

	// The knob is dragged to the middle of the house, of which the left half then stands.
	knob := p.Centre("#split")
	p.Fill("#split", "0.9")
	p.settle()
	p.Drag(browsertest.Point{X: 0.9 * viewWidth, Y: knob.Y}, browsertest.Point{X: viewMiddle.X, Y: knob.Y})
	split := p.picture("split")
	left, right := around(browsertest.Point{X: viewMiddle.X - 12, Y: viewMiddle.Y}, 8), around(browsertest.Point{X: viewMiddle.X + 12, Y: viewMiddle.Y}, 8)
	if differing(split, unmarked, left)+differing(split, after, right) > 0 || min(differing(split, after, left), differing(split, unmarked, right)) < 200 {
		t.Error("the slider does not show the earlier city to its left, and the later to its right")
	}

	p.rebuild("plots.geojson", `"id": "east`, `"id": "new`)
	p.expectText("#review", "1 added", "2 removed", `plots/new "2"`)
}
