package buildings

import (
	"fmt"
	"math"
	"reflect"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/skeleton"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// estate fills the tile with copies of a draft.
func estate(draft plan.Building, width, depth float64) (drafts []plan.Building) {
	for x := -90.0; x+width < 400; x += width + 2 {
		for y := 0.0; y+depth < 400; y += depth + 2 {
			draft.ID, draft.Outline = fmt.Sprint(x, "/", y), lot(x, y, x+width, y+depth)
			drafts = append(drafts, draft)
		}
	}
	return drafts
}

func TestTowersTakeTheirShapesByWeightAndLowOnesNone(t *testing.T) {
	shares, towers := map[string]float64{}, 0.0
	for _, b := range newSite(spec.DetailBlock, estate(plan.Building{Use: "office", FloorRange: [2]int{8, 36}}, 26, 16)...).design(t) {
		if b.Height > 55 {
			shares[b.Massing]++
			towers++
		} else if b.Massing != "" && b.Massing != "setback" || b.Floors < 8 {
			t.Errorf("%d floors are shaped as %q", b.Floors, b.Massing)
		}
	}
	for massing, share := range map[string]float64{"steps": 0.5, "tiers": 0.3, "v": 0.2} {
		if math.Abs(shares[massing]/towers-share) > 0.08 {
			t.Errorf("%g of %g towers are %s, want a share of %g", shares[massing], towers, massing, share)
		}
	}
}

func TestTheThreeLevelsShowTheSameBuildings(t *testing.T) {
	drafts := estate(plan.Building{Use: "apartments"}, 40, 30)
	want := newSite(spec.DetailTextured, drafts...).design(t)
	for _, detail := range details {
		for i, b := range newSite(detail, drafts...).design(t) {
			if b.Detail = spec.DetailTextured; !reflect.DeepEqual(b, want[i]) {
				t.Fatalf("%s gives %+v, want %+v", detail, b, want[i])
			}
		}
	}
}

func TestStatedHeightsAndFloorsAreKept(t *testing.T) {
	for _, stated := range []plan.Building{{Height: 2.2}, {Height: 31.7}, {Floors: 7}, {Height: 9, Floors: 3}, {Height: 40, Floors: 1, Roof: plan.RoofDome}} {
		stated.ID, stated.Outline, stated.Imported = "b", lot(0, 0, 14, 11), true
		b := newSite(spec.DetailTextured, stated).design(t)[0]
		if stated.Height > 0 && b.Height != stated.Height || stated.Floors > 0 && b.Floors != stated.Floors || b.RoofHeight >= b.Height {
			t.Errorf("%+v became %+v", stated, b)
		}
	}
}

func TestAPartDoesNotHideTheRestOfItsBuilding(t *testing.T) {
	finished, s := newSite(spec.DetailTextured, plan.Building{
		ID: "b", Outline: lot(0, 0, 30, 10), Floors: 2, Roof: plan.RoofFlat, Imported: true, Parts: []plan.Part{{Outline: lot(0, 0, 8, 10), Height: 30}},
	}).build(t)
	tower, _ := s.look(geom.Vec3{X: 100.9, Y: 101, Z: 99}, down)
	rest, _ := s.look(geom.Vec3{X: 129, Y: 101, Z: 99}, down)
	if finished[0].Height != 30 || tower.at.Z != 30 || rest.at.Z < 5 || rest.at.Z > 9 {
		t.Errorf("the building is %g m high, with roofs at %g and %g", finished[0].Height, tower.at.Z, rest.at.Z)
	}
}

func TestRaisingAWeightChangesOnlyWhatItWins(t *testing.T) {
	const count = 3000
	won := 0
	for i := range count {
		id := fmt.Sprint(i)
		before, after := draw(1, "style", id, spec.StyleMix{"a": 2, "b": 1}), draw(1, "style", id, spec.StyleMix{"a": 2, "b": 1, "c": 1})
		if after == "c" {
			won++
		} else if after != before {
			t.Fatalf("%s went from %s to %s", id, before, after)
		}
	}
	if math.Abs(float64(won)/count-0.25) > 0.03 {
		t.Errorf("a quarter of the weight won %d of %d", won, count)
	}
}

func TestEveryEditChangesTheMesh(t *testing.T) {
	draft := plan.Building{ID: "b", Outline: lot(0, 0, 30, 18), Floors: 6, Style: "masonry", Use: "apartments", Roof: plan.RoofHip, Imported: true}
	built := func(edit spec.Edit) (plan.Building, string) {
		s := newSite(spec.DetailTextured, draft)
		s.Edits = map[string]spec.Edit{"b": edit}
		finished := s.design(t)
		return finished[0], string(s.mesh(t, finished).Outputs["mesh.data"])
	}
	plain, plainMesh := built(spec.Edit{})
	otherVariant := map[bool]string{true: "stucco", false: "brick"}[plain.Variant == "brick"]
	for name, edit := range map[string]spec.Edit{
		"floors": {Floors: 2}, "height": {Height: 40}, "style": {Style: "glass"}, "variant": {Variant: otherVariant},
		"massing": {Massing: "steps"}, "roof": {Roof: plan.RoofGable}, "roofHeight": {RoofHeight: 8}, "minHeight": {MinHeight: new(4.0)},
		"base": {Base: new(2.0)}, "front": {Front: new(90.0)}, "door": {Door: &spec.Point{Local: geom.At(101, 90)}}, "seed": {Seed: 1},
		"detail": {Detail: spec.DetailBlock}, "color": {Color: "#806040"}, "roofColor": {RoofColor: "#406080"},
	} {
		if b, data := built(edit); data == plainMesh || reflect.DeepEqual(b, plain) {
			t.Errorf("%s changes nothing", name)
		}
	}
	if b, _ := built(spec.Edit{Front: new(90.0)}); b.Door.X != 130*geom.Metre {
		t.Errorf("with the front to the east, the door is at %v", b.Door)
	}
}

func TestAnEditsColourWinsOverThatOfAPart(t *testing.T) {
	s := newSite(spec.DetailBlock, plan.Building{
		ID: "b", Outline: lot(0, 0, 30, 10), Floors: 2, Imported: true, Parts: []plan.Part{{Outline: lot(0, 0, 8, 10), Height: 30, WallColor: "#000000"}},
	})
	s.Edits = map[string]spec.Edit{"b": {Color: "#ff0000"}}
	if parts := s.design(t)[0].Parts; len(parts) != 2 || parts[0].WallColor != "#ff0000" || parts[1].WallColor != "#ff0000" {
		t.Errorf("%+v", parts)
	}
}

func TestAnOutlineThatNoRoofFitsGetsAFlatOneAndAWarning(t *testing.T) {
	cog := make(geom.Ring, skeleton.MaxCorners+2)
	for i := range cog {
		cog[i] = geom.Polar(2 * math.Pi * float64(i) / float64(len(cog))).Scale(float64(90 + 2*(i%2))).Add(geom.Vec{X: 250, Y: 250}).Point()
	}
	s := newSite(spec.DetailTextured, plan.Building{ID: "cog", Outline: geom.Region{{cog}}, Floors: 1, Roof: plan.RoofHip})
	result := must(Mesh.Call(params.BuildingMesh{}, append(s.shared(), stage.Value("buildings", plan.Plan{Buildings: s.design(t)}))...))
	if len(result.Warnings) != 1 || result.Warnings[0].Code != "flat-roof" {
		t.Errorf("the warnings are %v", result.Warnings)
	}
	if _, roofed := solidOf(must(stage.OutputMesh(result, "mesh"))).look(geom.Vec3{X: 251, Y: 253, Z: 99}, down); !roofed {
		t.Error("it has no roof")
	}
}

func BenchmarkMesh(b *testing.B) {
	for _, detail := range details {
		s := newSite(detail, estate(plan.Building{Use: "house", FloorRange: [2]int{2, 4}}, 16, 12)...)
		finished := s.design(b)
		b.Run(detail, func(b *testing.B) {
			for b.Loop() {
				b.ReportMetric(float64(len(s.mesh(b, finished).Outputs["mesh.data"])/len(finished)), "bytes/building")
			}
		})
	}
}
