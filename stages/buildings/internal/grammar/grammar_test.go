package grammar

import (
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cityc/cityc/internal/spec"
)

func compile(t *testing.T, rules string) *Grammar {
	t.Helper()
	style := spec.Style{Bay: 3}
	if err := json.Unmarshal([]byte(rules), &style.Rules); err != nil {
		t.Fatal(err)
	}
	return Compile("test", style)
}

func derive(t rapid.TB, g *Grammar, start Start) []Leaf {
	t.Helper()
	start.Symbol = "Start"
	leaves, err := g.Derive(nil, start)
	if err != nil {
		t.Fatal(err)
	}
	return leaves
}

func sized(width, height float64) Start { return Start{Shape: Shape{Width: width, Height: height}} }

func names(leaves []Leaf) string {
	var words []string
	for _, leaf := range leaves {
		words = append(words, leaf.Terminal)
	}
	return strings.Join(words, " ")
}

func TestThePapersFixedSplitPlacesABalcony(t *testing.T) {
	g := compile(t, `{"Start": [{"columns": [1, 4, 1], "rows": [4, 1], "into": ["wall balcony wall", "wall wall wall"]}]}`)
	leaves := derive(t, g, sized(6, 5))
	if got := names(leaves); got != "wall balcony wall wall wall wall" {
		t.Fatal(got)
	}
	if want := (Shape{X: 1, Y: 1, Width: 4, Height: 4}); leaves[1].Shape != want {
		t.Errorf("the balcony is %+v, want %+v", leaves[1].Shape, want)
	}
}

func TestThePapersRandomSplitKeepsCellsBetweenTheMinimumAndTwiceIt(t *testing.T) {
	g := compile(t, `{"Start": [{"random": {"width": 2, "height": 3}, "into": "window"}]}`)
	widths := map[float64]bool{}
	rapid.Check(t, func(t *rapid.T) {
		start := sized(rapid.Float64Range(2, 60).Draw(t, "width"), rapid.Float64Range(3, 30).Draw(t, "height"))
		start.Wall = rapid.Uint64().Draw(t, "seed")
		leaves := derive(t, g, start)
		for _, leaf := range leaves {
			if leaf.Terminal != "window" || leaf.Width < 2-1e-9 || leaf.Width >= 4 || leaf.Height < 3-1e-9 || leaf.Height >= 6 {
				t.Fatalf("%+v", leaf)
			}
			widths[leaf.Width] = true
		}
		checkTiling(t, start.Shape, leaves)
	})
	if len(widths) < 100 {
		t.Errorf("only %d widths were drawn", len(widths))
	}
}

// checkTiling holds when leaves lie within a shape, do not overlap, and add up to its area.
func checkTiling(t rapid.TB, parent Shape, leaves []Leaf) {
	overlap := func(a, b Shape) float64 {
		return max(0, min(a.X+a.Width, b.X+b.Width)-max(a.X, b.X)) * max(0, min(a.Y+a.Height, b.Y+b.Height)-max(a.Y, b.Y))
	}
	area := 0.0
	for i, leaf := range leaves {
		if area += leaf.Width * leaf.Height; overlap(leaf.Shape, parent) < leaf.Width*leaf.Height-1e-9 {
			t.Fatalf("%+v leaves its parent", leaf)
		}
		for _, other := range leaves[:i] {
			if overlap(leaf.Shape, other.Shape) > 1e-9 {
				t.Fatalf("%+v overlaps %+v", leaf, other)
			}
		}
	}
	if math.Abs(area-parent.Width*parent.Height) > 1e-7 {
		t.Fatalf("the leaves cover %g of %g m²", area, parent.Width*parent.Height)
	}
}

func anySplit(t *rapid.T, into string) spec.FacadeRule {
	cell := &spec.SplitCell{Width: rapid.Float64Range(1.5, 6).Draw(t, "cell width"), Height: float64(rapid.SampledFrom([]int{0, 2, 3}).Draw(t, "cell height"))}
	sizes := func() []spec.CellSize {
		choices := []spec.CellSize{{Share: 1}, {Share: 2.5}, {Metres: 0.37}, {Metres: 1.21}}
		return append(rapid.SliceOfN(rapid.SampledFrom(choices), 0, 2).Draw(t, "sizes"), spec.CellSize{Share: 1})
	}
	rule := spec.FacadeRule{Into: spec.Words{into}}
	switch rapid.IntRange(0, 2).Draw(t, "kind") {
	case 0:
		rule.Repeat = cell
	case 1:
		rule.Random = cell
	default:
		rule.Columns, rule.Rows = sizes(), sizes()
	}
	return rule
}

