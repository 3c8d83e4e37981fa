package sources

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// The pieces of a drawing are written as codes and values with spaces between. A ~ stands for a space within a value.

func part(name string, records ...string) string {
	return "0 SECTION 2 " + name + " " + strings.Join(records, " ") + " 0 ENDSEC "
}

func drawing(sections ...string) string {
	return strings.NewReplacer("~", " ").Replace(strings.Join(strings.Fields(strings.Join(sections, " ")+" 0 EOF"), "\n") + "\n")
}

func outline(tags string, corners []float64) string {
	text := "0 LWPOLYLINE " + tags + " 70 1"
	for xy := range slices.Chunk(corners[:len(corners)-2], 2) {
		text += fmt.Sprintf(" 10 %v 20 %v", xy[0], xy[1])
	}
	return text
}

func lines(corners ...float64) (text string) {
	for i := 2; i < len(corners); i += 2 {
		text += fmt.Sprintf(" 0 LINE 10 %v 20 %v 11 %v 21 %v", corners[i-2], corners[i-1], corners[i], corners[i+1])
	}
	return text
}

func caption(text string, x, y float64) string {
	return fmt.Sprintf("0 TEXT 8 Notes 10 %v 20 %v 1 %s", x, y, text)
}

// site has one of each way to draw a building.
func site() string {
	return drawing(
		part("BLOCKS", "0 BLOCK 2 Hut 10 0 20 0", outline("5 B", box(0, 0, 6, 4)), "0 ENDBLK"),
		part("ENTITIES", outline("5 A1 39 12", box(0, 0, 20, 10)), caption("3~KAT", 5, 5), "0 CIRCLE 5 A2 10 50 20 0 40 10",
			"0 INSERT 5 A3 2 HUT 10 100 20 0 41 -2 50 90", lines(0, 50, 20, 50), "0 ARC 10 10 20 50 40 10 50 0 51 180",
			"0 HATCH 5 A4 91 1 92 2 72 1 73 1 93 3 10 0 20 100 42 0 10 20 20 100 42 0 10 0 20 110 42 0 75 0",
			"0 SPLINE 5 A5 70 1 71 3 11 60 21 50 11 50 21 60 11 40 21 50 11 50 21 40",
			"0 3DFACE 5 A6 10 0 20 150 30 0 11 10 21 150 31 0 12 10 22 160 32 7 13 0 23 160 33 7"))
}

func local(t *testing.T, source spec.Source, entities ...string) imported {
	t.Helper()
	source.CRS = spec.LocalCRS
	return mustImport(t, request(source), drawing(part("ENTITIES", entities...)))
}

func TestEachWayToDrawABuilding(t *testing.T) {
	out := mustImport(t, request(spec.Source{}), site())
	out.wantWarnings(t, "no-crs")
	wantEqual(t, "ids", out.ids(plan.Buildings), "[s/10_55 s/A1 s/A2 s/A3/B s/A4 s/A5 s/A6]")
	wantEqual(t, "heights", heights(out), "[0/0 12/3 0/0 0/0 0/0 0/0 7/0]")
	// A closed cubic spline through four points of a circle encloses 3.05 r².
	for i, want := range []float64{50 * math.Pi, 200, 100 * math.Pi, 48, 100, 305, 100} {
		wantNear(t, out.Buildings[i].ID, out.Buildings[i].Outline.Area(), want, want*0.003)
	}
	wantEqual(t, "the mirrored block", out.Buildings[3].Outline.Bounds(), geom.Rect{Min: geom.At(96, -12), Max: geom.At(100, 0)})
}

func TestLooseLinesCloseIntoHouses(t *testing.T) {
	out := local(t, spec.Source{}, lines(0, 0, 10, 0, 20, 0, 20, 10), lines(0, 0.005, 0, 10, 10, 10, 20, 10), lines(10, 10, 10, 0), lines(20, 0, 10, 0), lines(20, 10, 40, 30))
	wantEqual(t, "two that share a wall", out.areas(plan.Buildings), []int{100, 100})
	out = local(t, spec.Source{}, lines(box(0, 0, 30, 10)...), lines(10, 0, 10, 10))
	wantEqual(t, "a wall that ends on others", out.areas(plan.Buildings), []int{200, 100})
	out = local(t, spec.Source{}, lines(box(0, 0, 10, 10)...), lines(box(10, 2, 10, 5)...), lines(2, 10, 2, 14, 8, 14, 8, 10.004))
	wantEqual(t, "a wall along another, and a porch", out.areas(plan.Buildings), []int{50, 24, 100})
}

func TestOutlinesWithinOutlines(t *testing.T) {
	block := outline("5 A", box(0, 0, 30, 30))
	wantEqual(t, "a courtyard", local(t, spec.Source{}, block, outline("5 B", box(10, 10, 10, 10))).areas(plan.Buildings), []int{800})
	wantEqual(t, "a tower", local(t, spec.Source{}, block, outline("5 B 39 40", box(10, 10, 10, 10))).areas(plan.Buildings), []int{900, 100})
	many := []string{outline("5 F", box(-10, -10, 300, 40))}
	for i := range 13 {
		many = append(many, outline("", box(float64(20*i), 0, 10, 10)))
	}
	out := local(t, spec.Source{}, many...)
	wantEqual(t, "within a frame", len(out.Buildings), 13)
	out.wantWarnings(t, "drawing-frame s/F 1")
}

