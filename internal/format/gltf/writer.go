package gltf

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"math"
	"path"
	"slices"

	"github.com/cityc/cityc/internal/mesh"
)

// ErrTooLarge reports more than a GLB's 32-bit length can state.
var ErrTooLarge = errors.New("a GLB holds at most 4 GiB")

// About is what a file says of itself.
type About struct {
	Name      string
	Copyright string // the attribution of its data
}

// writer gathers a document and its one buffer.
type writer struct {
	doc       document
	held      [][]byte // the start of the buffer
	size      int      // of the buffer, with what is only reserved
	offered   map[string]mesh.Texture
	textures  map[string]int
	materials map[mesh.Material]int
	rows      []string // the ids in the table of metadata
	stats     Stats

	textureFolder string
}

func newWriter(about About, textures []mesh.Texture) *writer {
	w := &writer{offered: map[string]mesh.Texture{}, textures: map[string]int{}, materials: map[mesh.Material]int{}}
	w.doc.Asset = asset{Version: "2.0", Generator: "cityc", Copyright: about.Copyright}
	w.doc.Scenes = []scene{{Name: about.Name}}
	for _, offered := range textures {
		w.offered[offered.Name] = offered
	}
	return w
}

// push appends to one of the document's lists and returns the new index.
func push[T any](list *[]T, entry T) int {
	*list = append(*list, entry)
	return len(*list) - 1
}

// reserve makes room for bytes that the caller writes after the rest, and
// returns their offset. Nothing can be held afterwards.
func (w *writer) reserve(length int) int {
	w.size += length
	return w.size - length
}

// hold puts bytes in the buffer and returns their offset, a multiple of 8.
func (w *writer) hold(data []byte) int {
	padding := make([]byte, -len(data)&7)
	w.held = append(w.held, data, padding)
	return w.reserve(len(data) + len(padding))
}

// holdView puts bytes in the buffer and returns the index of their view.
func (w *writer) holdView(data []byte) int {
	return push(&w.doc.BufferViews, bufferView{ByteOffset: w.hold(data), ByteLength: len(data)})
}

// holdFloats puts numbers in the buffer, in groups of a width, and returns the index of their accessor.
func (w *writer) holdFloats(width int, values []float64) int {
	data := make([]byte, 0, 4*len(values))
	for _, value := range values {
		data = binary.LittleEndian.AppendUint32(data, math.Float32bits(float32(value)))
	}
	kind := [...]string{1: "SCALAR", 3: "VEC3", 4: "VEC4"}[width]
	return push(&w.doc.Accessors, accessor{
		BufferView: new(w.holdView(data)), ComponentType: typeFloat32, Count: len(values) / width, Type: kind,
	})
}

// use declares an extension.
func (w *writer) use(extension string, required bool) {
	if slices.Contains(w.doc.ExtensionsUsed, extension) {
		return
	}
	push(&w.doc.ExtensionsUsed, extension)
	if required {
		push(&w.doc.ExtensionsRequired, extension)
	}
}

// root adds a node at the top of the scene.
func (w *writer) root(n node) { push(&w.doc.Scenes[0].Nodes, push(&w.doc.Nodes, n)) }

// material returns the index of a material, and holds its texture on first use.
func (w *writer) material(m mesh.Material) int {
	index, known := w.materials[m]
	if !known {
		entry := material{Name: m.Name, PBR: metallicRoughness{Metallic: &m.Metallic, Roughness: &m.Roughness}}
		if image, offered := w.offered[m.Texture]; offered {
			entry.PBR.Texture = &textureUse{Index: w.texture(image)}
		}
		index = push(&w.doc.Materials, entry)
		w.materials[m] = index
	}
	return index
}

func (w *writer) texture(image mesh.Texture) int {
	index, known := w.textures[image.Name]
	if !known {
		w.doc.Samplers = []sampler{{MagFilter: filterLinear, MinFilter: filterTrilinear}}
		source := imageEntry{Name: image.Name, MIME: image.MIME}
		if len(image.Data) > 0 {
			source.BufferView = new(w.holdView(image.Data))
		} else {
			source.URI = path.Join(w.textureFolder, image.FileName())
		}
		index = push(&w.doc.Textures, texture{Sampler: new(0), Source: new(push(&w.doc.Images, source))})
		w.textures[image.Name] = index
	}
	return index
}

// finish returns the GLB, up to the bytes that were only reserved.
func (w *writer) finish() ([]byte, error) {
	const fileHeader, chunkHeader = 12, 8
	if w.size > 0 {
		w.doc.Buffers = []buffer{{ByteLength: w.size}}
	}
	text, err := json.Marshal(w.doc)
	if err != nil {
		return nil, err
	}
	// The buffer starts at a multiple of 8, which metadata of 64 bits needs.
	for len(text)%8 != 4 {
		text = append(text, ' ')
	}
	w.stats.Bytes = int64(fileHeader + chunkHeader + len(text))
	if w.size > 0 {
		w.stats.Bytes += int64(chunkHeader + w.size)
	}
	if w.stats.Bytes > math.MaxUint32 {
		return nil, ErrTooLarge
	}
	word := func(value int64) []byte { return binary.LittleEndian.AppendUint32(nil, uint32(value)) }
	parts := [][]byte{[]byte(glbMagic), word(2), word(w.stats.Bytes), word(int64(len(text))), []byte(jsonChunk), text}
	if w.size > 0 {
		parts = append(parts, word(int64(w.size)), []byte(binChunk))
	}
	return slices.Concat(append(parts, w.held...)...), nil
}
