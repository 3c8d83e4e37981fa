package dxf

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// binaryLine is a drawing of release 12 with one line, from the origin to (2, 0), on the layer A.
const binaryLine = binaryMagic + "\x00SECTION\x00\x02ENTITIES\x00\x00LINE\x00\x08A\x00\x0b\x00\x00\x00\x00\x00\x00\x00\x40\x00ENDSEC\x00\x00EOF\x00"

func text(tags string) string {
	return strings.ReplaceAll("0 SECTION 2 ENTITIES "+tags+" 0 ENDSEC 0 EOF ", " ", "\r\n")
}

func TestTextAndBinaryGiveTheSameLine(t *testing.T) {
	for _, data := range []string{binaryLine, text("0 LINE 8 A 11 2,0"), "999\r\nnote\r\n" + text("0 LINE 8 A 11 2 0 CIRCLE 67 1 40 5")} {
		drawing, err := Read([]byte(data), "")
		if err != nil || !Is([]byte(data)) || len(drawing.Entities) != 1 {
			t.Fatalf("got %+v, %v", drawing, err)
		}
		if e := drawing.Entities[0]; e.Layer != "A" || !slices.Equal(e.Paths[0], []geom.Vec3{{}, {X: 2}}) {
			t.Errorf("got %+v", e)
		}
	}
	if _, err := Read([]byte(binaryLine[:len(binaryLine)-16]), ""); err == nil {
		t.Error("a cut drawing was read")
	}
}

func TestAFittedSplineRunsSmoothlyThroughItsPoints(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var fit []geom.Vec3
		for i := range rapid.IntRange(3, 8).Draw(t, "count") {
			fit = append(fit, geom.Vec3{X: float64(10 * i), Y: rapid.Float64Range(-5, 5).Draw(t, "y")})
		}
		points := throughPoints(slices.Clone(fit), geom.Vec3{}, geom.Vec3{}, false)
		for i, want := range fit {
			if points[i*stepsPerSpan] != want {
				t.Fatalf("it misses point %d", i)
			}
		}
		for i := 2; i < len(points); i++ {
			if turn := points[i].Sub(points[i-1]).Unit().Dot(points[i-1].Sub(points[i-2]).Unit()); turn < math.Cos(0.6) {
				t.Fatalf("it has a corner at step %d", i)
			}
		}
	})
}

func FuzzRead(f *testing.F) {
	f.Add(binaryLine)
	for _, tags := range []string{
		"0 LINE 11 9 0 LINE 10 9 11 9 21 9 0 LINE 10 9 20 9 0 LINE 10 5 11 9 21 5 0 TEXT 10 8 20 1 1 h=5",
		"0 POLYLINE 70 64 0 VERTEX 70 192 0 VERTEX 70 192 10 1 0 VERTEX 70 192 20 1 0 VERTEX 70 128 71 1 72 2 73 -3 0 SEQEND",
		"0 POLYLINE 70 17 72 2 0 VERTEX 0 VERTEX 10 1 0 VERTEX 20 1 0 VERTEX 10 1 20 1 0 MESH 92 3 10 0 10 1 10 0 20 1 93 4 90 3 90 0 90 1 90 2 94 0",
		"0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 2 41 1 10 0 10 5 20 5 10 9 0 ELLIPSE 11 4 40 .5 230 -1",
		"0 HATCH 91 1 92 1 72 1 10 0 11 4 72 2 10 2 40 2 50 0 51 180 73 0 72 4 94 1 10 1 10 2 75 0",
		"0 INSERT 2 A 70 2 44 9 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 A 0 CIRCLE 40 3 0 MTEXT 1 \\M+182A0\\U+0041",
		"0 CIRCLE 40 3 0 ENDSEC 0 SECTION 2 OBJECTS 0 GEODATA 70 3 11 29 21 41 301 EPSG:4326",
	} {
		f.Add(text(tags))
	}
	f.Fuzz(func(t *testing.T, data string) {
		drawing, err := Read([]byte(data), "")
		if err != nil {
			return
		}
		set := drawing.Plan(plan.Buildings, func(string) bool { return true })
		drawing.Georeference(&set, 0)
		for _, feature := range set.Features {
			if len(feature.Paths) == 0 || len(feature.Paths[0].Points) == 0 {
				t.Errorf("%+v has no point", feature)
			}
		}
	})
}
