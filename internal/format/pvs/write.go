package pvs

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"math"
	"math/bits"

	"github.com/cityc/cityc/internal/geom"
)

// Entry is a tile's line in the file's directory.
type Entry struct {
	X, Y                     int32
	Slices                   uint32
	BuildingsSize, CellsSize uint32 // bytes
}

// Tile returns the tile that the entry is for.
func (e Entry) Tile() geom.Tile { return geom.Tile{X: int64(e.X), Y: int64(e.Y)} }

// Header returns the start of a file. Each entry's buildings and cells follow it, in order.
func Header(entries []Entry) []byte {
	words := []uint32{Version, geom.TileSize / geom.Metre, CellsAcross, Reach, math.Float32bits(EyeHeight), uint32(len(entries))}
	for _, e := range entries {
		words = append(words, uint32(e.X), uint32(e.Y), e.Slices, e.BuildingsSize, e.CellsSize)
	}
	header := []byte(magic)
	for _, word := range words {
		header = binary.LittleEndian.AppendUint32(header, word)
	}
	return header
}

// EncodeBuildings returns the buildings of a tile as they stand in the file.
func EncodeBuildings(buildings []Building) []byte {
	plain := binary.AppendUvarint(nil, uint64(len(buildings)))
	for _, b := range buildings {
		plain = append(binary.AppendUvarint(plain, uint64(len(b.ID))), b.ID...)
		for _, cut := range b.Cuts {
			if plain = append(plain, cut.Count); cut.Count > 1 {
				for _, factor := range cut.Plane {
					plain = binary.LittleEndian.AppendUint32(plain, math.Float32bits(factor))
				}
			}
		}
	}
	return deflate(plain)
}

// EncodeCells returns the sets of a tile's cells, in rows from south to north, as they stand in the
// file. A cell without walkable ground has a nil set. Each set is stored as its difference from the one before.
func EncodeCells(cells []Set) []byte {
	var plain []byte
	var before Set
	var flips []int
	for _, set := range cells {
		if set == nil {
			plain = append(plain, 0)
			continue
		}
		// The difference is runs of slices; flips lists where each starts and ends.
		flips = flips[:0]
		var carry uint64
		for i, differs := range set {
			if before != nil {
				differs ^= before[i]
			}
			for edges := differs ^ (differs<<1 | carry); edges != 0; edges &= edges - 1 {
				flips = append(flips, 64*i+bits.TrailingZeros64(edges))
			}
			carry = differs >> 63
		}
		plain = binary.AppendUvarint(plain, uint64(1+len(flips)/2))
		last := 0
		for _, flip := range flips {
			plain, last = binary.AppendUvarint(plain, uint64(flip-last)), flip
		}
		before = set
	}
	return deflate(plain)
}

// deflate cannot fail: the level is valid, and a buffer takes every write.
func deflate(plain []byte) []byte {
	var packed bytes.Buffer
	writer, _ := flate.NewWriter(&packed, flate.BestCompression)
	_, _ = writer.Write(plain)
	_ = writer.Close()
	return packed.Bytes()
}
