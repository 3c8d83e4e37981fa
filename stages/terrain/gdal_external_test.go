//go:build external

package terrain

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/outside"
	"github.com/cityc/cityc/internal/raster"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

func TestExternalGDALsRastersGiveTheSameGround(t *testing.T) {
	dir := t.TempDir()
	outside.Write(t, dir, "in.asc", surveyedGrid())
	outside.Write(t, dir, "conic.txt", "+proj=lcc +lat_1=39 +lat_2=42 +lat_0=40 +lon_0=-3 +x_0=600000 +datum=WGS84 +units=us-ft")
	outside.Write(t, dir, "transverse.txt", "+proj=tmerc +lon_0=-2 +k=0.9999 +x_0=250000 +ellps=GRS80")
	const (
		translate = "gdal_translate -a_srs EPSG:4326 "
		warp      = "gdalwarp -s_srs EPSG:4326 -r bilinear -ts 90 90 -et 0 -dstnodata -32767 -t_srs "
	)
	for name, command := range map[string]string{
		"plain.tif":      translate,
		"point.tif":      translate + "-mo AREA_OR_POINT=Point -co COMPRESS=PACKBITS -co BLOCKYSIZE=7",
		"lzw.tif":        translate + "-co COMPRESS=LZW -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16",
		"big.tif":        translate + "-ot Float64 -co BIGTIFF=YES -co ENDIANNESS=BIG -co COMPRESS=ZSTD",
		"scaled.tif":     translate + "-ot Int16 -scale 900 1100 -10000 10000 -a_scale 0.01 -a_offset 1000 -co COMPRESS=DEFLATE -co PREDICTOR=2",
		"planes.tif":     translate + "-b 1 -b mask -co INTERLEAVE=BAND",
		"bands.tif":      translate + "-b 1 -b mask -co COMPRESS=LZW -co PREDICTOR=2",
		"cloud.tif":      translate + "-of COG -co OVERVIEW_COUNT=1",
		"feet.tif":       "gdal_translate -a_srs EPSG:4269+6360 -scale 0 1200 0 3937",
		"world.tif":      translate + "-co PROFILE=BASELINE -co TFW=YES",
		"utm.tif":        warp + "EPSG:25830",
		"older.tif":      warp + "EPSG:23030",
		"mercator.tif":   warp + "EPSG:3857",
		"conic.tif":      warp + "conic.txt",
		"transverse.tif": warp + "transverse.txt",
		"esri.tif":       warp + "transverse.txt -co GEOTIFF_KEYS_FLAVOR=ESRI_PE",
		"utm.asc":        warp + "EPSG:32630 -of AAIGrid",
		"grey.png":       translate + "-ot UInt16 -scale 900 1100 0 65535 -a_nodata none -co WORLDFILE=YES",
	} {
		folder, words := t.TempDir(), strings.Fields(command)
		outside.Run(t, dir, words[0], append(words[1:], "in.asc", filepath.Join(folder, name))...)
		files := []stage.Input{surveyedFile("files", name, string(outside.Read(t, folder, name)))}
		for _, companion := range raster.Companions(name) {
			if data, err := os.ReadFile(filepath.Join(folder, companion)); err == nil {
				files = append(files, surveyedFile("companions", companion, string(data)))
			}
		}
		tolerance := 0.02 // the ground rises that much in 80 cm
		if name == "older.tif" {
			tolerance = 0.25 // PROJ picks a shift for the region, and ours is for all of ED50
		}
		wantSurveyedPlane(t, name, tolerance, spec.Terrain{Range: [2]float64{900, 1100}}, files...)
	}
}
