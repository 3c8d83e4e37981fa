package cache

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"io/fs"
	"slices"
)

// A record's file is a header, and then its small blobs end to end. The header is
//
//	length of the header (4)  entries  SHA-256 of the key and all before (32)
//
// and an entry is
//
//	hash (32)  size (8)  place (1)  length of the name (4)  name
//
// with numbers in little-endian order.
const (
	lengthSize = 4
	entrySize  = sha256.Size + 8 + 1 + 4
)

var errDamaged = errors.New("damaged")

func encodeHeader(key Digest, blobs []Blob) []byte {
	header := make([]byte, lengthSize, 512)
	for _, blob := range blobs {
		header = append(header, blob.Digest.Hash[:]...)
		header = binary.LittleEndian.AppendUint64(header, uint64(blob.Digest.Size))
		header = append(header, byte(blob.place))
		header = binary.LittleEndian.AppendUint32(header, uint32(len(blob.Name)))
		header = append(header, blob.Name...)
	}
	binary.LittleEndian.PutUint32(header, uint32(len(header)+sha256.Size))
	check := checksum(key, header)
	return append(header, check[:]...)
}

// checksum takes in the key, so that a record under another's name is not believed.
func checksum(key Digest, data []byte) (sum [sha256.Size]byte) {
	hash := sha256.New()
	hash.Write(key.Hash[:])
	hash.Write(data)
	hash.Sum(sum[:0])
	return sum
}

// sealed reports whether data ends in its checksum.
func sealed(key Digest, data []byte) bool {
	end := len(data) - sha256.Size
	return end >= 0 && checksum(key, data[:end]) == [sha256.Size]byte(data[end:])
}

// decodeHeader reads a header that is at least as long as an empty one.
func decodeHeader(header []byte) ([]Blob, error) {
	entries := header[lengthSize : len(header)-sha256.Size]
	blobs := make([]Blob, 0, len(entries)/(entrySize+8)+1)
	for len(entries) >= entrySize {
		fields, rest := entries[sha256.Size:], entries[entrySize:]
		blob := Blob{
			Digest: Digest{[sha256.Size]byte(entries), int64(binary.LittleEndian.Uint64(fields))},
			place:  place(fields[8]),
		}
		nameSize := int64(binary.LittleEndian.Uint32(fields[9:]))
		if nameSize > int64(len(rest)) || blob.Digest.Size < 0 || blob.place > elsewhere ||
			blob.place == inRecord && blob.Digest.Size >= smallBlob {
			return nil, errDamaged
		}
		blob.Name, entries = string(rest[:nameSize]), rest[nameSize:]
		blobs = append(blobs, blob)
	}
	if len(entries) > 0 {
		return nil, errDamaged
	}
	layOut(blobs, len(header))
	return blobs, nil
}

// layOut sets the offsets of the small blobs, and returns the size of the record's file.
func layOut(blobs []Blob, headerSize int) int64 {
	end := int64(headerSize)
	for i := range blobs {
		if blobs[i].offset = 0; blobs[i].place == inRecord {
			blobs[i].offset = end
			end += blobs[i].Digest.Size
		}
	}
	return end
}

// readHeader returns the blobs that a record's file lists. Most headers take one read.
func readHeader(path string, key Digest) ([]Blob, fs.FileInfo, error) {
	file, err := openToRead(path)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil {
		return nil, nil, err
	}
	header := make([]byte, min(info.Size(), 512))
	if _, err := file.ReadAt(header, 0); err != nil || len(header) < lengthSize {
		return nil, nil, errDamaged
	}
	size, have := int(binary.LittleEndian.Uint32(header)), len(header)
	if size < lengthSize+sha256.Size || int64(size) > info.Size() {
		return nil, nil, errDamaged
	}
	if size > have {
		header = slices.Grow(header, size-have)[:size]
		if _, err := file.ReadAt(header[have:], int64(have)); err != nil {
			return nil, nil, errDamaged
		}
	}
	blobs, err := decodeHeader(header[:size])
	if err != nil || !sealed(key, header[:size]) || layOut(blobs, size) != info.Size() {
		return nil, nil, errDamaged
	}
	return blobs, info, nil
}
