package sources

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

func (x *extract) build(t *testing.T) imported {
	t.Helper()
	return mustImport(t, atHome(spec.Source{}), x.xml())
}

func TestAVillageFromXMLAndJSON(t *testing.T) {
	out := village().build(t)
	out.wantWarnings(t)
	wantEqual(t, "ids", out.ids(plan.Buildings), []string{"s/relation/5", "s/way/1"})
	wantEqual(t, "areas", out.areas(plan.Buildings), []int{800, 200})
	school, house := out.Buildings[0], out.Buildings[1]
	wantEqual(t, "buildings", []any{school.Use, school.Floors, house.Height, house.Roof, house.RoofColor, house.WallColor, house.Name}, "[civic 3 12 gable #aa0000 #f5f5dc Köşk]")
	wantEqual(t, "roads, clipped and cut at the junction", each(out.Roads, func(r plan.Road) any { return math.Round(r.Line.Length()) }), []int{120, 80, 50})
	wantNear(t, "the sea", out.Water[0].Area.Area(), 200*40, 5)
	wantEqual(t, "green", []any{out.Places[0].Kind, out.Trees[0].Kind, out.Trees[0].Height}, "[park pine 14]")
	wantEqual(t, "credit", stage.Decode[[]string](stage.Raw("", out.Outputs[params.ImportAttribution])), []string{osmCredit})
	if other := mustImport(t, atHome(spec.Source{}), village().json()); !reflect.DeepEqual(other.Outputs, out.Outputs) {
		t.Errorf("JSON gives %+v", other.Plan)
	}
	wantEqual(t, "one layer", mustImport(t, atHome(spec.Source{As: "roads"}), village().xml()).Len(), 3)
}

func TestPartsGoToTheirBuilding(t *testing.T) {
	x := &extract{}
	x.way("building=church height=10", box(0, 0, 30, 10)...)
	x.way("building:part=yes height=40 min_height=10 roof:shape=pyramidal roof:height=8", box(0, 0, 10, 10)...)
	x.way("building:part=yes building:levels=3 building:min_level=2", box(50, 0, 10, 10)...)
	x.way("building=yes location=underground", box(70, 0, 10, 10)...)
	out := x.build(t)
	wantEqual(t, "the whole outline stays", out.areas(plan.Buildings), []int{300, 100})
	tower := out.Buildings[0].Parts[0]
	wantEqual(t, "the tower", []any{tower.MinHeight, tower.Height, tower.Roof, tower.RoofHeight}, "[10 40 pyramid 8]")
	wantEqual(t, "a part on its own", out.Buildings[1].MinHeight, 6)
}

func TestABuildingIsWholeOrSkipped(t *testing.T) {
	x := &extract{reach: 100}
	x.way("building=yes", box(90, 0, 30, 10)...)
	x.way("building=yes", 0, 0, 10, 0, 10, 10, absent, 0, 0, 10, 0, 0)
	x.way("building=yes", 20, 0, 30, 0, 30, 10)
	x.multipolygon("building=yes", x.way("", box(-50, 0, 30, 30)...), 99)
	x.way("leisure=park", box(50, 50, 100, 100)...)
	out := x.build(t)
	wantEqual(t, "buildings", out.areas(plan.Buildings), []int{300})
	wantNear(t, "the park", out.Places[0].Area.Area(), 2500, 2)
	out.wantWarnings(t, "missing-nodes s/relation/5 3")
}

