package solid

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// Straight is the taper of a prism whose top is as large as its base.
var Straight = geom.Vec{X: 1, Y: 1}

// Box stands along z. Its top is its base times the taper: 0 one way makes a ridge.
func Box(size geom.Vec3, taper geom.Vec) Solid {
	x, y := size.X/2, size.Y/2
	return Prism([]geom.Vec{{X: -x, Y: -y}, {X: x, Y: -y}, {X: x, Y: y}, {X: -x, Y: y}}, size.Z, taper)
}

// Triangle is a flat wing. Its base runs along y, and its tip is measured from the base's back end.
func Triangle(base float64, tip geom.Vec, thickness float64) Solid {
	centroid := tip.Add(geom.Vec{Y: base}).Scale(1.0 / 3)
	back, front := geom.Vec{}.Sub(centroid), geom.Vec{Y: base}.Sub(centroid)
	tip = tip.Sub(centroid)
	wing := Prism([]geom.Vec{back, tip, front}, thickness, Straight)
	middle := func(a, b geom.Vec) geom.Vec3 { return a.Lerp(b, 0.5).Lift(0) }
	wing.Named = map[string]geom.Vec3{
		"back": back.Lift(0), "front": front.Lift(0), "right": tip.Lift(0), "left": middle(back, front),
		"side1": middle(back, front), "side2": middle(front, tip), "side3": middle(tip, back),
	}
	return wing
}

// Arch is a doorway's shape, with its opening along y. Its head takes `rise`
// of the height: round at half the width, flatter below that, pointed above.
func Arch(size geom.Vec3, rise float64, f Fineness) Solid {
	return Prism(archOutline(size.X, size.Z, rise, f), size.Y, Straight).Moved(Turn("x", 90))
}

// panelStandoff keeps a panel far enough from its wall that the two never flicker.
const panelStandoff = 0.06

// Panel is the front face of an arch alone: a window or a door at the least cost. It is not closed.
func Panel(width, height, rise float64, f Fineness) Solid {
	var face Face
	for _, p := range archOutline(width, height, rise, f) {
		face.Corners = append(face.Corners, geom.Vec3{X: -p.X, Y: panelStandoff, Z: p.Y})
	}
	return Solid{Faces: []Face{face}, Named: Backing(0, height)}
}

// Backing returns the sockets by which a panel hangs on its wall, which lies at y.
func Backing(y, height float64) map[string]geom.Vec3 {
	return map[string]geom.Vec3{"back": {Y: y}, "back-top": {Y: y, Z: height / 2}, "back-bottom": {Y: y, Z: -height / 2}}
}

func archOutline(width, height, rise float64, f Fineness) []geom.Vec {
	half, rise := width/2, min(rise, height)
	spring, steps := height/2-rise, f.segments(half)/4
	right := []geom.Vec{{X: half, Y: -height / 2}, {X: half, Y: spring}}
	var crown []geom.Vec
	if rise > 0 {
		crown = []geom.Vec{{Y: height / 2}}
		// A pointed head is two arcs, each centred beyond the middle.
		radius := max(half, (half*half+rise*rise)/width)
		sweep, squash := math.Acos(1-half/radius), min(1, rise/half)
		for step := 1; step < steps; step++ {
			p := geom.Polar(sweep * float64(step) / float64(steps)).Scale(radius)
			right = append(right, geom.Vec{X: p.X + half - radius, Y: spring + p.Y*squash})
		}
	}
	right = slices.Compact(right)
	outline := slices.Concat(right, crown)
	for _, p := range slices.Backward(right) {
		outline = append(outline, geom.Vec{X: -p.X, Y: p.Y})
	}
	return outline
}

// Prism raises an outline along z. The outline runs either way and must be Simple.
func Prism(outline []geom.Vec, height float64, taper geom.Vec) Solid {
	ring := fineRing(outline)
	if ring.Area() < 0 {
		outline, ring = slices.Clone(outline), ring.Reversed()
		slices.Reverse(outline)
	}
	base, top := make([]geom.Vec3, len(outline)), make([]geom.Vec3, len(outline))
	for i, p := range outline {
		base[i], top[i] = p.Lift(-height/2), geom.Vec3{X: p.X * taper.X, Y: p.Y * taper.Y, Z: height / 2}
	}
	s := Solid{Convex: convex(outline)}
	if s.Convex {
		s.add(Face{Corners: base}.Flipped())
		s.add(Face{Corners: top})
	} else {
		for t := range slices.Chunk(geom.Triangulate(geom.Polygon{ring}), 3) {
			s.add(Face{Corners: []geom.Vec3{base[t[2]], base[t[1]], base[t[0]]}})
			s.add(Face{Corners: []geom.Vec3{top[t[0]], top[t[1]], top[t[2]]}})
		}
	}
	for i := range outline {
		j := (i + 1) % len(outline)
		if edge := outline[j].Sub(outline[i]); taper.X == taper.Y || edge.X == 0 || edge.Y == 0 {
			s.add(Face{Corners: []geom.Vec3{base[i], base[j], top[j], top[i]}})
			continue
		}
		s.Convex = false // an uneven taper twists a slanting side
		s.add(Face{Corners: []geom.Vec3{base[i], base[j], top[j]}})
		s.add(Face{Corners: []geom.Vec3{base[i], top[j], top[i]}})
	}
	return s
}

// Simple reports whether an outline has area and does not cross or touch itself.
func Simple(outline []geom.Vec) bool {
	ring := fineRing(outline)
	return ring.Area() != 0 && ring.Simple()
}

// fineRing puts an outline of any size on the integer grid, a kilometre wide.
func fineRing(outline []geom.Vec) geom.Ring {
	reach := onPlane
	for _, p := range outline {
		reach = max(reach, p.Len())
	}
	ring := make(geom.Ring, len(outline))
	for i, p := range outline {
		ring[i] = p.Scale(500 / reach).Point()
	}
	return ring
}
