package props

import (
	"math"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

func TestEveryPrototypeFacesItsNormals(t *testing.T) {
	var all []*mesh.Mesh
	for _, variants := range builtIn() {
		all = append(all, variants...)
	}
	for _, tree := range trees() {
		all = append(all, tree)
	}
	for _, m := range all {
		p := &m.Primitives[0]
		for c := range slices.Chunk(p.Indices, 3) {
			facing := p.Position(c[1]).Sub(p.Position(c[0])).Cross(p.Position(c[2]).Sub(p.Position(c[0])))
			if facing.Dot(p.Normal(c[0]).Add(p.Normal(c[1])).Add(p.Normal(c[2]))) <= 0 {
				t.Errorf("%s has a triangle at %v with no area, or that faces inward", m.Name, p.Position(c[0]))
			}
		}
	}
}

func TestATreeHasItsHeightAndTakesAboutAKilobyte(t *testing.T) {
	const count, height = 40, 12
	for kind := range speciesByKind {
		var grove plan.Plan
		for i := range count {
			grove.Trees = append(grove.Trees, plan.Tree{ID: string(rune('A' + i)), At: geom.At(10*float64(i), 50), Kind: kind, Height: height})
		}
		result, err := Stage.Call(params.Props{Level: mesh.Full}, stage.Value("plan", grove))
		if err != nil {
			t.Fatal(err)
		}
		m, err := stage.OutputMesh(result, "props")
		if err != nil {
			t.Fatal(err)
		}
		low, high := math.Inf(1), math.Inf(-1)
		for _, index := range m.Primitives[0].Indices {
			z := m.Primitives[0].Position(index).Z + m.Origin.Z
			low, high = min(low, z), max(high, z)
		}
		if low > -0.3 || math.Abs(high-height) > 0.8 {
			t.Errorf("%s trees reach from %.2f to %.2f m, want from below the ground to %d", kind, low, high, height)
		}
		most := 1300
		if kind == "palm" { // each frond has two sides
			most = 3000
		}
		if bytes := len(result.Outputs["props"+stage.DataSuffix]) / count; bytes > most || len(m.Primitives) != 1 {
			t.Errorf("a %s takes %d bytes, in %d draw calls", kind, bytes, len(m.Primitives))
		}
	}
}
