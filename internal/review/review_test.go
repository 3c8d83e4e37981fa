package review

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/snapshot"
)

func house(id string, x float64, floors int) plan.Building {
	return plan.Building{ID: id, Floors: floors, Outline: geom.Rect{Min: geom.At(x, 0), Max: geom.At(x+10, 8)}.Region()}
}

func cityOf(buildings ...plan.Building) *snapshot.Snapshot {
	s, p := &snapshot.Snapshot{Name: "test", KeepAll: true, Spec: map[string]string{}}, plan.Plan{Buildings: buildings}
	for tile := range p.ByTile() {
		s.Add("buildings", tile.String(), snapshot.DescribePlan(tile.String(), p.Owned(tile))["buildings"])
	}
	return s
}

func TestHowAFeatureChanged(t *testing.T) {
	wider, painted := house("a", 506, 4), house("a", 506, 4)
	wider.Outline[0][0][1].X += 2000
	deeper := house("a", 506, 4)
	painted.WallColor, deeper.Footing = "#ff0000", -2
	for want, after := range map[string]plan.Building{
		"floors 4 → 9":                  house("a", 506, 9),
		"moved 2 m":                     house("a", 508, 4), // into the next tile
		"reshaped, area 80.0 → 88.0 m²": wider,
		"color unset → #ff0000":         painted,
		"other details, such as the foundation or the shape of a part": deeper,
	} {
		d := Compare("A", "B", cityOf(house("a", 506, 4), house("b", 0, 1)), cityOf(after, house("b", 0, 1)), nil)
		if len(d.Features) != 1 || d.Features[0].Kind != Changed || !slices.Equal(d.Features[0].How, []string{want}) {
			t.Errorf("want %q, got %+v", want, d.Features)
		}
	}
}

func TestALayerKeptByTileNamesItsTiles(t *testing.T) {
	folded := cityOf(house("a", 0, 4), house("b", 600, 4))
	folded.Sections["buildings"].Folded = true
	d := Compare("A", "B", folded, cityOf(house("a", 0, 4), house("b", 600, 5)), nil)
	if !d.Differs() || !slices.Equal(d.Tiles, []TileChange{{"buildings", "1_0", 1, 1}}) || !strings.Contains(d.Text(), "[768, 256]") {
		t.Errorf("got %+v in\n%s", d.Tiles, d.Text())
	}
}

func TestMarkdownFitsACommentForAnyDiff(t *testing.T) {
	long := strings.Repeat("<ş@|", 300)
	var buildings []plan.Building
	for i := range 1500 {
		building := house(fmt.Sprint(i, long), float64(i), 1)
		building.District = fmt.Sprint(i%500, long)
		buildings = append(buildings, building)
	}
	after := cityOf(buildings...)
	for i := range 500 {
		after.Spec[fmt.Sprint(i, long)] = long
	}
	text := Compare(long, long, cityOf(house("a", 0, 1)), after, nil).Markdown()
	if len(text) > CommentLimit || !strings.Contains(text, "1,500 added") || !strings.Contains(text, "#### Totals") {
		t.Errorf("%d bytes, starting %.300s", len(text), text)
	}
}

func TestNamesStayPlainTextInMarkdown(t *testing.T) {
	for name, want := range map[string]string{
		"![x](//e) *a* `b`": "\\!\\[x\\](//e) \\*a\\* \\`b\\`",
		"<img>|\n# @all":    `&lt;img&gt;\|\\n\#&#8288; @&#8288;all`,
		"https://www.e":     "https:&#8288;//www&#8288;.e",
	} {
		if got := plain(name); got != want {
			t.Errorf("%q is written as %s, want %s", name, got, want)
		}
	}
}
