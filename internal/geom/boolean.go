package geom

// The booleans return canonical regions: valid as Simple Features define it,
// each ring starting at its least point, and polygons and holes in the order of
// those points. Edges move by under a millimetre. The polygons of one operand
// may overlap each other, so a list of shapes needs no Union beforehand.

// Union returns what any of the regions covers.
func Union(regions ...Region) Region {
	o := newOverlay()
	for _, region := range regions {
		for _, polygon := range region {
			for _, ring := range polygon {
				o.addRing(ring, 0)
			}
		}
	}
	return o.solve(func(w winding) bool { return w[0] != 0 })
}

// Intersect returns what both regions cover.
func Intersect(a, b Region) Region {
	window := a.Bounds().Intersect(b.Bounds())
	if window.Empty() {
		return nil
	}
	o := newOverlay()
	o.addNear(a, 0, window)
	o.addNear(b, 1, window)
	return o.solve(func(w winding) bool { return w[0] != 0 && w[1] != 0 })
}

// Subtract returns what a covers and b does not.
func Subtract(a, b Region) Region {
	window := a.Bounds()
	if window.Empty() {
		return nil
	}
	o := newOverlay()
	o.addNear(a, 0, window)
	o.addNear(b, 1, window)
	return o.solve(func(w winding) bool { return w[0] != 0 && w[1] == 0 })
}

// Repair returns what an odd number of the rings enclose. They may run either
// way, cross themselves and repeat points.
func Repair(rings ...Ring) Region {
	if len(rings) == 1 {
		if region := convexRegion(rings[0]); region != nil {
			return region
		}
	}
	o := newOverlay()
	for _, ring := range rings {
		o.addRing(ring, 0)
	}
	return o.solve(func(w winding) bool { return w[0]&1 != 0 })
}

// addNear enters as much of a region as matters within a window.
func (o *overlay) addNear(region Region, operand int32, window Rect) {
	const longRing = 24
	window = window.Grow(2)
	for _, polygon := range region {
		for _, ring := range polygon {
			if !BoundsOf(ring).Overlaps(window) {
				continue
			}
			if len(ring) > longRing {
				ring = shortcut(ring, window)
			}
			o.addRing(ring, operand)
		}
	}
}

// shortcut replaces each run of points beyond one side of the window by its two ends.
func shortcut(ring Ring, window Rect) Ring {
	var short Ring
	shared, run := 0, 0
	for _, p := range ring {
		sides := window.beyond(p)
		if shared &= sides; shared == 0 {
			shared, run = sides, 0
		}
		if run++; run > 2 {
			short = short[:len(short)-1]
		}
		short = append(short, p)
	}
	return short
}

// beyond returns a bit for each side of r that p lies outside.
func (r Rect) beyond(p Point) (sides int) {
	for bit, outside := range [...]bool{p.X < r.Min.X, p.X > r.Max.X, p.Y < r.Min.Y, p.Y > r.Max.Y} {
		if outside {
			sides |= 1 << bit
		}
	}
	return sides
}
