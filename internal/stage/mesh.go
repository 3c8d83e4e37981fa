package stage

import (
	"iter"

	"github.com/cityc/cityc/internal/mesh"
)

// A mesh travels as two blobs, whose output names and input roles end in these.
const (
	LayoutSuffix = ".layout"
	DataSuffix   = ".data"
)

// PutMesh outputs a mesh, packed. One without triangles makes no output.
func (c *Call) PutMesh(name string, m mesh.Mesh) {
	if len(m.Primitives) > 0 {
		layout, data := mesh.Pack(m)
		c.Put(name+LayoutSuffix, layout)
		c.PutBytes(name+DataSuffix, data)
	}
}

// PutBuilt is PutMesh for a builder, which it uses up.
func (c *Call) PutBuilt(name string, builder *mesh.Builder) {
	c.PutMesh(name, builder.Mesh())
	builder.Recycle()
}

// Meshes reads the meshes of a role one at a time. They must not be changed.
func (c *Call) Meshes(role string) iter.Seq[mesh.Mesh] {
	return func(yield func(mesh.Mesh) bool) {
		data := c.Inputs(role + DataSuffix)
		for i, layout := range c.Inputs(role + LayoutSuffix) {
			m, err := mesh.Unpack(Decode[mesh.Layout](layout), data[i].Bytes())
			if err != nil {
				panic(unreadable{err})
			}
			if !yield(m) {
				return
			}
		}
	}
}

// OutputMesh decodes a mesh that a run put. An absent one is empty.
func OutputMesh(result Result, name string) (mesh.Mesh, error) {
	if result.Outputs[name+LayoutSuffix] == nil {
		return mesh.Mesh{}, nil
	}
	layout, err := Output[mesh.Layout](result, name+LayoutSuffix)
	if err != nil {
		return mesh.Mesh{}, err
	}
	return mesh.Unpack(layout, result.Outputs[name+DataSuffix])
}
