//go:build external

package main

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"image"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/viewer/browsertest"
)

const tugYard = `// A yard with one boat.
name: "yard"
emit: ["models"]

models: tug: {
    parts: {
        // Broad, so that it never rolls.
        hull: {shape: "box", width: 2 * 4, length: 20, height: 3, color: "#2040ff"} // blue
        funnel: {shape: "cylinder", parent: "hull", radius: 1, height: 6}
        "<b>dinghy": {shape: "box", parent: "hull", on: "back", width: 1, length: 2, height: 1}
    }
}
`

func bluePixels(picture image.Image, within image.Rectangle) (count int) {
	for y := within.Min.Y; y < within.Max.Y; y++ {
		for x := within.Min.X; x < within.Max.X; x++ {
			if red, _, blue, _ := picture.At(x, y).RGBA(); blue > 3*red {
				count++
			}
		}
	}
	return count
}

func TestExternalEditorSavesAGraphThatBuilds(t *testing.T) {
	p := openEditor(t, tugYard)
	if figures := p.drawn(); !strings.HasPrefix(figures, "8 × 22 × 9 m") || p.Text(nodeOf("<b>dinghy")+" h4 span") != "<b>dinghy" {
		t.Errorf("the tug is %q, and the nodes say %q", figures, p.Text("#nodes"))
	}
	middle := p.Centre("#preview")
	if blue := bluePixels(p.Screenshot("editor-opened"), image.Rect(-150, -120, 150, 120).Add(image.Pt(int(middle.X), int(middle.Y)))); blue < 5000 {
		t.Errorf("the preview shows %d pixels of the hull", blue)
	}
	p.ClickAt(browsertest.Point{X: middle.X, Y: middle.Y + 50})
	p.Centre(nodeOf("hull") + ".selected")

	// A cone from the shelf, moved to other sockets by a wire. A wire that would close a cycle does nothing.
	p.Drag(p.Centre("#shelf [name=cone]"), p.port("hull", "on", "left"))
	p.Click("#tidy")
	p.Drag(p.port("funnel", "on", "front"), p.port("cone", "by", "bottom"))
	p.Drag(p.port("cone", "on", "top"), p.port("hull", "by", "bottom"))
	p.Click(nodeOf("cone") + " h4")
	p.set("name", "horn")
	p.set("mirror", "x")
	p.set("chance", "0.9")
	p.set("height", "30")
	p.set("height.max", "20")
	p.Centre(nodeOf("horn") + ".faulty")
	if fault := p.Text("#faults"); !strings.Contains(fault, "the minimum 30 is above the maximum 20") {
		t.Errorf("the fault reads %q", fault)
	}
	p.Screenshot("editor-fault")
	p.set("height.max", "")
	p.Click(`#inspector [name="height.max"]`)
	p.Do(chromedp.KeyEvent("40")) // the field must outlive its first key
	if p.drawn(); p.Text("#faults") != "" {
		t.Errorf("the fault stays: %s", p.Text("#faults"))
	}

	p.Click(nodeOf("funnel") + " h4")
	p.set("name", "stack")
	p.Click("#inspector [name=delete]")
	p.Wait(`document.querySelectorAll(".node").length === 3`)
	p.Click("#undo")
	p.Click("#reroll")
	glb := p.download("#glb")

	saved := p.saveAndBuild()
	seed := regexp.MustCompile(`    seed: \d+\n`).FindString(saved)
	want := strings.NewReplacer("funnel", "stack", "1}\n    }\n", `1}
        horn: {shape: "cone", parent: "stack", on: "front", by: "bottom", chance: 0.9, height: [30, 40], radius: 3.5, mirror: "x"}
    }
`+seed).Replace(tugYard)
	if saved != want || seed == "" {
		t.Errorf("the spec is\n%s\nwant, with a seed,\n%s", saved, want)
	}
	if built := fmt.Sprintf("tug.glb %x", sha256.Sum256([]byte(p.read("out/models/tug.glb")))); glb != built {
		t.Errorf("the page gave %s, and the build %s", glb, built)
	}
	p.usualSocketsAgree()
}

// usualSocketsAgree holds the page's rule for sockets that are not stated to the builder's.
func (p editorPage) usualSocketsAgree() {
	var parts []assembly.Part
	var want []string
	for _, part := range []assembly.Part{{}, {Shape: "box"}, {Shape: "box", Cut: true}, {Shape: "panel"}, {Model: "cupola"}} {
		for _, part.On = range []string{"", "centre", "top", "left", "side2", "top-front", "right-bottom", "left-back-top", "left-front"} {
			on, by := part.Joint()
			parts, want = append(parts, part), append(want, on+" "+by)
		}
	}
	text, _ := json.Marshal(parts)
	got := browsertest.Eval[[]string](p.Page, `import("/editor/grammar.js").then(g => %s.map(g.jointOf).map(j => j.on + " " + j.by))`, text)
	if !slices.Equal(got, want) {
		p.t.Errorf("the page joins\n%q\nand the builder\n%q", got, want)
	}
}

func TestExternalEditorFollowsTheFileAndMakesEveryShape(t *testing.T) {
	p := openEditor(t, tugYard)
	p.drawn()
	p.write(strings.Replace(tugYard, "2 * 4", "2 * 7", 1))
	browsertest.Eval[bool](p.Page, `dispatchEvent(new Event("focus"))`)
	p.Wait(`document.getElementById("figures").textContent.startsWith("14 ×")`)

	p.Click("#new")
	p.Fill("#creation-name", "sampler")
	p.Click("#creation-accept")
	p.Click("#inspector [name=fbx]")
	for _, kind := range slices.Concat(slices.Sorted(maps.Keys(assembly.Shapes)), []string{"model", "group"}) {
		p.Click(fmt.Sprintf("#shelf [name=%s]", kind))
	}
	if p.drawn(); p.Text("#faults") != "" {
		t.Fatal(p.Text("#faults"))
	}
	for _, kind := range slices.Sorted(maps.Keys(assembly.Shapes)) {
		p.set("shape", kind)
		if p.drawn(); p.Text("#faults") != "" {
			t.Fatalf("changed to %s: %s", kind, p.Text("#faults"))
		}
	}
	fbx := p.download("#fbx")
	saved := p.saveAndBuild()
	if built := fmt.Sprintf("sampler.fbx %x", sha256.Sum256([]byte(p.read("out/models/sampler.fbx")))); fbx != built {
		t.Errorf("the page gave %s, and the build %s from\n%s", fbx, built, saved)
	}
}
