package landmarks

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

func rectangle(west, south, east, north float64) geom.Region {
	return geom.Region{{{geom.At(west, south), geom.At(east, south), geom.At(east, north), geom.At(west, north)}}}
}

// coast is one tile of land, less a strip of sea along its north.
var coast = plan.Site{
	Extent: geom.Rect{Max: geom.At(512, 512)}, Land: rectangle(0, 0, 512, 400),
	Water: []plan.Water{{Area: rectangle(0, 400, 512, 512)}},
}

// slope rises 1 m in 10 to the east.
var slope = relief.Grid{Cell: geom.TileSize, Columns: 2, Rows: 2, Heights: []int32{0, 51_200, 0, 51_200}}

func onCoast(more ...stage.Input) []stage.Input {
	return append(more, stage.Value("site", coast), stage.Value("relief", slope))
}

func block(west, south, east, north, height float64) plan.ModelSize {
	return plan.ModelSize{
		Outline: rectangle(west, south, east, north), Min: geom.Vec3{X: west, Y: south}, Max: geom.Vec3{X: east, Y: north, Z: height},
	}
}

func at(x, y float64) spec.Point { return spec.Point{Local: geom.At(x, y)} }

func road(from, to spec.Point) params.WallRoads {
	return params.WallRoads{Routes: map[string]spec.RoadRoute{"high street": {Through: []spec.Point{from, to}, Lanes: 2, Width: 12}}}
}

func near(a, b, tolerance float64) bool { return math.Abs(a-b) <= tolerance }

func output[T any](t rapid.TB, result stage.Result, name string) T {
	t.Helper()
	value, err := stage.Output[T](result, name)
	if err != nil {
		t.Fatal(err)
	}
	return value
}

// place stands a model that is 10 m wide and 20 m high, and reaches 30 m forward from its origin.
func place(t rapid.TB, p params.Landmarks) (plan.Plan, stage.Result) {
	t.Helper()
	result, err := Place.Call(p, onCoast(stage.Value("size", block(-5, 0, 5, 30, 20)))...)
	if err != nil {
		t.Fatal(err)
	}
	return output[plan.Plan](t, result, "plan"), result
}

func TestALandmarkHasItsPlaceHeadingAndHeight(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		heading, height := rapid.Float64Range(-360, 360).Draw(t, "heading"), rapid.Float64Range(2, 80).Draw(t, "height")
		hall := spec.Landmark{Model: "hall", At: at(250, 200), Heading: heading, Height: height, Variant: 1}
		placed, result := place(t, params.Landmarks{Landmarks: map[string]spec.Landmark{"hall": hall}})
		if len(placed.Buildings) != 1 || len(result.Warnings) > 0 {
			t.Fatalf("%d buildings, warnings %v", len(placed.Buildings), result.Warnings)
		}
		b, scale := placed.Buildings[0], height/20
		east, north := math.Sincos(heading * math.Pi / 180)
		ahead := func(metres float64) geom.Point { return geom.At(250+east*metres*scale, 200+north*metres*scale) }
		if !b.Outline.Contains(ahead(29)) || b.Outline.Contains(ahead(31)) || b.Outline.Contains(ahead(-1)) {
			t.Errorf("it does not face %g°: %v", heading, b.Outline)
		}
		if want := 300 * scale * scale; !near(b.Height, height, 1e-9) || !near(b.Outline.Area(), want, want/100) {
			t.Errorf("%g m high on %g m², want %g on %g", b.Height, b.Outline.Area(), height, want)
		}
		if highest := b.Outline.Bounds().Max.Vec().X / 10; !near(b.Base, highest, 0.01) {
			t.Errorf("its base is at %g, and the ground under it reaches %g", b.Base, highest)
		}
	})
}

func TestAMisplacedLandmarkGivesOneWarning(t *testing.T) {
	for _, c := range []struct {
		at   spec.Point
		code string
		area float64
	}{
		{at(-50, 100), "landmark-off-map", 0},
		{at(100, 450), "landmark-off-land", 0},
		{at(100, 390), "landmark-off-land", 100},
		{at(100, 40), "landmark-on-road", 300},
	} {
		placed, result := place(t, params.Landmarks{
			Landmarks: map[string]spec.Landmark{"hall": {Model: "hall", At: c.at, Variant: 1}}, Roads: road(at(0, 50), at(500, 50)),
		})
		area := 0.0
		for _, b := range placed.Buildings {
			area += b.Outline.Area()
		}
		if w := result.Warnings; len(w) != 1 || w[0].Code != c.code || w[0].Path != "landmarks.hall.at" || !near(area, c.area, 0.01) {
			t.Errorf("at %v: %g m² and %v, want %g and %s", c.at.Local, area, w, c.area, c.code)
		}
	}
}

func TestAPropStandsOnTheGroundOrFloats(t *testing.T) {
	for north, want := range map[float64]float64{100: 30, 450: 0} {
		placed, result := place(t, params.Landmarks{Props: map[string]spec.Landmark{"boat": {Model: "hall", At: at(300, north), Variant: 1}}})
		stands := output[[]params.ModelStand](t, result, params.ModelStandsPrefix+"0_0")
		if len(placed.Props) != 1 || len(placed.Buildings) > 0 || !near(stands[0].Frame.At.Z, want, 0.001) {
			t.Errorf("at y = %g it stands at %v, want %g m up", north, stands[0].Frame.At, want)
		}
	}
}

func TestGroundThatTwoClaimGoesToTheFirst(t *testing.T) {
	claim := func(id, name string, west float64) stage.Input {
		return stage.Value("plans", plan.Plan{Buildings: []plan.Building{finished(id, name, "hall", rectangle(west, 0, west+10, 10), 0, 5)}})
	}
	result, err := Join.Call(struct{}{}, claim("landmark/a", "a", 0), claim("landmark/b", "b", 6), claim("wall/c/0_0", "c", 15))
	if err != nil {
		t.Fatal(err)
	}
	var areas []float64
	for _, b := range output[plan.Plan](t, result, "outlines").Buildings {
		areas = append(areas, math.Round(b.Outline.Area()))
	}
	if !slices.Equal(areas, []float64{100, 60, 90}) {
		t.Errorf("areas %v", areas)
	}
	if w := diag.List(result.Warnings); len(w) != 1 || w[0].Code != "landmark-overlap" || w[0].Path != "landmarks.b.at" {
		t.Errorf("warnings %v", w)
	}
}
