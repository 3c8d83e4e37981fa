package pipeline

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// withSeed changes a spec's seed.
func withSeed(seed int) func(*spec.City) { return func(city *spec.City) { city.Seed = int64(seed) } }

// layoutSeeds returns how many seeds a property is tried on.
func layoutSeeds(usual int) int {
	if testing.Short() {
		return 1
	}
	return usual
}

func TestEveryPatternAndZoneMethodGivesASoundPlan(t *testing.T) {
	side := 900
	if testing.Short() {
		side = 400
	}
	board := newDrawingBoard(t, fmt.Sprintf("size: [%d, %[1]d]", side))
	for i, pattern := range []string{spec.GridStreets, spec.LSystemStreets, spec.OrganicStreets, spec.RadialStreets} {
		for _, method := range []string{"rings", "noise"} {
			for seed := range layoutSeeds(3) {
				town := board.layOut(withSeed(10*i+seed), func(city *spec.City) {
					city.Streets, city.Zones.Method = &spec.Streets{Pattern: pattern}, method
				})
				name := fmt.Sprintf("%s, %s, seed %d", pattern, method, 10*i+seed)
				if requireSound(t, name, town); len(town.Buildings) < side*side/4000 {
					t.Errorf("%s has only %d buildings", name, len(town.Buildings))
				}
			}
		}
	}
}

// awkwardSites are small maps on which the stages have to work together.
var awkwardSites = map[string]string{
	"a bay under a hill": `size: [700, 600], streets: pattern: "organic"
		terrain: hills: [{at: [-100, 150], height: 50, radius: 350}]
		water: bay: area: [[-400, -400], [400, -400], [400, -200], [0, -90], [-400, -170]]`,
	"a river aslant the grid": `size: [800, 700], water: river: {route: [[-500, -350], [-60, -20], [500, 380]], width: 45}`,
	"a river without shore roads": `size: [800, 700], streets: pattern: "lsystem", roads: shore: false
		water: river: route: [[-500, -300], [0, -40], [500, 300]]`,
	"two islands": `size: [900, 500], streets: pattern: "radial"
		land: west: {area: [[-420, -200], [-50, -220], [-40, 200], [-400, 180]], smooth: true}
		land: east: area: [[50, -180], [420, -200], [330, 0], [420, 200], [60, 190]]`,
	"districts of every pattern": `size: [800, 700], zones: centres: [{at: [-200, -150]}, {at: [250, 150], scale: 0.6}]
		roads: routes: Strand: {through: [[-420, 20], [-100, -40], [150, 60], [420, 0]], lanes: 0}
		places: Forum: {kind: "square", area: [[-60, 80], [70, 90], [60, 190], [-50, 180]]}
		districts: old: {area: [[-380, -330], [-60, -320], [-70, -90], [-220, -190], [-370, -80]], streets: pattern: "organic"}
		districts: round: {area: [[90, -330], [380, -330], [380, -50], [90, -50]], streets: pattern: "radial", parcels: method: "halve"}
		districts: wild: {area: [[-380, 80], [-110, 80], [-110, 330], [-380, 330]], streets: {pattern: "lsystem", width: 20}, parcels: lanes: 4}`,
}

func TestAwkwardSitesGiveSoundPlans(t *testing.T) {
	for name, text := range awkwardSites {
		if testing.Short() && name != "two islands" {
			continue
		}
		board := newDrawingBoard(t, text)
		for seed := range layoutSeeds(4) {
			town := board.layOut(withSeed(seed))
			if requireSound(t, fmt.Sprint(name, ", seed ", seed), town); len(town.Buildings) < 80 {
				t.Errorf("%s, seed %d, has only %d buildings", name, seed, len(town.Buildings))
			}
		}
	}
}

func TestEachRuleOfASoundPlanCanBeBroken(t *testing.T) {
	board := newDrawingBoard(t, "size: [400, 400]")
	box := func(p geom.Point, mm int64) geom.Region { return geom.Rect{Min: p, Max: p}.Grow(mm).Region() }
	across := geom.Line{geom.At(-190, -187), geom.At(190, 183)}
	for fault, spoil := range map[string]func(*townPlan){
		"is not unique":        func(p *townPlan) { p.Trees[1].ID = p.Trees[0].ID },
		"crosses itself":       func(p *townPlan) { ring := p.Blocks[0].Area[0][0]; ring[0] = ring[2] },
		"overlaps another":     func(p *townPlan) { p.Parcels[1].Area = p.Parcels[0].Area },
		"leaves its block":     func(p *townPlan) { p.Parcels[0].Area = geom.Offset(p.Parcels[0].Area, 500, geom.Mitre) },
		"touches no road":      func(p *townPlan) { p.Parcels[0].Area = geom.Offset(p.Parcels[0].Area, -1000, geom.Mitre) },
		"leaves its parcel":    func(p *townPlan) { p.Buildings[0].Parcel = p.Buildings[1].Parcel },
		"stands on a road":     func(p *townPlan) { p.Buildings[0].Parcel, p.Buildings[0].Outline = "", box(p.Roads[0].Line[0], 3000) },
		"stands in water":      func(p *townPlan) { p.site.Land = geom.Subtract(p.site.Land, p.Buildings[0].Outline) },
		"lies in water":        func(p *townPlan) { p.site.Land = geom.Subtract(p.site.Land, p.Blocks[0].Area) },
		"is too narrow":        func(p *townPlan) { p.Buildings[0].Outline = box(p.Buildings[0].Outline[0].Inside(), 1000) },
		"stands in a building": func(p *townPlan) { p.Trees[0].At = p.Buildings[0].Outline[0].Inside() },
		"without a junction":   func(p *townPlan) { p.Roads = append(p.Roads, plan.Road{ID: "stray", Line: across}) },
		"is not joined":        func(p *townPlan) { p.Roads = append(p.Roads, plan.Road{ID: "stray", Line: across}) },
		"ends nowhere":         func(p *townPlan) { p.Roads = append(p.Roads, plan.Road{ID: "road/x", Class: "main", Line: across}) },
	} {
		town := board.layOut()
		if spoil(&town); !slices.ContainsFunc(town.faults(), func(found string) bool { return strings.Contains(found, fault) }) {
			t.Errorf("nothing was found that %s", fault)
		}
	}
}

