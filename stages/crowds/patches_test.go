package crowds

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/crowdtest"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/street"
	"github.com/cityc/cityc/stages/crowds/playback"
)

// At 0 the streets run along the borders of patches, and at the other angle they cross them aslant.
var angles = []float64{0, 0.4}

func pointOf(p [4]float64) geom.Point { return geom.At(p[1], p[2]) }

// filled plans a crowd that must have the number asked for.
func filled(t *testing.T, c streetCrowd, town plan.Plan) *playback.Crowd {
	t.Helper()
	file, warnings, _ := c.plan(t, town)
	crowd := crowdtest.Read(t, file)
	if mean := crowdtest.Mean(crowd); math.Abs(mean/float64(c.Agents)-1) > 0.03 || len(warnings) > 0 {
		t.Fatalf("a mean of %.1f for %d, %v", mean, c.Agents, warnings)
	}
	return crowd
}

func shareThatChangesPatch(crowd *playback.Crowd) float64 {
	count := 0.0
	for _, agent := range crowd.Agents {
		if params.PatchAt(pointOf(agent.Path[0])) != params.PatchAt(pointOf(agent.Path[len(agent.Path)-1])) {
			count++
		}
	}
	return count / float64(len(crowd.Agents))
}

// fromStreets returns the metres to the middle of the nearest street of each direction in gridTown.
func fromStreets(v geom.Vec, angle float64) geom.Vec {
	v = v.Rotate(-angle)
	return geom.Vec{X: math.Remainder(v.X, 70), Y: math.Remainder(v.Y, 70)}
}

func TestPeopleWalkFromDoorToDoorOnPavements(t *testing.T) {
	for _, angle := range angles {
		town := gridTown(angle)
		crowd := filled(t, crowdOn("pavements", 200), town)
		if share := shareThatChangesPatch(crowd); share < 0.25 {
			t.Errorf("at %v, only %.0f%% end in another patch", angle, 100*share)
		}
		for _, agent := range crowd.Agents {
			for _, end := range [][4]float64{agent.Path[0], agent.Path[len(agent.Path)-1]} {
				if !slices.ContainsFunc(town.Buildings, func(b plan.Building) bool { return b.Door == pointOf(end) }) {
					t.Fatalf("%v is not at a door", end)
				}
			}
		}
		trace(crowd, func(at geom.Vec3) {
			off := fromStreets(at.Flat(), angle)
			near, far := min(math.Abs(off.X), math.Abs(off.Y)), max(math.Abs(off.X), math.Abs(off.Y))
			lamp := geom.Vec{X: off.X - 4, Y: off.Y - 30}.Len()
			inTown := clearance(at.Flat().Rotate(-angle), box(-140, -140, 140, 140)) == 0
			if near < 3.3 && (far > 15 || far < 3.5) || near > 9.01 || lamp < 0.4 && inTown {
				t.Fatalf("at %v, someone walks %v from the streets' middles", angle, off)
			}
		})
	}
}

func TestPeopleStepAroundALampThatBlocksANarrowPavement(t *testing.T) {
	town := plan.Plan{
		Roads: []plan.Road{{ID: "street", Line: geom.Line{geom.At(20, 50), geom.At(120, 50)}, Class: "street", Width: 6.5, Pavement: 1.25, Lanes: 1}},
		Props: []plan.Prop{{ID: "lamp", At: geom.At(70, 52.45), Radius: 0.15}},
		Buildings: []plan.Building{
			{ID: "west", Outline: box(20, 53.25, 70, 60).Region(), Door: geom.At(30, 53.25)},
			{ID: "east", Outline: box(70, 53.25, 120, 60).Region(), Door: geom.At(110, 53.25)},
		},
	}
	trace(filled(t, crowdOn("pavements", 20), town), func(at geom.Vec3) {
		if at.Y < 52 && math.Abs(at.X-70) > 4 || at.Y < 50.8 || at.Flat().Sub(geom.Vec{X: 70, Y: 52.45}).Len() < 0.4 {
			t.Fatalf("someone walks at %v", at)
		}
	})
}

func TestASingleAgentIsPlacedThoughItsWalkOutlastsTheLoop(t *testing.T) {
	c := crowdOn("pavements", 1)
	c.Duration = 10
	file, warnings, _ := c.plan(t, gridTown(0.4))
	if crowd := crowdtest.Read(t, file); len(crowd.Agents) != 1 || len(warnings) > 0 {
		t.Errorf("%d agents, %v", len(crowd.Agents), warnings)
	}
}

