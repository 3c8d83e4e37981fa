package codec

import (
	"bytes"
	"errors"
	"reflect"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
)

type sample struct {
	Name     string
	Signed   int64
	Small    uint8
	Flag     bool
	Number   float64
	Optional *float32
	Pair     [2]int
	Ring     geom.Ring
	Heights  []int32
	Marks    []struct{}
	Children []sample
	ByName   map[string][]byte
}

func fullSample() sample {
	return sample{
		Name: "Şehir", Signed: -1 << 62, Small: 255, Flag: true, Number: -0.1, Optional: new(float32(2.5)), Pair: [2]int{-1, 1},
		Ring: geom.Ring{{X: -5, Y: 1 << 40}, {X: 7}}, Heights: []int32{-1, 2}, Marks: make([]struct{}, 3),
		Children: []sample{{Name: "child"}}, ByName: map[string][]byte{"a": {1}, "b": {2}, "c": {3}, "d": nil},
	}
}

func TestRoundTrip(t *testing.T) {
	encoded := Marshal(fullSample())
	if decoded, err := Unmarshal[sample](encoded); err != nil || !reflect.DeepEqual(decoded, fullSample()) {
		t.Errorf("got %+v, %v", decoded, err)
	}
	for range 20 {
		if !bytes.Equal(Marshal(fullSample()), encoded) {
			t.Fatal("the bytes depend on a map's order")
		}
	}
}

// Snapshots hold digests of these bytes.
func TestTheEncodingIsFixed(t *testing.T) {
	value := struct {
		Text   string
		Count  int
		Height float64
		Area   geom.Region
	}{"ab", -2, 1, geom.Region{{{{X: 1, Y: 64}, {X: 0, Y: 64}}}}}
	want := []byte{Version, 2, 'a', 'b', 3, 0, 0, 0, 0, 0, 0, 0xf0, 0x3f, 1, 1, 2, 2, 0x80, 1, 1, 0}
	if got := Marshal(value); !bytes.Equal(got, want) {
		t.Errorf("got % x, want % x", got, want)
	}
}

func TestAppendingToADecodedListLeavesItsNeighbours(t *testing.T) {
	rings := slices.Repeat([]geom.Ring{{{X: 1}, {X: 2}}}, 100)
	decoded, err := Unmarshal[[]geom.Ring](Marshal(rings))
	if _ = append(decoded[0], geom.Point{X: 9}); err != nil || !reflect.DeepEqual(decoded, rings) {
		t.Errorf("got %v, %v", decoded[:2], err)
	}
}

func TestTruncatedAndOverlongBlobsAreRefused(t *testing.T) {
	encoded := Marshal(fullSample())
	for length := range len(encoded) + 2 {
		_, err := Unmarshal[sample](append(encoded, 0)[:length])
		if errors.Is(err, ErrMalformed) == (length == len(encoded)) {
			t.Errorf("%d of %d bytes gave %v", length, len(encoded), err)
		}
	}
}

func FuzzUnmarshal(f *testing.F) {
	f.Add(Marshal(fullSample()))
	f.Fuzz(func(t *testing.T, data []byte) {
		decoded, err := Unmarshal[sample](data)
		if err != nil {
			return
		}
		again, err := Unmarshal[sample](Marshal(decoded))
		if err != nil || !bytes.Equal(Marshal(again), Marshal(decoded)) {
			t.Errorf("what was decoded does not survive a round trip: %v", err)
		}
	})
}
