//go:build external

package main

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/viewer/browsertest"
	"github.com/cityc/cityc/stages/crowds/playback"
)

func TestExternalViewOfAVillage(t *testing.T) {
	p := openView(t, viewFolder(t), "village.cue")
	cityc(t, p.dir, ".cache", "build", "village.cue", "--emit", "crowds,visibility", "-o", "out")
	all := p.triangles()
	if p.press("#surroundings"); p.triangles() >= all { // they stay off, since they are most of the triangles
		t.Error("the surroundings cannot be switched off")
	}
	p.step("crowds are played as Go plays them", viewPage.checkPlayback)
	p.step("crowds move with the slider and the clock", viewPage.checkCrowdsMove)
	p.step("walking draws the visible set", viewPage.checkVisibleSets)
	p.step("layers switch", viewPage.checkLayers)
}

func (p viewPage) crowd(name string) (file []byte, player *playback.Player) {
	file, err := os.ReadFile(filepath.Join(p.dir, "out", "crowds", name+".json"))
	must(p.t, err)
	crowd, err := playback.Read(bytes.NewReader(file))
	must(p.t, err)
	return file, playback.NewPlayer(crowd)
}

func (p viewPage) checkPlayback() {
	file, player := p.crowd("people")
	for _, seconds := range []float64{0, 17.3, 39.99, 95} {
		drawn := browsertest.Eval[[][3]float64](p.Page, `import("/js/crowds/playback.js").then(({Playback}) => {
			const all = [];
			new Playback(%s).at(%g, () => true, pose => all.push([pose.east, pose.north, pose.up]));
			return all;
		})`, file, seconds)
		wanted := player.At(seconds)
		if len(drawn) != len(wanted) || len(wanted) < 20 {
			p.t.Errorf("at %g s the page has %d agents, and Go %d", seconds, len(drawn), len(wanted))
		}
		for _, agent := range wanted {
			if !slices.ContainsFunc(drawn, func(at [3]float64) bool {
				return math.Abs(at[0]-agent.X)+math.Abs(at[1]-agent.Y)+math.Abs(at[2]-agent.Z) < 1e-6
			}) {
				p.t.Fatalf("at %g s the page lacks %+v", seconds, agent)
			}
		}
	}
}

func (p viewPage) checkCrowdsMove() {
	const seconds, pixels = 12, 12 // to a metre
	p.press("#props")              // no tree may hide anyone
	p.press("#shadows")
	for name, body := range map[string]int{"cars": 9, "people": 3} {
		_, player := p.crowd(name)
		agent := slices.MinFunc(player.At(seconds), func(a, b playback.Pose) int {
			return cmp.Compare(math.Abs(a.Y-10), math.Abs(b.Y-10)) // on the wide street, clear of eaves
		})
		p.stand(above(agent.X, agent.Y, pixels))
		p.Fill("#time", fmt.Sprint(seconds))
		there := p.picture(name)
		p.Fill("#time", fmt.Sprint(seconds+3))
		if moved := differing(there, p.picture(name+"-later"), around(viewMiddle, body)); moved < body*body {
			p.t.Errorf("%s: %d pixels change where an agent was", name, moved)
		}
	}
	p.expectText("#clock", "0:15 / 0:40")
	paused := p.picture("paused")
	p.Fill("#pace", "4")
	p.Click("#play")
	p.Wait(`document.getElementById("time").valueAsNumber > 16`)
	p.Click("#play")
	if differing(paused, p.picture("played"), paused.Bounds()) == 0 {
		p.t.Error("playing moves no one")
	}
	p.press("#props")
	p.press("#shadows")
}

func (p viewPage) checkLayers() {
	p.stand(above(0, 0, 1.5))
	near, plain := p.triangles(), p.picture("layers")
	p.press("#zones")
	if dyed := differing(plain, p.picture("zones"), around(viewMiddle, 100)); dyed < 200*200/2 {
		p.t.Errorf("zone colours change %d pixels", dyed)
	}
	p.Click("#settings summary")
	p.expectText("#legend", "oldtown")
	p.stand(above(0, 0, 0.1))
	left := p.triangles()
	if left > near/2 {
		p.t.Errorf("%d triangles from afar, and %d from near", left, near)
	}
	for _, layer := range []string{"buildings", "props", "ground"} {
		p.Click("#" + layer)
		now := p.triangles()
		if now >= left {
			p.t.Errorf("without %s there are %d triangles, and with them %d", layer, now, left)
		}
		left = now
	}
	if left != 1 {
		p.t.Errorf("%d triangles are left; want the sky's", left)
	}
}
