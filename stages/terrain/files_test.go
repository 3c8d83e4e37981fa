package terrain

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/crs"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/raster"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// The surveyed ground is a plane around this place, which any sound resampling keeps.
var surveyedAt = spec.LatLon{Lat: 40.5, Lon: -3.5}

func surveyedHeight(lat, lon float64) float64 {
	return 1000 + 2400*(lat-surveyedAt.Lat) + 1200*(lon-surveyedAt.Lon)
}

func surveyedFile(role, name, data string) stage.Input {
	in := stage.Raw(role, []byte(data))
	in.Name = name
	return in
}

func laySurvey(t spec.Terrain, files ...stage.Input) (relief.Grid, []diag.Diagnostic, error) {
	t.File, t.Scale = "any", 1
	extent := stage.Value("extent", geom.Rect{}.Grow(200*geom.Metre))
	result, err := Stage.Call(params.Terrain{Terrain: t, Origin: surveyedAt}, append(files, extent)...)
	if err != nil {
		return relief.Grid{}, nil, err
	}
	grid, err := stage.Output[relief.Grid](result, "terrain")
	return grid, result.Warnings, err
}

// wantSurveyedPlane checks every sample within the map.
func wantSurveyedPlane(t *testing.T, what string, tolerance float64, terrain spec.Terrain, files ...stage.Input) {
	t.Helper()
	grid, warnings, err := laySurvey(terrain, files...)
	if err != nil || len(warnings) > 0 || len(grid.Heights) == 0 {
		t.Errorf("%s: %v %v", what, err, warnings)
	}
	frame := crs.NewFrame(surveyedAt.Lat, surveyedAt.Lon)
	for i, height := range grid.Heights {
		at := grid.Place(i%grid.Columns, i/grid.Columns).Vec()
		if want := surveyedHeight(frame.ToGeo(at)); at.Len() < 200 && !(math.Abs(float64(height)/1000-want) <= tolerance) {
			t.Errorf("%s: the ground at %v is at %d mm, want %.3f m", what, at, height, want)
			return
		}
	}
}

// surveyedGrid returns an ASCII grid of 40 by 40 cells of 0.0005°.
func surveyedGrid() string {
	text := "ncols 40\nnrows 40\nxllcorner -3.51\nyllcorner 40.49\ncellsize 0.0005\nNODATA_value -9999\n"
	for i := range 40 * 40 {
		text += fmt.Sprintf("%.2f%c", surveyedHeight(40.50975-float64(i/40)*0.0005, -3.50975+float64(i%40)*0.0005), " \n"[i%40/39])
	}
	return text
}

func greyPicture(size int, grey func(x, y int) color.Color) string {
	picture := image.NewNRGBA64(image.Rect(0, 0, size, size))
	for i := range size * size {
		picture.Set(i%size, i/size, grey(i%size, i/size))
	}
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		panic(err)
	}
	return file.String()
}

func TestElevationFilesLieInTheirPlace(t *testing.T) {
	grid := surveyedGrid()
	for name, text := range map[string]string{
		"a grid":         grid,
		"by its centres": strings.NewReplacer("xllcorner -3.51", "XLLCENTER -3.50975", "yllcorner 40.49", "YLLCENTER 40.49025").Replace(grid),
		"from Windows":   "\ufeff" + strings.NewReplacer(".", ",", "\n", "\r\n", " ", "\t").Replace(grid),
	} {
		wantSurveyedPlane(t, name, 0.01, spec.Terrain{}, surveyedFile("files", "dem.asc", text))
	}

	tile := make([]byte, 0, 2*1201*1201)
	for i := range 1201 * 1201 {
		height := int16(math.Round(surveyedHeight(41-float64(i/1201)/1200, -4+float64(i%1201)/1200)))
		if i == 600*1201+600 {
			height = math.MinInt16
		}
		tile = binary.BigEndian.AppendUint16(tile, uint16(height))
	}
	wantSurveyedPlane(t, "SRTM with a void", 1, spec.Terrain{}, surveyedFile("files", "n40w004.hgt", string(tile)))

	picture := greyPicture(40, func(x, y int) color.Color {
		return color.Gray16{Y: uint16((surveyedHeight(40.50975-float64(y)*0.0005, -3.50975+float64(x)*0.0005) - 900) / 200 * 0xffff)}
	})
	wantSurveyedPlane(t, "PNG", 0.01, spec.Terrain{Range: [2]float64{900, 1100}},
		surveyedFile("files", "dem.png", picture), surveyedFile("companions", "dem.pgw", "0.0005\n0\n0\n-0.0005\n-3.50975\n40.50975\n"))
	sidecar := `<PAMDataset><SRS>EPSG:4326</SRS><GeoTransform> -3.51e+00,  5.0e-04,  0.0e+00,  4.051e+01,  0.0e+00, -5.0e-04</GeoTransform></PAMDataset>`
	wantSurveyedPlane(t, "PNG from GDAL", 0.01, spec.Terrain{Range: [2]float64{900, 1100}},
		surveyedFile("files", "dem.png", picture), surveyedFile("companions", "dem.png.aux.xml", sidecar))
}

