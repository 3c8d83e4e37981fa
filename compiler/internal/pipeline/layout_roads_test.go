package pipeline

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

func (town townPlan) roadsOf(class string) []plan.Road {
	return slices.DeleteFunc(slices.Clone(town.Roads), func(road plan.Road) bool { return road.Class != class })
}

// eachStep visits every segment of some roads, with its length as a share of them all.
func eachStep(roads []plan.Road, visit func(a, b geom.Point, share float64)) {
	total := roadLength(roads)
	for _, road := range roads {
		for i := 1; i < len(road.Line); i++ {
			visit(road.Line[i-1], road.Line[i], road.Line[i-1].Dist(road.Line[i])/total)
		}
	}
}

// aligned returns the share of streets that run within 10° of along or across the direction given for their place.
func (town townPlan) aligned(direction func(geom.Vec) geom.Vec) (sum float64) {
	eachStep(slices.Concat(town.roadsOf("street"), town.roadsOf("lane")), func(a, b geom.Point, share float64) {
		if cos := math.Abs(b.Sub(a).Vec().Unit().Dot(direction(a.Vec().Lerp(b.Vec(), 0.5)).Unit())); cos > 0.985 || cos < 0.174 {
			sum += share
		}
	})
	return sum
}

func TestPatternsDifferInHowTheirStreetsRun(t *testing.T) {
	board := newDrawingBoard(t, "size: [800, 800]")
	north, outward := func(geom.Vec) geom.Vec { return geom.Vec{Y: 1} }, func(at geom.Vec) geom.Vec { return at }
	for pattern, want := range map[string][2]bool{
		spec.GridStreets: {true, false}, spec.RadialStreets: {false, true}, spec.LSystemStreets: {}, spec.OrganicStreets: {},
	} {
		town := board.layOut(func(city *spec.City) { city.Streets = &spec.Streets{Pattern: pattern} })
		if square, round := town.aligned(north), town.aligned(outward); [2]bool{square > 0.8, round > 0.8} != want {
			t.Errorf("%s: %.2f of the streets are square to the map, and %.2f to the centre", pattern, square, round)
		}
	}
}

func TestOrganicStreetsFollowTheContours(t *testing.T) {
	board := newDrawingBoard(t, `size: [700, 700], streets: pattern: "organic", roads: method: "none", zones: rings: [{name: "oldtown"}]
		terrain: hills: [{at: [0, 0], height: 80, radius: 520}]`)
	outward := func(at geom.Vec) geom.Vec { return at }
	hilly, flat := board.layOut().aligned(outward), board.layOut(func(city *spec.City) { city.Terrain.Hills = nil }).aligned(outward)
	if hilly < 1.4*flat {
		t.Errorf("%.2f of the streets run with or across the contours, and %.2f would by chance", hilly, flat)
	}
}

func TestMainRoadsAvoidSteepGround(t *testing.T) {
	board := newDrawingBoard(t, `size: [1100, 1100], zones: rings: [{name: "country"}], terrain: hills: [{at: [120, 90], height: 60, radius: 260}]`)
	steepMetres := func(grade float64) (sum float64) {
		town := board.layOut(func(city *spec.City) { city.Roads.Grade = grade })
		for _, road := range town.roadsOf("main") {
			for at := 0.0; at+20 < road.Line.Length(); at += 20 {
				a, _ := road.Line.Along(at)
				b, _ := road.Line.Along(at + 20)
				if math.Abs(town.ground.At(a.Point())-town.ground.At(b.Point())) > 0.22*20 {
					sum += 20
				}
			}
		}
		return sum
	}
	if careful, careless := steepMetres(10), steepMetres(100); careless < 200 || careful > careless/5 {
		t.Errorf("%v m of main road are steeper than 22%%, against %v m with no limit", careful, careless)
	}
}

func TestMainRoadsFollowThePopulation(t *testing.T) {
	picture, file := image.NewGray(image.Rect(0, 0, 2, 1)), &bytes.Buffer{}
	picture.SetGray(0, 0, color.Gray{Y: 255})
	if err := png.Encode(file, picture); err != nil {
		t.Fatal(err)
	}
	town, west := layOut(t, `size: [1600, 1000], zones: rings: [{name: "country"}], roads: image: "people.png"`, "people.png", file.String()), 0.0
	eachStep(town.roadsOf("main"), func(a, b geom.Point, share float64) {
		if a.X+b.X < 0 {
			west += share
		}
	})
	if west < 0.65 {
		t.Errorf("%.2f of the main roads lie in the peopled half", west)
	}
}

func TestBridgesCrossBetweenShoreRoadsThatKeepOffTheWater(t *testing.T) {
	town := layOut(t, awkwardSites["a river aslant the grid"])
	bridges, near := 0, geom.Offset(town.site.Water[0].Area, 12*geom.Metre, geom.Round)
	for _, road := range town.Roads {
		wet := 0.0
		for _, line := range geom.ClipLine(road.Line, town.site.Water[0].Area) {
			wet += line.Length()
		}
		if road.Bridge {
			if bridges++; wet < 44 || wet > 1.3*45 {
				t.Errorf("%s crosses %.0f m of a river that is 45 m wide", road.ID, wet)
			}
		} else if len(geom.ClipLine(road.Line, near)) > 0 {
			t.Errorf("%s runs on the waterfront", road.ID)
		}
	}
	if bridges < 2 {
		t.Errorf("the river has %d bridges", bridges)
	}
}

func TestBothBanksGetStreetsWithoutShoreRoads(t *testing.T) {
	town := layOut(t, awkwardSites["a river without shore roads"]+"\nzones: rings: [{name: \"suburb\"}]")
	streets := town.roadsOf("street")
	for _, q := range town.quarters {
		if q.Area.Area() > 50_000 && !slices.ContainsFunc(streets, func(road plan.Road) bool { return q.Area.Contains(road.Line.Middle()) && road.ID[0] == 's' }) {
			t.Errorf("%s has no street in its %.0f m²", q.ID, q.Area.Area())
		}
	}
}
