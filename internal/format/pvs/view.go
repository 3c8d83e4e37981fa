package pvs

import (
	"fmt"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// View is what to draw from one cell.
type View struct {
	file  *File
	first []int // each tile's first slice in the set, or -1 for one that is not near
	set   Set
}

// Views returns the view from each cell of a tile, in rows from south to north, or nil where nobody can stand.
func (f *File) Views(tile geom.Tile) ([]*View, error) {
	views := make([]*View, CellsAcross*CellsAcross)
	index := slices.IndexFunc(f.Tiles, func(t Tile) bool { return t.Tile() == tile })
	if index < 0 {
		return views, nil
	}
	first, total := make([]int, len(f.Tiles)), 0
	for i, other := range f.Tiles {
		if first[i] = -1; Near(tile, other.Tile()) {
			first[i], total = total, total+int(other.Slices)
		}
	}
	in, set := inflate(f.Tiles[index].cells), NewSet(total)
	for cell := range views {
		runs := in.number(total+1) - 1
		if runs < 0 {
			continue
		}
		set = slices.Clone(set)
		for slice := 0; runs > 0 && in.err == nil; runs-- {
			slice += in.number(total - slice)
			for end := slice + in.number(total-slice); slice < end; slice++ {
				set[slice/64] ^= 1 << (slice % 64)
			}
		}
		views[cell] = &View{f, first, set}
	}
	if in.err != nil {
		return nil, fmt.Errorf("%w: the cells of tile %v: %w", ErrMalformed, tile, in.err)
	}
	return views, nil
}

// ViewAt returns the view from a point, or nil where nobody can stand.
func (f *File) ViewAt(p geom.Point) (*View, error) {
	tile := geom.TileAt(p)
	views, err := f.Views(tile)
	if err != nil {
		return nil, err
	}
	within := p.Sub(tile.Rect().Min)
	return views[within.Y/CellSize*CellsAcross+within.X/CellSize], nil
}

// Draws reports whether a feature's triangle, with its centroid in the plan's frame, may be seen.
func (v *View) Draws(feature string, centroid geom.Vec3) bool {
	place, listed := v.file.place[feature]
	if !listed || v.first[place[0]] < 0 {
		return true
	}
	tile := &v.file.Tiles[place[0]]
	slice := tile.Buildings[place[1]].SliceAt(centroid.Sub(tile.Tile().Rect().Min.Vec().Lift(0)))
	return v.set.Has(v.first[place[0]] + tile.first[place[1]] + slice)
}

// Count returns how many buildings are drawn in whole or in part, how many slices they have, and how many of those are drawn.
func (v *View) Count() (buildings, theirSlices, drawnSlices int) {
	for i, tile := range v.file.Tiles {
		for k, building := range tile.Buildings {
			before := drawnSlices
			for slice := range building.Slices() {
				if v.first[i] < 0 || v.set.Has(v.first[i]+tile.first[k]+slice) {
					drawnSlices++
				}
			}
			if drawnSlices > before {
				buildings, theirSlices = buildings+1, theirSlices+building.Slices()
			}
		}
	}
	return buildings, theirSlices, drawnSlices
}
