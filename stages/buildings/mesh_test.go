package buildings

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/buildings/internal/paint"
)

var (
	north, east = geom.Vec3{Y: 1}, geom.Vec3{X: 1}
	roofShapes  = []string{plan.RoofHip, plan.RoofFlat, plan.RoofShed, plan.RoofGable, plan.RoofPyramid, plan.RoofMansard, plan.RoofDome}
	outlines    = []geom.Region{
		geom.Subtract(lot(0, 0, 26, 22), lot(8, 8, 18, 14)),
		geom.Subtract(lot(0, 0, 24, 18), lot(7, 7, 17, 18)),
		geom.Subtract(lot(0, 0, 20, 18), lot(8, 8, 20, 18)),
		{{{geom.At(100, 100), geom.At(114, 101), geom.At(112, 111), geom.At(99, 108)}}},
		lot(0, 0, 12, 9),
	}
)

// checkClosed looks from all sides at points within a building. Each must be hidden by a face that is turned to the viewer.
func checkClosed(t *testing.T, b plan.Building, s solid) {
	t.Helper()
	chance := rng.New(1, "rays", "")
	for _, part := range partsOf(&b) {
		core, bounds := geom.Offset(part.Outline, -geom.Metre/2, geom.Mitre), part.Outline.Bounds()
		for range 150 {
			place := bounds.Min.Vec().Add(geom.Vec{X: chance.Float() * bounds.Size().X, Y: chance.Float() * bounds.Size().Y})
			if !core.Contains(place.Point()) {
				continue
			}
			inside := place.Lift(b.Base + chance.Range(part.MinHeight+0.1, part.Height-part.RoofHeight-0.1))
			outward := geom.Polar(chance.Range(0, 2*math.Pi)).Lift(chance.Range(0, 2)).Unit()
			if h, found := s.look(inside.Add(outward.Scale(400)), outward.Scale(-1)); !found || h.at.Sub(inside).Dot(outward) < 0 {
				t.Fatalf("%v shows from direction %v", inside, outward)
			}
		}
	}
}

func TestEveryRoofClosesEveryPlanAtEveryDetail(t *testing.T) {
	for r, roof := range few(roofShapes) {
		for o, outline := range outlines {
			for _, detail := range details {
				style := styleNames[(r*len(outlines)+o)%len(styleNames)]
				t.Run(fmt.Sprint(roof, o, detail, style), func(t *testing.T) {
					finished, s := newSite(detail, plan.Building{ID: "b", Outline: outline, Floors: 3, Roof: roof, Style: style}).build(t)
					checkClosed(t, finished[0], s)
					const chimney = 2.4 // metres; a stair head is the tallest thing on a roof
					if above := s.top() - finished[0].Height; above < -0.001 || above > chimney {
						t.Errorf("the mesh ends %g m above the stated height", above)
					}
					if _, roofed := s.look(geom.Vec3{X: 113, Y: 111, Z: 99}, down); o == 0 && roofed {
						t.Error("the courtyard is filled")
					}
				})
			}
		}
	}
}

func TestShapedTowersAreClosedAndNarrowUpward(t *testing.T) {
	for _, massing := range few([]string{"tiers", "steps", "v", "setback"}) {
		s := newSite(spec.DetailTextured, plan.Building{ID: "b", Outline: lot(0, 0, 36, 24), Floors: 24, Style: "glass"})
		s.Edits = map[string]spec.Edit{"b": {Massing: massing}}
		finished, built := s.build(t)
		b := finished[0]
		checkClosed(t, b, built)
		if b.Massing != massing || b.Parts[len(b.Parts)-1].Height != b.Height {
			t.Errorf("%s gave %+v", massing, b)
		}
		for i, part := range b.Parts[1:] {
			if below := b.Parts[i]; part.MinFloor != below.Floors || part.Outline.Area() >= below.Outline.Area() || len(geom.Subtract(part.Outline, below.Outline)) > 0 {
				t.Errorf("%s: %+v stands on %+v", massing, part, below)
			}
		}
	}
}

// shows reports whether a hit is on a picture of one of the terminals.
func (h hit) shows(terminals ...string) bool {
	return h.material == openings && slices.ContainsFunc(terminals, func(terminal string) bool {
		for turn := range uint64(8) {
			if p, _ := paint.PictureOf(terminal, turn); p.TopLeft.X <= h.uv.X && h.uv.X <= p.BottomRight.X && p.TopLeft.Y <= h.uv.Y && h.uv.Y <= p.BottomRight.Y {
				return true
			}
		}
		return false
	})
}

func TestEveryBuildingHasOneDoorOnItsStreet(t *testing.T) {
	for _, style := range few(styleNames) {
		for _, width := range []float64{3.3, 5, 9.5, 17, 47} {
			for _, detail := range details[1:] {
				finished, s := newSite(detail, plan.Building{ID: "b", Outline: lot(0, 0, width, 12), Floors: 2, Style: style}).build(t)
				door := finished[0].Door.Vec()
				if door.Y != 100 {
					t.Fatalf("%s, %g m: the door is at %v", style, width, door)
				}
				const stride = 0.11
				var places []float64
				for x := 100 + stride; x < 100+width; x += stride {
					h, _ := s.look(geom.Vec3{X: x, Y: 95, Z: 1.5}, north)
					firstBay := strings.HasPrefix(h.material.Name, "facades") && h.uv.X-math.Floor(h.uv.X) < 1.0/sheetBays
					if h.shows("door", "lobby") || firstBay {
						places = append(places, x)
					}
				}
				if len(places) < 6 || math.Abs((places[0]+places[len(places)-1])/2-door.X) > 0.2 || places[len(places)-1]-places[0] > stride*float64(len(places)) {
					t.Errorf("%s, %g m, %s: the door is at %g, and shows at %.1f", style, width, detail, door.X, places)
				}
			}
		}
	}
}

