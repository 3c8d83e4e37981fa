package pvs

import (
	"encoding/hex"
	"errors"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cityc/cityc/internal/geom"
)

// tower is cut into two layers at 10 m above the ground.
func tower(id string) Building {
	return Building{id, [3]Cut{{Count: 1}, {Count: 1}, {2, [4]float32{0, 0, 0.1, 0}}}}
}

// sample has towers in the first tile, and one more in a tile that is not near it.
func sample(towers int, cells []Set) []byte {
	var near []Building
	for i := range towers {
		near = append(near, tower(strconv.Itoa(i)))
	}
	parts := [][]byte{EncodeBuildings(near), EncodeCells(cells), EncodeBuildings([]Building{tower("far")}), EncodeCells(make([]Set, len(cells)))}
	return slices.Concat(slices.Insert(parts, 0, Header([]Entry{
		{-1, 0, uint32(2 * towers), uint32(len(parts[0])), uint32(len(parts[1]))},
		{Reach, 0, 2, uint32(len(parts[2])), uint32(len(parts[3]))},
	}))...)
}

// Engines depend on these very bytes. A change to them needs a new Version.
func TestTheFileIsAsDocumented(t *testing.T) {
	first, second := NewSet(200), NewSet(200)
	first.Add(1)
	first.Add(2)
	second.Add(2)
	second.Add(199)
	for _, part := range []struct {
		got  []byte
		want string
	}{
		{Header([]Entry{{-1, 2, 3, 4, 5}}), "43564953 01000000 00020000 20000000 04000000 00000040 01000000 ffffffff 02000000 03000000 04000000 05000000"},
		{inflate(EncodeBuildings([]Building{tower("é")})).rest, "01 02c3a9 01 01 02 00000000 00000000 cdcccc3d 00000000"},
		{inflate(EncodeCells([]Set{first, nil, second, second})).rest, "02 0102  00  03 0101 c50101  01"},
	} {
		if got := hex.EncodeToString(part.got); got != strings.ReplaceAll(part.want, " ", "") {
			t.Errorf("got %s, want %s", got, part.want)
		}
	}
}

func TestSetsComeBackAsWritten(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		towers, cells := rapid.SampledFrom([]int{1, 31, 32, 33, 64, 100}).Draw(t, "towers"), make([]Set, CellsAcross*CellsAcross)
		for _, cell := range rapid.SliceOfN(rapid.IntRange(0, len(cells)-1), 1, 6).Draw(t, "cells") {
			cells[cell] = NewSet(2 * towers)
			for slice, seen := range rapid.SliceOfN(rapid.Bool(), 2*towers, 2*towers).Draw(t, "seen") {
				if seen {
					cells[cell].Add(slice)
				}
			}
		}
		file, err := Read(sample(towers, cells))
		if err != nil {
			t.Fatal(err)
		}
		views, err := file.Views(geom.Tile{X: -1})
		for cell, set := range cells {
			if err != nil || (views[cell] == nil) != (set == nil) {
				t.Fatalf("cell %d: %v", cell, err)
			}
			for slice := 0; set != nil && slice < 2*towers; slice++ {
				if views[cell].Draws(strconv.Itoa(slice/2), geom.Vec3{Z: float64(slice%2)*90 - 5}) != set.Has(slice) {
					t.Fatalf("cell %d, slice %d", cell, slice)
				}
			}
		}
	})
}

func TestWhatASetHasNoSayOverIsDrawn(t *testing.T) {
	cells := make([]Set, CellsAcross*CellsAcross)
	cells[CellsAcross+2] = NewSet(2)
	file, err := Read(sample(1, cells))
	if err != nil {
		t.Fatal(err)
	}
	view, err := file.ViewAt(geom.At(-512+40, 20))
	if err != nil || view == nil {
		t.Fatal(view, err)
	}
	if view.Draws("0", geom.Vec3{}) || !view.Draws("far", geom.Vec3{}) || !view.Draws("a tree", geom.Vec3{}) {
		t.Error("only the near tower may be left out")
	}
}

func TestAFileThatIsCutShortOrNewerIsRefused(t *testing.T) {
	whole := sample(3, make([]Set, CellsAcross*CellsAcross))
	for size := range len(whole) {
		if _, err := Read(whole[:size]); !errors.Is(err, ErrMalformed) {
			t.Errorf("%d of %d bytes: %v", size, len(whole), err)
		}
	}
	whole[len(magic)]++
	if _, err := Read(whole); !errors.Is(err, ErrMalformed) {
		t.Errorf("version 2: %v", err)
	}
}

func FuzzRead(f *testing.F) {
	cells := make([]Set, CellsAcross*CellsAcross)
	cells[0] = Set{5}
	f.Add(sample(3, cells))
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := Read(data)
		if err == nil {
			var view *View
			if view, err = file.ViewAt(geom.At(-512, 0)); view != nil {
				view.Count()
			}
		}
		if err != nil && !errors.Is(err, ErrMalformed) {
			t.Fatal(err)
		}
	})
}
