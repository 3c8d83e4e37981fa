package geotiff

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/raster"
)

const (
	keyModel        = 1024
	keyPixelIs      = 1025
	keyGeographic   = 2048
	keySemiMajor    = 2057
	keyFlattening   = 2059
	keyProjected    = 3072
	keyProjection   = 3074
	keyMethod       = 3075
	keyLinearUnit   = 3076
	keyVertical     = 4096
	keyVerticalUnit = 4099

	modelProjected = 1
	pixelIsPoint   = 2
	userDefined    = 32767
	unitFoot       = 9002
	unitSurveyFoot = 9003
)

var metresPerUnit = map[float64]float64{unitFoot: 0.3048, unitSurveyFoot: 1200.0 / 3937}

// verticalUnits holds the height systems, by EPSG code, that are not in metres.
var verticalUnits = map[float64]float64{5702: unitSurveyFoot, 6360: unitSurveyFoot, 8228: unitFoot, 5754: unitFoot}

// keys is the GeoTIFF key directory.
type keys struct {
	numbers map[uint64]float64
	texts   string
}

func readKeys(d *directory) keys {
	k, numbers := keys{map[uint64]float64{}, d.text(tagKeyTexts)}, d.doubles(tagKeyNumbers)
	entries := d.integers(tagKeys)
	for i := 4; i+4 <= len(entries); i += 4 {
		if key, where, value := entries[i], entries[i+1], entries[i+3]; where == 0 {
			k.numbers[key] = float64(value)
		} else if where == tagKeyNumbers && value < uint64(len(numbers)) {
			k.numbers[key] = numbers[value]
		}
	}
	return k
}

func (k keys) verticalUnit() float64 {
	return cmp.Or(metresPerUnit[cmp.Or(k.numbers[keyVerticalUnit], verticalUnits[k.numbers[keyVertical]])], 1)
}

// system returns the coordinate system as an EPSG code, well-known text or a PROJ string, or else nothing.
func (k keys) system() string {
	code := k.numbers[keyProjected]
	projected := code != 0 || k.numbers[keyModel] == modelProjected
	if !projected {
		code = k.numbers[keyGeographic]
	}
	_, text, fromEsri := strings.Cut(k.texts, "ESRI PE String = ")
	switch {
	case code != 0 && code != userDefined:
		return fmt.Sprintf("EPSG:%.0f", code)
	case fromEsri:
		text, _, _ = strings.Cut(text, "|")
		return text
	case !projected && code == userDefined:
		return "+proj=longlat" + k.ellipsoid()
	case projected && (k.numbers[keyMethod] != 0 || k.numbers[keyProjection] != 0):
		return k.projection() + k.ellipsoid() + fmt.Sprintf(" +to_meter=%v", cmp.Or(metresPerUnit[k.numbers[keyLinearUnit]], 1))
	}
	return ""
}

func (k keys) ellipsoid() string {
	if a, rf := k.numbers[keySemiMajor], k.numbers[keyFlattening]; a > 0 && rf > 0 {
		return fmt.Sprintf(" +a=%v +rf=%v", a, rf)
	}
	return " +ellps=WGS84"
}

// projection spells out one that has no EPSG code of its own.
func (k keys) projection() string {
	const utmNorth, utmSouth, zones = 16000, 16100, 60
	n := k.numbers
	if code := n[keyProjection]; code > utmNorth && code <= utmNorth+zones {
		return fmt.Sprintf("+proj=utm +zone=%v", code-utmNorth)
	} else if code > utmSouth && code <= utmSouth+zones {
		return fmt.Sprintf("+proj=utm +south +zone=%v", code-utmSouth)
	}
	// Each parameter has one key for a natural origin and another for a false one.
	unit, lat := cmp.Or(metresPerUnit[n[keyLinearUnit]], 1), cmp.Or(n[3081], n[3085])
	origin := fmt.Sprintf("+lat_0=%v +lon_0=%v +x_0=%f +y_0=%f +k=%v",
		lat, cmp.Or(n[3080], n[3084]), unit*cmp.Or(n[3082], n[3086]), unit*cmp.Or(n[3083], n[3087]), cmp.Or(n[3092], 1))
	const transverseMercator, lambertTwoParallels, lambertOneParallel = 1, 8, 9
	switch n[keyMethod] {
	case transverseMercator:
		return "+proj=tmerc " + origin
	case lambertTwoParallels:
		return fmt.Sprintf("+proj=lcc +lat_1=%v +lat_2=%v %s", n[3078], n[3079], origin)
	case lambertOneParallel:
		return fmt.Sprintf("+proj=lcc +lat_1=%v %s", lat, origin)
	}
	return fmt.Sprintf("+proj=geotiff-method-%v", n[keyMethod]) // which is refused by that name
}

// placement returns where the pixels lie, or nil for a plain TIFF.
func placement(d *directory, k keys) (*raster.Placement, error) {
	var place raster.Placement
	if m, tie, scale := d.doubles(tagTransformation), d.doubles(tagTiePoints), d.doubles(tagPixelScale); len(tie) >= 6 && len(scale) >= 2 {
		place = raster.Placement{Corner: geom.Vec{X: tie[3], Y: tie[4]}, Right: geom.Vec{X: scale[0]}, Down: geom.Vec{Y: -scale[1]}}
		place.Corner = place.At(geom.Vec{X: -tie[0], Y: -tie[1]})
	} else if len(m) >= 8 {
		place = raster.Placement{Corner: geom.Vec{X: m[3], Y: m[7]}, Right: geom.Vec{X: m[0], Y: m[4]}, Down: geom.Vec{X: m[1], Y: m[5]}}
	} else if len(tie) > 0 {
		return nil, unsupported("it is placed by control points, which need `gdalwarp` first")
	} else {
		return nil, nil
	}
	if k.numbers[keyPixelIs] == pixelIsPoint {
		place.Corner = place.At(geom.Vec{X: -0.5, Y: -0.5})
	}
	if !place.Valid() {
		return nil, raster.Damaged("the TIFF gives its pixels no size")
	}
	return &place, nil
}
