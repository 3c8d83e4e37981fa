//go:build unix

package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strings"
)

var groups = []struct {
	name    string
	measure func(*bench)
}{
	{"blocks", blocks}, {"istanbul", istanbul}, {"edits", edits}, {"corpus", corpus},
	{"crowds", crowds}, {"visibility", visibility}, {"scale", scale}, {"million", million},
}

const istanbulSpec = "cities/istanbul.cue"

func blocks(b *bench) {
	if b.corpus == "" {
		return
	}
	footprints := b.data("geojson/monaco_buildings.geojson")
	spec := b.spec("sources: footprints: file: %q\nbuildings: {detail: \"block\", height: 9}", footprints)
	ours := b.coldRow("Footprints to prisms, cold", b.runs, spec, "--emit", "glb")
	if peer := strings.Fields(os.Getenv("CITYC_PEER")); len(peer) > 0 {
		theirs := b.row("The same by the peer", b.runs, func(int) sample { return b.run(peer[0], append(peer[1:], footprints, b.path("peer.glb"))...) })
		b.ratio("Peer ÷ cityc", theirs, ours)
	}
}

func istanbul(b *bench) {
	one := b.coldRow("Istanbul, cold, one worker", b.runs, istanbulSpec, "--jobs", "1")
	two := b.coldRow("Istanbul, cold, two workers", b.runs, istanbulSpec, "--jobs", "2")
	b.ratio("One worker ÷ two", one, two)
}

func edits(b *bench) {
	b.cold(istanbulSpec, "--emit", "plan")
	id := b.middleBuilding()
	// Each run has floors of its own, so that none finds its edit in the cache.
	edit := func(floors int) []string { return []string{"--set", fmt.Sprintf("edits.%q.floors=%d", id, floors)} }
	b.warm(istanbulSpec)
	b.row("Istanbul, unchanged", b.runs, func(int) sample { return b.warm(istanbulSpec) })
	b.row("Istanbul, one building edited", b.runs, func(run int) sample { return b.warm(istanbulSpec, edit(10+run)...) })
	b.row("`diff` of such an edit", b.runs, func(run int) sample {
		return b.cityc(append([]string{"diff", istanbulSpec, istanbulSpec}, edit(10+b.runs+run)...)...)
	})
}

// middleBuilding returns the id of a generated building from the plan that was just built.
func (b *bench) middleBuilding() string {
	var layer struct {
		Features []struct {
			ID         string
			Properties struct{ Model string }
		}
	}
	content, err := os.ReadFile(b.path("out/plan/buildings.geojson"))
	b.note(errors.Join(err, json.Unmarshal(content, &layer)))
	for _, feature := range layer.Features[len(layer.Features)/2:] {
		if feature.Properties.Model == "" {
			return feature.ID
		}
	}
	b.note(errors.New("the plan has no generated building"))
	return ""
}

func corpus(b *bench) {
	if b.corpus == "" {
		return
	}
	b.coldRow("Kadıköy, `modelled`, cold", b.runs, b.spec("sources: cadastre: {file: %q, id: \"BuildingID\", floors: \"NumberFloo\"}\nbuildings: detail: \"modelled\"",
		b.data("istanbul/kadikoy_buildings.geojson")))
	b.coldRow("Monaco from OSM and SRTM, cold", b.runs, b.spec("sources: osm: file: %q\nterrain: file: %q",
		b.data("osm/monaco.osm.pbf"), b.data("elevation/N43E007.hgt.zip")))
}

func crowds(b *bench) {
	const plaza = `size: [200, 200]
streets: pattern: "none"
crowds: plaza: {area: [[-64, -64], [64, -64], [64, 64], [-64, 64]], agents: "max", radius: %g, speed: [1, 2], duration: 300, loop: false}`
	for _, radius := range []float64{0.5, 0.3} {
		b.coldRow(fmt.Sprintf("A full 128 m square, radius %g m", radius), min(b.runs, 3), b.spec(plaza, radius), "--emit", "crowds")
	}
	b.coldRow("5,000 people on the pavements of a 1.5 km town", min(b.runs, 3),
		b.spec("size: [1500, 1500]\ncrowds: people: {on: \"pavements\", agents: 5000}"), "--emit", "crowds")
}

func visibility(b *bench) {
	b.coldRow("Visibility of a 2 km town, cold", min(b.runs, 3), b.spec("seed: 1\nsize: [2000, 2000]"), "--emit", "visibility")
}

// town is one old town throughout, so that its buildings grow with its area.
func (b *bench) town(side int) string {
	return b.spec("size: [%d, %[1]d]\nzones: rings: [{name: \"oldtown\"}]\nemit: [\"tiles\"]", side)
}

func scale(b *bench) {
	small := b.coldRow("A town of Istanbul's size as `tiles`, cold", min(b.runs, 3), b.town(3400))
	large := b.coldRow("Ten times its area", 1, b.town(10800))
	b.ratio("Larger ÷ smaller", large, small)
}

func million(b *bench) { b.coldRow("A million buildings as `tiles`, cold", 1, b.town(16800)) }
