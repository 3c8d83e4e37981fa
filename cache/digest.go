package cache

import (
	"crypto/sha256"
	"encoding/hex"
)

// Digest names a blob by its contents.
type Digest struct {
	Hash [sha256.Size]byte
	Size int64
}

// Sum returns the digest of data.
func Sum(data []byte) Digest { return Digest{sha256.Sum256(data), int64(len(data))} }

// String returns the SHA-256 in hexadecimal.
func (d Digest) String() string { return hex.EncodeToString(d.Hash[:]) }