func TestANameAloneGivesTheZonedCity(t *testing.T) {
	board := newDrawingBoard(t, "")
	board.finish = true
	town := board.layOut()
	if len(town.Buildings) < 1500 {
		t.Errorf("it has %d buildings, want 1,500 or more", len(town.Buildings))
	}
	for _, name := range []string{"central park", "police headquarters", "central school", "school", "hospital", "police station",
		"park", "suburban police station", "suburban school", "suburban park"} {
		if !slices.ContainsFunc(town.Places, func(p plan.Place) bool { return p.Name == name }) {
			t.Errorf("it has no %s", name)
		}
	}
	for _, kind := range []string{"statue", "bench", "swing", "goal", "car"} {
		if !slices.ContainsFunc(town.Props, func(p plan.Prop) bool { return p.Kind == kind }) {
			t.Errorf("it has no %s", kind)
		}
	}
	tallest := map[string]float64{}
	for _, b := range town.Buildings {
		tallest[b.Zone] = max(tallest[b.Zone], b.Height)
	}
	if tallest["centre"] < 70 || tallest["apartments"] > 45 || tallest["suburb"] > 25 {
		t.Errorf("the tallest buildings are %v, want towers in the centre alone", tallest)
	}
	if !slices.ContainsFunc(town.Roads, func(r plan.Road) bool { return r.Class == "lane" }) {
		t.Error("the centre has no lanes")
	}
}

func TestDensityIsEachBuildingsChance(t *testing.T) {
	board := newDrawingBoard(t, "size: [900, 900]")
	at := func(density float64) []plan.Building {
		return board.layOut(func(city *spec.City) { city.Density = &density }).Buildings
	}
	all, half := at(100), at(50)
	if none := at(0); len(none) > 0 {
		t.Errorf("density 0 has %d buildings, such as %s", len(none), none[0].ID)
	}
	if share := float64(len(half)) / float64(len(all)); share < 0.44 || share > 0.56 {
		t.Errorf("density 50 has %d of %d buildings", len(half), len(all))
	}
	if _, changed := changedBuildings(half, all); len(changed) != len(all)-len(half) {
		t.Errorf("from 50 to 100, %d buildings differ, want only the %d that are added", len(changed), len(all)-len(half))
	}
}

func TestNoBuildingFloatsAndNoDoorIsBuried(t *testing.T) {
	board := newDrawingBoard(t, `size: [500, 500], terrain: hills: [{at: [-60, 40], height: 70, radius: 300}], streets: pattern: "organic"`)
	board.finish = true
	town, steep := board.layOut(), 0
	for _, b := range town.Buildings {
		for _, corner := range b.Outline[0][0] {
			if ground := town.ground.At(corner); b.Footing > ground+0.001 {
				t.Errorf("%s reaches down to %.2f, above the ground at %.2f", b.ID, b.Footing, ground)
			}
		}
		if ground := town.ground.At(b.Door); b.Base < ground-0.01 || b.Base > ground+0.5 {
			t.Errorf("%s has its door at %.2f, and the ground there is at %.2f", b.ID, b.Base, ground)
		}
		if b.Base-b.Footing > 2 {
			steep++
		}
	}
	if steep < 30 {
		t.Errorf("only %d buildings stand on a slope", steep)
	}
}

func TestMapsWithNoRoomStillBuild(t *testing.T) {
	for _, text := range []string{
		"size: [10, 10]", "size: [50, 50]", `size: [50, 900], streets: pattern: "organic"`,
		"size: [300, 300], water: sea: area: [[-200, -200], [200, -200], [200, 200], [-200, 200]]",
	} {
		requireSound(t, text, layOut(t, text))
	}
	if bare := layOut(t, `size: [600, 600], streets: pattern: "none"`); bare.Len() > 0 {
		t.Errorf("bare ground has %d features", bare.Len())
	}
}

func BenchmarkLayoutOfATown(b *testing.B) {
	for _, pattern := range []string{spec.GridStreets, spec.LSystemStreets, spec.OrganicStreets, spec.RadialStreets} {
		b.Run(pattern, func(b *testing.B) {
			board, seed := newDrawingBoard(b, fmt.Sprintf("streets: pattern: %q", pattern)), 0
			for b.Loop() {
				seed++ // so that nothing is cached
				board.layOut(withSeed(seed))
			}
		})
	}
}