// openingsUp returns the floors on which a line of sight, swept along a wall, meets a window.
func openingsUp(s solid, start geom.Vec3, way geom.Vec3, length float64, floors ...int) (seen []int) {
	for _, floor := range floors {
		for x := 0.2; x < length; x += 0.3 {
			from := start.Add(way.Flat().Left().Scale(x).Lift(3*float64(floor) + 1.5))
			if h, _ := s.look(from, way); h.shows("window") && h.at.Sub(from).Len() < 1 {
				seen = append(seen, floor)
				break
			}
		}
	}
	return seen
}

func TestAPartyWallIsBlankUpToItsNeighboursRoof(t *testing.T) {
	s := newSite(spec.DetailModelled,
		plan.Building{ID: "low", Outline: lot(0, 0, 10, 12), Floors: 2, Style: "plain"},
		plan.Building{ID: "high", Outline: lot(10, 0, 20, 12), Floors: 4, Style: "plain"})
	s.Edits = map[string]spec.Edit{"low": {Remove: true}} // which bares the wall, and changes nothing else
	_, built := s.build(t)
	if seen := openingsUp(built, geom.Vec3{X: 109.5, Y: 100}, east, 12, 0, 1, 2, 3); !slices.Equal(seen, []int{2, 3}) {
		t.Errorf("floors %v have windows", seen)
	}
}

func TestOnASlopeFloorsGoOnBelowTheEntrance(t *testing.T) {
	ground := relief.Over(geom.Tile{}.Rect(), 8*geom.Metre)
	for i := range ground.Heights {
		ground.Heights[i] = int32(100*geom.Metre-ground.Place(i%ground.Columns, i/ground.Columns).Y) * 2 / 5
	}
	s := newSite(spec.DetailModelled, plan.Building{ID: "b", Outline: lot(0, 0, 12, 18), Floors: 2, Style: "plain"})
	s.inputs = []stage.Input{stage.Value("relief", ground)}
	finished, built := s.build(t)
	if b := finished[0]; math.Abs(b.Base) > 0.001 || b.Footing > -7.2 {
		t.Errorf("the base is %g and the footing %g", b.Base, b.Footing)
	}
	back, south := geom.Vec3{X: 100, Y: 118.5}, north.Scale(-1)
	if seen := openingsUp(built, back, south, 12, -3, -2, -1, 0, 1); !slices.Equal(seen, []int{-2, -1, 0, 1}) {
		t.Errorf("floors %v have windows", seen)
	}
	if h, _ := built.look(back.Add(geom.Vec3{X: 5, Z: -7.25}), south); math.Abs(h.at.Y-118) > 0.001 {
		t.Errorf("the wall does not reach the ground: %+v", h)
	}
}

func TestWindowsLineUpInEveryStyle(t *testing.T) {
	for _, style := range few(styleNames) {
		finished, s := newSite(spec.DetailModelled, plan.Building{ID: "b", Outline: lot(0, 0, 23, 12), Floors: 5, Style: style}).build(t)
		floorHeight := (finished[0].Height - finished[0].RoofHeight) / 5
		axes := make([]map[int]bool, 5)
		for _, face := range s {
			a, b, c := face.corners[0], face.corners[1], face.corners[2]
			middle := hit{uv: face.uvs[0].Add(face.uvs[1]).Add(face.uvs[2]).Scale(1.0 / 3), material: face.material}
			if floor := int(min(a.Z, b.Z, c.Z)/floorHeight + 0.01); floor < 5 && a.Y < 100.5 && middle.shows("window", "french", "sash", "ribbon", "factory", "curtain") {
				if axes[floor] == nil {
					axes[floor] = map[int]bool{}
				}
				axes[floor][int(math.Round(10*(min(a.X, b.X, c.X)+max(a.X, b.X, c.X))+0.123))] = true
			}
		}
		for floor := 1; floor < 5; floor++ {
			if len(axes[floor]) < 4 || fmt.Sprint(axes[floor]) != fmt.Sprint(axes[1]) {
				t.Errorf("%s: floor %d has windows at %v, and floor 1 at %v", style, floor, axes[floor], axes[1])
			}
		}
	}
}

func TestBalconiesAreInTheSameBaysAtBothLevels(t *testing.T) {
	for seed := range int64(4) {
		var built [2]solid
		for i, detail := range details[1:] {
			s := newSite(detail, plan.Building{ID: "b", Outline: lot(0, 0, 4*3.3, 12), Floors: 3, Style: "apartment"})
			s.Seed, s.own = seed, map[string]spec.Style{"apartment": {Oriel: &spec.Oriel{}}}
			_, built[i] = s.build(t)
		}
		for bay := range 4 {
			from := geom.Vec3{X: 100 + 3.3*(float64(bay)+0.5), Y: 95, Z: 3.99}
			painted, _ := built[0].look(from, north)
			modelled, _ := built[1].look(from, north)
			if column := int(math.Floor(painted.uv.X * sheetBays)); (column%2 != 0) != (modelled.at.Y < 99) {
				t.Errorf("seed %d: bay %d shows column %d of the sheet, and is modelled at y = %g", seed, bay, column, modelled.at.Y)
			}
		}
	}
}

func TestEveryTerminalIsDrawn(t *testing.T) {
	for _, terminal := range spec.Terminals {
		_, isPicture := paint.PictureOf(terminal, 0)
		if _, isSolid := solids[terminal]; !isPicture && !isSolid && terminal != "wall" && terminal != "void" {
			t.Errorf("nothing draws %q", terminal)
		}
	}
}
