package parcels_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/parcels"
)

const least, greatest = 12, 40 // metres along a parcel's side

// divide runs the stage on one block, which has a road along every side.
func divide(t *testing.T, block geom.Polygon, method string, seed int64) quarter.Draft {
	t.Helper()
	var q quarter.Quarter
	for _, ring := range block {
		q.Roads = append(q.Roads, plan.Road{Line: ring.Loop(), Width: 0.1})
	}
	p := params.Quarter{Seed: seed, Pattern: spec.GridStreets, Rules: spec.Rules{Parcels: spec.Parcels{Method: method, Size: &[2]float64{least, greatest}}}}
	result, err := parcels.Stage.Call(p, stage.Value("quarter", q), stage.Value("draft", quarter.Draft{Lots: []quarter.Lot{{Area: block}}}))
	if err != nil {
		t.Fatal(err)
	}
	draft, err := stage.Output[quarter.Draft](result, "draft")
	if err != nil {
		t.Fatal(err)
	}
	return draft
}

// star is a random block, nearly always concave, and now and then with a hole.
func star(random *rng.Stream) geom.Polygon {
	ring, radius := make(geom.Ring, random.Between(4, 12)), random.Range(20, 130)
	for i := range ring {
		ring[i] = geom.Polar(2 * math.Pi * (float64(i) + random.Range(0, 0.6)) / float64(len(ring))).Scale(radius * random.Range(0.4, 1)).Point()
	}
	if random.Chance(0.2) {
		return geom.Repair(ring, geom.Circle(geom.Vec{}, radius/10)).Largest()
	}
	return geom.Repair(ring).Largest()
}

func TestParcelsAndCourtyardsTileTheirBlock(t *testing.T) {
	seeds := int64(150)
	if testing.Short() {
		seeds = 15
	}
	for seed := range seeds {
		block := star(rng.New(seed, "block", ""))
		for _, method := range []string{"split", "halve", "perimeter"} {
			draft, name := divide(t, block, method, seed), fmt.Sprint(method, ", seed ", seed)
			var pieces geom.Region
			for _, plot := range draft.Plots {
				if pieces = append(pieces, plot.Area); plot.Others.Length() < 3 {
					t.Errorf("%s: a parcel has %.1f m of road", name, plot.Others.Length())
				}
			}
			for _, yard := range draft.Yards {
				pieces = append(pieces, yard.Area)
			}
			rounding := block.Perimeter() * 0.002
			if left := geom.Subtract(geom.Region{block}, pieces).Area(); left > rounding || math.Abs(pieces.Area()-block.Area()) > rounding || len(draft.Plots) == 0 {
				t.Errorf("%s: %d parcels and %d courtyards cover %.2f m² of %.2f, and leave %.2f", name, len(draft.Plots), len(draft.Yards), pieces.Area(), block.Area(), left)
			}
		}
	}
}

func turnedBox(length, width float64) geom.Polygon {
	return geom.Box{Axis: geom.Polar(0.4), Length: length, Width: width}.Region()[0]
}

func TestSplitKeepsSidesBetweenTheLeastAndTheGreatest(t *testing.T) {
	counts := map[int]bool{}
	for seed := range int64(30) {
		// One row deep, so that the rule of a side on a road never overrules the greatest.
		draft := divide(t, turnedBox(190, 22), "split", seed)
		counts[len(draft.Plots)] = true
		for _, plot := range draft.Plots {
			if box := geom.MinRect(plot.Area[0]); box.Width < least-0.01 || box.Length > greatest+0.01 {
				t.Errorf("seed %d: a parcel is %.2f by %.2f m", seed, box.Length, box.Width)
			}
		}
	}
	if len(counts) < 3 {
		t.Errorf("30 seeds gave only these numbers of parcels: %v", counts)
	}
}

func TestHalvingGivesEqualParcels(t *testing.T) {
	draft := divide(t, turnedBox(120, 60), "halve", 1)
	for _, plot := range draft.Plots {
		if math.Abs(plot.Area.Area()-900) > 0.1 || len(draft.Plots) != 8 {
			t.Fatalf("one of %d parcels has %.2f m², want 8 of 900", len(draft.Plots), plot.Area.Area())
		}
	}
}

func TestPerimeterParcelsSurroundACourtyard(t *testing.T) {
	const depth = 22 // of the default zone
	draft := divide(t, turnedBox(140, 100), "perimeter", 1)
	if want := (140.0 - 2*depth) * (100 - 2*depth); len(draft.Yards) != 1 || math.Abs(draft.Yards[0].Area.Area()-want) > 1 {
		t.Errorf("the courtyards are %v, want one of %v m²", draft.Yards, want)
	}
}
