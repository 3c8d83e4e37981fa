package furniture_test

import (
	"math"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/furniture"
)

var middle = geom.At(256, 256)

// crossroads furnishes four roads of 180 m that meet square, and returns the props by kind.
// Their kerbs are 7 m from the middle, and their walls 10 m.
func crossroads(t *testing.T, classes [2]string, wanted spec.Furniture, trees ...plan.Tree) map[string][]plan.Prop {
	t.Helper()
	near := plan.Plan{Trees: trees}
	for i, id := range []string{"north", "east", "south", "west"} {
		end := middle.Add(geom.Heading(90 * float64(i)).Scale(180).Point())
		near.Roads = append(near.Roads, plan.Road{ID: id, Line: geom.Line{middle, end}, Class: classes[i%2], Width: 20, Pavement: 3, Lanes: 4})
	}
	result, err := furniture.Stage.Call(params.Furniture{Extent: geom.Tile{}.Rect(), Furniture: wanted}, stage.Value("plan", near))
	if err != nil {
		t.Fatal(err)
	}
	byKind := map[string][]plan.Prop{}
	if result.Outputs["plan"] != nil {
		for _, prop := range stage.Decode[plan.Plan](stage.Raw("plan", result.Outputs["plan"])).Props {
			byKind[prop.Kind] = append(byKind[prop.Kind], prop)
		}
	}
	return byKind
}

var usual = spec.Furniture{Lamps: "all", LampSpacing: 36, Signals: true}

func TestFourLightsFaceTheTrafficFromItsRight(t *testing.T) {
	signals := crossroads(t, [2]string{"main", "main"}, usual)["signal"]
	if len(signals) != 4 {
		t.Fatalf("the junction has %d lights", len(signals))
	}
	for _, signal := range signals {
		offset, facing := signal.At.Sub(middle).Vec(), geom.Heading(signal.Heading)
		if along, aside := offset.Dot(facing), offset.Dot(facing.Left()); along < 10 || along > 20 || aside < 7 || aside > 8 {
			t.Errorf("%s stands %.1f m along the way that it faces, and %.1f m to the driver's right", signal.ID, along, aside)
		}
	}
	if got := crossroads(t, [2]string{"main", "street"}, usual)["signal"]; got != nil {
		t.Errorf("a side street has lights: %v", got)
	}
}

func TestLampsStandOnThePavementsThatTheSpecNames(t *testing.T) {
	for lamps, want := range map[string]int{"all": 2*10 + 2*5, "main": 2 * 10, "none": 0} {
		got := crossroads(t, [2]string{"main", "street"}, spec.Furniture{Lamps: lamps, LampSpacing: 36})["lamp"]
		if len(got) != want {
			t.Errorf("%s: %d lamps, want %d", lamps, len(got), want)
		}
		for _, lamp := range got {
			if offset := lamp.At.Sub(middle).Vec(); math.Abs(offset.Dot(geom.Heading(lamp.Heading))+7.45) > 0.01 {
				t.Errorf("%s at %v does not reach over the road from behind the kerb", lamp.ID, offset)
			}
		}
	}
}

func TestALampStepsAsideForATree(t *testing.T) {
	before := crossroads(t, [2]string{"main", "main"}, usual)["lamp"]
	after := crossroads(t, [2]string{"main", "main"}, usual, plan.Tree{At: before[3].At})["lamp"]
	if len(after) != len(before) || slices.ContainsFunc(after, func(lamp plan.Prop) bool { return lamp.At.Dist(before[3].At) < 2 }) {
		t.Errorf("%d of %d lamps are left, or one stands in the tree", len(after), len(before))
	}
}
