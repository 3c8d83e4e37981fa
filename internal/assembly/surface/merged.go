package surface

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

const (
	// smallestCoarse is the diagonal, in metres, of the smallest copy that a coarse mesh keeps.
	smallestCoarse = 3.5
	// mostBlockers bounds the cost of finding hidden faces. The largest copies hide the most.
	mostBlockers = 200
)

// blocker is an uncut, convex copy, which hides the faces within it.
type blocker struct {
	skin int
	solid.Volume
}

// Merged returns the surface as one mesh for a city, where parts never move, so
// the faces that other parts hide are left out.
func (s *Surface) Merged() mesh.Mesh {
	w := s.newWelder(s.Name, geom.Vec3{})
	smallest := 0.0
	if s.level == mesh.Coarse && s.Voxels == 0 {
		smallest = min(smallestCoarse, s.bounds().Size().Len()/8)
	}
	blockers := s.blockers(smallest)
	for i, skin := range s.skins {
		bounds := boundsOf(skin)
		if len(skin.Facets) == 0 || bounds.Size().Len() < smallest {
			continue
		}
		near := slices.DeleteFunc(slices.Clone(blockers), func(b blocker) bool { return b.skin == i || !b.Bounds.Touches(bounds) })
		w.add(slices.DeleteFunc(slices.Clone(skin.Facets), func(facet assembly.Facet) bool {
			own := solid.BoundsOf(facet.Face)
			return slices.ContainsFunc(near, func(b blocker) bool { return b.Bounds.Holds(own) && b.Hides(facet.Face) })
		}))
	}
	return w.builder.Mesh()
}

func (s *Surface) blockers(smallest float64) []blocker {
	var all []blocker
	for i, skin := range s.skins {
		if form := s.Forms[skin.Form]; s.Voxels == 0 && form.Solid.Convex && len(form.Cuts) == 0 {
			if bounds := boundsOf(skin); bounds.Size().Len() >= smallest {
				all = append(all, blocker{i, solid.Volume{Bounds: bounds}})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b blocker) int { return cmp.Compare(b.Bounds.Size().Len(), a.Bounds.Size().Len()) })
	all = all[:min(len(all), mostBlockers)]
	for i, b := range all {
		all[i].Volume = solid.VolumeOf(solid.Solid{Faces: facesOf(s.skins[b.skin]), Convex: true})
	}
	return all
}

func facesOf(skin assembly.Skin) []solid.Face {
	faces := make([]solid.Face, len(skin.Facets))
	for i, facet := range skin.Facets {
		faces[i] = facet.Face
	}
	return faces
}
