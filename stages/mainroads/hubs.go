package mainroads

import (
	"bytes"
	"cmp"
	"image"
	"image/color"
	_ "image/jpeg" // population images
	_ "image/png"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/noise"
	"github.com/cityc/cityc/internal/stage"
)

// linkHubs joins each hub to its neighbours (Vare, 2020), and leads the outer
// ones off the map. Two are neighbours when no third lies in the circle between
// them, which includes each one's nearest and never crosses another link.
func (l *land) linkHubs() (ways []network.Way) {
	hubs := l.hubs()
	reach := 7 * l.Roads.Spacing
	for _, hub := range hubs {
		near := slices.DeleteFunc(slices.Clone(hubs), func(other geom.Vec) bool {
			return other == hub || math.Abs(other.X-hub.X) > reach || other.Sub(hub).Len() > reach
		})
		exits := l.exits(hub)
		for _, other := range slices.Concat(near, exits) {
			between := func(third geom.Vec) bool { return third != other && hub.Sub(third).Dot(other.Sub(third)) < 0 }
			isExit := slices.Contains(exits, other)
			if !isExit && hub.Point().Compare(other.Point()) > 0 || other.Sub(hub).Len() > reach || slices.ContainsFunc(near, between) {
				continue
			}
			lanes := 2
			if _, share := l.zoning.Nearest(hub.Lerp(other, 0.5)); share < 0.4 {
				lanes = l.Roads.Lanes
			}
			ways = append(ways, l.route(network.MainRoad(lanes), []geom.Vec{hub, other}, 0.8)...)
		}
	}
	return ways
}

// exits returns the points just beyond the two nearer edges of the map.
func (l *land) exits(hub geom.Vec) []geom.Vec {
	beyond, middle := l.site.Extent.Grow(geom.Metre), l.site.Extent.Centre().Vec()
	corner := beyond.Max.Vec()
	if hub.X < middle.X {
		corner.X = beyond.Min.Vec().X
	}
	if hub.Y < middle.Y {
		corner.Y = beyond.Min.Vec().Y
	}
	return []geom.Vec{{X: corner.X, Y: hub.Y}, {X: hub.X, Y: corner.Y}}
}

// hubs picks the brightest spots first, each far enough from those before it.
func (l *land) hubs() (hubs []geom.Vec) {
	const margin, mostAcross = 110 * geom.Metre, 500
	type spot struct {
		at               geom.Vec
		brightness, room float64
	}
	var spots []spot
	peaks, inner := noise.New(l.Seed, "peaks", 1.6*l.Roads.Spacing), l.site.Extent.Grow(-margin)
	step := max(l.Roads.Spacing/4, inner.Size().X/mostAcross, inner.Size().Y/mostAcross)
	for y := inner.Min.Vec().Y; y <= inner.Max.Vec().Y; y += step {
		for x := inner.Min.Vec().X; x <= inner.Max.Vec().X; x += step {
			at := geom.Vec{X: x, Y: y}
			_, share := l.zoning.Nearest(at)
			s := spot{at, 1 + peaks.At(at), l.Roads.Spacing * (1.25 + min(1, share))}
			if l.population != nil {
				people := l.population(at)
				s.brightness, s.room = people-0.08+0.02*peaks.At(at), l.Roads.Spacing*(2.4-1.4*people)
			}
			if s.brightness > 0 && l.inland(at) {
				spots = append(spots, s)
			}
		}
	}
	slices.SortStableFunc(spots, func(a, b spot) int { return cmp.Compare(b.brightness, a.brightness) })
	for _, centre := range l.zoning.Centres {
		if at := centre.At.Local.Vec(); l.population == nil && l.inland(at) {
			spots = slices.Insert(spots, 0, spot{at: at, room: 1})
		}
	}
	for _, s := range spots {
		if !slices.ContainsFunc(hubs, func(hub geom.Vec) bool { return math.Abs(hub.X-s.at.X) < s.room && hub.Sub(s.at).Len() < s.room }) {
			hubs = append(hubs, s.at)
		}
	}
	return hubs
}

func (l *land) inland(at geom.Vec) bool {
	const clearance = 70
	for i := range 4 {
		if !l.dry.Contains(at.Add(geom.Polar(float64(i) * math.Pi / 2).Scale(clearance)).Point()) {
			return false
		}
	}
	return l.dry.Contains(at.Point())
}

// readPopulation returns an image's brightness over the map, with north at the top.
func readPopulation(inputs []stage.Input, extent geom.Rect) (func(geom.Vec) float64, error) {
	const mostPixels = 8192 * 8192
	content := inputs[0].Bytes()
	header, _, err := image.DecodeConfig(bytes.NewReader(content))
	if err == nil && (int64(header.Width)*int64(header.Height) > mostPixels || header.Width*header.Height == 0) {
		return nil, diag.New("population-image", "the image has %d by %d pixels", header.Width, header.Height).At("roads", "image").
			Fix("scale it to at most 8192 by 8192; a few hundred across are plenty")
	}
	picture, _, err := image.Decode(bytes.NewReader(content))
	if err != nil {
		return nil, diag.New("population-image", "it cannot be read: %v", err).At("roads", "image").Fix("save it as a PNG or a JPEG")
	}
	bounds, size := picture.Bounds(), extent.Size()
	pixel := func(share float64, count int) int { return min(count-1, int(max(0, share)*float64(count))) }
	return func(v geom.Vec) float64 {
		x := bounds.Min.X + pixel((v.X-extent.Min.Vec().X)/size.X, bounds.Dx())
		y := bounds.Min.Y + pixel((extent.Max.Vec().Y-v.Y)/size.Y, bounds.Dy())
		return float64(color.Gray16Model.Convert(picture.At(x, y)).(color.Gray16).Y) / math.MaxUint16
	}, nil
}
