package sources

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	oracle "github.com/peterstace/simplefeatures/geom"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/format/osm"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/outside"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// The cases of osmcode/osm-testdata state each area that a reader should find, or that it is invalid.
func TestMultipolygonsOfTheTestSuite(t *testing.T) {
	type area struct {
		ID   int    `json:"from_id"`
		Kind string `json:"from_type"`
		WKT  string
	}
	var cases []struct{ Areas struct{ Default []area } }
	if err := json.Unmarshal(outside.Read(t, outside.Corpus(t, "osm/multipolygons/tests.json")), &cases); err != nil {
		t.Fatal(err)
	}
	set, err := osm.ReadXML(string(outside.Read(t, outside.Corpus(t, "osm/multipolygons/all.osm"))))
	if err != nil {
		t.Fatal(err)
	}
	s, valid := &source{toLocal: func(v geom.Vec) geom.Vec { return v.Scale(1000) }}, 0
	for _, c := range cases {
		for _, want := range c.Areas.Default {
			id, got := fmt.Sprint(want.Kind, "/", want.ID), geom.Region(nil)
			if i := slices.IndexFunc(set.Features, func(f dataset.Feature) bool { return f.ID == id }); i >= 0 {
				got = s.area(&item{Feature: &set.Features[i]})
			}
			if want.WKT != "INVALID" {
				region := regionOf(t, want.WKT, s.toLocal)
				wantEqual(t, id+" differs by", geom.Subtract(got, region).Area()+geom.Subtract(region, got).Area(), 0)
			}
		}
		if c.Areas.Default != nil && !slices.ContainsFunc(c.Areas.Default, func(a area) bool { return a.WKT == "INVALID" }) {
			valid++
		}
	}
	wantEqual(t, "valid cases", valid, 72)
}

func regionOf(t *testing.T, wkt string, place func(geom.Vec) geom.Vec) (region geom.Region) {
	shape, err := oracle.UnmarshalWKT(wkt, oracle.NoValidate{})
	if err != nil {
		t.Fatal(err)
	}
	for _, polygon := range shape.MustAsMultiPolygon().ForceCCW().Coordinates() {
		region = append(region, each(polygon, func(corners oracle.Sequence) (ring geom.Ring) {
			for i := 1; i < corners.Length(); i++ {
				ring = append(ring, place(geom.Vec(corners.GetXY(i))).Point())
			}
			return ring
		}))
	}
	return region
}

func TestRealFilesGiveTheirBuildings(t *testing.T) {
	for name, want := range map[string]int{
		"istanbul/kadikoy_buildings.geojson": 6778, "geojson/france_epsg2154_height.geojson": 1543, "geojson/kawasaki_height.geojsonl": 1374,
		"shapefile/BATIMENT.shp": 2273, "osm/helsinki.osm.pbf": 452, "osm/redon.osm": 1024, "osm/berlin.osm.gz": 10, "osm/norway_overpass.json": 86,
	} {
		if !testing.Short() || strings.HasSuffix(name, ".json") {
			out := importFile(t, request(spec.Source{}), outside.Corpus(t, name))
			wantEqual(t, name, len(out.Buildings), want)
			out.wantSound(t, nil)
		}
	}
	parcel := importFile(t, request(spec.Source{CRS: "EPSG:25830", Units: "m"}), outside.Corpus(t, "dxf/spain_cadastral_parcel.dxf"))
	wantEqual(t, "footprints", len(parcel.Buildings), 1)
	wantNear(t, "the parcel", parcel.areas(plan.Buildings)[0], 7047, 35)
}
