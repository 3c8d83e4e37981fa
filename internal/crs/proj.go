package crs

import (
	"cmp"
	"strconv"
	"strings"
)

var (
	projEllipsoids = map[string]ellipsoid{
		"": wgs84, "WGS84": wgs84, "GRS80": wgs84, "intl": figureOf(6378388, 297), "krass": figureOf(6378245, 298.3),
		"bessel": figureOf(6377397.155, 299.1528128), "airy": figureOf(6377563.396, 299.3249646),
		"clrk66": figureOf(6378206.4, 294.9786982), "clrk80ign": figureOf(6378249.2, 293.4660213),
		"aust_SA": figureOf(6378160, 298.25), "GRS67": figureOf(6378160, 298.247167427), "WGS72": figureOf(6378135, 298.26),
		"NWL9D": figureOf(6378145, 298.25), "IAU76": figureOf(6378140, 298.257), "GSK2011": figureOf(6378136.5, 298.2564151),
		"helmert": figureOf(6378200, 298.3), "clrk80": figureOf(6378249.145, 293.4663), "mod_airy": figureOf(6377340.189, 299.324937365),
		"bess_nam": figureOf(6377483.865, 299.1528128), "evrst30": figureOf(6377276.345, 300.8017), "evrst48": figureOf(6377304.063, 300.8017),
		"evrst69": figureOf(6377295.664, 300.8017), "evrstSS": figureOf(6377298.556, 300.8017),
	}
	projMeridians = map[string]float64{
		"paris": 2.33722917, "ferro": -17.666666667, "rome": 12.452333333, "madrid": -3.687375, "lisbon": -9.131906111,
		"oslo": 10.722916667, "stockholm": 18.058277778, "jakarta": 106.807719444, "brussels": 4.367975, "bogota": -74.080916667,
	}
	projUnits   = map[string]float64{"": 1, "m": 1, "km": 1000, "ft": 0.3048, "us-ft": 1200.0 / 3937}
	projMethods = map[string]string{"utm": "tmerc", "etmerc": "tmerc", "latlong": "longlat"}
	projDatums  = map[string]string{"NAD27": "North American 1927", "OSGB36": "OSGB 1936", "potsdam": "Deutsches Hauptdreiecksnetz"}
)

// projOptions are the options of a PROJ string. Reading one uses it up, so that what is left was not understood.
type projOptions map[string]string

func (o projOptions) take(key string) string {
	value := o[key]
	delete(o, key)
	return value
}

func (o projOptions) number(key string, otherwise float64) float64 {
	value, err := strconv.ParseFloat(o[key], 64)
	if err != nil {
		return otherwise
	}
	delete(o, key)
	return value
}

// parsePROJ reads a string such as "+proj=tmerc +lon_0=30 +x_0=500000 +ellps=GRS80".
func parsePROJ(text string) (System, error) {
	o := projOptions{}
	for _, word := range strings.Fields(text) {
		key, value, _ := strings.Cut(strings.TrimPrefix(word, "+"), "=")
		o[key] = cmp.Or(value, "yes")
	}
	if code := o["init"]; code != "" {
		return parseCode(code)
	}
	method := o.take("proj")
	d := definition{
		datum: o.datum(), method: cmp.Or(projMethods[method], method), unit: o.number("to_meter", projUnits[o.take("units")]),
		lon: o.number("lon_0", 0) + o.meridian(), scale: o.number("k_0", o.number("k", 1)),
		easting: o.number("x_0", 0), northing: o.number("y_0", 0),
	}
	if o["lat_1"] != "" {
		first := o.number("lat_1", 0)
		if d.parallels = []float64{first}; o["lat_2"] == "" {
			d.lat = first
		}
		d.parallels = append(d.parallels, o.number("lat_2", first))
	}
	d.lat = o.number("lat_0", d.lat)
	if method == "utm" && o["zone"] != "" {
		d.lon, d.scale, d.easting = o.number("zone", 0)*6-183, 0.9996, 500_000
		if o.take("south") != "" {
			d.northing = 10_000_000
		}
	}
	if method == "merc" && d.figure == (ellipsoid{wgs84.radius, 0}) && o.number("lat_ts", 0) == 0 && d.lon == 0 {
		d.method = "webmerc"
		o.take("nadgrids")
	}
	for _, idle := range []string{"no_defs", "type", "wktext", "vunits"} {
		o.take(idle)
	}
	system, err := d.system(text)
	if err == nil && (len(o) > 0 || method == "utm" && d.easting == 0) {
		return System{}, unknown(text, "has options that cityc does not read, or lacks one")
	}
	return system, err
}

func (o projOptions) meridian() float64 {
	if named, known := projMeridians[o["pm"]]; known {
		o.take("pm")
		return named
	}
	return o.number("pm", 0)
}

func (o projOptions) datum() datum {
	if older, found := datumNamed(projDatums[o["datum"]]); found {
		o.take("datum")
		return older
	}
	if o["datum"] == "WGS84" || o["datum"] == "NAD83" {
		o.take("datum")
	}
	figure := projEllipsoids[o.take("ellps")]
	if radius := o.number("a", 0); radius > 0 {
		figure = figureOf(radius, o.number("rf", 0))
		if minor := o.number("b", 0); minor > 0 {
			figure.flattening = 1 - minor/radius
		}
	}
	return statedDatum(figure, numbers(strings.Split(o.take("towgs84"), ",")))
}
