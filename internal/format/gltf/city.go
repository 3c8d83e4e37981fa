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
	Meshes    []Packed
	Instances []mesh.Instances // those with the same prototype become one node
	Textures  []mesh.Texture   // those that no material uses are left out

	// What follows is for the content of 3D Tiles.
	TextureFolder string     // where textures without data lie as files, relative to this one
	Placement     *Placement // of the whole
	Metadata      *Metadata
}

// Placement moves, turns and scales the plan's frame: it gives where that
// frame's origin lies, and the steps of one metre along its axes.
type Placement struct{ Origin, East, North, Up geom.Vec3 }

// Apply returns where a position of the plan's frame is placed.
func (p Placement) Apply(v geom.Vec3) geom.Vec3 {
	return affine{p.East, p.North, p.Up, p.Origin}.point(v)
}

// Header returns the start of a GLB. The data of each mesh, unchanged and in
// order, completes the file. Meshes are grouped under one node for each tile.
func Header(city City) ([]byte, Stats, error) {
	w := newWriter(city.About, city.Textures)
	w.textureFolder = city.TextureFolder
	meshes := make([]enrolled, len(city.Meshes))
	for i := range meshes {
		meshes[i] = w.enrolMesh(city, i)
	}
	w.addInstances(city.Instances, city.Metadata)
	w.addTable(city.Metadata)
	for _, packed := range meshes {
		for _, p := range packed.Layout.Primitives {
			w.material(p.Material)
		}
	}
	groups := tileGroups{}
	for _, packed := range meshes {
		n := w.meshNode(packed.Packed, w.reserve(packed.Layout.Size))
		w.linkFeatures(&n, packed)
		groups.add(w, packed.Layout.Origin, n)
	}
	if city.Placement != nil {
		w.place(*city.Placement)
	}
	header, err := w.finish()
	return header, w.stats, err
}

// place puts the whole scene under one node.
func (w *writer) place(p Placement) {
	var matrix [16]float64
	for column, v := range [4]geom.Vec3{p.East, p.Up, p.North.Scale(-1), p.Origin} {
		turned := axes(v)
		copy(matrix[4*column:], turned[:])
	}
	matrix[15] = 1
	placed := node{Name: "placement", Matrix: &matrix, Children: w.doc.Scenes[0].Nodes}
	w.doc.Scenes[0].Nodes = nil
	w.root(placed)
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
