package ground

import (
	"math"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/rng"
)

func TestTheCoastGivesTheNearestOfAllEdges(t *testing.T) {
	random := rng.New(1, "coast", "")
	var ring geom.Ring
	for i := range 500 {
		ring = append(ring, geom.Polar(float64(i)/80).Scale(random.Range(80, 100)).Point())
	}
	c, closed := newCoast(geom.Region{{ring}}), geom.Line(slices.Concat(ring, ring[:1]))
	for range 200 {
		at := geom.Vec{X: random.Range(-200, 200), Y: random.Range(-200, 200)}
		if got, want := math.Sqrt(c.nearest(at, math.Inf(1))), closed.Dist(at); math.Abs(got-want) > 1e-9 {
			t.Errorf("%v lies %v m off, not %v", at, want, got)
		}
	}
}
