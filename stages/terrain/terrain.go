// Package terrain gives the ground its heights: first as nature or a survey has
// them, and then fitted to the water.
package terrain

import (
	"math"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/noise"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// Stage reads "extent", and the elevation "files" with their "companions". It outputs
// "terrain", one grid for the whole map, unless that is flat at 0.
var Stage = stage.Define("terrain", run)

const (
	drawnCell    = 32 * geom.Metre
	surveyedCell = 16 * geom.Metre
	mostSamples  = 16e6
	highest      = 100000 // metres; keeps millimetres within 32 bits
)

func run(call *stage.Call, p params.Terrain) error {
	t, extent := p.Terrain, stage.Get[geom.Rect](call, "extent")
	if t.Base == 0 && t.Noise.Height == 0 && len(t.Hills) == 0 && t.File == "" {
		return nil
	}
	cell, err := chooseCell(t, extent)
	if err != nil {
		return err
	}
	grid := relief.Over(extent, cell)
	heights := make([]float64, len(grid.Heights))
	if t.File != "" {
		if heights, err = readSurvey(call, p, extent, grid); err != nil {
			return err
		}
	}
	addNoise(grid, heights, t.Noise, p.Seed)
	addHills(grid, heights, t.Hills)
	for i, hill := range t.Hills {
		if !extent.Grow(geom.MM(hill.Radius)).Contains(hill.At.Local) {
			call.Warn(diag.New("off-map", "it lies wholly outside the map").At("terrain", "hills", i).
				Fix("points are metres from the map's centre; check them against `size`"))
		}
	}
	for i, height := range heights {
		grid.Heights[i] = int32(geom.MM(min(highest, max(-highest, t.Base+height))))
	}
	call.Put("terrain", grid)
	return nil
}

func chooseCell(t spec.Terrain, extent geom.Rect) (int64, error) {
	size := extent.Grow(geom.TileSize / 2).Size()
	fits := func(cell int64) bool { return size.X*size.Y <= mostSamples*geom.Metres(cell)*geom.Metres(cell) }
	if cell := t.Cell * geom.Metre; cell > 0 {
		if !fits(cell) {
			return 0, diag.New("terrain-too-fine", "the map would need over 16 million height samples").
				At("terrain", "cell").Fix("raise `cell`, or leave it out")
		}
		return cell, nil
	}
	if t.File != "" && fits(surveyedCell) {
		return surveyedCell, nil
	}
	return drawnCell, nil
}

func addNoise(grid relief.Grid, heights []float64, rolling spec.TerrainNoise, seed int64) {
	if rolling.Height == 0 {
		return
	}
	const octaves, usualPeak = 4, 0.55
	field := noise.New(seed, "terrain", rolling.Wavelength)
	for i := range heights {
		value := field.Fractal(grid.Place(i%grid.Columns, i/grid.Columns).Vec(), octaves)
		heights[i] += rolling.Height * relief.Ease((1+value/usualPeak)/2)
	}
}

// addHills merges hills by the fourth root of the sum of their fourth powers,
// which is smooth, and close to the greatest of them. Hollows merge likewise.
func addHills(grid relief.Grid, heights []float64, hills []spec.Hill) {
	for _, sign := range [...]float64{1, -1} {
		var powers []float64
		for _, hill := range hills {
			if hill.Height*sign <= 0 {
				continue
			}
			if powers == nil {
				powers = make([]float64, len(heights))
			}
			summit := hill.At.Local
			west, south, east, north := grid.Span(geom.Rect{Min: summit, Max: summit}.Grow(geom.MM(hill.Radius)))
			for row := south; row <= north; row++ {
				for column := west; column <= east; column++ {
					rise := hill.Height * relief.Ease(1-grid.Place(column, row).Dist(summit)/hill.Radius)
					powers[row*grid.Columns+column] += rise * rise * rise * rise
				}
			}
		}
		for i, power := range powers {
			heights[i] += sign * math.Sqrt(math.Sqrt(power))
		}
	}
}
