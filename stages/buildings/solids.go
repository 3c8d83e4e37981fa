package buildings

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/stages/buildings/internal/grammar"
)

// solids are the terminals that stand out of the wall, with the metres that they do so by default.
var solids = map[string]struct {
	reach float64
	add   func(*mason, facade, grammar.Shape)
}{
	grammar.Step: {0, (*mason).addStep},
	"balcony":    {1, (*mason).addBalcony},
	"railing":    {0.6, (*mason).addRailing},
	"rails":      {1, (*mason).addRails},
	"awning":     {1, (*mason).addAwning},
	"bracket":    {0.6, (*mason).addBracket},
	"pediment":   {0.2, (*mason).addPediment},
	"column":     {0.5, (*mason).addColumn},
}

// addStep closes a change of depth. A shallow one shares its corners.
func (m *mason) addStep(f facade, s grammar.Shape) {
	const shallow = 0.25
	from, to := f.rectangle(s, s.Depth-s.Reach), f.rectangle(s, s.Depth)
	c := m.flatCoat(s.Material)
	if math.Abs(s.Reach) <= shallow {
		c.band(from[:], to[:])
		return
	}
	for i := range 4 {
		c.face(from[i], from[(i+1)%4], to[(i+1)%4], to[i])
	}
}

// rim returns the corners of a solid's plan, from the wall on the left round to the wall on the right.
func rim(f facade, s grammar.Shape, inset float64) [4]geom.Vec {
	at := func(x, depth float64) geom.Vec { return f.at(x).Add(f.outward.Scale(s.Depth + depth)) }
	left, right, reach := s.X+inset, s.X+s.Width-inset, s.Reach-inset
	return [4]geom.Vec{at(left, 0), at(left, reach), at(right, reach), at(right, 0)}
}

// addSlab adds the floor of a balcony, and its sides up to a height.
func addSlab(c coat, edge [4]geom.Vec, floor, top float64) {
	const thickness = 0.14
	for i := range 3 {
		c.upright(edge[i], edge[i+1], floor-thickness, top)
	}
	under := floor - thickness
	c.face(edge[3].Lift(under), edge[2].Lift(under), edge[1].Lift(under), edge[0].Lift(under))
}

// addBalcony adds a slab with a solid parapet, whose inner faces lean in to give it a thickness.
func (m *mason) addBalcony(f facade, s grammar.Shape) {
	c, edge, inner := m.flatCoat(s.Material), rim(f, s, 0), rim(f, s, min(0.12, s.Width/4, s.Reach/2))
	floor, top := f.bottom+s.Y, f.bottom+s.Y+s.Height
	addSlab(c, edge, floor, top)
	// The tray is seen only from above, so its faces share corners and an upward normal.
	c.color = c.color.Shade(0.6)
	first := c.vertex(edge[0].Lift(top), up)
	for _, corner := range edge[1:] {
		c.vertex(corner.Lift(top), up)
	}
	for _, corner := range inner {
		c.vertex(corner.Lift(floor), up)
	}
	for i := first; i < first+3; i++ {
		c.batch.Triangle(i, i+1, i+5)
		c.batch.Triangle(i, i+5, i+4)
	}
	c.batch.Triangle(first+4, first+5, first+6)
	c.batch.Triangle(first+4, first+6, first+7)
}

// addOpenBalcony adds a slab, and returns its edge and a way to add a thin strip of the material "metal".
func (m *mason) addOpenBalcony(f facade, s grammar.Shape) (edge [4]geom.Vec, strip func(from, to geom.Vec, bottom, top float64)) {
	const deep = 0.5 // metres; the back of a shallower railing faces the wall
	slab, metal, floor := m.flatCoat(s.Material), m.flatCoat("metal"), f.bottom+s.Y
	edge = rim(f, s, 0)
	addSlab(slab, edge, floor, floor)
	slab.face(edge[0].Lift(floor), edge[1].Lift(floor), edge[2].Lift(floor), edge[3].Lift(floor))
	return edge, func(from, to geom.Vec, bottom, top float64) {
		if metal.upright(from, to, floor+bottom, floor+top); s.Reach > deep {
			metal.upright(to, from, floor+bottom, floor+top)
		}
	}
}

// addRailing adds a balcony with upright bars.
func (m *mason) addRailing(f facade, s grammar.Shape) {
	const spacing, bar, rail = 0.17, 0.035, 0.05
	edge, strip := m.addOpenBalcony(f, s)
	for i := range 3 {
		side := edge[i+1].Sub(edge[i])
		strip(edge[i], edge[i+1], s.Height-rail, s.Height)
		count := grammar.Count(side.Len(), spacing)
		for j := range count {
			from := edge[i].Add(side.Scale(float64(j) / float64(count)))
			strip(from, from.Add(side.Unit().Scale(bar)), 0, s.Height-rail)
		}
	}
}

