package crs

import (
	_ "embed" // the tables
	"slices"
	"strconv"
	"strings"
	"unicode"
)

//go:generate /usr/bin/python3 registry.py

var (
	//go:embed systems.txt
	systemTable string
	//go:embed datums.txt
	datumTable string
)

// otherNames are names in common use that are not the system's EPSG code.
var otherNames = map[string]int{
	"crs84": 4326, "crs84h": 4326, "wgs84": 4326, "84": 4326, "ll84": 4326, "crs83": 4269, "crs27": 4267,
	"900913": 3857, "102100": 3857, "102113": 3857, "3785": 3857, "lamb93": 2154, "rgf93lamb93": 2154,
}

// parseCode reads "EPSG:2154", "2154", "EPSG:2154+5720", "urn:ogc:def:crs:EPSG::2154" and the like.
func parseCode(text string) (System, error) {
	horizontal, _, _ := strings.Cut(strings.ToLower(text), "+")
	if parts := strings.Split(horizontal, ",crs:"); len(parts) > 1 {
		horizontal = parts[1]
	}
	last := strings.TrimPrefix(plainName(horizontal[strings.LastIndexAny(horizontal, ":/#")+1:]), "epsg")
	code, known := otherNames[last]
	if !known && (strings.Contains(horizontal, "epsg") || horizontal == last) {
		code, _ = strconv.Atoi(last)
	}
	if system, err := ByCode(code); err == nil {
		return system, nil
	}
	return System{}, unknown(text, "is not one that cityc knows")
}

// ByCode returns the system with an EPSG code.
func ByCode(code int) (System, error) {
	name := "EPSG:" + strconv.Itoa(code)
	row := tableRow(systemTable, "\n"+strconv.Itoa(code)+" ")
	if row == nil {
		return System{}, unknown(name, "is not one that cityc knows")
	}
	d := definition{datum: datum{figure: wgs84}, method: row[2], unit: 1}
	if older, found := tableDatum("\n" + row[1] + " "); found {
		d.datum = older
	}
	if n := numbers(row[3:]); len(n) > 0 {
		d.unit, d.lat, d.lon, d.scale, d.easting, d.northing, d.parallels = n[0], n[1], n[2], n[3], n[4], n[5], n[6:]
	}
	return d.system(name)
}

// datumNamed finds a datum that needs a shift, by its EPSG or ESRI name.
func datumNamed(name string) (datum, bool) {
	name = plainName(strings.TrimPrefix(strings.ToLower(name), "d_"))
	if strings.Trim(name, "0123456789") == "" {
		return datum{}, false
	}
	return tableDatum(" " + name + " ")
}

func tableDatum(key string) (datum, bool) {
	row := tableRow(datumTable, key)
	if row == nil || row[0] == "#" {
		return datum{}, false
	}
	n := numbers(row[1:11])
	return datum{figureOf(n[0], n[1]), [7]float64(n[3:]), n[2]}, true
}

// figureOf takes an inverse flattening of 0 for a sphere.
func figureOf(radius, inverseFlattening float64) ellipsoid {
	if inverseFlattening == 0 {
		return ellipsoid{radius, 0}
	}
	return ellipsoid{radius, 1 / inverseFlattening}
}

// tableRow returns the words of the first line that holds a key.
func tableRow(table, key string) []string {
	at := strings.Index(table, key)
	if at < 0 {
		return nil
	}
	line, _, _ := strings.Cut(table[strings.LastIndexByte(table[:at+1], '\n')+1:], "\n")
	return strings.Fields(line)
}

// numbers returns those of the words that are numbers.
func numbers(words []string) []float64 {
	var values []float64
	for _, word := range words {
		if value, err := strconv.ParseFloat(word, 64); err == nil {
			values = append(values, value)
		}
	}
	return values
}

// plainName keeps only letters and digits, in lower case.
func plainName(name string) string {
	return string(slices.DeleteFunc([]rune(strings.ToLower(name)), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	}))
}
