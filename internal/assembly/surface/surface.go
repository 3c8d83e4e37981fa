// Package surface turns an assembly grammar into triangles.
package surface

import (
	"bytes"
	"fmt"
	"image"
	_ "image/jpeg" // paintings may be JPEGs

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/assembly/atlas"
	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/assembly/voxel"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/format/picture"
	"github.com/cityc/cityc/internal/mesh"
)

// coarseness is how much less true round shapes are at each level.
var coarseness = map[mesh.Level]float64{mesh.Full: 1, mesh.Coarse: 8}

// Surface is the faces of one drawn model.
type Surface struct {
	assembly.Drawing
	Voxels   int // 0 in a smooth model
	skins    []assembly.Skin
	level    mesh.Level
	atlas    *atlas.Atlas // nil unless it is unwrapped
	material mesh.Material
	Textures []mesh.Texture // one when it is unwrapped
}

// Plain is the material of every model that is not unwrapped.
var Plain = mesh.Material{Name: "model", Roughness: 0.8}

// Of draws a model and finds its faces. A painting, if not nil, is the PNG or JPEG of its unwrapped surface.
func Of(r assembly.Request, level mesh.Level, painting []byte) (*Surface, error) {
	drawing, err := assembly.Draw(r, coarseness[level])
	if err != nil {
		return nil, err
	}
	s := &Surface{Drawing: drawing, level: level, material: Plain}
	if !drawing.Grammar.Voxels() {
		s.skins = smoothSkins(drawing)
	} else if err := s.fillVoxels(); err != nil {
		return nil, err
	}
	if s.bounds() == solid.Nowhere {
		return nil, diag.New("model-empty", "the cuts leave nothing of the model").Fix("make them smaller").At("models", r.Name)
	}
	if painting != nil || drawing.Grammar.Unwrap {
		err = s.unwrap(mesh.Texture{Name: fmt.Sprintf("model %s %d", assembly.Call(r.Name, r.With), r.Variant+1), Data: painting})
	}
	return s, err
}

func (s *Surface) fillVoxels() error {
	grid, err := voxel.Fill(s.Drawing)
	if err != nil {
		return err
	}
	s.Voxels = grid.Voxels()
	s.skins, err = grid.Skins()
	return err
}

// smoothSkins cuts each form once, and then places its copies.
func smoothSkins(d assembly.Drawing) (skins []assembly.Skin) {
	for i, form := range d.Forms {
		cutters := make([]solid.Solid, len(form.Cuts))
		for j, cut := range form.Cuts {
			cutters[j] = cut.Solid
		}
		left, hollows := solid.Subtract(form.Solid, cutters)
		for _, frame := range form.Frames {
			skin := assembly.Skin{Form: i}
			add := func(faces []solid.Face, color mesh.Color) {
				for _, face := range frame.Faces(faces) {
					skin.Facets = append(skin.Facets, assembly.Facet{Face: face, Color: color})
				}
			}
			add(left, form.Paint.Whole)
			for j, hollow := range hollows {
				add(hollow, form.Cuts[j].Paint.Whole)
			}
			skins = append(skins, skin)
		}
	}
	return skins
}

// unwrap lays the surface out on a texture. With no data, that is a picture of the model's own colours.
func (s *Surface) unwrap(texture mesh.Texture) (err error) {
	if s.atlas, err = atlas.Unwrap(s.Drawing, s.skins); err != nil {
		return err
	}
	if texture.Data == nil {
		if texture.Data, err = picture.PNG(s.atlas.Colors()); err != nil {
			return err
		}
	}
	_, kind, err := image.DecodeConfig(bytes.NewReader(texture.Data))
	if err != nil || kind != "png" && kind != "jpeg" {
		return diag.New("model-texture", "the file is neither a PNG nor a JPEG").Fix("export it as PNG").At("models", s.Name, "texture")
	}
	texture.MIME = "image/" + kind
	s.material.Name, s.material.Texture, s.Textures = texture.Name, texture.Name, []mesh.Texture{texture}
	return nil
}

// Template returns the PNG that an artist paints over. The surface must be unwrapped.
func (s *Surface) Template() ([]byte, error) { return picture.PNG(s.atlas.Template()) }

func (s *Surface) bounds() solid.Bounds {
	bounds := solid.Nowhere
	for _, skin := range s.skins {
		bounds = bounds.Union(boundsOf(skin))
	}
	return bounds
}

func boundsOf(skin assembly.Skin) solid.Bounds {
	bounds := solid.Nowhere
	for _, facet := range skin.Facets {
		bounds = bounds.Union(solid.BoundsOf(facet.Face))
	}
	return bounds
}