func TestNestedSplitsTileTheirParent(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := Compile("test", spec.Style{Rules: map[string][]spec.FacadeRule{
			"Start": {anySplit(t, "A")}, "A": {anySplit(t, "B"), anySplit(t, "window")}, "B": {anySplit(t, "door")},
		}})
		// These sizes leave no cell under a millimetre, which would be dropped.
		start := sized(float64(rapid.IntRange(1, 14).Draw(t, "width"))+0.9137, float64(rapid.IntRange(1, 5).Draw(t, "height"))+0.9137)
		start.X, start.Y, start.Wall = 7, 3, rapid.Uint64().Draw(t, "seed")
		checkTiling(t, start.Shape, derive(t, g, start))
	})
}

func TestWeightsHold(t *testing.T) {
	const draws = 4000
	g := compile(t, `{"Start": [{"weight": 6, "into": "window"}, {"weight": 3, "into": "door"}, {"into": "sash"}]}`)
	counts := map[string]float64{}
	for seed := range uint64(draws) {
		start := sized(1, 1)
		start.Wall = seed
		counts[names(derive(t, g, start))]++
	}
	for name, share := range map[string]float64{"window": 0.6, "door": 0.3, "sash": 0.1} {
		if spread := math.Sqrt(draws * share * (1 - share)); math.Abs(counts[name]-draws*share) > 4*spread {
			t.Errorf("%s was drawn %g times in %d, want a share of %g", name, counts[name], draws, share)
		}
	}
}

func TestRulesAreMatchedByAttributeFloorSizeAndPriority(t *testing.T) {
	g := compile(t, `{
		"Start": [
			{"into": "window", "minWidth": 1, "weight": 1000},
			{"when": {"balconies": true}, "floors": [1, 2], "priority": 1, "set": {"kind": "iron"}, "into": "Balcony"},
			{"when": {"faces": ["yard", "neighbour"]}, "priority": 2, "columns": ["1.5m", 1], "into": "gate wall"}
		],
		"Balcony": [{"when": {"kind": "iron"}, "into": "railing"}, {"when": {"kind": false}, "into": "balcony"}]
	}`)
	balconies := []Attribute{{"balconies", "true"}}
	for i, c := range []struct {
		attributes []Attribute
		floor      int
		width      float64
		want       string
	}{
		{nil, 1, 2, "window"},
		{balconies, 1, 2, "railing"},
		{balconies, 3, 2, "window"},
		{[]Attribute{{"balconies", "true"}, {"faces", "yard"}}, 1, 2, "gate wall"},
		{[]Attribute{{"faces", "yard"}}, 1, 1.4, "window"},
		{nil, 1, 0.9, "wall"},
	} {
		start := sized(c.width, 3)
		start.Attributes, start.Floor = c.attributes, c.floor
		if got := names(derive(t, g, start)); got != c.want {
			t.Errorf("case %d gave %q, want %q", i, got, c.want)
		}
	}
}

func TestChancesAgreeFromFloorToFloor(t *testing.T) {
	g := compile(t, `{"Start": [{"random": {"width": 2}, "into": "Bay"}], "Bay": [{"into": "window"}, {"into": "balcony"}]}`)
	rapid.Check(t, func(t *rapid.T) {
		start := sized(rapid.Float64Range(2, 50).Draw(t, "width"), 3)
		start.Wall = rapid.Uint64().Draw(t, "seed")
		lower := derive(t, g, start)
		start.Floor, start.Y = 1, 3
		if upper := derive(t, g, start); !slices.EqualFunc(lower, upper, func(a, b Leaf) bool { return a.X == b.X && a.Terminal == b.Terminal }) {
			t.Fatalf("%v stands on %v", upper, lower)
		}
	})
}

func TestDepthsAddUpAndLeaveSteps(t *testing.T) {
	leaves := derive(t, compile(t, `{"Start": [{"depth": 0.5, "into": "A"}], "A": [{"depth": -0.125, "into": "window"}]}`), sized(1, 1))
	if names(leaves) != Step+" "+Step+" window" || leaves[1].Reach != -0.125 || leaves[2].Depth != 0.375 {
		t.Errorf("%+v", leaves)
	}
}

func TestARuleThatNeverEndsIsStoppedAndNamed(t *testing.T) {
	for _, into := range []string{"Start", "Start+Start"} {
		start := sized(10, 3)
		start.Symbol = "Start"
		_, err := compile(t, `{"Start": [{"minWidth": 1, "into": "`+into+`"}]}`).Derive(nil, start)
		if err == nil || !strings.Contains(err.Error(), "styles.test.rules.Start[0]") {
			t.Errorf("%s: %v", into, err)
		}
	}
}
