package pvs

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
)

// ErrMalformed reports bytes that are not a visibility file of this version.
var ErrMalformed = errors.New("malformed visibility file")

// mostPlain is the most bytes that one part of a tile may inflate to.
const mostPlain = 64 << 20

// File is a visibility file that has been read.
type File struct {
	Tiles []Tile
	place map[string][2]int // of each building: its tile, and its index there
}

// Tile is one tile of a file.
type Tile struct {
	Entry
	Buildings []Building
	first     []int // each building's first slice
	cells     []byte
}

// Read decodes the directory and the buildings. Cells are decoded when they are asked for.
func Read(data []byte) (*File, error) {
	const entrySize = 20
	fixed := len(Header(nil))
	if len(data) < fixed || !bytes.HasPrefix(data, Header(nil)[:fixed-4]) {
		return nil, fmt.Errorf("%w: it does not start as one of version %d", ErrMalformed, Version)
	}
	count := int64(binary.LittleEndian.Uint32(data[fixed-4:]))
	entries := make([]Entry, min(count, int64(len(data)/entrySize)+1))
	used, err := binary.Decode(data[fixed:], binary.LittleEndian, entries)
	if err != nil {
		return nil, fmt.Errorf("%w: its directory is cut short", ErrMalformed)
	}
	f, rest := &File{place: map[string][2]int{}}, data[fixed+used:]
	for i, entry := range entries {
		size := int64(entry.BuildingsSize) + int64(entry.CellsSize)
		if size > int64(len(rest)) {
			return nil, fmt.Errorf("%w: tile %v is cut short", ErrMalformed, entry.Tile())
		}
		tile := Tile{Entry: entry, cells: rest[entry.BuildingsSize:size]}
		if err := tile.decodeBuildings(rest[:entry.BuildingsSize]); err != nil {
			return nil, fmt.Errorf("%w: the buildings of tile %v: %w", ErrMalformed, entry.Tile(), err)
		}
		for k, building := range tile.Buildings {
			f.place[building.ID] = [2]int{i, k}
		}
		f.Tiles, rest = append(f.Tiles, tile), rest[size:]
	}
	return f, nil
}

// stream is an inflated part. After a fault it gives zeros, and keeps the fault.
type stream struct {
	rest []byte
	err  error
}

func inflate(packed []byte) *stream {
	plain, err := io.ReadAll(io.LimitReader(flate.NewReader(bytes.NewReader(packed)), mostPlain))
	return &stream{plain, err}
}

func (s *stream) number(most int) int {
	value, used := binary.Uvarint(s.rest)
	if s.err != nil || used <= 0 || value > uint64(most) {
		s.err = errors.New("a number is missing or out of range")
		return 0
	}
	s.rest = s.rest[used:]
	return int(value)
}

func (s *stream) take(size int) []byte {
	if size > len(s.rest) {
		s.err = io.ErrUnexpectedEOF
		return make([]byte, size)
	}
	taken := s.rest[:size]
	s.rest = s.rest[size:]
	return taken
}

func (t *Tile) decodeBuildings(packed []byte) error {
	in, total := inflate(packed), 0
	for count := in.number(len(in.rest)); count > 0 && in.err == nil; count-- {
		b := Building{ID: string(in.take(in.number(len(in.rest))))}
		for i := range b.Cuts {
			cut := &b.Cuts[i]
			if cut.Count = in.take(1)[0]; cut.Count == 0 || cut.Count > MostLayers {
				return fmt.Errorf("%q has %d layers", b.ID, cut.Count)
			}
			if cut.Count > 1 {
				if _, err := binary.Decode(in.take(16), binary.LittleEndian, &cut.Plane); err != nil {
					return err
				}
			}
		}
		t.Buildings, t.first, total = append(t.Buildings, b), append(t.first, total), total+b.Slices()
	}
	if in.err == nil && total != int(t.Slices) {
		return fmt.Errorf("they have %d slices, and the directory says %d", total, t.Slices)
	}
	return in.err
}
