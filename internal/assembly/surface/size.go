package surface

import (
	"slices"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
)

const (
	// groundReach is how far above the ground a part may start and still stand on it, in metres.
	groundReach = 0.3
	// narrowestGap is the least opening that an outline keeps, in millimetres.
	narrowestGap = 200
)

// Size returns the room that the model takes. Its outline is the ground under the parts that stand on it.
func (s *Surface) Size() plan.ModelSize {
	bounds := s.bounds()
	var shadows geom.Region
	for _, skin := range s.grounded() {
		shadows = append(shadows, s.shadow(skin)...)
	}
	outline := geom.Offset(geom.Offset(geom.Union(shadows), narrowestGap/2, geom.Mitre), -narrowestGap/2, geom.Mitre)
	return plan.ModelSize{Outline: outline, Min: bounds.Min, Max: bounds.Max}
}

// Footing returns the colour that a foundation takes: that of the widest part on the ground.
func (s *Surface) Footing() (color mesh.Color) {
	widest := -1.0
	for _, skin := range s.grounded() {
		if size := boundsOf(skin).Size(); size.X*size.Y > widest {
			widest, color = size.X*size.Y, s.Forms[skin.Form].Paint.Whole
		}
	}
	return color
}

// grounded returns the copies that reach down to the origin, or to the model's lowest point if that is higher.
func (s *Surface) grounded() []assembly.Skin {
	ground := max(0, s.bounds().Min.Z) + groundReach
	return slices.DeleteFunc(slices.Clone(s.skins), func(skin assembly.Skin) bool {
		return len(skin.Facets) == 0 || boundsOf(skin).Min.Z > ground
	})
}

// shadow returns polygons, which may overlap, that cover the ground under a copy.
func (s *Surface) shadow(skin assembly.Skin) (shadow geom.Region) {
	form := s.Forms[skin.Form]
	whole := s.Voxels > 0 || form.Solid.Convex && len(form.Cuts) == 0
	var points []geom.Point
	for i, facet := range skin.Facets {
		if whole || facet.Span().Z > 0 {
			for _, corner := range facet.Corners {
				points = append(points, corner.Flat().Point())
			}
		}
		if !whole || i == len(skin.Facets)-1 {
			if hull := geom.Hull(points); len(hull) >= 3 {
				shadow = append(shadow, geom.Polygon{hull})
			}
			points = nil
		}
	}
	return shadow
}
