package crowds

import (
	"bytes"
	"fmt"
	"math"
	"math/cmplx"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/crowdtest"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/crowds/playback"
)

func box(west, south, east, north float64) geom.Rect {
	return geom.Rect{Min: geom.At(west, south), Max: geom.At(east, north)}
}

// plaza has the schema's defaults, but for what the thesis states.
func plaza(side, duration float64) params.AreaCrowd {
	return params.AreaCrowd{
		Crowd:     params.Crowd{Name: "plaza", Radius: 0.5, Speed: [2]float64{1, 2}, Duration: duration, Effort: 20},
		Headcount: params.Headcount{Max: true}, Area: box(-side/2, -side/2, side/2, side/2).Ring(),
		Method: "segments", Group: "largest", Finish: "fastest", MaxSegments: 16, Margin: 6, Retreats: 30, MaxTurn: 30, MaxSpeedChange: 0.5,
	}
}

func run[P any](t testing.TB, s stage.Of[P], p P, inputs ...stage.Input) stage.Result {
	t.Helper()
	result, err := s.Call(p, inputs...)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func passOn(result stage.Result, name string) stage.Input {
	return stage.Raw(name, result.Outputs[name])
}

func fileOf(t testing.TB, p params.Crowd, planned stage.Result) []byte {
	return run(t, File, p, passOn(planned, "legs")).Outputs["json"]
}

func crossArea(t *testing.T, p params.AreaCrowd, inputs ...stage.Input) (*playback.Crowd, []diag.Diagnostic) {
	t.Helper()
	planned := run(t, Area, p, inputs...)
	return crowdtest.Read(t, fileOf(t, p.Crowd, planned)), planned.Warnings
}

func TestEveryRuleCrossesToTheOppositeSide(t *testing.T) {
	files := map[string]string{}
	for _, rule := range []string{"random", "straight largest", "straight smallest", "straight random", "segments fastest", "segments slowest", "segments random"} {
		p := plaza(24, 10)
		p.Method, p.Group, _ = strings.Cut(rule, " ")
		p.Finish, p.Pixel = p.Group, 1
		crowd, _ := crossArea(t, p)
		if len(crowd.Agents) < 20 {
			t.Errorf("%s placed %d agents", rule, len(crowd.Agents))
		}
		for _, agent := range crowd.Agents {
			first, last := agent.Path[0], agent.Path[len(agent.Path)-1]
			if math.Abs(first[1]-last[1]) != 24 && math.Abs(first[2]-last[2]) != 24 || p.Method != "segments" && len(agent.Path) != 2 {
				t.Fatalf("%s: %v does not cross as it should", rule, agent.Path)
			}
		}
		if same := files[fmt.Sprint(crowd.Agents)]; same != "" {
			t.Errorf("%s gives the same crowd as %s", rule, same)
		}
		files[fmt.Sprint(crowd.Agents)] = rule
	}
}

func TestEachMethodFitsMoreThanTheOneBefore(t *testing.T) {
	before := 0.0
	for _, method := range []string{"random", "straight", "segments"} {
		p := plaza(40, 30)
		p.Method, p.Pixel, p.Effort = method, 1, 10
		crowd, _ := crossArea(t, p)
		mean := crowdtest.Mean(crowd)
		if mean < 1.1*before {
			t.Errorf("%s has a mean of %.0f, after %.0f", method, mean, before)
		}
		before = mean
	}
}

func TestSegmentsKeepTheirLimits(t *testing.T) {
	for _, limits := range []struct {
		segments     int
		turn, change float64
	}{{16, 30, 0.5}, {4, 10, 0.1}} {
		p := plaza(40, 15)
		p.MaxSegments, p.MaxTurn, p.MaxSpeedChange, p.Radius = limits.segments, limits.turn, limits.change, 0.4
		crowd, _ := crossArea(t, p)
		longest := 0
		for _, agent := range crowd.Agents {
			longest = max(longest, len(agent.Path)-1)
			for k := 2; k < len(agent.Path); k++ {
				a, b := crowdtest.Velocity(agent.Path, k-1), crowdtest.Velocity(agent.Path, k)
				turn, change := math.Abs(cmplx.Phase(b/a))*180/math.Pi, math.Abs(cmplx.Abs(b)-cmplx.Abs(a))
				if turn > limits.turn || change > limits.change {
					t.Fatalf("%v: a turn of %.2f° and a change of %.3f m/s", limits, turn, change)
				}
			}
		}
		if longest < 3 || longest > limits.segments {
			t.Errorf("%v: the longest path has %d segments", limits, longest)
		}
	}
}

// trace visits a crowd's paths every 5 cm.
func trace(crowd *playback.Crowd, visit func(at geom.Vec3)) {
	for _, agent := range crowd.Agents {
		for k := 1; k < len(agent.Path); k++ {
			a, b := agent.Path[k-1], agent.Path[k]
			from, to := geom.Vec3{X: a[1], Y: a[2], Z: a[3]}, geom.Vec3{X: b[1], Y: b[2], Z: b[3]}
			for step, steps := 0.0, math.Ceil(to.Sub(from).Len()/0.05); step <= steps; step++ {
				visit(from.Lerp(to, step/steps))
			}
		}
	}
}

// clearance is the metres from a position to a rectangle.
func clearance(v geom.Vec, r geom.Rect) float64 {
	low, high := r.Min.Vec(), r.Max.Vec()
	return geom.Vec{X: max(low.X-v.X, 0, v.X-high.X), Y: max(low.Y-v.Y, 0, v.Y-high.Y)}.Len()
}

func TestNobodyEntersAnObstacleOrLeavesTheArea(t *testing.T) {
	lawn := box(-15, 9, -9, 14)
	kiosk, house, pond, notch := box(-12, -12, -8, -8), box(15, -8, 30, -2), box(-4, 8, 2, 12), box(8.03, 8.03, 30, 30)
	city := plan.Plan{
		Buildings: []plan.Building{{ID: "house", Outline: house.Region()}},
		Places:    []plan.Place{{ID: "square", Area: box(-18, 0, 0, 18).Region(), Cover: plan.CoverPaving}},
		Surfaces:  []plan.Surface{{ID: "lawn", Area: lawn.Region(), Cover: plan.CoverGrass}},
		Trees:     []plan.Tree{{ID: "tree", At: geom.At(-10, 5), Height: 12}}, Props: []plan.Prop{{ID: "statue", At: geom.At(5, -10), Radius: 1}},
	}
	site := plan.Site{Extent: box(-50, -50, 50, 50), Water: []plan.Water{{Area: pond.Region()}}}
	for _, method := range []string{"random", "straight", "segments"} {
		p := plaza(40, 10)
		p.Method, p.Pixel, p.Area = method, 1, geom.Subtract(box(-20, -20, 20, 20).Region(), box(8, 8, 30, 30).Region())[0][0].Reversed()
		p.Obstacles = []params.Obstacle{{At: geom.At(0, 0), Radius: 3}, {Area: kiosk.Ring()}}
		found := run(t, Obstacles, params.CrowdObstacles{Area: p.Area}, stage.Value("site", site), stage.Value("plan", city))
		crowd, _ := crossArea(t, p, passOn(found, "obstacles"))
		if len(crowd.Agents) < 10 {
			t.Errorf("%s placed %d agents", method, len(crowd.Agents))
		}
		trace(crowd, func(at geom.Vec3) {
			v := at.Flat()
			gap := min(clearance(v, kiosk), clearance(v, house), clearance(v, pond), clearance(v, lawn),
				v.Len()-3, v.Sub(geom.Vec{X: -10, Y: 5}).Len()-0.2, v.Sub(geom.Vec{X: 5, Y: -10}).Len()-1)
			if gap < p.Radius || clearance(v, notch) == 0 || clearance(v, box(-20, -20, 20, 20)) > 1e-9 {
				t.Fatalf("%s passes %v, %.3f m from an obstacle", method, v, gap)
			}
		})
	}
}

func TestAnyOutlineIsCrossed(t *testing.T) {
	for name, area := range map[string]geom.Ring{
		"circle": geom.Circle(geom.Vec{X: 90000, Y: -4000}, 15), "triangle": {geom.At(0, 0), geom.At(30, 0), geom.At(12, 25)},
		"strip": box(0, 0, 80, 3).Ring(), "bow tie": {geom.At(0, 0), geom.At(30, 30), geom.At(30, 0), geom.At(0, 30)},
	} {
		p := plaza(0, 10)
		p.Area, p.Speed, p.Effort = area, [2]float64{1.3, 1.3}, 4
		if crowd, warnings := crossArea(t, p); len(crowd.Agents) < 5 || len(warnings) > 0 {
			t.Errorf("%s: %d agents, %v", name, len(crowd.Agents), warnings)
		}
	}
}

func TestTheNumberAskedForIsPresent(t *testing.T) {
	for _, loop := range []bool{true, false} {
		p := plaza(40, 20)
		p.Headcount, p.Loop, p.Finish = params.Headcount{Agents: 60}, loop, "random"
		crowd, warnings := crossArea(t, p)
		if mean := crowdtest.Mean(crowd); math.Abs(mean-60) > 2 || len(warnings) > 0 {
			t.Errorf("loop %t: a mean of %.1f, %v", loop, mean, warnings)
		}
	}
}

func TestShortfallsAreWarnedOf(t *testing.T) {
	full, walled, flat := plaza(15, 10), plaza(20, 10), plaza(20, 10)
	full.Headcount = params.Headcount{Agents: 5000}
	walled.Obstacles = []params.Obstacle{{Area: box(-11, -1, 11, 1).Ring()}, {Area: box(-1, -11, 1, 11).Ring()}}
	flat.Area = geom.Ring{geom.At(0, 0), geom.At(5, 0), geom.At(9, 0)}
	for _, c := range []struct {
		code  string
		crowd params.AreaCrowd
	}{{"crowd-full", full}, {"crowd-empty", walled}, {"crowd-empty", flat}} {
		crowd, warnings := crossArea(t, c.crowd)
		if placed := fmt.Sprintf(" %.0f agents", crowdtest.Mean(crowd)); len(warnings) != 1 || warnings[0].Code != c.code || !strings.Contains(warnings[0].Message, placed) {
			t.Errorf("want %s with%s, got %v", c.code, placed, warnings)
		}
	}
}

func TestPathsFollowTheGroundAndStayFree(t *testing.T) {
	ground := relief.Grid{Corner: geom.At(-24, -24), Cell: 8 * geom.Metre, Columns: 7, Rows: 7}
	for i := range 49 {
		ground.Heights = append(ground.Heights, int32(5000+i*i*37%1500))
	}
	p := plaza(40, 10)
	p.Loop = true
	lifted := run(t, Lift, struct{}{}, passOn(run(t, Area, p), "legs"), stage.Value("relief", ground))
	trace(crowdtest.Read(t, fileOf(t, p.Crowd, lifted)), func(at geom.Vec3) {
		if z := ground.At(at.Flat().Point()); math.Abs(at.Z-z) > 0.2 {
			t.Fatalf("%v is off the ground at %.2f", at, z)
		}
	})
}

func TestTheSeedAloneDecides(t *testing.T) {
	file := func(seed int64) []byte {
		p := plaza(20, 10)
		p.Seed = seed
		return fileOf(t, p.Crowd, run(t, Area, p))
	}
	if first := file(1); !bytes.Equal(first, file(1)) || bytes.Equal(first, file(2)) {
		t.Error("a seed must give one crowd, and another seed another")
	}
}

// BenchmarkPlaza is the thesis's experiment: a square of 128 m for 300 s.
func BenchmarkPlaza(b *testing.B) {
	for _, radius := range []float64{0.5, 0.3} {
		for _, method := range []string{"random", "straight", "segments"} {
			b.Run(fmt.Sprintf("%s/%v", method, radius), func(b *testing.B) {
				p := plaza(128, 300)
				p.Method, p.Radius = method, radius
				var file []byte
				for b.Loop() {
					file = fileOf(b, p.Crowd, run(b, Area, p))
				}
				crowd, err := playback.Read(bytes.NewReader(file))
				if err != nil {
					b.Fatal(err)
				}
				b.ReportMetric(crowdtest.Mean(crowd), "agents")
			})
		}
	}
}