func TestRoadsByTheirTags(t *testing.T) {
	for tags, want := range map[string]string{
		"highway=residential":                      "street 8.5 m, 2 lanes",
		"highway=primary lanes=4":                  "main 18 m, 4 lanes",
		"highway=primary width=8 sidewalk=no":      "main 9 m, 2 lanes",
		"highway=motorway bridge=viaduct":          "main 8.5 m, 2 lanes oneway bridge",
		"highway=service tunnel=yes oneway=-1":     "lane 4 m, 1 lanes oneway tunnel backward",
		"highway=steps bridge=no":                  "path 2 m, 0 lanes",
		"highway=tertiary junction=roundabout":     "street 7.5 m, 1 lanes oneway",
		"highway=residential lanes=4 width=16'5\"": "street 8.004 m, 2 lanes",
	} {
		x := &extract{}
		x.way(strings.ReplaceAll(tags, "'", "&apos;"), 0, 0, 50, 0)
		x.way("highway=footway footway=sidewalk", 0, 5, 50, 5)
		x.way("highway=proposed", 0, 25, 50, 25)
		wantEqual(t, tags, each(x.build(t).Roads, func(r plan.Road) string {
			text := fmt.Sprintf("%s %.4g m, %d lanes", r.Class, r.Width, r.Lanes)
			for i, set := range []bool{r.OneWay, r.Bridge, r.Tunnel, r.Line[0].X > r.Line[1].X} {
				if set {
					text += []string{" oneway", " bridge", " tunnel", " backward"}[i]
				}
			}
			return text
		}), []string{want})
	}
}

func TestTheSeaLiesRightOfItsCoastlines(t *testing.T) {
	for name, c := range map[string]struct {
		coasts [][]float64
		area   float64
		wet    geom.Point
	}{
		"northward":       {[][]float64{{20, -150, 20, 150}}, 80 * 200, geom.At(50, 0)},
		"southward":       {[][]float64{{20, 150, 20, -150}}, 120 * 200, geom.At(0, 0)},
		"in two ways":     {[][]float64{{20, 0, 150, 0}, {20, 150, 20, 0}}, 200*200 - 80*100, geom.At(0, 0)},
		"cut by the edge": {[][]float64{{absent, 0, 20, -70, 20, 80, absent, 1}}, 80 * 200, geom.At(50, 95)},
		"with a gap":      {[][]float64{{20, -150, 20, -5}, {20, 5, 20, 150}}, 80 * 200, geom.At(50, 0)},
		"an island":       {[][]float64{box(-20, -20, 40, 40)}, 200*200 - 40*40, geom.At(50, 0)},
		"a strait":        {[][]float64{{-30, -150, -30, 150}, {30, 150, 30, -150}, box(-5, -5, 10, 10)}, 60*200 - 100, geom.At(20, 0)},
	} {
		x := &extract{reach: 100}
		for _, coast := range c.coasts {
			x.way("natural=coastline", coast...)
		}
		sea := x.build(t).Water[0].Area
		if wantNear(t, name, sea.Area(), c.area, 6); !sea.Contains(c.wet) {
			t.Errorf("%s: %v is dry", name, c.wet)
		}
	}
}

func TestAFaultyCoastlineNeverFloodsTheTown(t *testing.T) {
	for name, c := range map[string]struct {
		coasts  [][]float64
		sea     float64
		warning string
	}{
		"drawn backward":   {[][]float64{{1500, -400, -1500, -400}}, 2000 * 600, "reversed-coastline"},
		"only an islet":    {[][]float64{box(0, -800, 40, 40)}, 0, "missing-coastline"},
		"a way is missing": {[][]float64{{-1500, -100, -350, -100}, {350, -100, 1500, -100}}, 2000 * 900, "open-coastline"},
	} {
		x := &extract{reach: 1000}
		for _, coast := range c.coasts {
			x.way("natural=coastline", coast...)
		}
		for i := range 12 {
			x.way("building=yes", box(float64(20*i-120), -50, 10, 10)...)
		}
		out := x.build(t)
		wantNear(t, name, append(out.areas(plan.Waters), 0)[0], c.sea, 500)
		out.wantWarnings(t, c.warning)
	}
}

func TestWaterAndLandUseNeverOverlapTheirOwnKind(t *testing.T) {
	x := &extract{reach: 100}
	x.way("natural=water", box(-100, -20, 100, 40)...)
	x.way("waterway=river width=10", -150, 0, 150, 0)
	x.way("waterway=river tunnel=culvert", -150, 50, 150, 50)
	x.way("landuse=residential", box(0, 30, 60, 60)...)
	x.way("leisure=pitch", box(10, 40, 20, 20)...)
	x.way("natural=tree_row", -80, 30, 0, 30)
	x.mark("natural=tree", -50, 0)
	out := x.build(t)
	for i, want := range []float64{4000, 1000, 3200, 400} {
		wantNear(t, "area", append(out.areas(plan.Waters), out.areas(plan.Places)...)[i], want, 4)
	}
	wantEqual(t, "waters and trees", []int{len(out.Water), len(out.Trees)}, []int{2, 10})
}

