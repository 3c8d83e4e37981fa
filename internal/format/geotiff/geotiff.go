// Package geotiff reads the first band of a TIFF or BigTIFF as elevations, with its place on Earth.
package geotiff

import (
	"bytes"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/raster"
)

// Is reports whether the data starts as a TIFF does.
func Is(data []byte) bool {
	for _, magic := range [...]string{"II*\x00", "MM\x00*", "II+\x00", "MM\x00+"} {
		if bytes.HasPrefix(data, []byte(magic)) {
			return true
		}
	}
	return false
}

// Read reads the first image, which in a file with overviews is the finest. Its values are metres.
func Read(data []byte) (*raster.Raster, error) {
	d, err := readDirectory(data)
	if err != nil {
		return nil, err
	}
	const rgb, yCbCr = 2, 6
	if kind := d.integer(tagPhotometric, 1); kind == rgb || kind == yCbCr {
		return nil, diag.New("not-elevations", "it is a colour picture").Fix("export the elevations as one band")
	}
	blocks, err := newBlocks(d)
	if err != nil {
		return nil, err
	}
	keys := readKeys(d)
	r := &raster.Raster{Columns: blocks.columns, Rows: blocks.rows, CRS: keys.system()}
	if r.Place, err = placement(d, keys); err != nil {
		return nil, err
	}
	nodata, err := strconv.ParseFloat(strings.TrimSpace(d.text(tagNoData)), 64)
	if err != nil {
		nodata = math.NaN()
	}
	if blocks.format == formatFloat && blocks.size == 4 {
		nodata = float64(float32(nodata)) // the text may have more digits than the samples
	}
	metadata, unit := d.text(tagMetadata), keys.verticalUnit()
	scale, offset := role(metadata, "scale", 1), role(metadata, "offset", 0)
	if feet.MatchString(metadata) && unit == 1 {
		unit = metresPerUnit[unitFoot]
	}
	r.Values, err = blocks.read(func(value float64) float32 {
		if value == nodata {
			return raster.Void()
		}
		return raster.Elevation((value*scale + offset) * unit)
	})
	return r, err
}

// GDAL keeps the scale, offset and unit of each band as XML.
var (
	bandItem = regexp.MustCompile(`sample="0" role="(\w+)">([^<]*)<`)
	feet     = regexp.MustCompile(`(?i)sample="0" role="unittype">(ft|feet|foot|us survey f\w+)<`)
)

func role(metadata, name string, otherwise float64) float64 {
	for _, item := range bandItem.FindAllStringSubmatch(metadata, -1) {
		if value, err := strconv.ParseFloat(item[2], 64); item[1] == name && err == nil {
			return value
		}
	}
	return otherwise
}

func unsupported(format string, args ...any) error {
	return diag.New("unsupported-format", format, args...).Fix("convert it with `gdal_translate -ot Float32 -co COMPRESS=DEFLATE`")
}
