package network_test

import (
	"math"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/rng"
)

var standard = network.Standard{Stub: 17, Gap: 11, Girth: 15}

func way(rank network.Rank, coordinates ...float64) network.Way {
	w := network.Local(8, 2, rank)
	for pair := range slices.Chunk(coordinates, 2) {
		w.Line = append(w.Line, geom.At(pair[0], pair[1]))
	}
	return w
}

// junctions returns where three or more roads meet.
func junctions(g *network.Graph) (at []geom.Point) {
	for _, node := range g.Only(network.IsRoad).Nodes {
		if len(node.Arms) > 2 {
			at = append(at, node.At)
		}
	}
	slices.SortFunc(at, geom.Point.Compare)
	return at
}

func TestTidyingAwkwardJunctions(t *testing.T) {
	high := way(network.Fixed, -300, 0, 300, 0)
	for name, c := range map[string]struct {
		ways  []network.Way
		links int
		want  []geom.Point
	}{
		"a stub is trimmed":       {[]network.Way{way(network.Street, 0, -9, 0, 100)}, 3, []geom.Point{{}}},
		"near junctions snap":     {[]network.Way{way(network.Main, 0, 0, 0, 100), way(network.Street, 6, 0, 6, -100)}, 4, []geom.Point{{}}},
		"a sharp street is lost":  {[]network.Way{way(network.Street, 0, 0, 200, 30)}, 1, nil},
		"a sliver loses its side": {[]network.Way{way(network.Street, -50, 0, -50, 14, 50, 14, 50, 0)}, 1, nil},
		"the shore pulls no junction": {
			[]network.Way{way(network.Main, 0, -100, 0, 100), way(network.Main, -100, 50, 100, 50), way(network.Limit, -100, 58, 100, 58)},
			7, []geom.Point{{}, geom.At(0, 50)},
		},
	} {
		g := network.Tidy(append(c.ways, high), standard).Only(network.IsRoad)
		if got := junctions(g); !slices.Equal(got, c.want) || len(g.Links) != c.links {
			t.Errorf("%s: %d roads meet at %v, want %d at %v", name, len(g.Links), got, c.links, c.want)
		}
	}
}

func TestALongRoadAtASharpForkIsBentAndKept(t *testing.T) {
	g := network.Tidy([]network.Way{way(network.Fixed, -300, 0, 300, 0), way(network.Collector, 0, 0, 280, 70)}, standard)
	at, kept := junctions(g), g.Ways(network.Link.Movable)
	if len(at) != 1 || len(kept) != 1 || at[0].X < 80*geom.Metre || kept[0].Line.Length() < 200 {
		t.Errorf("the roads meet at %v, and what is left of the fork is %v", at, kept)
	}
}

func TestTheFacesOfATidiedScribbleTileItsFrame(t *testing.T) {
	for seed := range int64(25) {
		random, ways := rng.New(seed, "scribble", ""), []network.Way{way(network.Fixed, 0, 0, 400, 0, 400, 400, 0, 400, 0, 0)}
		for range 14 {
			ways = append(ways, way(network.Street, random.Range(1, 399), random.Range(1, 399), random.Range(1, 399), random.Range(1, 399)))
		}
		g, area := network.Tidy(ways, standard), 0.0
		for _, face := range g.Faces() {
			area += face.Area().Area()
		}
		if math.Abs(area-400*400) > 0.5 || len(g.Links) < 5 {
			t.Errorf("seed %d: the faces of %d links cover %.2f m²", seed, len(g.Links), area)
		}
		if rebuilt := network.Build(g.Ways(network.Any)); len(rebuilt.Links) != len(g.Links) {
			t.Errorf("seed %d: links cross between junctions", seed)
		}
	}
}

func TestCracksLeaveCellsOfAboutTheWantedSize(t *testing.T) {
	const across, along = 50, 90
	walls := geom.Box{Axis: geom.Polar(0.3), Length: 600, Width: 400}.Region()[0]
	for seed := range int64(10) {
		_, cells := network.Cracker{Seed: seed, Bend: float64(seed % 2), Size: func(geom.Polygon) (_, _ float64) { return across, along }}.Fill(walls)
		if mean := walls.Area() / float64(len(cells)); math.Abs(geom.Region(cells).Area()-walls.Area()) > 5 || mean < 0.7*across*along || mean > 1.4*across*along {
			t.Errorf("seed %d: %d cells cover %.0f m² of %.0f", seed, len(cells), geom.Region(cells).Area(), walls.Area())
		}
	}
}
