package geom

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestOrientIsExactFarFromTheOrigin(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	far := func() Point { return Point{random.Int64N(1<<37) - 1<<36, random.Int64N(1<<37) - 1<<36} }
	for range 2000 {
		a, step := far(), far()
		b := a.Add(step)
		c := b.Add(step).Add(Point{random.Int64N(3) - 1, random.Int64N(3) - 1})
		left := new(big.Int).Mul(big.NewInt(b.X-a.X), big.NewInt(c.Y-a.Y))
		right := new(big.Int).Mul(big.NewInt(b.Y-a.Y), big.NewInt(c.X-a.X))
		if got, want := Orient(a, b, c), left.Cmp(right); got != want {
			t.Fatalf("Orient(%v, %v, %v) = %d, want %d", a, b, c, got, want)
		}
	}
}

func TestATileOwnsItsSouthAndWestEdges(t *testing.T) {
	for p, want := range map[Point]Tile{{0, 0}: {0, 0}, {-1, TileSize - 1}: {-1, 0}, {-TileSize, TileSize}: {-1, 1}, {-TileSize - 1, 0}: {-2, 0}} {
		parsed, ok := ParseTile(TileAt(p).String())
		if !ok || parsed != want {
			t.Errorf("%v is in tile %v, want %v", p, parsed, want)
		}
	}
}

func TestAPointOnASharedEdgeIsInOneRing(t *testing.T) {
	lower, upper := Ring{{0, 0}, {10, 0}, {10, 10}}, Ring{{0, 0}, {10, 10}, {0, 10}}
	for i := range int64(10) {
		if p := (Point{i, i}); lower.Contains(p) == upper.Contains(p) {
			t.Errorf("%v is in both rings or in neither", p)
		}
	}
}
