package planmap

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
)

func box(west, south, east, north float64) geom.Rect {
	return geom.Rect{Min: geom.At(west, south), Max: geom.At(east, north)}
}

var (
	area = box(-100, -50, 100, 50)
	town = plan.Plan{
		Land:  []plan.Landmass{{Area: box(-100, -20, 100, 50).Region()}},
		Water: []plan.Water{{Area: box(-100, -50, 100, -20).Region()}},
		Roads: []plan.Road{{Line: geom.Line{geom.At(-90, -10), geom.At(3, 1), geom.At(90, -5)}, Class: "main", Width: 9}},
		Buildings: []plan.Building{
			{Outline: geom.Region{{box(-20, 10, 20, 45).Ring(), box(-5, 20, 5, 35).Ring().Reversed()}}, Use: "civic", Height: 20, Name: "Hall"},
			{Outline: box(60, 20, 64, 24).Region(), Name: "Shed"},
		},
		Trees: []plan.Tree{{At: geom.At(-50, 30), Height: 12}},
	}
	// ridge runs from south to north through the middle.
	ridge = relief.Grid{Corner: geom.At(-100, -50), Cell: 100_000, Columns: 3, Rows: 2, Heights: []int32{0, 23_000, 0, 0, 23_000, 0}}
)

func pixelAt(v View, picture *image.RGBA, x, y float64) color.RGBA {
	at := v.Pixel(geom.At(x, y))
	return picture.RGBAAt(int(at.X), int(at.Y))
}

func TestFeaturesShowInTheirPlaces(t *testing.T) {
	view := Fit(area, 200)
	picture := view.Draw(town).Image()
	for name, test := range map[string]struct {
		x, y float64
		want color.NRGBA
	}{
		"sea": {0, -45, waterColor}, "land": {-80, 40, landColor}, "road": {3, 1, roadStyles[3].fill},
		"building": {15, 30, useColor("civic")}, "courtyard": {2, 25, landColor},
	} {
		if got := pixelAt(view, picture, test.x, test.y); got != color.RGBA(test.want) {
			t.Errorf("the %s is %v, want %v", name, got, test.want)
		}
	}
}

func TestHillsAreLitFromTheWest(t *testing.T) {
	view := Fit(area, 200)
	picture := view.DrawRegion(view.Bounds(), town, ridge).Image()
	if west, east := pixelAt(view, picture, -80, 40), pixelAt(view, picture, 80, 40); west.G <= landColor.G || east.G >= landColor.G {
		t.Errorf("the west slope is %v and the east one %v", west, east)
	}
}

func TestRegionsJoinWithoutSeams(t *testing.T) {
	view := Fit(area, 237)
	joined := image.NewRGBA(view.Bounds())
	for y := 0; y < view.Height; y += 50 {
		for x := 0; x < view.Width; x += 50 {
			region := image.Rect(x, y, x+50, y+50).Intersect(view.Bounds())
			draw.Draw(joined, region, view.DrawRegion(region, town, ridge).Image(), region.Min, draw.Src)
		}
	}
	for i, whole := range view.DrawRegion(view.Bounds(), town, ridge).Image().Pix {
		// The rasterizer steps along an edge in 64ths of a pixel, from wherever that starts.
		if part := joined.Pix[i]; max(whole, part)-min(whole, part) > 4 {
			t.Fatalf("pixel %d, %d is %d in the whole and %d in its region", i/4%view.Width, i/4/view.Width, whole, part)
		}
	}
}

func TestOnlyLargeLegibleFeaturesAreLabelled(t *testing.T) {
	view := Fit(area, 200)
	labels := view.Labels(town)
	if len(labels) != 1 || labels[0].Text != "Hall" || !town.Buildings[0].Outline.Contains(labels[0].At) {
		t.Fatalf("got %v", labels)
	}
	sheet := func(labels ...Label) []byte {
		return view.Finish(view.Draw(town).Image(), Sheet{Title: "Süleymaniye", Labels: labels}).Pix
	}
	foreign := slices.Clone(labels)
	foreign[0].Text = "川崎"
	if bare := sheet(); bytes.Equal(sheet(labels...), bare) || !bytes.Equal(sheet(foreign...), bare) {
		t.Error("a label must be written if, and only if, the typeface has its letters")
	}
}
