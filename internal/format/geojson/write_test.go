package geojson

import (
	"testing"

	"github.com/paulmach/orb"
	oracle "github.com/paulmach/orb/geojson"

	"github.com/cityc/cityc/internal/crs"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

func TestWrittenFeaturesReadBack(t *testing.T) {
	square := func(x, side float64) geom.Ring {
		return geom.Rect{Min: geom.At(x, x), Max: geom.At(x+side, x+side)}.Ring()
	}
	const odd = "a \"b\"\n<ç>\\"
	features := []plan.Feature{
		&plan.Building{ID: odd, Outline: geom.Region{{square(0, 10), square(2, 3).Reversed()}}, Floors: 3, Height: 9.5, Name: odd},
		&plan.Block{ID: "two", Area: geom.Region{{square(0, 1)}, {square(5, 1)}}},
		&plan.Road{ID: "road", Line: geom.Line{{}, geom.At(-700, 5)}, Bridge: true},
		&plan.Tree{ID: "tree", At: geom.At(-1234.567, 7654.321)},
	}
	frame := crs.NewFrame(-0.01, 0.005)
	text := append(AppendFeatures([]byte(CollectionOpening), features, frame), CollectionClosing...)
	read, err := oracle.UnmarshalFeatureCollection(text)
	if err != nil {
		t.Fatal(err)
	}
	for i, kind := range []string{"Polygon", "MultiPolygon", "LineString", "Point"} {
		if got := read.Features[i]; got.Geometry.GeoJSONType() != kind || got.ID != features[i].Key() {
			t.Errorf("%q is the %s %q", features[i].Key(), got.Geometry.GeoJSONType(), got.ID)
		}
	}
	if got := read.Features[0].Properties; got["name"] != odd || got["floors"] != 3.0 || got["height"] != 9.5 || got["parcel"] != nil {
		t.Errorf("the building's properties are %v", got)
	}
	if rings := read.Features[0].Geometry.(orb.Polygon); !rings[0].Closed() || rings[0].Orientation() != orb.CCW || rings[1].Orientation() != orb.CW {
		t.Errorf("the rings are %v", rings)
	}
	if at := read.Features[3].Geometry.(orb.Point); frame.ToLocal(at.Lat(), at.Lon()).Point() != geom.At(-1234.567, 7654.321) {
		t.Errorf("the tree moved to %v", at)
	}
}