func TestVehiclesKeepToTheirSide(t *testing.T) {
	for i, side := range []string{"right", "left"} {
		c := crowdOn("roads", 50)
		c.side = side
		crowd := filled(t, c, gridTown(angles[i]))
		if share := shareThatChangesPatch(crowd); share < 0.4 {
			t.Errorf("only %.0f%% end in another patch", 100*share)
		}
		turns := 0
		for _, agent := range crowd.Agents {
			for k := 1; k < len(agent.Path); k++ {
				velocity := crowdtest.Velocity(agent.Path, k)
				heading := geom.Vec{X: real(velocity), Y: imag(velocity)}.Unit().Rotate(-angles[i])
				off := fromStreets(pointOf(agent.Path[k]).Vec(), angles[i])
				if math.Abs(off.X) < 7 && math.Abs(off.Y) < 7 {
					if k > 1 && math.Abs(cmplx.Phase(velocity/crowdtest.Velocity(agent.Path, k-1))) > 0.2 {
						turns++
					}
				} else if want := []float64{-1.75, 1.75}[i]; math.Abs(heading.Cross(off)-want) > 0.1 || agent.Path[k][3] != -street.KerbHeight {
					t.Fatalf("keeping %s, a vehicle at %v is %.2f m left of the middle", side, agent.Path[k], heading.Cross(off))
				}
			}
		}
		if turns < 50 {
			t.Errorf("only %d turns at junctions", turns)
		}
	}
}

func TestPeopleKeepClearOfTraffic(t *testing.T) {
	town, people := gridTown(0.4), crowdOn("pavements", 150)
	file, _, legs := crowdOn("roads", 50).plan(t, town)
	traffic := crowdtest.Read(t, file)
	if crowdtest.Collision(traffic, filled(t, people, town)) == nil {
		t.Fatal("the crowds do not meet even when they ignore each other")
	}
	people.others = legs
	if err := crowdtest.Collision(traffic, filled(t, people, town)); err != nil {
		t.Error(err)
	}
}

func TestWithoutALoopStreetsAreBusyFromTheStart(t *testing.T) {
	c := crowdOn("pavements", 100)
	c.Loop = false
	if present := len(playback.NewPlayer(filled(t, c, gridTown(0.4))).At(0.5)); present < 80 {
		t.Errorf("%d are present at the start", present)
	}
}

func TestADistrictHoldsItsCrowd(t *testing.T) {
	c, district := crowdOn("pavements", 40), box(-70, -70, 140, 0)
	c.district = district.Region()
	trace(filled(t, c, gridTown(0)), func(at geom.Vec3) {
		if clearance(at.Flat(), district) > 0.15 {
			t.Fatalf("%v is outside", at)
		}
	})
}

func TestWaterIsCrossedOnlyByABridge(t *testing.T) {
	town, river := gridTown(0), box(30, -250, 40, 250)
	town.Buildings = slices.DeleteFunc(town.Buildings, func(b plan.Building) bool { return b.Outline.Bounds().Overlaps(river) })
	for i, road := range town.Roads {
		town.Roads[i].Bridge = road.Line[0] == geom.At(0, 70) && road.Line[1] == geom.At(70, 70)
	}
	for _, c := range []streetCrowd{crowdOn("pavements", 100), crowdOn("roads", 30)} {
		c.site.Water = []plan.Water{{Area: river.Region()}}
		bridged := false
		trace(filled(t, c, town), func(at geom.Vec3) {
			if clearance(at.Flat(), river) == 0 {
				if bridged = true; math.Abs(at.Y-70) > 6 {
					t.Fatalf("%s: %v is in the river", c.on, at)
				}
			}
		})
		if !bridged {
			t.Errorf("%s: nobody takes the bridge", c.on)
		}
	}
}

func TestTheMapsEdgeStandsInForDoors(t *testing.T) {
	town, c := gridTown(0.4), crowdOn("pavements", 30)
	town.Buildings, c.site.Extent = nil, box(-100, -100, 100, 100)
	for _, agent := range filled(t, c, town).Agents {
		for _, end := range [][4]float64{agent.Path[0], agent.Path[len(agent.Path)-1]} {
			if max(math.Abs(end[1]), math.Abs(end[2])) != 100 {
				t.Fatalf("%v is not on the edge", end)
			}
		}
	}
}

func TestStreetsThatCannotHoldACrowdAreWarnedOf(t *testing.T) {
	jammed := crowdOn("roads", 5000)
	jammed.Duration, jammed.Effort = 10, 2
	for _, c := range []struct {
		code  string
		crowd streetCrowd
		town  plan.Plan
	}{{"crowd-empty", crowdOn("roads", 10), plan.Plan{}}, {"crowd-full", jammed, gridTown(0.4)}} {
		file, warnings, _ := c.crowd.plan(t, c.town)
		if crowdtest.Read(t, file); len(warnings) != 1 || warnings[0].Code != c.code {
			t.Errorf("want %s, got %v", c.code, warnings)
		}
	}
}
