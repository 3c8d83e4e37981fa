package assembly

import (
	"cmp"
	"math"

	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/geom"
)

// Shape is one kind of primitive, and the fields of a part that it reads.
type Shape struct {
	Needs []string `json:"needs"`
	May   []string `json:"may"`
	build func(m measures) solid.Solid
}

// measures is what was drawn for one primitive.
type measures struct {
	size     map[string]float64
	taper    geom.Vec
	points   []geom.Vec
	axis     string
	fineness solid.Fineness
	voxel    float64 // 0 in a smooth model
}

// Shapes holds every primitive by name. A cylinder or cone needs a length or a height too.
var Shapes = map[string]Shape{
	"box": {[]string{"width", "length", "height"}, []string{"taper", "axis"}, box},
	"cylinder": {[]string{"radius"}, []string{"length", "height", "sides", "axis"}, func(m measures) solid.Solid {
		return cone(m, m.size["radius"])
	}},
	"cone": {[]string{"radius"}, []string{"length", "height", "tipRadius", "sides", "axis"}, func(m measures) solid.Solid {
		return cone(m, m.size["tipRadius"])
	}},
	"ellipsoid": {[]string{"radius"}, []string{"foci", "sides", "axis"}, func(m measures) solid.Solid {
		return m.lay(solid.Ellipsoid(m.size["radius"], m.size["foci"], m.fineness), "y")
	}},
	"torus": {[]string{"hole", "tube"}, []string{"sides", "axis"}, func(m measures) solid.Solid {
		return m.lay(solid.Torus(m.size["hole"], m.size["tube"], m.fineness), "y")
	}},
	"triangle": {[]string{"length", "tipX", "tipY"}, []string{"thickness"}, func(m measures) solid.Solid {
		tip := geom.Vec{X: m.size["tipX"], Y: m.size["tipY"]}
		return solid.Triangle(m.size["length"], tip, cmp.Or(m.size["thickness"], m.voxel, m.size["length"]/20))
	}},
	"dome": {[]string{"radius"}, []string{"height", "sides", "axis"}, func(m measures) solid.Solid {
		return m.lay(solid.Dome(m.size["radius"], cmp.Or(m.size["height"], m.size["radius"]), m.fineness), "z")
	}},
	"revolve": {[]string{"points"}, []string{"sides", "axis"}, func(m measures) solid.Solid {
		return m.lay(solid.Revolve(m.points, m.fineness), "z")
	}},
	"prism": {[]string{"points", "height"}, []string{"taper", "axis"}, func(m measures) solid.Solid {
		return m.lay(solid.Prism(m.points, m.size["height"], m.taper), "z")
	}},
	"arch": {[]string{"width", "length", "height"}, []string{"rise"}, func(m measures) solid.Solid {
		rise, stated := m.size["rise"]
		if !stated {
			rise = m.size["width"] / 2
		}
		return solid.Arch(m.extent(), rise, m.fineness)
	}},
	"panel": {[]string{"width", "height"}, []string{"rise"}, panel},
}

// domain is the numbers that a field can take.
type domain struct {
	low, high float64
	whole     bool
}

const (
	largest    = 100_000 // metres, degrees or times
	mostCopies = 10_000  // of one repeat
)

var (
	anyNumber = domain{-largest, largest, false}
	positive  = domain{0.001, largest, false}
	orZero    = domain{0, largest, false}
	share     = domain{0, 1, false}
	count     = domain{0, mostCopies, true}
)

// sizeDomain returns the numbers that a size can take.
func sizeDomain(name string) domain {
	switch name {
	case "sides":
		return domain{3, 256, true}
	case "tipY":
		return anyNumber
	case "tipRadius", "foci", "rise":
		return orZero
	}
	return positive
}

func (m measures) lay(s solid.Solid, usualAxis string) solid.Solid {
	return s.Moved(solid.Laid(cmp.Or(m.axis, usualAxis)))
}

func (m measures) extent() geom.Vec3 {
	return geom.Vec3{X: m.size["width"], Y: m.size["length"], Z: m.size["height"]}
}

// box keeps its width, length and height whichever way it tapers.
func box(m measures) solid.Solid {
	laid, size := solid.Laid(m.axis), m.extent()
	upright := geom.Vec3{X: math.Abs(size.Dot(laid.X)), Y: math.Abs(size.Dot(laid.Y)), Z: math.Abs(size.Dot(laid.Z))}
	return solid.Box(upright, m.taper).Moved(laid)
}

// cone stands when it has a height, and lies when it has a length.
func cone(m measures, tipRadius float64) solid.Solid {
	if height, stands := m.size["height"]; stands {
		return m.lay(solid.Cone(height, m.size["radius"], tipRadius, m.fineness), "z")
	}
	return m.lay(solid.Cone(m.size["length"], m.size["radius"], tipRadius, m.fineness), "y")
}

// panel takes the place of the outermost voxels of its wall in a voxel model.
func panel(m measures) solid.Solid {
	if m.voxel == 0 {
		return solid.Panel(m.size["width"], m.size["height"], m.size["rise"], m.fineness)
	}
	slab := solid.Arch(geom.Vec3{X: m.size["width"], Y: m.voxel, Z: m.size["height"]}, m.size["rise"], m.fineness)
	slab.Named = solid.Backing(m.voxel/2, m.size["height"])
	return slab
}
