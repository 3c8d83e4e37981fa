package tileset

import (
	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/format/tiles3d"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/stage/scenery"
)

// Catalogue reads lists of "textures", and outputs them as one "catalogue" without their data.
var Catalogue = stage.Define("tile-textures", func(call *stage.Call, _ struct{}) error {
	textures := scenery.Textures(call)
	for i := range textures {
		textures[i].Data = nil
	}
	call.Put("catalogue", textures)
	return nil
})

// Tree reads every node's "summary" and lists of "textures". Under their
// paths, it outputs tileset.json and the textures that the content uses.
var Tree = stage.Define("tileset", func(call *stage.Call, p params.Tileset) error {
	bounds := map[params.TileNode]render.Box{}
	var materials []mesh.Material
	for _, content := range stage.Each[summary](call, "summary") {
		bounds[content.Node], materials = content.Bounds, append(materials, content.Materials...)
	}
	for _, texture := range mesh.NewPalette(materials).Textures(scenery.Textures(call)) {
		call.PutBytes(params.TextureFolder+"/"+texture.FileName(), texture.Data)
	}
	root, _ := branch(p.Root, bounds)
	globe := tiles3d.NewGlobe(p.Origin.Lat, p.Origin.Lon, p.Geoid)
	text, err := globe.Tileset(gltf.About{Name: p.Name, Copyright: p.Attribution}, root)
	call.PutBytes("tileset.json", text)
	return err
})

// branch returns the tree from a node down, or false if there is no content in it.
func branch(node params.TileNode, bounds map[params.TileNode]render.Box) (tiles3d.Tile, bool) {
	tile, box := tiles3d.Tile{Error: geometricError(node)}, render.NoBox
	if own, has := bounds[node]; has {
		tile.Content, box = node.String()+".glb", own
	}
	if node.Level > 0 {
		step := params.TileNode{Level: node.Level - 1}.Span()
		for y := int64(0); y < node.Span(); y += step {
			for x := int64(0); x < node.Span(); x += step {
				below := params.TileNode{Level: node.Level - 1, Corner: geom.Tile{X: node.Corner.X + x, Y: node.Corner.Y + y}}
				if child, exists := branch(below, bounds); exists {
					tile.Children, box = append(tile.Children, child), box.With(child.Low, child.High)
				}
			}
		}
	}
	if box == render.NoBox {
		return tiles3d.Tile{}, false
	}
	tile.Low, tile.High = box.Min, box.Max
	return tile, true
}

// geometricError decides where a node gives way to its children. Viewers allow
// an error of 16 pixels, which a metre makes from 60 m in a 1080-line picture.
// So full meshes show within 1 km, and a drape's texel never spans much over a pixel.
func geometricError(node params.TileNode) float64 {
	switch node.Level {
	case 0:
		return 0
	case 1:
		return 16
	}
	return node.Rect().Size().X / 16
}
