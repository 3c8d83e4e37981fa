package surface_test

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/geom"
)

func polygonArea(sides, radius float64) float64 {
	return sides / 2 * radius * radius * math.Sin(2*math.Pi/sides)
}

// The first six are the thesis's samples.
var primitives = []struct {
	part   string
	volume float64
}{
	{`"shape": "cylinder", "length": 20, "radius": 10, "sides": 6`, polygonArea(6, 10) * 20},
	{`"shape": "triangle", "length": 10, "tipX": 20, "tipY": 10, "thickness": 1`, 10 * 20 / 2},
	{`"shape": "box", "length": 10, "width": 5, "height": 7`, 10 * 5 * 7},
	{`"shape": "cone", "length": 10, "radius": 5, "sides": 8`, polygonArea(8, 5) * 10 / 3},
	{`"shape": "ellipsoid", "radius": 10, "foci": 25`, 4.0 / 3 * math.Pi * 100 * math.Sqrt(100+12.5*12.5)},
	{`"shape": "torus", "hole": 20, "tube": 10`, 2 * math.Pi * math.Pi * 30 * 100},
	{`"shape": "dome", "radius": 12, "height": 9`, 2.0 / 3 * math.Pi * 144 * 9},
	{`"shape": "revolve", "points": [[4, 12], [4, 4], [10, 4], [10, 0]]`, math.Pi * (100*4 + 16*8)},
	{`"shape": "prism", "height": 4, "points": [[0, 0], [0, 9], [3, 9], [3, 3], [9, 3], [9, 0], [0, 0]]`, 45 * 4},
	{`"shape": "arch", "width": 20, "length": 3, "height": 30`, (20*20 + math.Pi*50) * 3},
	{`"shape": "box", "width": 12, "length": 30, "height": 12, "axis": "y", "taper": [0, 0]`, 12 * 12 * 30 / 3},
}

func TestPrimitivesAreClosedAndNearTheirVolume(t *testing.T) {
	for surface, tolerance := range map[string]float64{"smooth": 0.02, "voxel": 0.06} {
		for _, p := range primitives {
			s := build(t, request(t, fmt.Sprintf(`{"surface": %q, "parts": {"p": {%s}}}`, surface, p.part)))
			triangles := trianglesIn(s)
			if got := volume(triangles); !near(got, p.volume, tolerance) {
				t.Errorf("%s %s: volume %.1f, want %.1f", surface, p.part, got, p.volume)
			} else if s.Voxels > 0 && !near(got, float64(s.Voxels), 1e-6) {
				t.Errorf("%s: the mesh holds %.1f, and the grid %d voxels", p.part, got, s.Voxels)
			}
			if open := leak(triangles); open > watertight {
				t.Errorf("%s %s: open by %g", surface, p.part, open)
			}
			if leak(triangles[1:]) <= watertight {
				t.Errorf("%s %s: a missing triangle goes unnoticed", surface, p.part)
			}
		}
	}
}

func TestJoinedSocketsCoincide(t *testing.T) {
	sockets := rapid.SampledFrom(append([]string{"top-front", "left-back-bottom"}, solid.Sockets...))
	index, angle := rapid.IntRange(0, len(primitives)-1), rapid.Float64Range(-180, 180)
	rapid.Check(t, func(r *rapid.T) {
		on, by := sockets.Draw(r, "on"), sockets.Draw(r, "by")
		forms := build(t, request(t, fmt.Sprintf(`{"tolerance": 1, "parts": {
			"a": {%s, "rotate": [%g, 20, 30], "scale": [1, 2, 3]},
			"b": {%s, "parent": "a", "on": %q, "by": %q, "rotate": [10, %g, 0]}}}`,
			primitives[index.Draw(r, "a")].part, angle.Draw(r, "x"), primitives[index.Draw(r, "b")].part, on, by, angle.Draw(r, "y")))).Forms
		a, b := forms[0].Frames[0].Point(forms[0].Solid.Socket(on)), forms[1].Frames[0].Point(forms[1].Solid.Socket(by))
		if a.Sub(b).Len() > 1e-9 {
			r.Fatalf("the sockets are at %v and %v", a, b)
		}
	})
}

