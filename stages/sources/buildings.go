package sources

import (
	"cmp"
	"math"
	"reflect"
	"slices"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/format/dxf"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// Metres for a storey and for a storey within the roof, where only their number is stated.
const (
	storeyHeight = 3
	atticHeight  = 2.5
)

// widestBuilding is in metres. Anything wider is more likely a district that lacks its `as`.
const widestBuilding = 2000

func (s *source) buildings() []plan.Building {
	const itemsInRun = 512
	items := slices.Collect(s.each(plan.Buildings))
	buildings, runs := make([]plan.Building, len(items)), slices.Collect(slices.Chunk(items, itemsInRun))
	warnings := stage.Split(len(runs), func(run int) []diag.Diagnostic {
		own := *s
		own.warnings = nil
		for i, it := range runs[run] {
			if it.Frame {
				own.flag(it, "drawing-frame", "skipped an outline that is drawn around many others")
			} else if outline := own.whole(it); outline != nil {
				buildings[run*itemsInRun+i] = own.building(it, own.part(it, outline))
			}
		}
		return own.warnings
	})
	s.warnings = append(s.warnings, slices.Concat(warnings...)...)
	return s.dropTwins(s.attachParts(slices.DeleteFunc(buildings, func(b plan.Building) bool { return b.Outline == nil })))
}

func (s *source) building(it *item, body plan.Part) plan.Building {
	if s.As == "" && s.width(it.box) > widestBuilding {
		s.warn(s.problem("huge-building", "an outline over %d km wide was built as a building", widestBuilding/1000).
			Fix("say what the features are with `as`").On(it.id))
	}
	return plan.Building{
		ID: it.id, Outline: body.Outline, Imported: true, Name: s.text(it, nameField), Use: s.use(it),
		Height: body.Height, Floors: body.Floors, MinHeight: cmp.Or(body.MinHeight, float64(body.MinFloor)*storeyHeight),
		Roof: body.Roof, RoofHeight: body.RoofHeight, WallColor: body.WallColor, RoofColor: body.RoofColor,
	}
}

// part reads the attributes of Simple 3D Buildings.
func (s *source) part(it *item, outline geom.Region) plan.Part {
	part := plan.Part{Outline: outline, Height: s.length(it, heightField), Floors: s.count(it, s.text(it, floorsField))}
	if part.Height == 0 {
		part.Height = s.drawnHeight(it, part.Floors)
	}
	part.MinHeight, part.MinFloor = s.length(it, minHeightField), s.count(it, it.Get("building:min_level"))
	if part.Height > 0 && part.MinHeight >= part.Height || part.Height == 0 && part.Floors > 0 && part.MinFloor >= part.Floors {
		s.flag(it, "bad-value", "ignored a lowest level that is not below the top")
		part.MinHeight, part.MinFloor = 0, 0
	}
	if shape := it.Get("roof:shape"); shape != "" {
		part.Roof = roofShapes[foldCase(shape)]
	}
	part.RoofHeight = cmp.Or(s.metres(it, it.Get("roof:height")), float64(s.count(it, it.Get("roof:levels")))*atticHeight)
	if part.Height > 0 {
		part.RoofHeight = min(part.RoofHeight, part.Height-part.MinHeight)
	}
	part.WallColor = cmp.Or(colour(it.Get("building:colour")), colour(it.Get("building:color")), colour(it.Get("colour")))
	part.RoofColor = cmp.Or(colour(it.Get("roof:colour")), colour(it.Get("roof:color")))
	return part
}

// drawnHeight returns the height of a drawing's solid, or else what a bare number within its outline suggests.
func (s *source) drawnHeight(it *item, floors int) float64 {
	const lowest = 2
	if it.Rise >= lowest && it.Rise <= greatestHeight {
		return math.Round(it.Rise*1000) / 1000
	}
	if s.survey.Format != dataset.DXF || floors > 0 || cmp.Or(s.Height, s.Floors, s.ID, s.Name) != "" {
		return 0
	}
	height := s.metres(it, it.Get(dxf.BareNumber))
	if height < lowest {
		return 0
	}
	s.warn(s.problem("guessed-height", "took a bare number within an outline for its height").
		Fix(`say what such numbers are: height: "label", floors: "label" or name: "label"`).On(it.id))
	return height
}

// attachParts gives each part to the building that covers most of it, the
// smaller of two that do alike. A part outside every outline stands alone.
func (s *source) attachParts(buildings []plan.Building) []plan.Building {
	parts := slices.Collect(s.each(buildingParts))
	if len(parts) == 0 {
		return buildings
	}
	outlines := newIndex(len(buildings), func(i int) geom.Rect { return buildings[i].Outline.Bounds() })
	for _, it := range parts {
		outline := s.whole(it)
		if outline == nil {
			continue
		}
		owner, best := -1, 0.0
		for _, i := range outlines.near(outline.Bounds()) {
			share := math.Round(geom.Intersect(outline, buildings[i].Outline).Area()/outline.Area()*20) / 20
			if share >= 0.5 && (share > best || share == best && buildings[i].Outline.Area() < buildings[owner].Outline.Area()) {
				owner, best = i, share
			}
		}
		if part := s.part(it, outline); owner >= 0 {
			buildings[owner].Parts = append(buildings[owner].Parts, part)
		} else {
			buildings = append(buildings, s.building(it, part))
		}
	}
	return buildings
}

// dropTwins keeps the tallest of buildings with the very same outline, whose walls would flicker.
func (s *source) dropTwins(buildings []plan.Building) []plan.Building {
	size := func(b *plan.Building) float64 { return cmp.Or(b.Height, float64(b.Floors)*storeyHeight) }
	first := make(map[[2]geom.Point]int, len(buildings))
	kept := buildings[:0]
	for i := range buildings {
		b := &buildings[i]
		key := [2]geom.Point(b.Outline[0][0])
		at, seen := first[key]
		if !seen || kept[at].MinHeight != b.MinHeight || len(b.Parts) > 0 || !reflect.DeepEqual(kept[at].Outline, b.Outline) {
			first[key], kept = len(kept), append(kept, *b)
			continue
		}
		dropped := b.ID
		if size(b) > size(&kept[at]) && len(kept[at].Parts) == 0 {
			dropped, kept[at] = kept[at].ID, *b
		}
		s.warn(s.problem("duplicate-outline", "skipped a building that has the very outline of another").On(dropped))
	}
	return kept
}
