package crs

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
)

// arcInfoDatums holds what a PROJ string says for each datum that ArcInfo names.
var arcInfoDatums = map[string]string{"": "WGS84", "WGS84": "WGS84", "NAD83": "NAD83", "NAD27": "NAD27"}

// parseArcInfo reads the keyword lines of the older .prj that comes with ASCII grids, for degrees and UTM.
func parseArcInfo(text string) (System, error) {
	values := map[string]string{}
	for line := range strings.Lines(strings.ToUpper(text)) {
		if words := strings.Fields(line); len(words) > 1 {
			values[words[0]] = words[1]
		}
	}
	name := strings.Join(strings.Fields(text), " ")
	datum, units := arcInfoDatums[values["DATUM"]], cmp.Or(values["UNITS"], "METERS")
	zone, _ := strconv.Atoi(values["ZONE"])
	var spelt string
	switch {
	case datum != "" && values["PROJECTION"] == "GEOGRAPHIC" && units != "DS":
		spelt = "+proj=longlat"
	case datum != "" && values["PROJECTION"] == "UTM" && zone != 0 && units == "METERS":
		spelt = fmt.Sprint("+proj=utm +zone=", max(zone, -zone))
		if shift, _ := strconv.ParseFloat(values["YSHIFT"], 64); zone < 0 || shift != 0 {
			spelt += " +south"
		}
	default:
		return System{}, unknown(name, "is not one that cityc knows")
	}
	system, err := parsePROJ(spelt + " +datum=" + datum)
	system.Name = name
	return system, err
}
