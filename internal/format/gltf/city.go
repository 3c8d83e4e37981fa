package gltf

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// Stats is what a GLB costs to load and draw.
type Stats struct{ Triangles, DrawCalls, Bytes int64 }

// City is the content of a GLB whose mesh data is kept elsewhere.
type City struct {
	About
	Meshes   []Packed
	Textures []mesh.Texture // those that no material uses are left out
}

// Header returns the start of a GLB. The data of each mesh, unchanged and in
// order, completes the file. Meshes are grouped under one node for each tile.
func Header(city City) ([]byte, Stats, error) {
	w := newWriter(city.About, city.Textures)
	for _, packed := range city.Meshes {
		for _, p := range packed.Layout.Primitives {
			w.material(p.Material)
		}
	}
	groups := tileGroups{}
	for _, packed := range city.Meshes {
		groups.add(w, packed.Layout.Origin, w.meshNode(packed, w.reserve(packed.Layout.Size)))
	}
	header, err := w.finish()
	return header, w.stats, err
}

// tileGroups holds the index of each tile's node.
type tileGroups map[geom.Tile]int

// add puts a node under that of the tile at a position.
func (g tileGroups) add(w *writer, at geom.Vec3, child node) {
	tile := geom.TileAt(at.Flat().Point())
	if _, known := g[tile]; !known {
		g[tile] = len(w.doc.Nodes)
		w.root(node{Name: "tile " + tile.String()})
	}
	child.Name += " " + tile.String()
	index := push(&w.doc.Nodes, child)
	push(&w.doc.Nodes[g[tile]].Children, index)
}

// WriteMeshes returns a whole GLB with a node for each mesh that has triangles.
// A node's extras.features lists the ids that its _FEATURE_ID_0 attribute indexes.
func WriteMeshes(about About, meshes []mesh.Mesh, textures []mesh.Texture) ([]byte, error) {
	w := newWriter(about, textures)
	for _, m := range meshes {
		if len(m.Primitives) > 0 {
			w.root(w.holdMesh(m))
		}
	}
	return w.finish()
}
