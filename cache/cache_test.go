package cache

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func open(t testing.TB, dir string, maxBytes int64) *Cache {
	t.Helper()
	c, err := Open(dir, maxBytes)
	check(t, err)
	return c
}

func keyOf(number int) Digest { return Sum(fmt.Append(nil, number)) }

// blobsOf returns an empty, a small and a large blob that only this number has.
func blobsOf(number int) []Blob {
	data := make([]byte, smallBlob+100)
	_, _ = rand.NewChaCha8(keyOf(number).Hash).Read(data)
	return []Blob{NewBlob("small", data[:100]), NewBlob("large", data[100:]), NewBlob("empty", nil)}
}

func put(t testing.TB, c *Cache, numbers ...int) {
	t.Helper()
	for _, number := range numbers {
		_, err := c.Put(keyOf(number), blobsOf(number)...)
		check(t, err)
	}
}

// intact reports whether all of a number's blobs can be read. Wrong bytes fail the test.
func intact(t testing.TB, c *Cache, number int) bool {
	t.Helper()
	record, found := c.Lookup(keyOf(number))
	if !found {
		return false
	}
	for _, want := range blobsOf(number) {
		blob, _ := record.Find(want.Name)
		data, err := record.Read(blob, nil)
		if errors.Is(err, ErrLost) {
			return false
		}
		if err != nil || !bytes.Equal(data, want.Data) {
			t.Errorf("blob %s of %d is wrong (%v)", want.Name, number, err)
		}
	}
	return true
}

func age(t *testing.T, c *Cache, number int, by time.Duration) {
	t.Helper()
	then := time.Now().Add(-by)
	check(t, os.Chtimes(c.path(recordFolder, keyOf(number)), then, then))
	check(t, os.Chtimes(c.path(blobFolder, blobsOf(number)[1].Digest), then, then))
}

func TestAnotherProcessReadsWhatWasPut(t *testing.T) {
	dir := t.TempDir()
	put(t, open(t, dir, 0), 1)
	if c := open(t, dir, 0); !intact(t, c, 1) || intact(t, c, 2) {
		t.Error("want a hit for 1 and a miss for 2")
	}
}

func TestLongHeader(t *testing.T) {
	c := open(t, t.TempDir(), 0)
	var blobs []Blob
	for i := range 300 {
		blobs = append(blobs, NewBlob(fmt.Sprint("tile/", i), fmt.Append(nil, i)))
	}
	_, err := c.Put(keyOf(0), blobs...)
	check(t, err)
	record, found := c.Lookup(keyOf(0))
	if !found {
		t.Fatal("a miss")
	}
	for _, want := range blobs {
		blob, _ := record.Find(want.Name)
		if data, err := record.Read(blob, nil); err != nil || !bytes.Equal(data, want.Data) {
			t.Errorf("%s = %q, %v", want.Name, data, err)
		}
	}
}

func TestLargeBlobsAreShared(t *testing.T) {
	c := open(t, t.TempDir(), 0)
	for key := range 3 {
		_, err := c.Put(keyOf(key), blobsOf(0)...)
		check(t, err)
	}
	if stats, err := c.Stats(); err != nil || stats.Records != 3 || stats.Blobs != 1 {
		t.Errorf("%+v, %v: want 3 records and 1 blob", stats, err)
	}
}