// addRails adds a balcony with three level rails, which takes far fewer triangles than bars.
func (m *mason) addRails(f facade, s grammar.Shape) {
	const rails, thickness = 3, 0.06
	edge, strip := m.addOpenBalcony(f, s)
	for i := range 3 * rails {
		top := s.Height * float64(i/3+1) / rails
		strip(edge[i%3], edge[i%3+1], top-thickness, top)
	}
	post := f.along.Scale(thickness)
	strip(edge[1], edge[1].Add(post), 0, s.Height)
	strip(edge[2].Sub(post), edge[2], 0, s.Height)
}

// addAwning slopes from the shape's top to its bottom, and ends in a valance.
func (m *mason) addAwning(f facade, s grammar.Shape) {
	const valance = 0.15
	c, edge := m.flatCoat(s.Material), rim(f, s, 0)
	low, high := f.bottom+s.Y, f.bottom+s.Y+s.Height
	c.face(edge[0].Lift(high), edge[1].Lift(low), edge[2].Lift(low), edge[3].Lift(high))
	c.face(edge[3].Lift(high), edge[2].Lift(low), edge[1].Lift(low), edge[0].Lift(high))
	c.upright(edge[1], edge[2], low-valance, low)
	c.upright(edge[2], edge[1], low-valance, low)
}

// addBracket adds a wedge that carries what lies above it.
func (m *mason) addBracket(f facade, s grammar.Shape) {
	c, edge := m.flatCoat(s.Material), rim(f, s, 0)
	low, high := f.bottom+s.Y, f.bottom+s.Y+s.Height
	c.face(edge[0].Lift(low), edge[3].Lift(low), edge[2].Lift(high), edge[1].Lift(high))
	c.face(edge[0].Lift(low), edge[1].Lift(high), edge[0].Lift(high))
	c.face(edge[3].Lift(low), edge[3].Lift(high), edge[2].Lift(high))
}

// addCorbels adds a bracket under each end of each bay of an oriel.
func (m *mason) addCorbels(w *wall, left, right geom.Vec, floor float64, bays int) {
	const width, height = 0.14, 0.7
	start, span := left.Sub(w.from).Dot(w.along), right.Sub(left).Len()-width
	for i := range bays + 1 {
		x := start + span*float64(i)/float64(bays)
		m.addBracket(facade{w, floor}, grammar.Shape{X: x, Y: -height, Width: width, Height: height, Reach: 0.9 * m.kit.Oriel.Depth, Material: "trim"})
	}
}

// addPediment adds a low gable, a little wider than its shape.
func (m *mason) addPediment(f facade, s grammar.Shape) {
	c, edge := m.flatCoat(s.Material), rim(f, s, -0.1)
	low, high := f.bottom+s.Y, f.bottom+s.Y+s.Height
	back, front := edge[0].Lerp(edge[3], 0.5).Lift(high), edge[1].Lerp(edge[2], 0.5).Lift(high)
	c.face(edge[1].Lift(low), edge[2].Lift(low), front)
	c.face(edge[0].Lift(low), edge[1].Lift(low), front, back)
	c.face(edge[2].Lift(low), edge[3].Lift(low), back, front)
	c.face(edge[3].Lift(low), edge[2].Lift(low), edge[1].Lift(low), edge[0].Lift(low))
}

// addColumn adds a round shaft that flares at both ends. It goes on below its shape, in case the ground falls away.
func (m *mason) addColumn(f facade, s grammar.Shape) {
	const sides, below = 10, 0.5
	c, radius := m.flatCoat(s.Material), s.Width/2
	centre := f.at(s.X + radius).Add(f.outward.Scale(s.Depth + s.Reach - radius))
	loop := func(y, share float64) []geom.Vec3 {
		corners := make([]geom.Vec3, sides)
		for i := range corners {
			corners[i] = centre.Add(geom.Polar(2 * math.Pi * float64(i) / sides).Scale(share * radius)).Lift(f.bottom + s.Y + y)
		}
		return corners
	}
	flare := min(0.25, s.Height/4)
	profile := [][2]float64{{-below, 1.2}, {flare / 2, 1.2}, {flare, 0.95}, {s.Height - flare, 0.8}, {s.Height, 1.2}}
	for i := 1; i < len(profile); i++ {
		c.band(loop(profile[i-1][0], profile[i-1][1]), loop(profile[i][0], profile[i][1]))
	}
}
