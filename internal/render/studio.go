package render

import (
	"image"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// Shot is a picture of something on a plain floor.
type Shot struct {
	Width, Height int
	Heading       float64 // of the view, in degrees clockwise from north: 180 shows a model's front
	Pitch         float64 // degrees below the horizon
}

// Scene returns the scene that fits some points into the picture, lit from over the viewer's left shoulder.
func (s Shot) Scene(points []geom.Vec3) Scene {
	const fov, share = 30, 0.88
	floor := NoBox.With(points...).Min.Z
	return Scene{
		Width: s.Width, Height: s.Height, Samples: 4,
		Camera: Aim{s.Heading, s.Pitch, fov}.Frame(points, float64(s.Width)/float64(s.Height), share),
		Sun:    Sun{Heading: s.Heading + 230, Elevation: 42},
		Floor:  Floor{floor, mesh.RGB(0xb9b7b0)},
	}
}

// Model returns a picture that a model fills.
func Model(model mesh.Model, shot Shot) (*image.RGBA, error) {
	var meshes []mesh.Mesh
	points := []geom.Vec3{{}}
	for _, node := range model.Nodes {
		meshes = append(meshes, node.Mesh)
		for _, p := range node.Mesh.Primitives {
			for vertex := range uint32(len(p.Positions) / 3) {
				points = append(points, p.Position(vertex).Add(node.Mesh.Origin))
			}
		}
	}
	return shot.Scene(points).Picture(meshes, model.Textures)
}

// Picture draws the whole of a scene from meshes that are all at hand.
func (s Scene) Picture(meshes []mesh.Mesh, textures []mesh.Texture) (*image.RGBA, error) {
	var failure error
	decoded := map[string]*Mipmap{}
	picture := s.Draw(s.Bounds(), slices.Values(meshes), func(name string) *Mipmap {
		index := slices.IndexFunc(textures, func(t mesh.Texture) bool { return t.Name == name })
		if decoded[name] == nil && index >= 0 && failure == nil {
			decoded[name], failure = NewMipmap(textures[index])
		}
		return decoded[name]
	})
	return picture, failure
}
