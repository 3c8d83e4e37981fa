package buildings

import (
	"math"
	"sync"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

var (
	styleNames = []string{"apartment", "civic", "glass", "industrial", "masonry", "ottoman", "plain", "suburban"}
	details    = []string{spec.DetailBlock, spec.DetailTextured, spec.DetailModelled}
	library    = sync.OnceValues(func() (stage.Result, error) { return Styles.Call(params.Styles{}) })
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func named(name string, in stage.Input) stage.Input {
	in.Name = name
	return in
}

// site is tile 0_0, with a street along y = 92.
type site struct {
	params.Design
	draft  plan.Plan
	own    map[string]spec.Style
	inputs []stage.Input
}

func newSite(detail string, drafts ...plan.Building) *site {
	street := plan.Road{ID: "street", Line: geom.Line{geom.At(0, 92), geom.At(512, 92)}, Width: 10}
	return &site{
		Design: params.Design{Seed: 1, Buildings: spec.Buildings{Detail: detail}},
		draft:  plan.Plan{Buildings: drafts, Roads: []plan.Road{street}},
	}
}

// lot returns a rectangle, in metres from the corner of the first plot on the street.
func lot(west, south, east, north float64) geom.Region {
	return geom.Rect{Min: geom.At(100+west, 100+south), Max: geom.At(100+east, 100+north)}.Region()
}

func (s *site) shared() []stage.Input {
	styles := must(library())
	if s.own != nil {
		styles = must(Styles.Call(params.Styles{Styles: s.own}))
	}
	inputs := append([]stage.Input{stage.Value("draft", s.draft), stage.Value("plots", s.draft)}, s.inputs...)
	for _, name := range styleNames {
		inputs = append(inputs, stage.Raw("styles", styles.Outputs[params.StylePrefix+name]))
	}
	return inputs
}

func (s *site) design(t testing.TB) []plan.Building {
	t.Helper()
	result, err := Design.Call(s.Design, s.shared()...)
	if err != nil {
		t.Fatal(err)
	}
	return must(stage.Output[plan.Plan](result, params.DesignPlan)).Buildings
}

// mesh runs the stage, which must give no warning.
func (s *site) mesh(t testing.TB, finished []plan.Building) stage.Result {
	t.Helper()
	result, err := Mesh.Call(params.BuildingMesh{Seed: s.Seed}, append(s.shared(), stage.Value("buildings", plan.Plan{Buildings: finished}))...)
	if err != nil || len(result.Warnings) > 0 {
		t.Fatal(err, result.Warnings)
	}
	return result
}

func (s *site) build(t testing.TB) ([]plan.Building, solid) {
	t.Helper()
	finished := s.design(t)
	return finished, solidOf(must(stage.OutputMesh(s.mesh(t, finished), "mesh")))
}

// solid is a mesh's triangles in the plan's frame.
type solid []triangle

type triangle struct {
	corners  [3]geom.Vec3
	uvs      [3]geom.Vec
	material mesh.Material
}

func solidOf(m mesh.Mesh) (s solid) {
	for _, p := range m.Primitives {
		for indices := p.Indices; len(indices) > 0; indices = indices[3:] {
			t := triangle{material: p.Material}
			for i, vertex := range indices[:3] {
				t.corners[i], t.uvs[i] = p.Position(vertex).Add(m.Origin), uvOf(&p, vertex)
			}
			s = append(s, t)
		}
	}
	return s
}

func (s solid) top() (z float64) {
	for _, t := range s {
		z = max(z, t.corners[0].Z, t.corners[1].Z, t.corners[2].Z)
	}
	return z
}

type hit struct {
	at       geom.Vec3
	uv       geom.Vec
	material mesh.Material
}

// look returns the nearest face that a ray meets from its front, as a renderer would.
func (s solid) look(from, way geom.Vec3) (nearest hit, found bool) {
	least := math.Inf(1)
	for i := range s {
		t := &s[i]
		first, second, offset := t.corners[1].Sub(t.corners[0]), t.corners[2].Sub(t.corners[0]), from.Sub(t.corners[0])
		facing := way.Cross(second).Dot(first)
		if facing <= 1e-12 {
			continue
		}
		u, v := way.Cross(second).Dot(offset)/facing, offset.Cross(first).Dot(way)/facing
		if distance := offset.Cross(first).Dot(second) / facing; u >= 0 && v >= 0 && u+v <= 1 && distance > 0 && distance < least {
			uv := t.uvs[0].Scale(1 - u - v).Add(t.uvs[1].Scale(u)).Add(t.uvs[2].Scale(v))
			nearest, found, least = hit{from.Add(way.Scale(distance)), uv, t.material}, true, distance
		}
	}
	return nearest, found
}

// few is all of a list, or only its first entry under -short.
func few[T any](list []T) []T {
	if testing.Short() {
		return list[:1]
	}
	return list
}