func TestSocketsLieWhereTheyAreNamed(t *testing.T) {
	apothem := 10 * math.Sqrt(3) / 2
	for _, c := range []struct {
		primitive int
		socket    string
		want      geom.Vec3
	}{
		{0, "front", geom.Vec3{Y: 10}}, {0, "top", geom.Vec3{Z: apothem}}, {0, "side4", geom.Vec3{Z: apothem}},
		{1, "right", geom.Vec3{X: 40.0 / 3, Y: 10.0 / 3}}, {2, "left", geom.Vec3{X: -2.5}},
		{2, "back-top-right", geom.Vec3{X: 2.5, Y: -5, Z: 3.5}}, {3, "front", geom.Vec3{Y: 5}},
		{3, "right", geom.Vec3{X: 2.5 * math.Cos(math.Pi/8)}}, {5, "top", geom.Vec3{Z: 40}}, {5, "back", geom.Vec3{Y: -10}},
	} {
		part := primitives[c.primitive].part
		if got := build(t, request(t, `{"parts": {"p": {`+part+`}}}`)).Forms[0].Solid.Socket(c.socket); got.Sub(c.want).Len() > 1e-6 {
			t.Errorf("%s of %s is at %v, want %v", c.socket, part, got, c.want)
		}
	}
}

// Whole-number boxes share many planes, and their voxels are exact, so the two surfaces check each other.
func TestCutsLeaveAClosedSolidOfTheRightVolume(t *testing.T) {
	side, shift := rapid.IntRange(1, 7), rapid.IntRange(-2, 6)
	rapid.Check(t, func(r *rapid.T) {
		parts := `"body": {"shape": "prism", "height": 8, "points": [[0, 0], [8, 0], [8, 4], [4, 4], [4, 8], [0, 8]]}`
		for i := range rapid.IntRange(1, 4).Draw(r, "cuts") {
			parts += fmt.Sprintf(`, "cut%d": {"shape": "box", "parent": "body", "cut": true, "on": "left-back-bottom",
				"width": %d, "length": %d, "height": %d, "offset": [%d, %d, %d]}`,
				i, side.Draw(r, "w"), side.Draw(r, "l"), side.Draw(r, "h"), shift.Draw(r, "x"), shift.Draw(r, "y"), shift.Draw(r, "z"))
		}
		smooth := trianglesIn(build(t, request(t, `{"parts": {`+parts+`}}`)))
		voxels := build(t, request(t, `{"surface": "voxel", "parts": {`+parts+`}}`)).Voxels
		if !near(volume(smooth), float64(voxels), 1e-5) || leak(smooth) > watertight {
			r.Fatalf("volume %g against %d voxels, open by %g", volume(smooth), voxels, leak(smooth))
		}
	})
}

func TestARoundCutThroughASphere(t *testing.T) {
	ring := trianglesIn(build(t, request(t, `{"tolerance": 0.02, "parts": {"ball": {"shape": "ellipsoid", "radius": 5},
		"bore": {"shape": "cylinder", "parent": "ball", "cut": true, "radius": 3, "height": 12}}}`)))
	if want := math.Pi * 8 * 8 * 8 / 6; !near(volume(ring), want, 0.02) || leak(ring) > watertight {
		t.Errorf("volume %g, want %g; open by %g", volume(ring), want, leak(ring))
	}
}

func TestCopiesMultiplyAndStayOutward(t *testing.T) {
	s := build(t, request(t, `{"parts": {"p": {"model": "pair", "with": {"side": 2}, "offset": [40, 0, 0], "mirror": "xz",
		"around": {"count": 3}, "repeat": {"count": 2, "step": [0, 9, 0], "rows": 2, "rowStep": [0, 0, 9]}}}}`,
		"pair", `{"params": {"side": 1}, "parts": {"a": {"shape": "box", "width": "side", "length": "side", "height": "side"},
		"b": {"shape": "box", "parent": "a", "width": "parent.width / 2", "length": 1, "height": 1}}}`))
	if got := volume(trianglesIn(s)); !near(got, 4*3*4*(8+1), 1e-5) {
		t.Errorf("volume %g", got)
	}
	for i, name := range []string{"p", "p/a", "p/b"} {
		if node := s.Model().Nodes[i]; node.Name != name || node.Parent != i-1 {
			t.Errorf("node %d is %s below %d", i, node.Name, node.Parent)
		}
	}
}
