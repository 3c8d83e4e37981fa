package content

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"

	"github.com/cityc/cityc/internal/diag"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func gzipped(data []byte) []byte {
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	must(must(writer.Write(data)), writer.Close())
	return packed.Bytes()
}

// zipped returns an archive of one file, which claims to have so many bytes.
func zipped(name string, data []byte, claimed uint64) []byte {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	header := &zip.FileHeader{Name: name, CompressedSize64: uint64(len(data)), UncompressedSize64: claimed}
	must(io.Copy(must(archive.CreateRaw(header)), bytes.NewReader(data)))
	must(0, archive.Close())
	return packed.Bytes()
}

var city = []byte("city")

func packedCities() [][]byte {
	return [][]byte{
		city, gzipped(city), append(gzipped(city[:1]), gzipped(city[1:])...), must(zstd.NewWriter(nil)).EncodeAll(city, nil),
		[]byte("\x42\x5a\x68\x39\x31\x41\x59\x26\x53\x59\xd7\xb8\x32\xe9\x00\x00\x00\x01\x80\x08\x20\x04\x20\x20\x00\x21\x9a\x68\x33\x4d\x13\x3c\x5d\xc9\x14\xe1\x42\x43\x5e\xe0\xcb\xa4"), // from bzip2
		zipped("a.osm.gz", gzipped(city), uint64(len(gzipped(city)))),
	}
}

func TestEachPackingIsKnownByItsBytes(t *testing.T) {
	for i, data := range packedCities() {
		if files, err := Unpack("a.osm", data); err != nil || fmt.Sprintf("%s", files) != "[{a.osm city}]" {
			t.Errorf("packing %d gives %s, %v", i, files, err)
		}
		if _, err := Unpack("a.osm", data[:len(data)-3]); i > 0 && (err == nil || diag.From(err)[0].Code != "damaged-file") {
			t.Errorf("packing %d, cut short, gives %v", i, err)
		}
	}
}

func TestBombsAreRefused(t *testing.T) {
	bombs := map[string]struct {
		data []byte
		code string
	}{
		"an honest archive": {zipped("a", city, 1<<40), "unpack-limit"},
		"a lying archive":   {zipped("a", city, 2), "damaged-file"},
		"nested":            {gzipped(gzipped(gzipped(gzipped(city)))), "unpack-limit"},
	}
	for name, bomb := range bombs {
		if _, err := Unpack("a", bomb.data); err == nil || diag.From(err)[0].Code != bomb.code {
			t.Errorf("%s: got %v", name, err)
		}
	}
	zeros, allowance := bytes.Repeat(gzipped(make([]byte, 1<<20)), 10_000), NewAllowance(0)
	if testing.Short() {
		allowance.left = 1 << 20
	}
	if _, err := unpack(File{Data: zeros}, allowance, 0); err == nil || !strings.Contains(err.Error(), "decompression bomb") {
		t.Errorf("10 GB of zeros: got %v", err)
	}
}

func TestTextInAnyEncoding(t *testing.T) {
	for _, c := range []struct{ label, raw, want, guessed string }{
		{"", "\ufeffşu", "şu", ""}, {"", "\xff\xfe\x5f\x01u\x00", "şu", ""}, {"", "\x00{\x00a", "{a", ""}, {"", "\xff\xfe\x00\x00u\x00\x00\x00", "u", ""},
		{"", "a caf\xe9, b", "a café, b", "café"}, {"ANSI_1254", "\xfeu", "şu", ""}, {"1254", "şu", "şu", ""}, {"88592", "\xb3", "ł", ""},
		{"", "şğı\xff", "şğı\ufffd", ""}, {"OEM 850", "\x82", "é", ""}, {"932", "\x90\xec", "川", ""}, {"nonsense", "\xe9", "é", "é"},
	} {
		decoder := NewDecoder(c.label)
		if got := decoder.File([]byte(c.raw)); got != c.want || decoder.Guessed != c.guessed {
			t.Errorf("%q as %q gives %q, guessing %q", c.raw, c.label, got, decoder.Guessed)
		}
	}
}

func FuzzUnpack(f *testing.F) {
	for _, data := range packedCities() {
		f.Add(data, "1254")
	}
	f.Fuzz(func(t *testing.T, data []byte, label string) {
		files, err := Unpack("a", data)
		if _, ours := errors.AsType[diag.Diagnostic](err); err != nil && !ours {
			t.Error(err)
		}
		for _, file := range files {
			if text := NewDecoder(label).File(file.Data); !utf8.ValidString(text) {
				t.Errorf("got %.99q", text)
			}
		}
	})
}
