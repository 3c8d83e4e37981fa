package props

import (
	"fmt"
	"math"
	"sync"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/rng"
)

// detail is how finely a tree is meshed.
type detail struct {
	name   string
	sides  int   // of the trunk
	rings  []int // vertices around a crown, from its foot up
	boughs bool  // each has a crown of its own
}

var (
	far   = &detail{"far", 3, []int{5, 4}, false}
	light = &detail{"light", 3, []int{5, 8, 6}, false}
	rich  = &detail{"rich", 6, []int{4, 6, 8, 6, 4}, true}
)

func detailOf(p params.Props) *detail {
	switch {
	case p.Level == mesh.Coarse:
		return far
	case p.Foliage == rich.name:
		return rich
	}
	return light
}

type treeKey struct {
	kind    string
	variant int
	detail  *detail
}

var trees = sync.OnceValue(func() map[treeKey]*mesh.Mesh {
	all := map[treeKey]*mesh.Mesh{}
	for kind, s := range speciesByKind {
		for variant := range treeVariants {
			tree := s.grow(rng.New(int64(variant), "growth", kind))
			for _, d := range [...]*detail{far, light, rich} {
				all[treeKey{kind, variant, d}] = shapeTree(fmt.Sprintf("%s-%d-%s", kind, variant, d.name), s, tree, variant, d)
			}
		}
	}
	return all
})

// treePrototype returns a tree that is 1 m tall. An unknown kind is drawn as a lime.
func treePrototype(kind string, variant int, d *detail) *mesh.Mesh {
	if _, known := speciesByKind[kind]; !known {
		kind = "lime"
	}
	return trees()[treeKey{kind, variant, d}]
}

// rooted is how far a trunk goes into the ground, as a share of the height, so that it holds on a slope.
const rooted = 0.05

func shapeTree(name string, s species, tree skeleton, variant int, d *detail) *mesh.Mesh {
	top, reach := 0.0, 0.0
	for _, t := range tree.twigs {
		top, reach = max(top, t.to.Z), max(reach, t.to.Flat().Len())
	}
	shape, bark, leaves := newShape(name), mesh.RGB(s.bark), mesh.RGB(s.leaves[variant])
	unit := func(v geom.Vec3) geom.Vec3 { return v.Flat().Scale(s.spread / 2 / reach).Lift(v.Z * 0.94 / top) } // leaves add the rest
	crowns := map[int][]geom.Vec3{}
	// A slender tree has too many boughs to give each a crown.
	separate := d.boughs && len(tree.buds) > 0 && tree.buds[0].depth > 1
	for _, bud := range tree.buds {
		if !separate {
			bud.bough = 0
		} else if bud.bough > 4 {
			bud.bough = 0 // the leader and its short branches
		}
		crowns[bud.bough] = append(crowns[bud.bough], unit(bud.to))
	}
	fork := geom.Vec3{}
	for i, t := range tree.twigs {
		switch {
		case t.depth == 0:
			fork = unit(t.to)
		case s.fronds && tree.twigs[i-1].bough == t.bough:
			shape.frond(leaves, unit(tree.twigs[i-1].from), unit(t.from), unit(t.to))
		case separate && t.depth == 1 && t.bough <= 4:
			shape.rod(bark, 4, unit(t.from).Sub(geom.Vec3{Z: s.girth}), unit(t.to), s.girth*0.6, s.girth*0.3)
		}
	}
	if s.fronds || separate {
		shape.rod(bark, d.sides, geom.Vec3{Z: -rooted}, fork, s.girth, s.girth*0.65)
	} else {
		// A spike that ends in the crown saves two vertices, and tapers as a trunk does.
		shape.rod(bark, d.sides, geom.Vec3{Z: -rooted}, geom.Vec3{Z: 0.9}, s.girth*1.25, 0)
	}
	for bough := range 5 {
		if buds := crowns[bough]; len(buds) > 0 {
			shape.crown(leaves, buds, d.rings, separate)
		}
	}
	return shape.done()
}

