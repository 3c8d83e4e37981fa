package buildings

import (
	"cmp"
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/noise"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/stage"
)

const (
	usualFloorHeight = 3.0
	skylineWave      = 260.0 // metres between the high spots of the skyline
	footingDepth     = 0.3   // metres that a foundation goes on below the lowest ground
)

// Design settles every figure of the buildings that a tile owns.
// It reads plans as "buildings" and "districts", and height grids as "relief".
var Design = stage.Define("design", func(call *stage.Call, p params.Design) error {
	near, districts := call.Plan("buildings").Buildings, call.Plan("districts").Districts
	d := designer{seed: p.Seed, ground: call.Relief("relief"), skyline: noise.New(p.Seed, "skyline", skylineWave)}
	finished := make([]plan.Building, 0, len(near))
	for _, b := range near {
		if b.Shape().Tile() != p.Tile {
			continue
		}
		if !isLandmark(&b) {
			asked := briefFor(&b, &p, districts)
			if asked.edit.Remove {
				continue
			}
			d.settle(&b, asked)
		}
		finished = append(finished, b)
	}
	if len(finished) > 0 {
		call.Put(params.DesignPlan, plan.Plan{Buildings: finished})
	}
	return nil
})

type designer struct {
	seed    int64
	ground  relief.Field
	skyline noise.Field
}

func (d *designer) settle(b *plan.Building, asked brief) {
	applyEdit(b, asked)
	b.Roof = cmp.Or(b.Roof, plan.RoofFlat)
	if b.Floors == 0 && b.Height == 0 {
		if b.Height = asked.height; b.Height == 0 {
			b.Floors = d.floorsWithin(b, asked.floors)
		}
	}
	b.Floors = cmp.Or(b.Floors, max(1, int(math.Round(b.Height/usualFloorHeight))))
	b.Height = cmp.Or(b.Height, float64(b.Floors)*usualFloorHeight)
	b.Door = frontMiddle(b)
	b.Base, b.Footing = d.ground.At(b.Door), math.Inf(1)
	for _, polygon := range b.Outline {
		for _, corner := range polygon[0] {
			b.Footing = min(b.Footing, b.Base-footingDepth, d.ground.At(corner)-footingDepth)
		}
	}
}

// applyEdit overwrites what the source states. New floors or a new height replace
// both figures, and the parts, which were surveyed for the old ones.
func applyEdit(b *plan.Building, asked brief) {
	edit := asked.edit
	if edit.Floors > 0 || edit.Height > 0 {
		b.Floors, b.Height, b.MinHeight, b.Parts = edit.Floors, edit.Height, 0, nil
	}
	if edit.Roof != "" {
		b.Roof, b.RoofHeight = edit.Roof, 0
	}
	b.Name, b.Model = cmp.Or(edit.Name, b.Name), cmp.Or(edit.Model, b.Model)
	b.WallColor, b.RoofColor = cmp.Or(edit.Color, b.WallColor), cmp.Or(edit.RoofColor, b.RoofColor)
}

// floorsWithin draws floors from noise at the building's centre, so that high
// ones gather, with enough chance in it that neighbours differ.
func (d *designer) floorsWithin(b *plan.Building, allowed [2]int) int {
	share := 0.5 + 0.6*d.skyline.At(b.Outline.Bounds().Centre().Vec()) + rng.New(d.seed, "floors", b.ID).Range(-0.35, 0.35)
	return min(allowed[1], allowed[0]+int(max(0, share)*float64(allowed[1]-allowed[0]+1)))
}

// frontMiddle returns the middle of the wall that shows most of itself to the street.
func frontMiddle(b *plan.Building) (door geom.Point) {
	best := math.Inf(-1)
	for _, polygon := range b.Outline {
		for from, to := range polygon[0].Edges() {
			along := to.Sub(from).Vec()
			if score := along.Len() + 100*b.Front.Cross(along); score > best {
				best, door = score, from.Add(along.Scale(0.5).Point())
			}
		}
	}
	return door
}
