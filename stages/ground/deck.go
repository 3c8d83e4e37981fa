package ground

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/street"
)

// Sizes of a bridge, in metres.
const (
	parapetHeight = 1.0
	parapetWidth  = 0.3
	girderDepth   = 1.1
	lowestVoid    = 2.5 // a deck that is lower than this over dry ground stands on walls
)

// band is one strip of a deck's cross-section. It ends where the next one starts.
type band struct {
	left, up float64 // where it starts: metres left of the middle, and above the pavements
	surface  surface
	line     laneLine
}

// crossSection lists the bands on top of a deck, from right to left.
func (t *tile) crossSection(deck *street.Deck) []band {
	road, stone := &deck.Road, parapetStone
	half, kerb := road.Width/2, street.Kerb(road)
	inner := half - min(parapetWidth, half/4)
	bands := []band{{left: -half, surface: stone}, {left: -half, up: parapetHeight, surface: stone},
		{left: -inner, up: parapetHeight, surface: stone}, {left: -inner, surface: surfaceOf(road)}}
	if street.Kerbed(road) {
		kerb = min(kerb, inner)
		bands = append(bands, band{left: -kerb, surface: stone}, band{left: -kerb, up: -street.KerbHeight, surface: carriageway})
		for _, line := range laneLines(road) {
			if t.Level == mesh.Full {
				bands = append(bands, band{line.left - line.half, -street.KerbHeight, roadPaint, line},
					band{left: line.left + line.half, up: -street.KerbHeight, surface: carriageway})
			}
		}
		bands = append(bands, band{left: kerb, up: -street.KerbHeight, surface: stone}, band{left: kerb, surface: pavement})
	}
	return append(bands, band{left: inner, surface: stone}, band{left: inner, up: parapetHeight, surface: stone},
		band{left: half, up: parapetHeight, surface: stone}, band{left: half})
}

// on returns a point of a station's cross-section.
func on(deck *street.Deck, s street.Station, left, up float64) geom.Vec3 {
	return s.Right.Lerp(s.Left, 0.5+left/deck.Road.Width).Add(geom.Vec3{Z: up})
}

// buildDeck meshes the spans whose middles lie in this tile.
func (t *tile) buildDeck(deck *street.Deck) {
	bands, last := t.crossSection(deck), len(deck.Stations)-1
	for i := 1; i <= last; i++ {
		a, b := deck.Stations[i-1], deck.Stations[i]
		if !t.owns(a.Middle().Lerp(b.Middle(), 0.5)) {
			continue
		}
		for k, from := range bands[:len(bands)-1] {
			to, look := bands[k+1], from.surface
			if from.line.dashed {
				look = from.line.painted(a.Middle().Flat(), b.Middle().Flat(), a.Mark)
			}
			t.face(look, on(deck, a, from.left, from.up), on(deck, b, from.left, from.up), on(deck, b, to.left, to.up), on(deck, a, to.left, to.up))
		}
		t.buildGirder(a, b, i == 1, i == last)
		if i == 1 {
			t.capParapets(deck, a, bands, false)
		}
		if i == last {
			t.capParapets(deck, b, bands, true)
		}
	}
	t.buildPiers(deck)
	for _, hub := range deck.Hubs {
		if t.owns(hub[0]) {
			t.buildHub(deck, hub[0], hub[1:])
		}
	}
}

// owns reports whether a position belongs to this tile. One beyond the map belongs to the nearest.
func (t *tile) owns(at geom.Vec3) bool {
	p := at.Flat().Point()
	p = geom.Point{X: min(t.Extent.Max.X-1, max(t.Extent.Min.X, p.X)), Y: min(t.Extent.Max.Y-1, max(t.Extent.Min.Y, p.Y))}
	return geom.TileAt(p) == t.Tile
}

func (t *tile) face(s surface, corners ...geom.Vec3) {
	uvs := make([]geom.Vec, len(corners))
	for i, corner := range corners {
		uvs[i] = t.texel(&s, corner.Flat())
	}
	t.builder.Batch(*s.material).Face(s.color, uvs, corners...)
}

// capParapets closes their ends at a station, and those of the pavements.
func (t *tile) capParapets(deck *street.Deck, s street.Station, bands []band, ahead bool) {
	outlines := [][]band{bands[:4], bands[len(bands)-4:]}
	if half, kerb := deck.Road.Width/2, street.Kerb(&deck.Road); kerb < half {
		const sunk = -street.KerbHeight
		for _, side := range [...][2]float64{{-half, -kerb}, {kerb, half}} {
			outlines = append(outlines, []band{{left: side[0], up: sunk}, {left: side[0]}, {left: side[1]}, {left: side[1], up: sunk}})
		}
	}
	for _, outline := range outlines {
		var corners [4]geom.Vec3
		for i, b := range outline {
			if ahead {
				i = 3 - i
			}
			corners[i] = on(deck, s, b.left, b.up)
		}
		t.face(parapetStone, corners[:]...)
	}
}
