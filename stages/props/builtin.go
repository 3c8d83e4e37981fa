package props

import (
	"fmt"
	"sync"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

var (
	iron   = mesh.RGB(0x3d4347)
	timber = mesh.RGB(0x9a6b3f)
	marble = mesh.RGB(0xd8d2c4)
	bronze = mesh.RGB(0x527566)
	white  = mesh.RGB(0xf0f0ec)
	red    = mesh.RGB(0xc8402f)
	yellow = mesh.RGB(0xe8b931)
	blue   = mesh.RGB(0x3672b0)

	carPaints = [...]uint32{0xe6e6e2, 0xb4b8bc, 0x2c2f33, 0x70757a, 0x9c2b27, 0x2f4f7f, 0xe9c23a, 0xd9d4c7}
)

// foot is where a post starts: deep enough to hold on a slope.
const foot = -0.3

// builtIn holds the variants of each kind of prop.
var builtIn = sync.OnceValue(func() map[string][]*mesh.Mesh {
	all := map[string][]*mesh.Mesh{}
	for kind, draw := range map[string]func(shape){
		"lamp": lamp, "signal": signal, "bench": bench, "statue": statue, "fountain": fountain, "grave": grave,
		"swing": swing, "slide": slide, "goal": goal,
	} {
		s := newShape(kind)
		draw(s)
		all[kind] = []*mesh.Mesh{s.done()}
	}
	for i, paint := range carPaints {
		s := newShape(fmt.Sprintf("car-%d", i))
		car(s, mesh.RGB(paint))
		all["car"] = append(all["car"], s.done())
	}
	return all
})

// lamp has few vertices, since a city has more lamps than anything but trees.
func lamp(s shape) {
	top := xyz(0, 0, 6.3)
	s.rod(iron, 3, xyz(0, 0, foot), top, 0.11, 0.055)
	s.bead(iron, mesh.RGB(0xfff3cf), xyz(0, 0.5, top.Z), xyz(0.22, 0.68, 0.13))
}

func signal(s shape) {
	s.rod(iron, 4, xyz(0, 0, foot), xyz(0, 0, 2.6), 0.06, 0.06)
	housing := slab{0.19, -0.12, 0.14, 2.5}
	corners := housing.corners()
	s.face(iron, corners[3], corners[2], corners[1], corners[0])
	s.block(iron, iron, housing, slab{0.19, -0.12, 0.14, 3.55})
	for i, hex := range [...]uint32{0x2fd06a, 0xf2b21f, 0xf2372b} {
		lens := make([]geom.Vec3, 6)
		for k := range lens {
			lens[k] = xyz(0, 0.17, 2.7+0.32*float64(i)).Add(rotate(xyz(0.125, 0, 0), xyz(0, 1, 0), 60*float64(k)))
		}
		s.face(mesh.RGB(hex), lens...)
	}
}

func bench(s shape) {
	s.board(timber, xyz(-0.9, -0.2, 0.44), xyz(0.9, -0.2, 0.44), xyz(0.9, 0.25, 0.46), xyz(-0.9, 0.25, 0.46))
	s.board(timber, xyz(-0.9, -0.23, 0.54), xyz(0.9, -0.23, 0.54), xyz(0.9, -0.31, 0.88), xyz(-0.9, -0.31, 0.88))
	for _, x := range [...]float64{-0.75, 0.75} {
		s.board(iron, xyz(x, -0.26, foot), xyz(x, 0.2, foot), xyz(x, 0.2, 0.43), xyz(x, -0.26, 0.43))
		s.rod(iron, 3, xyz(x, -0.24, 0.4), xyz(x, -0.35, 0.88), 0.035, 0)
	}
}

func statue(s shape) {
	s.block(marble, marble, slab{1.4, -1.4, 1.4, 3 * foot}, slab{1.4, -1.4, 1.4, 0.35})
	s.block(marble, marble, slab{0.75, -0.75, 0.75, 0.35}, slab{0.62, -0.62, 0.62, 2.4})
	s.block(marble, marble, slab{0.62, -0.62, 0.62, 2.4}, slab{0.8, -0.8, 0.8, 2.65})
	for _, x := range [...]float64{-0.2, 0.2} {
		s.rod(bronze, 5, xyz(x*1.3, x, 2.65), xyz(x*0.7, 0, 3.9), 0.14, 0.19)
	}
	s.rod(bronze, 7, xyz(0, 0, 3.45), xyz(0, 0, 4.85), 0.44, 0.36)
	s.rod(bronze, 7, xyz(0, 0, 4.85), xyz(0, 0, 5.1), 0.36, 0)
	s.rod(bronze, 5, xyz(0.32, 0, 4.75), xyz(0.6, 0.85, 5.25), 0.13, 0.07)
	s.rod(bronze, 5, xyz(-0.36, 0, 4.8), xyz(-0.55, 0.1, 3.85), 0.13, 0.07)
	s.bead(bronze, bronze, xyz(0, 0, 5.25), xyz(0.22, 0.24, 0.28))
}

func grave(s shape) {
	s.block(marble, marble, slab{0.34, -0.08, 0.08, foot}, slab{0.3, -0.06, 0.06, 1.05})
}

func swing(s shape) {
	const half, height, bar = 1.6, 2.3, 0.055
	s.rod(red, 4, xyz(-half, 0, height), xyz(half, 0, height), bar, bar)
	for _, x := range [...]float64{-half, half} {
		for _, side := range [...]float64{-1, 1} {
			s.rod(red, 3, xyz(x, side, foot), xyz(x, 0, height), bar, bar)
			s.rod(iron, 3, xyz(0.4*x+0.22*side, 0, 0.5), xyz(0.4*x+0.22*side, 0, height), 0.02, 0)
		}
		s.board(yellow, xyz(0.4*x-0.25, -0.1, 0.5), xyz(0.4*x+0.25, -0.1, 0.5), xyz(0.4*x+0.25, 0.1, 0.5), xyz(0.4*x-0.25, 0.1, 0.5))
	}
}

func slide(s shape) {
	const half, height = 0.35, 1.6
	s.board(blue, xyz(-half, -1.3, height), xyz(half, -1.3, height), xyz(half, -0.6, height), xyz(-half, -0.6, height))
	s.board(yellow, xyz(-half, -0.6, height), xyz(half, -0.6, height), xyz(half, 1.8, 0.15), xyz(-half, 1.8, 0.15))
	for _, x := range [...]float64{-half, half} {
		s.board(red, xyz(x, -0.6, height), xyz(x, 1.8, 0.15), xyz(x, 1.8, 0.3), xyz(x, -0.6, height+0.2))
		s.rod(blue, 3, xyz(x, -0.6, foot), xyz(x, -0.6, height+0.7), 0.045, 0.045)
		s.rod(blue, 3, xyz(x, -1.95, foot), xyz(x, -1.06, height+0.7), 0.045, 0.045)
	}
	for _, z := range [...]float64{0.4, 0.8, 1.2} {
		y := -1.85 + 0.342*z
		s.rod(timber, 3, xyz(-half, y, z), xyz(half, y, z), 0.04, 0.04)
	}
}

func goal(s shape) {
	const half, height, bar = 2.5, 2.0, 0.06
	s.rod(white, 4, xyz(-half, 0, height), xyz(half, 0, height), bar, bar)
	s.rod(white, 3, xyz(-half, -1.3, bar), xyz(half, -1.3, bar), bar/2, bar/2)
	for _, x := range [...]float64{-half, half} {
		s.rod(white, 4, xyz(x, 0, foot), xyz(x, 0, height), bar, bar)
		s.rod(white, 3, xyz(x, -1.3, 0), xyz(x, 0, height), bar/2, bar/2)
	}
}

func car(s shape, paint mesh.Color) {
	s.block(paint, paint, slab{0.88, -2.1, 2.1, 0.22}, slab{0.85, -2.05, 1.95, 0.88})
	s.block(mesh.RGB(0x2e3a44), paint, slab{0.82, -1.75, 0.95, 0.88}, slab{0.66, -1.2, 0.2, 1.42})
	for _, x := range [...]float64{-0.91, 0.91} {
		for _, y := range [...]float64{-1.3, 1.3} {
			wheel := make([]geom.Vec3, 6)
			for k := range wheel {
				wheel[k] = xyz(x, y, 0.3).Add(rotate(xyz(0, 0.35, 0), xyz(x, 0, 0).Unit(), 60*float64(k)))
			}
			s.face(mesh.RGB(0x1e1f21), wheel...)
		}
	}
}