// crown wraps buds in rings of vertices. It is darker below, where the leaves shade each other.
func (s shape) crown(color mesh.Color, buds []geom.Vec3, rings []int, oneOfMany bool) {
	const margin, tuft, thinnest, thickest = 0.06, 0.42, 0.88, 1.12
	low, high := buds[0], buds[0]
	for _, bud := range buds {
		low = geom.Vec3{X: min(low.X, bud.X), Y: min(low.Y, bud.Y), Z: min(low.Z, bud.Z)}
		high = geom.Vec3{X: max(high.X, bud.X), Y: max(high.Y, bud.Y), Z: max(high.Z, bud.Z)}
	}
	middle, half := low.Lerp(high, 0.5), high.Sub(low).Scale(0.5).Add(geom.Vec3{X: margin / 2, Y: margin / 2, Z: margin})
	if oneOfMany {
		half = half.Lerp(xyz(0.24, 0.24, 0.22), 0.6) // so that they grow together
	}
	vertex := func(way geom.Vec3) uint32 {
		// Where the crown is a unit ball, the vertex lies at the last tuft of leaves on its way out.
		reach := thinnest
		for _, bud := range buds {
			b := bud.Sub(middle)
			b = geom.Vec3{X: b.X / half.X, Y: b.Y / half.Y, Z: b.Z / half.Z}
			if along := b.Dot(way); b.Dot(b)-along*along < tuft*tuft {
				reach = max(reach, along+math.Sqrt(tuft*tuft-b.Dot(b)+along*along)*0.6)
			}
		}
		if reach = min(reach, thickest); way.Z == 1 {
			reach = 1
		}
		const taper = 0.16
		wide := reach * (1 - taper*way.Z)
		at := middle.Add(xyz(way.X*half.X*wide, way.Y*half.Y*wide, way.Z*half.Z*reach))
		normal := geom.Vec3{X: way.X / half.X, Y: way.Y / half.Y, Z: way.Z / half.Z}.Unit()
		return s.Vertex(at, normal, leafTexel(way, half), color.Shade((0.88+0.3*way.Z)*(0.4+0.6*reach)))
	}
	below := []uint32{vertex(geom.Vec3{Z: -1})}
	for i, count := range rings {
		tilt := geom.Polar(math.Pi * ((float64(i)+0.9)/(float64(len(rings))+0.8) - 0.5))
		ring := make([]uint32, count)
		for k := range ring {
			ring[k] = vertex(geom.Polar(2 * math.Pi * (float64(k) + 0.5*float64(i%2)) / float64(count)).Scale(tilt.X).Lift(tilt.Y))
		}
		s.stitch(below, ring, float64((i+1)%2)/2, float64(i%2)/2)
		below = ring
	}
	s.stitch(below, []uint32{vertex(geom.Vec3{Z: 1})}, 0, 0)
}

// frond is a leaf that is folded along a bent rib. The two sides share their vertices' places but not their normals.
func (s shape) frond(color mesh.Color, root, bend, tip geom.Vec3) {
	aside := tip.Sub(root).Flat().Unit().Left().Scale(0.065).Lift(0)
	corners := [...]geom.Vec3{root, bend.Sub(aside), tip, bend.Add(aside)}
	up := tip.Sub(root).Cross(aside).Unit()
	var top, under [4]uint32
	for i, corner := range corners {
		top[i] = s.Vertex(corner, up, blank, color)
	}
	for i, corner := range corners {
		under[i] = s.Vertex(corner, up.Scale(-1), blank, color.Shade(0.8))
	}
	s.Triangle(top[0], top[1], top[3])
	s.Triangle(top[1], top[2], top[3])
	s.Triangle(under[0], under[3], under[1])
	s.Triangle(under[1], under[3], under[2])
}
