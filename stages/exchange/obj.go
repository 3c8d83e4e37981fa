package exchange

import (
	"github.com/cityc/cityc/internal/format/obj"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/stage/scenery"
)

// OBJTile reads the "palette" and a tile's "meshes", and outputs their "run" of city.obj.
var OBJTile = stage.Define("obj-tile", func(call *stage.Call, tile geom.Tile) error {
	var text []byte
	palette := stage.Get[mesh.Palette](call, "palette")
	for m := range call.Meshes("meshes") {
		text = obj.AppendMesh(text, m.Name+" "+tile.String(), m, palette)
	}
	call.PutBytes("run", text)
	return nil
})

// OBJ reads the "palette" and lists of "textures". Under their paths, it
// outputs the opening of city.obj, and the whole of its materials and textures.
var OBJ = stage.Define("obj", func(call *stage.Call, p params.Masthead) error {
	const library = "city.mtl"
	palette := stage.Get[mesh.Palette](call, "palette")
	textures := palette.Textures(scenery.Textures(call))
	call.PutBytes("city.obj", obj.Header(library, p.Name, p.Attribution))
	call.PutBytes(library, obj.Library(palette, textures, params.TextureFolder))
	for _, texture := range textures {
		call.PutBytes(params.TextureFolder+"/"+texture.FileName(), texture.Data)
	}
	return nil
})
