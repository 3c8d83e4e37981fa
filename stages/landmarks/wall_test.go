package landmarks

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// laid is a wall of bays that are 4 m thick, 10 m long and 12 m high.
type laid struct {
	plan.Plan
	stands []params.ModelStand
}

func lay(t rapid.TB, wall spec.Wall, roads params.WallRoads) (l laid) {
	t.Helper()
	var sizes []stage.Input
	for piece, size := range map[string]plan.ModelSize{"model": block(-2, -5, 2, 5, 12), "tower": block(-3, -4, 6, 4, 18), "gate": block(-2, -6, 2, 6, 12)} {
		input := stage.Value("sizes", size)
		input.Name = piece
		sizes = append(sizes, input)
	}
	wall.Spacing = 60
	result, err := Wall.Call(params.Walls{Walls: map[string]spec.Wall{"old": wall}, Roads: roads, GateSpans: true}, onCoast(sizes...)...)
	if err != nil {
		t.Fatal(err)
	}
	if l.Plan = output[plan.Plan](t, result, "plan"); len(l.Buildings) > 0 {
		l.stands = output[[]params.ModelStand](t, result, params.ModelStandsPrefix+"0_0")
	}
	return l
}

func (l laid) of(model string) []params.ModelStand {
	return slices.DeleteFunc(slices.Clone(l.stands), func(s params.ModelStand) bool {
		return s.Call != model && !strings.HasPrefix(s.Call, model+"(")
	})
}

func TestARampartClimbsWithoutABreak(t *testing.T) {
	l := lay(t, spec.Wall{Kind: "rampart", Along: []spec.Point{at(50, 100), at(290, 100), at(290, 220)}}, params.WallRoads{})
	end := geom.Vec3{X: 50, Y: 100, Z: 5}
	for _, bay := range l.of("rampart") {
		if start := bay.Frame.Point(geom.Vec3{Y: -5}); start.Sub(end).Len() > 0.001 || bay.Frame.Z != (geom.Vec3{Z: 1}) {
			t.Fatalf("a bay starts at %v and rises along %v; the one before ends at %v", start, bay.Frame.Z, end)
		}
		if end = bay.Frame.Point(geom.Vec3{Y: 5}); !near(end.Z, end.X/10, 0.001) {
			t.Errorf("a bay ends off the ground, at %v", end)
		}
	}
	if towers := l.of("rampart-tower"); end.Sub(geom.Vec3{X: 290, Y: 220, Z: 29}).Len() > 0.001 || len(towers) != 7 || len(l.Buildings) != 6 {
		t.Errorf("it ends at %v, with %d towers in %d stretches", end, len(towers), len(l.Buildings))
	}
	if outward := l.Buildings[0].Outline.Bounds(); outward.Min.Y != geom.MM(94) || outward.Max.Y != geom.MM(103) {
		t.Errorf("a tower of a wall that runs east should stand out to the south: %v", outward)
	}
}

func TestAnAqueductStaysLevelAndEndsWhereTheHillBuriesIt(t *testing.T) {
	l := lay(t, spec.Wall{Kind: "aqueduct", Height: 24, Along: []spec.Point{at(20, 100), at(500, 100)}}, params.WallRoads{})
	for _, b := range l.Buildings {
		if !near(b.Base+b.Height, 2+24, 0.01) {
			t.Errorf("%s reaches %g m", b.ID, b.Base+b.Height)
		}
	}
	if len(l.Buildings) != 4 || len(l.of("aqueduct")) != 12 || len(l.stands) != 12 {
		t.Errorf("%d stretches of %d pieces, want 4 of 12 bays", len(l.Buildings), len(l.stands))
	}
}

func TestOneGateSpansARoad(t *testing.T) {
	l := lay(t, spec.Wall{Kind: "rampart", Along: []spec.Point{at(100, 20), at(100, 300)}}, road(at(0, 150), at(200, 150)))
	gates := l.of("rampart-gate")
	if len(gates) != 1 || gates[0].Call != "rampart-gate(span=12)" || gates[0].Frame.At.Sub(geom.Vec3{X: 100, Y: 150, Z: 10}).Len() > 0.01 {
		t.Errorf("gates: %v", gates)
	}
}

func TestAnyWallKeepsOffRoadsAndWaterAndLeavesNoOtherGap(t *testing.T) {
	point := rapid.Custom(func(t *rapid.T) spec.Point {
		return at(float64(rapid.IntRange(20, 490).Draw(t, "x")), float64(rapid.IntRange(20, 490).Draw(t, "y")))
	})
	rapid.Check(t, func(t *rapid.T) {
		along, roads := rapid.SliceOfN(point, 2, 4).Draw(t, "along"), road(at(0, 30), point.Draw(t, "road"))
		l, way := lay(t, spec.Wall{Kind: "rampart", Along: along}, roads), roadway(roads.Routes["high street"])
		var built geom.Region
		ids := map[string]bool{}
		for _, b := range l.Buildings {
			if taken := geom.Intersect(b.Outline, way).Area() + geom.Subtract(b.Outline, coast.Land).Area(); taken > sliver || ids[b.ID] {
				t.Fatalf("%s takes %g m² of road and sea, or comes twice", b.ID, taken)
			}
			built, ids[b.ID] = geom.Union(built, b.Outline), true
		}
		excused := geom.Offset(geom.Union(way, coast.Water[0].Area), geom.MM(2+2*shortestRun), geom.Mitre)
		for i := 1; i < len(along); i++ {
			from, to := along[i-1].Local.Vec(), along[i].Local.Vec()
			steps := math.Floor(to.Sub(from).Len() / 7)
			for step := 1.0; step < steps; step++ {
				if p := from.Lerp(to, step/steps).Point(); !built.Contains(p) && !excused.Contains(p) {
					t.Fatalf("there is a gap at %v", p)
				}
			}
		}
	})
}
