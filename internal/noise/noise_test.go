package noise_test

import (
	"math"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/noise"
	"github.com/cityc/cityc/internal/rng"
)

func TestAFieldIsSmoothAndSpreadAsDocumented(t *testing.T) {
	const samples = 5000
	field, random, middling := noise.New(1, "test", 100), rng.New(1, "probes", ""), 0.0
	for range samples {
		at := geom.Vec{X: random.Range(-1e4, 1e4), Y: random.Range(-1e4, 1e4)}
		value := field.At(at)
		if step := field.At(at.Add(geom.Vec{X: 1, Y: 1})) - value; math.Abs(value) > 1 || math.Abs(step) > 0.06 {
			t.Fatalf("at %v it is %v, and changes by %v within 1.5 m", at, value, step)
		}
		if math.Abs(value) < 0.37 {
			middling += 1.0 / samples
		}
	}
	if math.Abs(middling-0.75) > 0.04 {
		t.Errorf("%.3f of the plane lies within ±0.37, want three quarters", middling)
	}
}
