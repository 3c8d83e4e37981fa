package gltf

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/mesh"
)

// Limits on a model that is read.
const (
	maxTriangles = 2_000_000
	maxNumbers   = 40 * maxTriangles // in accessors, each time that one is used
	maxDepth     = 1000              // of nodes within nodes
	maxTexels    = 8192 * 8192
	maxMetres    = 1e7 // from the origin
)

var errTooDetailed = fmt.Errorf("it has more than %d triangles, or more data than they would need; simplify it", maxTriangles)

type reader struct {
	doc       document
	open      func(path string) ([]byte, error)
	files     map[string][]byte // by URI; the GLB's own buffer has none
	images    map[int]string    // the names of those that were read
	visited   map[int]bool
	dropped   map[string]bool
	numbers   int
	triangles int
	model     mesh.Model
}

// Read returns the default scene of a .glb or .gltf file, and names what a mesh.Model
// cannot keep of it. Open is given the paths that References lists.
//
// Transforms are applied to the vertices, and colours move from materials to
// vertices, so that models share few materials. A texture is named by its
// content. The axes stay as they are, so glTF's front, +Z, faces south.
func Read(file []byte, open func(path string) ([]byte, error)) (model mesh.Model, dropped []string, err error) {
	doc, embedded, err := parse(file)
	if err != nil {
		return model, nil, err
	}
	r := &reader{
		doc: doc, open: open, files: map[string][]byte{"": embedded},
		images: map[int]string{}, visited: map[int]bool{}, dropped: map[string]bool{},
	}
	roots, err := r.roots()
	for i := 0; i < len(roots) && err == nil; i++ {
		err = r.readNode(roots[i], -1, toPlan, 0)
	}
	if err == nil && !slices.ContainsFunc(r.model.Nodes, func(n mesh.Node) bool { return len(n.Mesh.Primitives) > 0 }) {
		err = errors.New("its scene has no triangles")
	}
	if err != nil {
		return model, nil, err
	}
	if len(doc.Animations) > 0 {
		r.dropped["animations"] = true
	}
	return r.model, slices.Sorted(maps.Keys(r.dropped)), nil
}

// roots returns the nodes of the default scene, or with no scene those that have no parent.
func (r *reader) roots() ([]int, error) {
	if len(r.doc.Scenes) > 0 {
		shown, err := entry(r.doc.Scenes, r.doc.Scene, "scene")
		if err != nil {
			return nil, err
		}
		r.model.Name = shown.Name
		return shown.Nodes, nil
	}
	isChild := map[int]bool{}
	for _, n := range r.doc.Nodes {
		for _, child := range n.Children {
			isChild[child] = true
		}
	}
	var roots []int
	for i := range r.doc.Nodes {
		if !isChild[i] {
			roots = append(roots, i)
		}
	}
	return roots, nil
}

func (r *reader) readNode(index, parent int, above affine, depth int) error {
	n, err := entry(r.doc.Nodes, index, "node")
	switch {
	case err != nil:
		return err
	case r.visited[index]:
		return fmt.Errorf("node %d is within itself, or has two parents", index)
	case depth > maxDepth:
		return fmt.Errorf("its nodes are nested more than %d deep", maxDepth)
	}
	r.visited[index] = true
	world := above.after(n.transform())
	if !(world.origin.Len() < maxMetres) {
		return fmt.Errorf("node %d lies more than %.0f km from the origin", index, maxMetres/1000)
	}
	builder := mesh.NewBuilder(n.Name, world.origin)
	if n.Mesh != nil {
		if err := r.readMesh(n, world, builder); err != nil {
			return fmt.Errorf("mesh %d: %w", *n.Mesh, err)
		}
	}
	self := push(&r.model.Nodes, mesh.Node{Name: n.Name, Parent: parent, Mesh: builder.Mesh()})
	for _, child := range n.Children {
		if err := r.readNode(child, self, world, depth+1); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) readMesh(n *node, world affine, builder *mesh.Builder) error {
	shown, err := entry(r.doc.Meshes, *n.Mesh, "mesh")
	if err != nil {
		return err
	}
	places, err := r.places(n, world)
	if err != nil {
		return err
	}
	for _, p := range shown.Primitives {
		read, err := r.readPrimitive(p)
		if err != nil {
			return err
		}
		if r.triangles += max(1, len(read.corners)/3) * len(places); r.triangles > maxTriangles {
			return errTooDetailed
		}
		for _, place := range places {
			if err := read.addTo(builder, place); err != nil {
				return err
			}
		}
	}
	return nil
}

// places returns the transform of each instance of a node's mesh.
func (r *reader) places(n *node, world affine) ([]affine, error) {
	if n.Extensions.Instancing == nil {
		return []affine{world}, nil
	}
	attributes := n.Extensions.Instancing.Attributes
	translations, errT := r.attribute(attributes, "TRANSLATION", 3)
	rotations, errR := r.attribute(attributes, "ROTATION", 4)
	scales, errS := r.attribute(attributes, "SCALE", 3)
	count := max(translations.rows(), rotations.rows(), scales.rows())
	if count > maxTriangles {
		return nil, errTooDetailed
	}
	rowOr := func(t table, i int, otherwise []float64) []float64 {
		if i < t.rows() {
			return t.row(i)
		}
		return otherwise
	}
	places := make([]affine, count)
	for i := range places {
		places[i] = world.after(compose(rowOr(translations, i, noTranslation), rowOr(rotations, i, noRotation), rowOr(scales, i, noScale)))
	}
	return places, errors.Join(errT, errR, errS)
}
