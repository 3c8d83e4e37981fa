package terrain

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/crs"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/raster"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// survey lays elevation files on a grid. Where they overlap, the first wins.
type survey struct {
	terrain spec.Terrain
	call    *stage.Call
	frame   crs.Frame
	extent  geom.Rect
	grid    relief.Grid
	heights []float64 // NaN until a file gives one
	covered []bool    // by a file, if only by its void
	found   string    // where a file lies, for when that is not the map
}

func readSurvey(call *stage.Call, p params.Terrain, extent geom.Rect, grid relief.Grid) ([]float64, error) {
	s := &survey{
		terrain: p.Terrain, call: call, frame: crs.NewFrame(p.Origin.Lat, p.Origin.Lon), extent: extent, grid: grid,
		heights: slices.Repeat([]float64{math.NaN()}, len(grid.Heights)), covered: make([]bool, len(grid.Heights)),
	}
	var beside []content.File
	for _, in := range call.Inputs("companions") {
		beside = append(beside, content.File{Name: in.Name, Data: in.Bytes()})
	}
	for _, in := range call.Inputs("files") {
		if err := eachRaster(in.Name, in.Bytes(), beside, p.Terrain, s.lay); err != nil {
			fault := diag.From(err)[0].At("terrain", "file")
			fault.Message = in.Name + ": " + fault.Message
			return nil, fault
		}
	}
	if err := s.checkCover(); err != nil {
		return nil, err
	}
	raster.FillVoids(s.heights, grid.Columns)
	return s.heights, nil
}

func (s *survey) lay(r *raster.Raster) error {
	toPixel, err := s.locate(r)
	if err != nil {
		return err
	}
	middle := s.extent.Centre().Vec()
	width := toPixel(middle.Add(geom.Vec{Y: geom.Metres(s.grid.Cell)})).Sub(toPixel(middle)).Len()
	for i, height := range s.heights {
		if !math.IsNaN(height) {
			continue
		}
		if pixel := toPixel(s.grid.Place(i%s.grid.Columns, i/s.grid.Columns).Vec()); r.Covers(pixel) {
			s.heights[i], s.covered[i] = r.Sample(pixel, width)*s.terrain.Scale, true
		}
	}
	return nil
}

// locate returns the function from the plan to a raster's pixels.
func (s *survey) locate(r *raster.Raster) (func(geom.Vec) geom.Vec, error) {
	name := cmp.Or(s.terrain.CRS, r.CRS)
	if r.Place == nil {
		if name != "" && name != "local" {
			return nil, diag.New("unplaced-raster", "it has a coordinate system, but nothing says where in that it lies").
				Fix("put its world file (.pgw or .tfw) beside it, or remove the system to stretch it over the map")
		}
		corner, size := geom.Point{X: s.extent.Min.X, Y: s.extent.Max.Y}.Vec(), s.extent.Size()
		return raster.Placement{Corner: corner, Right: geom.Vec{X: size.X / r.Size().X}, Down: geom.Vec{Y: -size.Y / r.Size().Y}}.Pixel, nil
	}
	middle := r.Place.At(r.Size().Scale(0.5))
	const widestDegrees = 0.05 // no survey of a city has wider pixels, and none in metres has narrower ones
	switch {
	case name == "local":
		s.found = fmt.Sprintf("[%.0f, %.0f]", middle.X, middle.Y)
		return r.Place.Pixel, nil
	case name == "" && r.Place.Right.Len() < widestDegrees && math.Abs(middle.X) <= 360 && math.Abs(middle.Y) <= 90:
		name = crs.WGS84.Name
	case name == "":
		s.call.Warn(diag.New("no-crs", "the file has no coordinate system, so it is taken as metres and centred on the map").
			At("terrain", "file").Fix(`set terrain.crs, such as "EPSG:2154", or "local" for metres from the origin`))
		return func(at geom.Vec) geom.Vec { return r.Place.Pixel(at.Sub(s.extent.Centre().Vec()).Add(middle)) }, nil
	}
	system, err := crs.Parse(name)
	if err != nil {
		return nil, err
	}
	lat, lon := system.ToGeo(middle.X, middle.Y)
	s.found = fmt.Sprintf("{lat: %.3f, lon: %.3f}", lat, lon)
	return func(at geom.Vec) geom.Vec {
		x, y := system.FromGeo(s.frame.ToGeo(at))
		if system.Geographic() {
			x -= 360 * math.Round((x-middle.X)/360) // the raster may count from 0° to 360°, or cross 180°
		}
		return r.Place.Pixel(geom.Vec{X: x, Y: y})
	}, nil
}

// checkCover refuses files that give the map no elevation, and warns when they miss a part of it.
func (s *survey) checkCover() error {
	if !slices.ContainsFunc(s.heights, func(height float64) bool { return !math.IsNaN(height) }) {
		if slices.Contains(s.covered, true) {
			return diag.New("no-elevations", "the file is void all over the map").At("terrain", "file").Fix("use another file")
		}
		return diag.New("terrain-off-map", "the file lies around %s, and does not reach the map", cmp.Or(s.found, "another place")).
			At("terrain", "file").Fix("move `origin` there, use the file of the map's own place, or check `terrain.crs`")
	}
	missed, all := 0, 0
	for i, covered := range s.covered {
		if s.extent.Contains(s.grid.Place(i%s.grid.Columns, i/s.grid.Columns)) {
			if all++; !covered {
				missed++
			}
		}
	}
	if share := 100 * missed / max(1, all); share >= 2 {
		s.call.Warn(diag.New("terrain-partial", "the file misses %d%% of the map; the ground there continues its edge", share).
			At("terrain", "file").Fix("add its neighbours to `terrain.moreFiles`, or make `size` smaller"))
	}
	return nil
}