func TestBlobHeldElsewhere(t *testing.T) {
	c := open(t, t.TempDir(), 0)
	data := []byte("on a server")
	_, err := c.Put(keyOf(0), Blob{Name: "far", Digest: Sum(data)}, Blob{Name: "huge", Digest: Digest{Size: math.MaxInt64}})
	check(t, err)
	record, found := c.Lookup(keyOf(0))
	if !found {
		t.Fatal("a miss")
	}
	for _, blob := range record.Blobs {
		if _, err := record.Read(blob, nil); !errors.Is(err, ErrLost) || record.Holds(blob) {
			t.Errorf("%s is readable before it is kept (%v)", blob.Name, err)
		}
	}
	check(t, c.Keep(Sum(data), data))
	if got, err := record.Read(record.Blobs[0], nil); err != nil || !bytes.Equal(got, data) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestEveryDamagedByteOfARecordIsNoticed(t *testing.T) {
	c := open(t, t.TempDir(), 0)
	put(t, c, 1)
	path := c.path(recordFolder, keyOf(1))
	sound, err := os.ReadFile(path)
	check(t, err)
	for i := range sound {
		flipped := slices.Clone(sound)
		flipped[i] ^= 1 << (i % 8)
		for kind, damaged := range map[string][]byte{"flipped": flipped, "cut": sound[:i]} {
			check(t, os.WriteFile(path, damaged, 0o666))
			if intact(t, c, 1) {
				t.Fatalf("a record %s at byte %d passes", kind, i)
			}
		}
	}
}

func TestDamageIsFoundAndMended(t *testing.T) {
	rewrite := func(change func([]byte) []byte) func(string) error {
		return func(path string) error {
			data, err := os.ReadFile(path)
			return errors.Join(err, os.WriteFile(path, change(data), 0o666))
		}
	}
	for kind, damage := range map[string]func(string) error{
		"flipped":  rewrite(func(b []byte) []byte { b[len(b)-1] ^= 1; return b }),
		"cut":      rewrite(func(b []byte) []byte { return b[:len(b)/2] }),
		"extended": rewrite(func(b []byte) []byte { return append(b, 0) }),
		"zeroed":   rewrite(func(b []byte) []byte { clear(b); return b }),
		"missing":  os.Remove,
	} {
		for folder, name := range map[string]Digest{recordFolder: keyOf(1), blobFolder: blobsOf(1)[1].Digest} {
			t.Run(kind+" "+folder, func(t *testing.T) {
				c := open(t, t.TempDir(), 0)
				if put(t, c, 1, 2); kind == "zeroed" { // a process that did not store a blob checks it another way
					c = open(t, c.Dir(), 0)
				}
				check(t, damage(c.path(folder, name)))
				if intact(t, c, 1) {
					t.Error("the damage is not noticed")
				}
				if put(t, c, 1); !intact(t, c, 1) {
					t.Error("putting again does not mend it")
				}

				check(t, damage(c.path(folder, name)))
				sound, damaged, err := c.Verify()
				check(t, err)
				if sound.Records+sound.Blobs != 3 || (damaged.Records+damaged.Blobs == 1) == (kind == "missing") {
					t.Errorf("Verify found %+v sound and %+v damaged", sound, damaged)
				}
				if _, damaged, _ = c.Verify(); damaged != (Stats{}) {
					t.Errorf("Verify left %+v", damaged)
				}
			})
		}
	}
}

func TestRecordUnderAnotherKeyIsAMiss(t *testing.T) {
	c := open(t, t.TempDir(), 0)
	put(t, c, 1, 2)
	check(t, os.Rename(c.path(recordFolder, keyOf(1)), c.path(recordFolder, keyOf(2))))
	if _, found := c.Lookup(keyOf(2)); found {
		t.Error("a hit")
	}
}

func TestGCTakesTheLeastRecentlyUsed(t *testing.T) {
	c := open(t, t.TempDir(), 0)
	put(t, c, 1, 2, 3)
	for number, hours := range map[int]time.Duration{1: 9, 2: 8, 3: 7} {
		age(t, c, number, hours*time.Hour)
	}
	c.Lookup(keyOf(1))
	all, err := c.Stats()
	check(t, err)
	kept, removed, err := c.GC(all.Bytes / 3 * 2)
	check(t, err)
	if !intact(t, c, 1) || intact(t, c, 2) || !intact(t, c, 3) || kept.Records != 2 || removed.Records != 1 {
		t.Errorf("kept %+v and removed %+v: want only 2 gone", kept, removed)
	}
}

func TestGCRemovesOnlyItsOwnFiles(t *testing.T) {
	dir := t.TempDir()
	c := open(t, dir, 0)
	put(t, c, 1)
	record := c.path(recordFolder, keyOf(1))
	abandoned, underway := record+".a"+unfinishedSuffix, record+".b"+unfinishedSuffix
	foreign := []string{filepath.Join(dir, "thesis.txt"), record + ".txt", filepath.Join(filepath.Dir(record), "notes.tmp")}
	for _, path := range append(foreign, abandoned, underway) {
		check(t, os.WriteFile(path, []byte("x"), 0o666))
	}
	then := time.Now().Add(-2 * abandonedAfter)
	check(t, os.Chtimes(abandoned, then, then))
	exists := func(path string) bool { _, err := os.Stat(path); return err == nil }

	_, _, err := c.GC(math.MaxInt64)
	if err != nil || exists(abandoned) || !exists(underway) {
		t.Errorf("want only the old unfinished file gone (%v)", err)
	}
	_, _, err = c.GC(0)
	if err != nil || exists(record) || slices.ContainsFunc(foreign, func(path string) bool { return !exists(path) }) {
		t.Errorf("want the record gone, and every foreign file kept (%v)", err)
	}
}

func TestGCThatTakesAnUnfinishedFileIsNoError(t *testing.T) {
	c := open(t, t.TempDir(), 0)
	put(t, c, 1)
	path := c.path(recordFolder, keyOf(1))
	file, err := createUnfinished(path)
	check(t, errors.Join(err, file.Close()))
	if kept, _, err := c.GC(0); err != nil || kept.Files != 0 {
		t.Fatalf("kept %+v, %v", kept, err)
	}
	check(t, publish(file.Name(), path))
}

func TestCloseTrimsAndSparesWhatItUsed(t *testing.T) {
	const limit = 5 * smallBlob
	dir := t.TempDir()
	for number := range 12 {
		c := open(t, dir, limit)
		put(t, c, number)
		if age(t, c, number, time.Duration(20-number)*time.Minute); !intact(t, c, 0) {
			t.Fatalf("build %d misses the result that every build uses", number)
		}
		if number == 7 {
			check(t, os.WriteFile(filepath.Join(c.root, ledgerName), []byte("12 garbage"), 0o666))
		}
		check(t, c.Close())
		if stats, err := c.Stats(); err != nil || stats.Bytes > limit {
			t.Fatalf("after build %d: %+v, %v", number, stats, err)
		}
	}
	if c := open(t, dir, limit); !intact(t, c, 11) || intact(t, c, 1) {
		t.Error("want the newest kept and the oldest gone")
	}
}

func TestLedgerFollowsTheSize(t *testing.T) {
	dir := t.TempDir()
	for number := range 3 {
		c := open(t, dir, 1<<30)
		put(t, c, number)
		check(t, c.Close())
		stats, err := c.Stats()
		if listed, known := c.listedSize(); err != nil || !known || listed != stats.Bytes {
			t.Errorf("the ledger has %d bytes (%v), the disk %d (%v)", listed, known, stats.Bytes, err)
		}
	}
}

func TestIndex(t *testing.T) {
	c, name := open(t, t.TempDir(), 0), keyOf(99)
	path := c.path(indexFolder, name)
	save := func(begun time.Time) {
		put(t, c, 1, 2)
		record, _ := c.Lookup(keyOf(1))
		index := c.Index(name)
		index.begun = begun
		check(t, index.Save([]*Record{record}))
	}
	indexed := func(number int) bool {
		record, found := c.Index(name).Lookup(keyOf(number))
		if found {
			if data, err := record.Read(record.Blobs[2], nil); err != nil || !bytes.Equal(data, blobsOf(number)[0].Data) {
				t.Errorf("the small blob of %d is wrong (%v)", number, err)
			}
		}
		return found && record.indexed
	}
	if save(time.Now()); !indexed(1) || indexed(2) {
		t.Error("want 1 in the index, and not 2")
	}
	for why, spoil := range map[string]func() error{
		"of its age":   func() error { save(time.Now().Add(-2 * useResolution)); return nil },
		"of a cut":     func() error { return os.Truncate(path, 100) },
		"of a trim":    func() error { all, _ := c.Stats(); _, _, err := c.GC(all.Bytes - 1); return err },
		"of a removal": func() error { _ = os.Truncate(c.path(recordFolder, keyOf(2)), 1); _, _, err := c.Verify(); return err },
	} {
		save(time.Now())
		if check(t, spoil()); indexed(1) {
			t.Errorf("the index is used, in spite %s", why)
		}
	}
}

func FuzzHeader(f *testing.F) {
	header := encodeHeader(keyOf(0), []Blob{{Name: "a"}, {Name: "tile/1", Digest: keyOf(1), place: inFile}})
	f.Add(header[lengthSize : len(header)-32])
	f.Fuzz(func(t *testing.T, entries []byte) {
		if blobs, err := decodeHeader(slices.Concat(header[:lengthSize], entries, make([]byte, 32))); err == nil {
			if again := encodeHeader(keyOf(0), blobs); !bytes.Equal(again[lengthSize:len(again)-32], entries) {
				t.Errorf("%x is read as %v", entries, blobs)
			}
		}
	})
}
