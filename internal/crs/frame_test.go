package crs

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/cityc/cityc/internal/geom"
)

func TestFrameMatchesPROJ(t *testing.T) {
	// From `proj +proj=tmerc +ellps=WGS84 +lat_0=… +lon_0=…`.
	for _, c := range []struct{ lat0, lon0, lat, lon, x, y float64 }{
		{41.01, 28.97, 41.0256, 28.9741, 344.820756, 1732.454429},
		{-33.87, 151.21, -34.5, 150.1, -101944.684246, -70442.578795},
		{0, 0, 12, 20, 2219813.593534, 1410157.246974},
		{-16.8, 179.99, -16.7, -179.9, 11731.923546, 11063.419964},
		{78.22, 15.63, 78.25, 15.2, -9779.139092, 3385.338624},
	} {
		got := NewFrame(c.lat0, c.lon0).ToLocal(c.lat, c.lon)
		if miss := got.Sub(geom.Vec{X: c.x, Y: c.y}).Len(); !(miss < 1e-5) {
			t.Errorf("%v: got %v, off by %g m", c, got, miss)
		}
	}
}

func TestFrameRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		frame := NewFrame(rapid.Float64Range(-90, 90).Draw(t, "lat"), rapid.Float64Range(-180, 180).Draw(t, "lon"))
		v := geom.Vec{X: rapid.Float64Range(-1e6, 1e6).Draw(t, "x"), Y: rapid.Float64Range(-1e6, 1e6).Draw(t, "y")}
		if miss := frame.ToLocal(frame.ToGeo(v)).Sub(v).Len(); !(miss < 1e-5) {
			t.Fatalf("off by %g m", miss)
		}
	})
}

func TestFrameIsFiniteEverywhere(t *testing.T) {
	frame := NewFrame(0, 0)
	for lat := -90.0; lat <= 90; lat += 15 {
		for lon := -180.0; lon <= 180; lon += 15 {
			if length := frame.ToLocal(lat, lon).Len(); !(length < 1e8) {
				t.Errorf("%v, %v is %v m away", lat, lon, length)
			}
		}
	}
}

func TestLogarithmInvertsExponential(t *testing.T) {
	if got := exp(1); math.Abs(got-math.E) > 1e-15 {
		t.Errorf("exp(1) = %v", got)
	}
	for x := -20.0; x < 20; x += 0.37 {
		if got := ln(exp(x)); math.Abs(got-x) > 1e-14 {
			t.Errorf("ln(exp(%v)) = %v", x, got)
		}
	}
}

func BenchmarkToLocal(b *testing.B) {
	frame := NewFrame(43.74, 7.42)
	for b.Loop() {
		frame.ToLocal(43.7304305, 7.4249682)
	}
}
