package buildings

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/stages/buildings/internal/grammar"
	"github.com/cityc/cityc/stages/buildings/internal/roof"
)

const parapetWidth = 0.3

var plantColor = mesh.RGB(0xbfc3c4)

// addFlatRoof adds a deck within a parapet. Where the outline is too thin for one, the deck lies on top.
func (m *mason) addFlatRoof(v *volume, parapet float64) {
	deck, top := m.coat("deck"), v.eaves+parapet
	if parapet <= 0 || m.coarse {
		m.coat("wall").walls(v.outline, v.eaves, top)
		deck.level(v.outline, top, up)
		return
	}
	for _, w := range v.walls {
		m.blankFace(w.from.Lift(v.eaves), w.at(w.length).Lift(v.eaves), w.at(w.length).Lift(top), w.from.Lift(top))
	}
	inner, fits := roof.Spread(v.outline, slices.Repeat([]float64{-parapetWidth}, len(v.walls)))
	if !fits {
		deck.level(v.outline, top, up)
		return
	}
	deck.level(inner, v.eaves, up)
	coping := m.flatCoat("trim")
	for i, ring := range v.outline {
		if !m.modelled { // one leaning band stands for the coping and the inner face
			coping.band(lifted(ring, top), lifted(inner[i], v.eaves))
			continue
		}
		coping.band(lifted(ring, top), lifted(inner[i], top))
		m.flatCoat("wall").walls(geom.Polygon{inner[i].Reversed()}, v.eaves, top)
	}
	if v.topmost && *m.kit.Chimneys > 0 {
		m.addPlant(v, inner, top)
	}
}

// addPlant adds the hut over the stairs and the lift, and tanks and air handlers by the area of the deck.
func (m *mason) addPlant(v *volume, deck geom.Polygon, parapet float64) {
	const most, texturedArea, modelledArea = 8, 350, 70 // m² for each
	var taken []geom.Box
	stand := func(box geom.Box, top float64, sides, lid coat) {
		clashes := func(other geom.Box) bool {
			return other.Centre.Sub(box.Centre).Len() < 0.4*(other.Length+other.Width+box.Length+box.Width)
		}
		if outline := box.Region(); !slices.ContainsFunc(taken, clashes) && holds(deck, outline[0][0]) {
			sides.walls(outline[0], v.eaves, top)
			lid.level(outline[0], top, up)
			taken = append(taken, box)
		}
	}
	half, axis, chance := halfSpan(geom.Region{deck}), v.walls[0].along, m.chance("chimney")
	if chance.Chance(*m.kit.Chimneys) && v.end >= 3 && half > 3 {
		hut := geom.Box{Centre: deck.Centroid().Vec(), Axis: axis, Length: min(9, max(3, half)), Width: min(6, max(2.4, 0.7*half))}
		stand(hut, max(parapet, v.eaves+2.3), m.coat("wall"), m.coat("deck"))
	}
	each := float64(texturedArea)
	if m.modelled {
		each = modelledArea
	}
	bounds, metal := geom.BoxAlong(deck[0], axis), m.flatCoat("trim")
	for range min(most, int(deck.Area()/each)) {
		size := chance.Range(1, 1+min(2.5, half/5))
		unit := geom.Box{Centre: bounds.At(bounds.Length*chance.Range(-0.4, 0.4), bounds.Width*chance.Range(-0.4, 0.4)), Axis: axis, Length: 1.4 * size, Width: size}
		sides, lid := metal, metal
		sides.color, lid.color = plantColor, plantColor.Shade(chance.Range(0.4, 1.2))
		stand(unit, v.eaves+chance.Range(0.8, 1.6), sides, lid)
	}
}

// holds reports whether a small convex ring lies within a polygon.
func holds(polygon geom.Polygon, ring geom.Ring) bool {
	return !slices.ContainsFunc(ring, func(p geom.Point) bool { return !polygon.Contains(p) }) &&
		!slices.ContainsFunc(slices.Concat(polygon...), geom.Polygon{ring}.Contains)
}

// addChimney stands a chimney a little inside the roof's highest corner.
func (m *mason) addChimney(v *volume, peak geom.Vec3) {
	const above, aside = 0.6, 1.2
	way := v.outline.Inside().Vec().Sub(peak.Flat()).Unit().Add(geom.Polar(m.chance("flue").Range(0, 2*math.Pi)).Scale(0.5))
	flue := geom.Box{Centre: peak.Flat().Add(way.Scale(aside)), Axis: v.walls[0].along, Length: 0.75, Width: 0.5}.Ring()
	if !holds(v.outline, flue) {
		return
	}
	c, top := m.coat("base"), peak.Z+above
	if m.modelled {
		c.walls(geom.Polygon{flue}, v.eaves, top)
	} else {
		c.band(lifted(flue, v.eaves), lifted(flue, top))
	}
	c.color = c.color.Shade(0.25)
	c.level(geom.Polygon{flue}, top, up)
}

// addDormers sets a window in the steep slope over each inner bay of the street walls.
func (m *mason) addDormers(v *volume) {
	const width, sill, height, depth = 1.0, 0.5, 1.4, 1.1
	for i := range v.walls {
		w := &v.walls[i]
		for bay := 0; bay < len(w.bays) && w.faces() == facesStreet && w.bayWidth() > 2.4 && v.RoofHeight > 2.8; bay++ {
			f, s := facade{w, v.eaves}, grammar.Shape{
				X: (float64(bay)+0.5)*w.bayWidth() - width/2, Y: sill, Width: width, Height: height, Reach: depth, Material: "trim",
			}
			m.addStep(f, s)
			m.addTerminal(f, grammar.Leaf{Shape: s, Terminal: "window"}, s.Seed(m.seed))
		}
	}
}

// addDome stands a dome on a flat roof, in the largest circle that the skeleton finds.
func (m *mason) addDome(v *volume) bool {
	centre := roof.Hip(v.outline).Peak()
	if centre.Z == 0 {
		return false
	}
	m.coat("deck").level(v.outline, v.eaves, up)
	sides, rings := 20, 6
	if m.coarse {
		sides, rings = 8, 3
	}
	c, radius := m.flatCoat("deck"), centre.Z*0.98
	c.color = m.color("roof")
	var first uint32
	for ring := range rings + 1 {
		climb := geom.Polar(math.Pi / 2 * float64(ring) / float64(rings))
		for side := range sides {
			way := geom.Polar(2 * math.Pi * float64(side) / float64(sides))
			at := centre.Flat().Add(way.Scale(radius * climb.X)).Lift(v.eaves + v.RoofHeight*climb.Y)
			first = c.vertex(at, way.Scale(v.RoofHeight*climb.X).Lift(radius*climb.Y).Unit()) - uint32(ring*sides+side)
		}
	}
	for i := range rings * sides {
		a, b, above := first+uint32(i), first+uint32(i/sides*sides+(i+1)%sides), uint32(sides)
		if c.batch.Triangle(a, b, a+above); i < (rings-1)*sides {
			c.batch.Triangle(b, b+above, a+above)
		}
	}
	return true
}
