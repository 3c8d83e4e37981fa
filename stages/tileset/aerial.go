package tileset

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/stage/scenery"
)

// aerialSide is the spots along the view that a node hands to its parent, which joins four of them.
const aerialSide = 128

// aerial is a node as it shows from straight above, in rows from north to south.
type aerial struct {
	Area  geom.Rect
	Side  int
	Spots []render.Spot
}

// Aerial reads a tile's "meshes" and named "mipmaps", and outputs its "aerial".
var Aerial = stage.Define("tile-aerial", func(call *stage.Call, node params.TileNode) error {
	call.Put("aerial", aerial{node.Rect(), aerialSide, render.Aerial(node.Rect(), aerialSide, call.Meshes("meshes"), scenery.Mipmaps(call))})
	return nil
})

// paste copies the view of one quarter into its place.
func (a aerial) paste(quarter aerial) {
	left, top := 0, 0
	if quarter.Area.Min.X > a.Area.Min.X {
		left = quarter.Side
	}
	if quarter.Area.Max.Y < a.Area.Max.Y {
		top = quarter.Side
	}
	for row := range quarter.Side {
		copy(a.Spots[(top+row)*a.Side+left:], quarter.Spots[row*quarter.Side:][:quarter.Side])
	}
}

// mean averages the spots that show something within a square, and counts them.
func (a aerial) mean(left, top, side int) (spot render.Spot, count int) {
	var sums [3]int
	var elevation float64
	for y := max(top, 0); y < min(top+side, a.Side); y++ {
		for _, one := range a.Spots[y*a.Side+max(left, 0) : y*a.Side+min(left+side, a.Side)] {
			if one.Color[3] > 0 {
				count, elevation = count+1, elevation+float64(one.Elevation)
				for channel := range sums {
					sums[channel] += int(one.Color[channel])
				}
			}
		}
	}
	if count == 0 {
		return spot, 0
	}
	level := func(sum int) uint8 { return uint8((sum + count/2) / count) }
	return render.Spot{Color: mesh.Color{level(sums[0]), level(sums[1]), level(sums[2]), 255}, Elevation: float32(elevation / float64(count))}, count
}

func (a aerial) halved() aerial {
	half := aerial{a.Area, a.Side / 2, make([]render.Spot, len(a.Spots)/4)}
	for i := range half.Spots {
		half.Spots[i], _ = a.mean(i%half.Side*2, i/half.Side*2, 2)
	}
	return half
}
