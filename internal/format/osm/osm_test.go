package osm

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"testing"

	"google.golang.org/protobuf/encoding/protowire"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
)

func message(number protowire.Number, pieces ...[]byte) []byte {
	return protowire.AppendBytes(protowire.AppendTag(nil, number, protowire.BytesType), slices.Concat(pieces...))
}

func varint(number protowire.Number, value int) []byte {
	return protowire.AppendVarint(protowire.AppendTag(nil, number, protowire.VarintType), uint64(value))
}

// steps packs signed numbers, which must lie within ±63.
func steps(number protowire.Number, values ...int64) []byte {
	var packed []byte
	for _, value := range values {
		packed = append(packed, byte(protowire.EncodeZigZag(value)))
	}
	return message(number, packed)
}

func fileBlock(kind string, blob []byte) []byte {
	header := slices.Concat(message(1, []byte(kind)), varint(3, len(blob)))
	return slices.Concat(binary.BigEndian.AppendUint32(nil, uint32(len(header))), header, blob)
}

func pbfOf(blob []byte, features ...string) []byte {
	var needs []byte
	for _, feature := range features {
		needs = append(needs, message(4, []byte(feature))...)
	}
	return slices.Concat(fileBlock("OSMHeader", message(1, needs)), fileBlock("OSMData", blob))
}

// triangle has two dense nodes and a plain one, on a grid of 0.001° that starts at 41° north.
var triangle = slices.Concat(
	message(1, message(1), message(1, []byte("building")), message(1, []byte("yes")), message(1, []byte("type")), message(1, []byte("multipolygon"))),
	message(2, message(2, steps(1, 1, 1), steps(8, 0, 0), steps(9, -1, 2))),
	message(2, message(1, varint(1, 6), varint(8, 2), varint(9, 0))),
	message(2, message(3, varint(1, 7), steps(8, 1, 1, 1, -2))),
	message(2, message(4, varint(1, 8), message(2, []byte{1, 3}), message(3, []byte{2, 4}), message(8, []byte{0}), steps(9, 7), message(10, []byte{1}))),
	varint(17, 1e6), varint(19, 41e9),
)

const (
	triangleXML = `<osm><relation id="8"><member type="way" ref="7"/><tag k="building" v="yes"/><tag k="type" v="multipolygon"/></relation>
<way id="7"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="1"/></way>
<node id="3" lat="41.001" lon="0"/><node id="1" lat="41" lon="-0.001"/><node id="2" lat="41.00000001" lon="0.001"/></osm>`
	triangleJSON = `{"elements":[{"type":"relation","id":8,"tags":{"type":"multipolygon","building":"yes"},"members":[{"type":"way","ref":7,
"geometry":[{"lat":41,"lon":-0.001},{"lat":41,"lon":0.001},{"lat":41.001,"lon":0},{"lat":41,"lon":-0.001}]}]}]}`
)

func deflated(t *testing.T, block []byte, claimed int) []byte {
	var packed bytes.Buffer
	writer := zlib.NewWriter(&packed)
	if _, err := writer.Write(block); errors.Join(err, writer.Close()) != nil {
		t.Fatal(err)
	}
	return slices.Concat(varint(2, claimed), message(3, packed.Bytes()))
}

func TestEachFormatGivesTheSameFeature(t *testing.T) {
	check := func(set dataset.Dataset, err error) {
		t.Helper()
		const want = "[{relation/8  [{building yes} {type multipolygon}] [{0 [{-0.001 41} {0.001 41} {0 41.001}]}] 0 false false}]"
		if got := fmt.Sprint(set.Features); err != nil || got != want {
			t.Errorf("got %s, %v", got, err)
		}
	}
	check(ReadXML(triangleXML))
	check(ReadJSON(triangleJSON))
	check(ReadPBF(pbfOf(message(1, triangle), "DenseNodes")))
	check(ReadPBF(pbfOf(deflated(t, triangle, len(triangle)))))
}

func TestBadPBFIsRefused(t *testing.T) {
	for name, c := range map[string]struct {
		data []byte
		code string
	}{
		"history":           {pbfOf(message(1, triangle), "HistoricalInformation"), "unknown-format"},
		"LZ4":               {pbfOf(message(6, triangle)), "unknown-format"},
		"longer than said":  {pbfOf(deflated(t, triangle, 9)), "damaged-file"},
		"over the limit":    {pbfOf(deflated(t, triangle, 1<<40)), "damaged-file"},
		"a word is missing": {pbfOf(message(1, message(2, message(3, varint(2, 1), varint(3, 1))))), "damaged-file"},
		"uneven columns":    {pbfOf(message(1, message(2, message(2, steps(1, 1), steps(8, 0, 0), steps(9, 0))))), "damaged-file"},
	} {
		if _, err := ReadPBF(c.data); err == nil || diag.From(err)[0].Code != c.code || !IsPBF(c.data) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

// FuzzRead gives each input to every reader, and also wraps it as a block, which a mutation could hardly keep sound.
func FuzzRead(f *testing.F) {
	for _, seed := range [][]byte{triangle, pbfOf(message(1, triangle)), []byte(triangleXML), []byte(triangleJSON)} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		check := func(set dataset.Dataset, err error) {
			if _, ours := errors.AsType[diag.Diagnostic](err); err != nil && !ours {
				t.Error(err)
			}
			for _, feature := range set.Features {
				if box := feature.Bounds(); len(feature.Paths) > 0 && !(max(-box.Min.X, box.Max.X) <= 180 && max(-box.Min.Y, box.Max.Y) <= 90) {
					t.Errorf("%s lies in %v", feature.ID, box)
				}
			}
		}
		check(ReadPBF(data))
		check(ReadPBF(pbfOf(message(1, data))))
		check(ReadXML(string(data)))
		check(ReadJSON(string(data)))
	})
}
