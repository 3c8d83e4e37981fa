package surface_test

import (
	"encoding/json"
	"math"
	"testing"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/assembly/surface"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// request asks for the model "m", given as JSON, with others that it may use as pairs of name and JSON.
func request(t testing.TB, model string, others ...string) assembly.Request {
	t.Helper()
	r := assembly.Request{Name: "m", Grammars: map[string]assembly.Grammar{}}
	for pairs := append([]string{"m", model}, others...); len(pairs) > 0; pairs = pairs[2:] {
		var g assembly.Grammar
		if err := json.Unmarshal([]byte(pairs[1]), &g); err != nil {
			t.Fatal(err)
		}
		r.Grammars[pairs[0]] = g
	}
	return r
}

func build(t testing.TB, r assembly.Request) *surface.Surface {
	t.Helper()
	s, err := surface.Of(r, mesh.Full, nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// triangle is in the model's frame.
type triangle struct {
	corners [3]geom.Vec3
	uvs     [3]geom.Vec
	color   mesh.Color
}

func (t triangle) span() geom.Vec3 {
	return t.corners[1].Sub(t.corners[0]).Cross(t.corners[2].Sub(t.corners[0])).Scale(0.5)
}

func trianglesOf(meshes ...mesh.Mesh) (all []triangle) {
	for _, m := range meshes {
		for _, p := range m.Primitives {
			for i := 0; i < len(p.Indices); i += 3 {
				t := triangle{color: mesh.Color(p.Colors[4*p.Indices[i]:])}
				for j, vertex := range p.Indices[i : i+3] {
					if t.corners[j] = p.Position(vertex).Add(m.Origin); len(p.UVs) > 0 {
						t.uvs[j] = geom.Vec{X: float64(p.UVs[2*vertex]), Y: float64(p.UVs[2*vertex+1])}
					}
				}
				all = append(all, t)
			}
		}
	}
	return all
}

func trianglesIn(s *surface.Surface) (all []triangle) {
	for _, node := range s.Model().Nodes {
		all = append(all, trianglesOf(node.Mesh)...)
	}
	return all
}

func volume(triangles []triangle) (sum float64) {
	for _, t := range triangles {
		sum += t.corners[0].Dot(t.span()) / 3
	}
	return sum
}

// leak measures the edges that no edge runs back along, by integrating a wavy
// field along all of them. Unlike matching their ends, it allows T-junctions.
func leak(triangles []triangle) (worst float64) {
	for _, wave := range []geom.Vec3{{X: 0.31, Y: 0.17, Z: 0.23}, {X: -0.11, Y: 0.41, Z: 0.29}, {X: 0.7, Y: -0.9, Z: 0.5}} {
		var sum geom.Vec3
		for _, t := range triangles {
			for i, from := range t.corners {
				step := t.corners[(i+1)%3].Sub(from)
				mean := math.Cos(wave.Dot(from.Add(step.Scale(0.5))) + 1)
				if half := wave.Dot(step) / 2; half != 0 {
					mean *= math.Sin(half) / half
				}
				sum = sum.Add(step.Scale(mean))
			}
		}
		worst = max(worst, sum.Len())
	}
	return worst
}

const watertight = 1e-3

func near(got, want, share float64) bool { return math.Abs(got-want) <= share*math.Abs(want) }
