//go:build external

package main

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/cityc/cityc/internal/format/pvs"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/viewer/browsertest"
)

// checkVisibleSets holds the page to the triangles that Go's reader leaves out, and to the same picture.
func (p viewPage) checkVisibleSets() {
	content, err := os.ReadFile(filepath.Join(p.dir, "out", "visibility.bin"))
	must(p.t, err)
	sets, err := pvs.Read(content)
	must(p.t, err)
	meshes := p.fullMeshes()
	// From the ends of the streets, a wide lens has every tile in view. The last cell comes earlier in its file than the one before.
	for i, at := range []pose{{"walk", -115, 12, 2, 90, -8, 100}, {"walk", 12, 95, 2, 180, -8, 100}, {"walk", 115, 8, 2, 270, -8, 100}} {
		p.stand(at)
		p.expectText("#seen", "% of near buildings")
		with, fewer := p.picture(fmt.Sprint("sets-", i)), p.triangles()
		p.press("#sets")
		without, all := p.picture(fmt.Sprint("no-sets-", i)), p.triangles()
		p.press("#sets")

		view, err := sets.ViewAt(geom.At(at.x, at.y))
		must(p.t, err)
		hidden, changed := hiddenTriangles(view, meshes), differing(with, without, with.Bounds())
		p.t.Logf("%+v: the page leaves out %d of %d triangles, and Go %d; %d pixels differ", at, all-fewer, all, hidden, changed)
		if hidden == 0 || all-fewer != hidden || changed > viewWidth*viewHeight/1000 {
			p.t.Fail()
		}
	}
}

// fullMeshes returns what the server offers the page.
func (p viewPage) fullMeshes() (meshes []mesh.Mesh) {
	for _, part := range browsertest.Eval[[][]byte](p.Page, `import("/js/server.js").then(async ({fetchJSON, fetchPart}) => {
		const {cities} = await fetchJSON(document.body.dataset.scene);
		const base64 = async key => btoa(Array.from(new Uint8Array(await fetchPart(key)), byte => String.fromCharCode(byte)).join(""));
		return Promise.all(cities[0].tiles.flatMap(tile => tile.full.keys).map(base64));
	})`) {
		var layout mesh.Layout
		start := 4 + binary.LittleEndian.Uint32(part)
		must(p.t, json.Unmarshal(part[4:start], &layout))
		unpacked, err := mesh.Unpack(layout, part[start:])
		must(p.t, err)
		meshes = append(meshes, unpacked)
	}
	return meshes
}

func hiddenTriangles(view *pvs.View, meshes []mesh.Mesh) (count int) {
	for _, m := range meshes {
		for _, primitive := range m.Primitives {
			for corners := range slices.Chunk(primitive.Indices, 3) {
				centroid := primitive.Position(corners[0]).Add(primitive.Position(corners[1])).Add(primitive.Position(corners[2])).Scale(1.0 / 3)
				if len(primitive.Features) > 0 && !view.Draws(m.Features[int(primitive.Features[corners[0]])], centroid.Add(m.Origin)) {
					count++
				}
			}
		}
	}
	return count
}