func TestLabelsGiveHeights(t *testing.T) {
	house := outline("5 A", box(0, 0, 10, 10))
	for text, want := range map[string]string{"h=12,5": "12.5/0", "9.5~m": "9.5/0", "4~floors": "0/4", "G+2": "0/3", "Z+4": "0/5", "Library": "0/0", "15": "15/0"} {
		wantEqual(t, text, heights(local(t, spec.Source{}, house, caption(text, 5, 5), caption("h=99", 15, 5))), []string{want})
	}
	local(t, spec.Source{}, house, caption("15", 5, 5)).wantWarnings(t, "guessed-height s/A 1")
	wantEqual(t, "as floors", heights(local(t, spec.Source{Floors: "label"}, house, caption("15", 5, 5))), "[0/15]")
	out := local(t, spec.Source{}, house, `0 MTEXT 10 5 20 5 1 {\fArial|b1;K\U+00F6\U+015Fk}\P2~kat`)
	wantEqual(t, "formatted", fmt.Sprint(out.Buildings[0].Name, heights(out)), "Köşk[0/2]")
}

func TestLayersInACodePage(t *testing.T) {
	text := drawing(part("HEADER", "9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_1254"),
		part("ENTITIES", outline("8 B\xddNA", box(0, 0, 10, 10)), outline("8 PARSEL", box(-5, -5, 20, 20))))
	wantEqual(t, "picked", mustImport(t, request(spec.Source{Layers: []string{"bina"}}), text).areas(plan.Buildings), []int{100})
	wantEqual(t, "parcels", mustImport(t, request(spec.Source{Layers: []string{"par*"}, As: "parcels"}), text).areas(plan.Parcels), []int{400})
	wantRefusal(t, request(spec.Source{Layers: []string{"BINAS"}}), text, "unknown-layer", "BİNA")
}

func TestUnitsOfADrawing(t *testing.T) {
	for _, c := range []struct {
		header int
		stated string
		side   float64
	}{{4, "", 10_000}, {1, "", 10}, {0, "", 10}, {0, "", 10_000}, {6, "", 10_000}, {0, "cm", 1000}, {2, "", 10 / 0.3048}} {
		text := drawing(part("HEADER", fmt.Sprint("9 $INSUNITS 70 ", c.header)), part("ENTITIES", outline(fmt.Sprint("39 ", c.side), box(0, 0, c.side, c.side))))
		out := mustImport(t, request(spec.Source{Units: c.stated}), text)
		wantEqual(t, fmt.Sprint(c), fmt.Sprint(out.areas(plan.Buildings), heights(out)), "[100] [10/0]")
	}
}

func TestGeodataPlacesADrawing(t *testing.T) {
	// The drawing's point (1, 2) is home, its units are 2 m, and its x runs to the grid's north.
	geodata := `0 GEODATA 90 2 70 1 10 1 20 2 11 500000 21 4540573.291 40 2 41 2 12 1 22 0 301 +proj=tmerc~+lon_0=29~+x_0=500000`
	out := mustImport(t, atHome(spec.Source{}), drawing(part("ENTITIES", outline("39 5", box(1, 2, 10, 5))), part("OBJECTS", geodata)))
	bounds := out.Buildings[0].Outline.Bounds()
	wantNear(t, "corners", bounds.Min.Dist(geom.At(-10, 0))+bounds.Max.Dist(geom.At(0, 20)), 0, 0.01)
	wantEqual(t, "height", heights(out), "[10/0]")
	out.wantWarnings(t)
}

func TestBlocksCannotUnfoldWithoutEnd(t *testing.T) {
	house := outline("", box(0, 0, 9, 9))
	looped := drawing(part("BLOCKS", "0 BLOCK 2 A", house, "0 INSERT 5 C 2 A"), part("ENTITIES", "0 INSERT 2 A"))
	mustImport(t, request(spec.Source{CRS: spec.LocalCRS}), looped).wantWarnings(t, "bad-block s/C 1")
	vast := drawing(part("BLOCKS", "0 BLOCK 2 A", house), part("ENTITIES", "0 INSERT 2 A 70 30000 71 30000"))
	wantRefusal(t, request(spec.Source{}), vast, "drawing-limit", "unfold")
}

func TestAReferenceToAnotherDrawingIsCounted(t *testing.T) {
	text := drawing(part("BLOCKS", "0 BLOCK 2 A 70 36 1 site.dwg"), part("ENTITIES", "0 INSERT 5 C 2 A", outline("", box(0, 0, 9, 9))))
	mustImport(t, request(spec.Source{CRS: spec.LocalCRS}), text).wantWarnings(t, "external-block s/C 1")
}
