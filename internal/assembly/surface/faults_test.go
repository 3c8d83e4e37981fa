package surface_test

import (
	"encoding/json"
	"testing"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/assembly/surface"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/mesh"
)

const ball = `"shape": "ellipsoid", "radius": 2`

var faulty = []struct{ model, code, path string }{
	{`{"parts": {"a": {` + ball + `}, "b": {` + ball + `, "parent": "a", "on": "frnt"}}}`, "model-socket", "parts.b.on"},
	{`{"parts": {"a": {"shape": "cone", "radius": 1, "length": 1, "sides": [4, 8], "by": "side5"}}}`, "model-socket", "parts.a.by"},
	{`{"parts": {"a": {` + ball + `, "by": "top-bottom"}}}`, "model-socket", "parts.a.by"},
	{`{"parts": {"a": {` + ball + `, "parent": "b"}, "b": {"parent": "a"}}}`, "model-cycle", "parts.a"},
	{`{"parts": {"a": {"model": "m"}}}`, "model-cycle", "parts.a.model"},
	{`{"params": {"x": "y", "y": "x + 1"}, "parts": {"a": {` + ball + `}}}`, "model-cycle", "params.x"},
	{`{"parts": {"a": {"shape": "dome", "radius": [5, 2]}}}`, "model-range", "parts.a.radius"},
	{`{"params": {"x": 1}, "parts": {"a": {"shape": "dome", "radius": [5, "x"]}}}`, "model-range", "parts.a.radius"},
	{`{"parts": {"a": {"shape": "dome", "radius": "0/0"}}}`, "model-range", "parts.a.radius"},
	{`{"parts": {"a": {` + ball + `, "chance": 30}}}`, "model-range", "parts.a.chance"},
	{`{"surface": "voxel", "parts": {"a": {` + ball + `}, "b": {"shape": "dome", "radius": 9000}}}`, "model-voxels", "parts.b"},
	{`{"parts": {"a": {"around": {"count": 9000}}, "b": {` + ball + `, "parent": "a", "around": {"count": 9000}}}}`, "model-limit", "parts.b"},
	{`{"parts": {"a": {"shape": "dome", "radius": "size"}}}`, "model-formula", "parts.a.radius"},
	{`{"parts": {"a": {"shape": "dome", "radius": "2 +"}}}`, "model-formula", "parts.a.radius"},
	{`{"parts": {"a": {"shape": "sphere"}}}`, "model-shape", "parts.a.shape"},
	{`{"parts": {"a": {` + ball + `, "width": 2}}}`, "model-size", "parts.a.width"},
	{`{"parts": {"a": {"shape": "cylinder", "radius": 2}}}`, "model-size", "parts.a"},
	{`{"parts": {"a": {` + ball + `, "parent": "hul"}}}`, "model-parent", "parts.a.parent"},
	{`{"parts": {"a": {` + ball + `, "color": "red"}}}`, "model-color", "parts.a.color"},
	{`{"parts": {"a": {` + ball + `, "cut": true}}}`, "model-cut", "parts.a.cut"},
	{`{"parts": {"a": {"model": "other"}}}`, "model-unknown", "parts.a.model"},
	{`{"parts": {"a": {"shape": "prism", "height": 1, "points": [[0, 0], [3, 2], [2, 0], [0, 2]]}}}`, "model-points", "parts.a.points"},
	{`{"parts": {"a": {"shape": "revolve", "points": [[1, 0]]}}}`, "model-points", "parts.a.points"},
}

func TestFaultsAreReportedAtTheirNode(t *testing.T) {
	for _, c := range faulty {
		_, err := surface.Of(request(t, c.model), mesh.Full, nil)
		if err == nil {
			t.Errorf("%s: no fault", c.model)
		} else if got := diag.From(err); len(got) != 1 || got[0].Code != c.code || got[0].Path != "models.m."+c.path || got[0].Hint == "" {
			t.Errorf("%s:\n%v\nwant %s at %s", c.model, err, c.code, c.path)
		}
	}
}

func FuzzGrammar(f *testing.F) {
	for _, c := range faulty {
		f.Add(c.model)
	}
	for _, p := range primitives {
		f.Add(`{"parts": {"a": {` + ball + `}, "b": {` + p.part + `, "parent": "a", "on": "top", "cut": true}}}`)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var g assembly.Grammar
		if json.Unmarshal([]byte(text), &g) != nil {
			return
		}
		g.Voxel, g.Patch, g.Tolerance = 0, 0, 1 // the schema bounds these
		if s, err := surface.Of(assembly.Request{Name: "m", Grammars: map[string]assembly.Grammar{"m": g}}, mesh.Full, nil); err == nil {
			s.Merged()
			s.Size()
		} else if fault := diag.From(err)[0]; fault.Path == "" {
			t.Errorf("%v has no place", fault)
		}
	})
}