func TestEditorsAndOverpassFiles(t *testing.T) {
	const corners = `<nd lat="41" lon="29"/><nd lat="41" lon="29.0001"/><nd lat="41.0001" lon="29.0001"/><nd lat="41" lon="29"/>`
	way := func(attributes, height string) string {
		return `<way ` + attributes + `>` + corners + `<tag k="building" v="yes"/><tag k="height" v="` + height + `"/></way>`
	}
	out := mustImport(t, atHome(spec.Source{}), "<osm>"+way(`id="-1" version="1"`, "5")+way(`id="-1" version="2"`, "6")+way(`id="2" action="delete"`, "7")+"</osm>")
	wantEqual(t, "the newest that is not deleted", fmt.Sprint(out.ids(plan.Buildings), heights(out)), "[s/way/-1] [6/0]")
	wantRefusal(t, atHome(spec.Source{}), "<osm>"+way(`id="1"`, "5")+"<remark>runtime error: Query timed out</remark></osm>", "damaged-file", "timed out")
	latin := strings.NewReplacer("UTF-8", "ISO-8859-9", "öş", "\xf6\xfe").Replace(village().xml())
	wantEqual(t, "a declared encoding", mustImport(t, atHome(spec.Source{}), latin).Buildings[1].Name, "Köşk")
}

func TestAnExtractThatDroppedWaysSaysSo(t *testing.T) {
	x := &extract{reach: 100}
	for i := range 10 {
		x.way("highway=residential", 0, float64(9*i), 90, float64(9*i), absent, float64(i))
	}
	x.build(t).wantWarnings(t)
	for i := range 20 { // what is left of a coastline
		x.node(geom.Vec{X: float64(5 * i), Y: -50})
	}
	x.build(t).wantWarnings(t, "lost-ways")
}

func TestWoodsArePlantedClearOfWhatStandsInThem(t *testing.T) {
	x := &extract{reach: 150}
	x.way("natural=wood", box(-120, -120, 240, 240)...)
	x.way("building=yes", box(20, 20, 60, 60)...)
	x.way("natural=water", box(-80, 20, 60, 60)...)
	x.way("highway=primary", -150, -50, 150, -50)
	p := atHome(spec.Source{})
	wantEqual(t, "trees at a density of 0", len(mustImport(t, p, x.xml()).Trees), 0)
	p.Woods = 1
	out := mustImport(t, p, x.xml())
	wantNear(t, "trees", float64(len(out.Trees)), (240*240-2*63*63-240*14.5)/144, 20)
	for _, tree := range out.Trees {
		if !out.Places[0].Area.Contains(tree.At) || out.Buildings[0].Outline.Contains(tree.At) || out.Water[0].Area.Contains(tree.At) ||
			out.Roads[0].Line.Dist(tree.At.Vec()) < out.Roads[0].Width/2 {
			t.Errorf("a tree stands at %v", tree.At)
		}
	}
}

func TestAHeapOfPlacesSharesOutItsGround(t *testing.T) {
	x := &extract{reach: 200}
	const count = 3 * fewShapes
	var shapes geom.Region
	for i := range count {
		at := float64(2 * i) // a step of 1 m would leave corners that count as slivers
		x.way("leisure=park", box(at, at, 100, 100)...)
		shapes = append(shapes, geom.Rect{Min: geom.At(at, at), Max: geom.At(at+100, at+100)}.Region()...)
	}
	const want = 100*100 + (count-1)*(100*100-98*98)
	total := 0.0
	for _, place := range x.build(t).Places {
		total += place.Area.Area()
	}
	wantNear(t, "the places' area", total, want, 10)
	wantNear(t, "the united area", unite(shapes).Area(), want, 0.01)
}
