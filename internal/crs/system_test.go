package crs

import (
	"math"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/diag"
)

func metresApart(lat, lon, otherLat, otherLon float64) float64 {
	return NewFrame(lat, lon).ToLocal(otherLat, otherLon).Len()
}

const lambert93 = `PROJCS["RGF_1993_Lambert_93",GEOGCS["GCS_RGF_1993",DATUM["D_RGF_1993",SPHEROID["GRS_1980",6378137.0,298.257222101]],
PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",700000.0],
PARAMETER["False_Northing",6600000.0],PARAMETER["Central_Meridian",3.0],PARAMETER["Standard_Parallel_1",49.0],
PARAMETER["Standard_Parallel_2",44.0],PARAMETER["Latitude_Of_Origin",46.5],UNIT["Meter",1.0]]`

// knownPlaces are from `cs2cs EPSG:4326 EPSG:…`. Those on an older datum allow for PROJ's choice of another shift.
var knownPlaces = []struct {
	names                  []string
	lat, lon, x, y, within float64
}{
	{[]string{"EPSG:4326", "urn:ogc:def:crs:OGC:1.3:CRS84", "WGS 84", "+proj=longlat +datum=WGS84", "Projection GEOGRAPHIC\nDatum WGS84\nUnits DD"}, 41, 29, 29, 41, 0.002},
	{[]string{"EPSG:3857", "EPSG:900913", "ESRI:102100"}, 59.9, 10.7, 1191118.551, 8377507.565, 0.002},
	{[]string{"epsg:32635", "32635", "+proj=utm +zone=35", "Projection UTM\r\nZone 35\r\nDatum WGS84\r\nZunits NO\r\nUnits METERS\r\nParameters\r\n"}, 41.01, 28.97, 665659.570, 4541736.343, 0.002},
	{[]string{"EPSG:32756", "+proj=utm +zone=56 +south", "Projection UTM\nZone 56\nDatum WGS84\nUnits METERS\nYshift 10000000.0"}, -33.87, 151.21, 334435.706, 6250816.398, 0.002},
	{[]string{"urn:ogc:def:crs:EPSG::5254", "http://www.opengis.net/def/crs/EPSG/0/5254"}, 40.99, 29.03, 418375.985, 4539915.979, 0.002},
	{[]string{"EPSG:2154", "EPSG:2154+5720", "EPSG:5698", "IGNF:LAMB93", lambert93}, 47.65, -2.08, 318896.828, 6739998.235, 0.002},
	{[]string{"EPSG:2263"}, 40.75, -73.98, 989791.457, 212522.519, 0.002},
	{[]string{"EPSG:27700"}, 51.5, -0.12, 530591.166, 179571.065, 5},
	{[]string{"EPSG:2320"}, 41.01, 28.97, 413387.925, 4542381.361, 10},
	{[]string{"EPSG:31370"}, 50.85, 4.35, 148679.447, 171066.810, 5},
	{[]string{"EPSG:27572"}, 48.85, 2.35, 600990.892, 2427961.512, 5},
}

func TestSystemsByEachKindOfName(t *testing.T) {
	for _, c := range knownPlaces {
		for _, name := range c.names {
			system, err := Parse(name)
			if err != nil {
				t.Errorf("%s: %v", name, err)
				continue
			}
			lat, lon := system.ToGeo(c.x, c.y)
			if miss := metresApart(lat, lon, c.lat, c.lon); !(miss < c.within) || !system.Holds(c.x, c.y) {
				t.Errorf("%s is %g m off", name, miss)
			}
			if shifted := system.Accuracy() > 0; shifted != (c.within > 1) {
				t.Errorf("%s claims an accuracy of %g m", name, system.Accuracy())
			}
		}
	}
}

func TestEveryListedSystemCanBeUsed(t *testing.T) {
	for i, line := range strings.Split(strings.TrimSpace(systemTable), "\n") {
		if code, _, _ := strings.Cut(line, " "); code != "#" && (i%100 == 0 || !testing.Short()) {
			if _, err := Parse(code); err != nil {
				t.Error(err)
			}
		}
	}
}

func TestUnknownSystemsAreRefusedByName(t *testing.T) {
	for text, want := range map[string]string{
		"EPSG:3035":                       "EPSG:3035",
		"ESRI:54009":                      "ESRI:54009",
		"Mars 2000":                       "Mars 2000",
		"+proj=robin":                     "robin",
		"+proj=utm":                       "lacks one",
		"+proj=tmerc +lon_0=19 +axis=wsu": "does not read",
		strings.Replace(lambert93, "Lambert_Conformal_Conic", "Albers", 1): "RGF_1993_Lambert_93",
		strings.Replace(lambert93, "6378137.0", "3396190.0", 1):            "do not map the Earth",
		lambert93[:200]: "cut short",
		`LOCAL_CS["Site",LOCAL_DATUM["Peg",0],UNIT["m",1]]`:               "not tied to the Earth",
		"Projection STATEPLANE\nFipszone 3104\nDatum NAD83\nUnits FEET\n": "STATEPLANE",
	} {
		if _, err := Parse(text); err == nil || diag.From(err)[0].Code != "unknown-crs" || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %v, want a refusal with %q", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, c := range knownPlaces {
		for _, name := range c.names {
			f.Add(name)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		system, err := Parse(text)
		if err != nil {
			return
		}
		if lat, _ := system.ToGeo(system.FromGeo(45, system.definition.lon)); !(math.Abs(lat-45) < 0.01) {
			t.Errorf("45° north comes back as %v", lat)
		}
	})
}