func TestVoidsAreFilledBetweenTheirNeighbours(t *testing.T) {
	values := make([]float64, 30*30)
	for i := range values {
		if values[i] = float64(i % 30); i%30 > 8 && i%30 < 20 && i/30 > 8 && i/30 < 20 {
			values[i] = math.NaN()
		}
	}
	raster.FillVoids(values, 30)
	for i, value := range values {
		if !(math.Abs(value-float64(i%30)) < 0.5) {
			t.Fatalf("column %d has %v", i%30, value)
		}
	}
}

func TestBadElevationFilesAreRefusedByCause(t *testing.T) {
	grid := surveyedGrid()
	for want, file := range map[string][2]string{
		"damaged-file":    {"dem.asc", grid[:len(grid)/2]},
		"too-large":       {"dem.asc", strings.ReplaceAll(grid, "s 40", "s 400000")},
		"terrain-off-map": {"dem.asc", strings.Replace(grid, "-3.51", "29", 1)},
		"no-elevations":   {"dem.asc", "ncols 1 nrows 1 xllcorner -3.51 yllcorner 40.49 cellsize 0.02 -9999"},
		"unplaced-tile":   {"tile.hgt", string(make([]byte, 2*1201*1201))},
		"not-elevations":  {"map.png", greyPicture(2, func(int, int) color.Color { return color.NRGBA{R: 255, A: 255} })},
		"unknown-format":  {"dem.xyz", "1 2 3\n"},
	} {
		if _, _, err := laySurvey(spec.Terrain{}, surveyedFile("files", file[0], file[1])); err == nil || diag.From(err)[0].Code != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	_, warnings, err := laySurvey(spec.Terrain{}, surveyedFile("files", "dem.asc", strings.Replace(grid, "-3.51", "-3.5", 1)))
	if err != nil || len(warnings) != 1 || warnings[0].Code != "terrain-partial" {
		t.Errorf("half a map: got %v, %v", warnings, err)
	}
}

// smallTIFF has two by two pixels of 16 bits, around the surveyed place.
func smallTIFF() string {
	const pixels, scale, tie = 8, 16, 40
	fields := [][3]uint32{{256 | 3<<16, 1, 2}, {257 | 3<<16, 1, 2}, {258 | 3<<16, 1, 16}, {259 | 3<<16, 1, 1}, {273 | 4<<16, 1, pixels},
		{279 | 4<<16, 1, 8}, {317 | 3<<16, 1, 1}, {339 | 3<<16, 1, 2}, {33550 | 12<<16, 3, scale}, {33922 | 12<<16, 6, tie}}
	file := []byte("II*\x00")
	for _, piece := range []any{uint32(88), []int16{1006, 1018, 982, 994}, []float64{0.01, 0.01, 0, 0, 0, 0, -3.51, 40.51, 0}, uint16(len(fields)), fields} {
		file, _ = binary.Append(file, binary.LittleEndian, piece)
	}
	return string(file)
}

func TestATIFFCutAnywhereIsRefused(t *testing.T) {
	file := smallTIFF()
	wantSurveyedPlane(t, "whole", 1.2, spec.Terrain{}, surveyedFile("files", "dem.tif", file))
	for end := 4; end < len(file); end += 7 {
		if _, _, err := laySurvey(spec.Terrain{}, surveyedFile("files", "dem.tif", file[:end])); err == nil || diag.From(err)[0].Code != "damaged-file" {
			t.Errorf("cut to %d bytes: got %v", end, err)
		}
	}
}

func FuzzElevationFiles(f *testing.F) {
	f.Add(smallTIFF(), "")
	f.Add("ncols 2\nnrows 1\nxllcenter 0\nyllcorner 0\ndx 9 dy 9\n1,5 -9999", "")
	f.Add(greyPicture(2, func(x, _ int) color.Color { return color.Gray{Y: uint8(x)} }), "9 0 0 -9 0 0")
	f.Fuzz(func(t *testing.T, data, world string) {
		files := []stage.Input{surveyedFile("files", "a.png", data), surveyedFile("companions", "a.pgw", world)}
		grid, _, err := laySurvey(spec.Terrain{Cell: 128}, files[:1+min(1, len(world))]...)
		if fault, ours := errors.AsType[diag.Diagnostic](err); err != nil && (!ours || fault.Code == "internal") {
			t.Fatal(err)
		}
		if slices.ContainsFunc(grid.Heights, func(height int32) bool { return height < -33e6 }) {
			t.Errorf("a void is left in %v", grid.Heights)
		}
	})
}
