// Package scenery reads the inputs that the stages which draw or export the city have in common.
package scenery

import (
	"slices"

	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/stage"
)

// Textures joins the lists of "textures".
func Textures(call *stage.Call) []mesh.Texture {
	var joined []mesh.Texture
	for _, list := range stage.Each[[]mesh.Texture](call, "textures") {
		joined = append(joined, list...)
	}
	return joined
}

// Mipmaps finds textures among the named "mipmaps". Each is read only when it is first drawn.
func Mipmaps(call *stage.Call) render.Textures {
	offered, decoded := call.Inputs("mipmaps"), map[string]*render.Mipmap{}
	return func(name string) *render.Mipmap {
		if index := slices.IndexFunc(offered, func(in stage.Input) bool { return in.Name == name }); index >= 0 && decoded[name] == nil {
			decoded[name] = new(stage.Decode[render.Mipmap](offered[index]))
		}
		return decoded[name]
	}
}

// City returns what a GLB shows: mesh "layouts", then "quantized" ones, and lists of "instances" and "textures".
func City(call *stage.Call, about gltf.About) gltf.City {
	city := gltf.City{About: about, Textures: Textures(call)}
	for _, layout := range stage.Each[mesh.Layout](call, "layouts") {
		city.Meshes = append(city.Meshes, gltf.Packed{Layout: layout})
	}
	for _, packed := range stage.Each[gltf.Packed](call, "quantized") {
		city.Meshes = append(city.Meshes, packed)
	}
	for _, instances := range stage.Each[[]mesh.Instances](call, "instances") {
		city.Instances = append(city.Instances, instances...)
	}
	return city
}
