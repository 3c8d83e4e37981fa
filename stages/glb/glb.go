// Package glb writes the start of city.glb, which the tiles' mesh data then completes.
package glb

import (
	"errors"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
)

// Stage reads mesh "layouts" and lists of "textures". It outputs the "header" and the file's "stats".
var Stage = stage.Define("glb", func(call *stage.Call, p params.Masthead) error {
	city := gltf.City{About: gltf.About{Name: p.Name, Copyright: p.Attribution}}
	for _, layout := range stage.Each[mesh.Layout](call, "layouts") {
		city.Meshes = append(city.Meshes, gltf.Packed{Layout: layout})
	}
	for _, textures := range stage.Each[[]mesh.Texture](call, "textures") {
		city.Textures = append(city.Textures, textures...)
	}
	header, stats, err := gltf.Header(city)
	if errors.Is(err, gltf.ErrTooLarge) {
		return diag.New("glb-too-large", "city.glb would take %.1f GB, and %v", float64(stats.Bytes)/1e9, err).At("emit").
			Fix("emit `tiles` in place of `glb`: it streams a city of any size")
	}
	call.PutBytes("header", header)
	call.Put("stats", stats)
	return err
})
