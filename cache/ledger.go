package cache

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// The ledger lets Close know the cache's size without listing it. It is a text
// file of numbers: the time and the size at the last count, and then the bytes
// that each process has added since.
const (
	ledgerName = "ledger"
	// A killed process leaves at most this much unlisted, until the next count.
	ledgerStep    = 16 << 20
	countInterval = 24 * time.Hour
	// A trim leaves this share of the limit free, so that the next few builds need none.
	headroom = 10
)

// write stores a file and accounts for it.
func (c *Cache) write(path string, parts ...[]byte) error {
	if err := writeWhole(path, parts...); err != nil {
		return err
	}
	size := 0
	for _, part := range parts {
		size += len(part)
	}
	if c.unlisted.Add(int64(size)) >= ledgerStep {
		c.listWrites()
	}
	return nil
}

// listWrites adds to the ledger. Where there is none, the next Close counts the files instead.
func (c *Cache) listWrites() {
	added := c.unlisted.Swap(0)
	if added == 0 {
		return
	}
	if ledger, err := os.OpenFile(filepath.Join(c.root, ledgerName), os.O_WRONLY|os.O_APPEND, 0); err == nil {
		_, _ = fmt.Fprintln(ledger, added)
		_ = ledger.Close()
	}
}

func (c *Cache) restartLedger(size int64) {
	_ = writeWhole(filepath.Join(c.root, ledgerName), fmt.Appendln(nil, time.Now().Unix(), size))
}

// listedSize returns the size by the ledger, unless that is missing, damaged or old.
func (c *Cache) listedSize() (size int64, known bool) {
	text, err := os.ReadFile(filepath.Join(c.root, ledgerName))
	fields := strings.Fields(string(text))
	if err != nil || len(fields) < 2 {
		return 0, false
	}
	counted, err := strconv.ParseInt(fields[0], 10, 64)
	if err != nil || time.Since(time.Unix(counted, 0)).Abs() > countInterval {
		return 0, false
	}
	for _, field := range fields[1:] {
		added, err := strconv.ParseUint(field, 10, 50)
		if err != nil {
			return 0, false
		}
		size += int64(added)
	}
	return size, true
}

// Close trims the cache if it has outgrown its limit. Otherwise it reads one small file.
func (c *Cache) Close() error {
	c.listWrites()
	if c.maxBytes <= 0 {
		return nil
	}
	size, known := c.listedSize()
	if !known {
		kept, _, err := c.GC(math.MaxInt64)
		if err != nil {
			return err
		}
		size = kept.Bytes
	}
	if size <= c.maxBytes {
		return nil
	}
	c.markHitsUsed()
	_, _, err := c.GC(c.maxBytes - c.maxBytes/headroom)
	return err
}

// markHitsUsed tells this process's hits from the other files of the last hour, which file times cannot.
func (c *Cache) markHitsUsed() {
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, record := range c.hits {
		markUsed(c.path(recordFolder, record.key))
		for _, blob := range record.Blobs {
			if blob.place != inRecord {
				markUsed(c.path(blobFolder, blob.Digest))
			}
		}
	}
}
