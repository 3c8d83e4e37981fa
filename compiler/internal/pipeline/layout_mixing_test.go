package pipeline

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// surveyFile is GeoJSON in local metres, with one feature for each list of coordinates.
func surveyFile(kind string, coordinates ...string) string {
	features := make([]string, len(coordinates))
	for i, list := range coordinates {
		features[i] = fmt.Sprintf(`{"type":"Feature","id":"f%d","properties":{},"geometry":{"type":%q,"coordinates":%s}}`, i, kind, list)
	}
	return `{"type":"FeatureCollection","features":[` + strings.Join(features, ",") + "]}"
}

func surveyedBox(west, south, east, north int) string {
	return fmt.Sprintf("[[[%d,%d],[%d,%[2]d],[%[3]d,%d],[%[1]d,%[4]d],[%[1]d,%[2]d]]]", west, south, east, north)
}

// crossedStreets is two streets each way, 100 m apart and centred on [0, 0].
var crossedStreets = surveyFile("LineString", "[[-200,-50],[-50,-50],[50,-50],[200,-50]]", "[[-200,50],[-50,50],[50,50],[200,50]]",
	"[[-50,-200],[-50,-50],[-50,50],[-50,200]]", "[[50,-200],[50,-50],[50,50],[50,200]]")

func roadLength(roads []plan.Road) (metres float64) {
	for _, road := range roads {
		metres += road.Line.Length()
	}
	return metres
}

func TestRealStreetsGetGeneratedBuildings(t *testing.T) {
	const source = `size: [400, 400], sources: s: {file: "s.geojson", crs: "local"}` + "\n"
	town := layOut(t, source, "s.geojson", crossedStreets)
	if requireSound(t, "the town", town); len(town.Buildings) < 40 || roadLength(town.Roads) != 1600 {
		t.Errorf("it has %d buildings on %v m of road, want 40 or more on the source's 1600 m", len(town.Buildings), roadLength(town.Roads))
	}
	if bare := layOut(t, source+`streets: pattern: "none"`, "s.geojson", crossedStreets); len(bare.Buildings) > 0 || len(bare.Roads) == 0 {
		t.Errorf("with no pattern it has %d buildings and %d roads", len(bare.Buildings), len(bare.Roads))
	}
}

func TestRealParcelsGetOneBuildingEach(t *testing.T) {
	parcels := surveyFile("Polygon", surveyedBox(-42, -42, -10, 0), surveyedBox(-10, -42, 42, 0), surveyedBox(-42, 0, 42, 42))
	town := layOut(t, `size: [400, 400]
		sources: s: {file: "s.geojson", crs: "local"}
		sources: p: {file: "p.geojson", crs: "local", as: "parcels"}`, "s.geojson", crossedStreets, "p.geojson", parcels)
	var built []string
	for _, b := range town.Buildings {
		built = append(built, b.Parcel)
	}
	if requireSound(t, "the town", town); !slices.Equal(slices.Sorted(slices.Values(built)), []string{"p/f0", "p/f1", "p/f2"}) {
		t.Errorf("buildings stand on %v, want one on each real parcel", built)
	}
}

func TestAGeneratedDistrictStandsBesideRealBuildings(t *testing.T) {
	// One of the real buildings stands across the district's border.
	houses := surveyFile("Polygon", surveyedBox(-30, -30, -10, -10), surveyedBox(10, 10, 30, 30), surveyedBox(220, -10, 260, 20), surveyedBox(-260, -20, -220, 10))
	board := newDrawingBoard(t, `size: [1200, 600]
		sources: s: {file: "s.geojson", crs: "local"}
		sources: h: {file: "h.geojson", crs: "local"}
		districts: New: {area: [[240, -150], [540, -150], [540, 150], [240, 150]], streets: pattern: "grid"}`, "s.geojson", crossedStreets, "h.geojson", houses)
	town, imported := board.layOut(), 0
	requireSound(t, "the town", town)
	for _, b := range town.Buildings {
		if b.Imported {
			imported++
		} else if !town.Districts[0].Area.Contains(b.Outline[0].Inside()) {
			t.Errorf("%s was generated outside the district", b.ID)
		}
	}
	if imported != 4 || len(town.Buildings) < 60 {
		t.Errorf("it has %d buildings, %d of them real; want 60 or more, and 4", len(town.Buildings), imported)
	}
	for _, road := range town.Roads {
		for _, b := range town.Buildings {
			if b.Imported && len(geom.Intersect(b.Outline, geom.Buffer(road.Line, geom.MM(road.Width/2), geom.Flat))) > 0 {
				t.Errorf("%s runs through %s", road.ID, b.ID)
			}
		}
	}
}
