package graph

import (
	"container/list"
	"sync"

	"github.com/cityc/cityc/cache"
)

const (
	recentBytes = 48 << 20        // of blobs kept because they may be read again
	largestKept = recentBytes / 4 // one larger would push out too many
	pinnedBytes = 1 << 30         // of blobs kept because the disk would not take them
)

// memory holds the blobs that were used last.
type memory struct {
	mu         sync.Mutex
	recent     map[cache.Digest]*list.Element
	order      list.List // of cache.Blob, the latest first
	recentSize int
	pinned     map[cache.Digest][]byte
	pinnedSize int
}

func (m *memory) get(digest cache.Digest) ([]byte, bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if element := m.recent[digest]; element != nil {
		m.order.MoveToFront(element)
		return element.Value.(cache.Blob).Data, true
	}
	data, held := m.pinned[digest]
	return data, held
}

// weight counts a blob's bookkeeping too, which outweighs a tiny blob.
func weight(data []byte) int { return cap(data) + 256 }

func (m *memory) add(digest cache.Digest, data []byte) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if int64(len(data)) != digest.Size || weight(data) > largestKept || m.recent[digest] != nil {
		return
	}
	if m.recent == nil {
		m.recent = map[cache.Digest]*list.Element{}
	}
	m.recent[digest] = m.order.PushFront(cache.Blob{Digest: digest, Data: data})
	for m.recentSize += weight(data); m.recentSize > recentBytes; {
		oldest := m.order.Remove(m.order.Back()).(cache.Blob)
		delete(m.recent, oldest.Digest)
		m.recentSize -= weight(oldest.Data)
	}
}

// pin keeps blobs until the build ends, and reports whether there was room.
func (m *memory) pin(blobs []cache.Blob) bool {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.pinned == nil {
		m.pinned = map[cache.Digest][]byte{}
	}
	for _, blob := range blobs {
		if _, held := m.pinned[blob.Digest]; !held && int64(len(blob.Data)) == blob.Digest.Size {
			m.pinned[blob.Digest] = blob.Data
			m.pinnedSize += weight(blob.Data)
		}
	}
	return m.pinnedSize <= pinnedBytes
}
