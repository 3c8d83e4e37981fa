package roof

import (
	"math"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
)

func rectangle(west, south, east, north float64) geom.Region {
	return geom.Rect{Min: geom.At(west, south), Max: geom.At(east, north)}.Region()
}

var (
	box       = rectangle(0, 0, 20, 8)[0]
	ell       = geom.Subtract(rectangle(0, 0, 20, 20), rectangle(8, 8, 20, 20))[0]
	courtyard = geom.Subtract(rectangle(0, 0, 30, 24), rectangle(8, 8, 22, 16))[0]
	alongX    = geom.Vec{X: 1}
)

func TestEveryShapeCoversItsOutlineOnceAndFacesUp(t *testing.T) {
	for _, outline := range []geom.Polygon{box, ell, courtyard} {
		ends := Ends(outline, alongX)
		for name, roof := range map[string]Roof{
			"hip": Hip(outline), "gable": Gable(outline, ends), "shed": Shed(outline, alongX), "pyramid": Pyramid(outline), "mansard": Mansard(outline, ends),
		} {
			area := 0.0
			for _, face := range roof {
				for _, piece := range face.convexPieces() {
					for i := 2; i < len(piece); i++ {
						area += math.Abs(piece[i-1].Sub(piece[0]).Cross(piece[i].Sub(piece[0])).Z) / 2
						if piece[i-1].Sub(piece[0]).Cross(piece[i].Sub(piece[0])).Z < -0.01 {
							t.Errorf("%s: %v faces down", name, piece)
						}
					}
				}
			}
			if math.Abs(area-outline.Area()) > 0.05 {
				t.Errorf("%s covers %g of %g m²", name, area, outline.Area())
			}
		}
	}
}

func TestRidgesAndVergesAreCountedAsByEye(t *testing.T) {
	for name, c := range map[string]struct {
		outline        geom.Polygon
		gabled         bool
		ridges, verges int
	}{
		"hipped box": {box, false, 5, 0}, "gabled box": {box, true, 1, 4},
		"hipped L": {ell, false, 7, 0}, "gabled L": {ell, true, 3, 4}, "courtyard": {courtyard, false, 8, 0},
	} {
		roof := Hip(c.outline)
		if c.gabled {
			roof = Gable(c.outline, Ends(c.outline, alongX))
		}
		if ridges, verges := len(roof.Ridges()), len(roof.Verges(c.outline, 0)); ridges != c.ridges || verges != c.verges {
			t.Errorf("%s has %d ridges and %d verges, want %d and %d", name, ridges, verges, c.ridges, c.verges)
		}
	}
}

func TestEavesSpreadEachEdgeByItsOwnDistanceAndNeverFold(t *testing.T) {
	if spread, ok := Spread(box, []float64{1, 0, 0.5, 0}); !ok || math.Abs(spread.Area()-20*9.5) > 1e-9 {
		t.Errorf("got %v", spread)
	}
	if _, ok := Spread(courtyard, slices.Repeat([]float64{4.5}, 8)); ok {
		t.Error("eaves of 4.5 m fit a courtyard of 8 m")
	}
}
