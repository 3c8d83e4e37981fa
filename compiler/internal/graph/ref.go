package graph

import (
	"cmp"
	"fmt"
	"io"
	"sync"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/internal/codec"
	"github.com/cityc/cityc/internal/stage"
)

// Ref refers to a blob that may not exist yet. The zero Ref refers to none.
type Ref struct {
	node   *Node
	output string
	file   *file
	name   string
}

// file is a blob that no action makes.
type file struct {
	graph *Graph
	blob  cache.Blob
}

// MeshRef refers to the two blobs of a mesh.
type MeshRef struct{ Layout, Data Ref }

// File makes a blob of bytes, which must not be changed afterwards. The label
// names it in reasons; it is no part of any key.
func (g *Graph) File(label string, data []byte) Ref {
	return Ref{file: &file{g, cache.NewBlob(label, data)}}
}

// As returns the Ref under a name, which a stage sees as its input's Name.
func (r Ref) As(name string) Ref {
	r.name = name
	return r
}

// Digest waits for the blob and returns its digest, or false if it is absent or its action failed.
func (r Ref) Digest() (cache.Digest, bool) {
	if r.file != nil {
		return r.file.blob.Digest, true
	}
	if r.node == nil || r.node.wait() == nil {
		return cache.Digest{}, false
	}
	blob, found := r.node.result.record().Find(r.output)
	return blob.Digest, found
}

// Bytes waits for the blob and reads it, or returns false if it is absent or
// its action failed. The bytes must not be changed.
func (r Ref) Bytes() ([]byte, bool) {
	if _, exists := r.Digest(); !exists {
		return nil, false
	}
	data, err := r.read(reading{})
	r.graph().Fail(err)
	return data, err == nil
}

// Read waits for a blob and decodes it, or returns false if it is absent or its action failed.
func Read[T any](r Ref) (value T, ok bool) {
	data, exists := r.Bytes()
	if !exists {
		return value, false
	}
	value, err := codec.Unmarshal[T](data)
	if err != nil {
		r.graph().Fail(fmt.Errorf("%s: %w", r.origin(), err))
	}
	return value, err == nil
}

var copyBuffers = sync.Pool{New: func() any { return new([]byte) }}

// WriteTo waits for the blob and writes it, only after checking all of it. An absent blob writes nothing.
func (r Ref) WriteTo(w io.Writer) (int64, error) {
	if _, exists := r.Digest(); !exists {
		if r.node != nil && r.node.wait() == nil {
			return 0, cmp.Or(r.graph().err(), fmt.Errorf("%s was not made", r.origin()))
		}
		return 0, nil
	}
	buffer := copyBuffers.Get().(*[]byte)
	defer copyBuffers.Put(buffer)
	data, err := r.read(reading{buffer: buffer})
	if err != nil {
		return 0, err
	}
	written, err := w.Write(data)
	return int64(written), err
}

func (r Ref) graph() *Graph {
	if r.file != nil {
		return r.file.graph
	}
	return r.node.graph
}

// origin says where the blob comes from.
func (r Ref) origin() string {
	if r.file != nil {
		return "file " + r.file.blob.Name
	}
	return r.node.name.String()
}

// Input is the blobs that an action takes in one role.
type Input struct {
	role string
	refs []Ref
	mesh bool // refs are a layout and its data by turns
}

// In hands blobs to a stage under a role.
func In(role string, refs ...Ref) Input { return Input{role: role, refs: append([]Ref(nil), refs...)} }

// Meshes hands meshes to a stage, which reads them with Call.Meshes.
func Meshes(role string, meshes ...MeshRef) Input {
	refs := make([]Ref, 0, 2*len(meshes))
	for _, m := range meshes {
		refs = append(refs, m.Layout, m.Data)
	}
	return Input{role, refs, true}
}

// given is one blob that a stage is handed.
type given struct {
	role   string
	ref    Ref
	digest cache.Digest
}

// given yields the node's inputs that exist. Their producers must have finished.
func (n *Node) given(yield func(given) bool) {
	for _, in := range n.inputs {
		roles := [2]string{in.role, in.role}
		if in.mesh {
			roles = [2]string{in.role + stage.LayoutSuffix, in.role + stage.DataSuffix}
		}
		for i, ref := range in.refs {
			if digest, exists := ref.Digest(); exists && !yield(given{roles[i%2], ref, digest}) {
				return
			}
		}
	}
}
