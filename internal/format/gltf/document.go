// Package gltf writes and reads glTF 2.0. It is the only package that knows
// the format, so that a library can take its place.
package gltf

import "github.com/cityc/cityc/internal/geom"

// document is the JSON of a glTF file, as far as cityc writes or reads it.
type document struct {
	Asset              asset          `json:"asset"`
	ExtensionsUsed     []string       `json:"extensionsUsed,omitempty"`
	ExtensionsRequired []string       `json:"extensionsRequired,omitempty"`
	Extensions         map[string]any `json:"extensions,omitempty"`
	Scene              int            `json:"scene"`
	Scenes             []scene        `json:"scenes"`
	Nodes              []node         `json:"nodes,omitempty"`
	Meshes             []meshEntry    `json:"meshes,omitempty"`
	Animations         []animation    `json:"animations,omitempty"`
	Materials          []material     `json:"materials,omitempty"`
	Textures           []texture      `json:"textures,omitempty"`
	Images             []imageEntry   `json:"images,omitempty"`
	Samplers           []sampler      `json:"samplers,omitempty"`
	Accessors          []accessor     `json:"accessors,omitempty"`
	BufferViews        []bufferView   `json:"bufferViews,omitempty"`
	Buffers            []buffer       `json:"buffers,omitempty"`
}

type asset struct {
	Version   string `json:"version"`
	Generator string `json:"generator,omitempty"`
	Copyright string `json:"copyright,omitempty"`
}

type scene struct {
	Name  string `json:"name,omitempty"`
	Nodes []int  `json:"nodes,omitempty"`
}

type node struct {
	Name        string         `json:"name,omitempty"`
	Mesh        *int           `json:"mesh,omitempty"`
	Children    []int          `json:"children,omitempty"`
	Matrix      *[16]float64   `json:"matrix,omitempty"`
	Translation [3]float64     `json:"translation,omitzero"`
	Rotation    *[4]float64    `json:"rotation,omitempty"`
	Scale       *[3]float64    `json:"scale,omitempty"`
	Extensions  nodeExtensions `json:"extensions,omitzero"`
	Extras      any            `json:"extras,omitempty"`
}

type nodeExtensions struct {
	Instancing *instancing `json:"EXT_mesh_gpu_instancing,omitempty"`
	Features   any         `json:"EXT_instance_features,omitempty"`
}

type instancing struct {
	Attributes map[string]int `json:"attributes"`
}

type meshEntry struct {
	Name       string      `json:"name,omitempty"`
	Primitives []primitive `json:"primitives"`
}

type primitive struct {
	Attributes map[string]int `json:"attributes"`
	Indices    *int           `json:"indices,omitempty"`
	Material   *int           `json:"material,omitempty"`
	Mode       *int           `json:"mode,omitempty"`
	Extensions map[string]any `json:"extensions,omitempty"`
}

type material struct {
	Name        string             `json:"name,omitempty"`
	PBR         metallicRoughness  `json:"pbrMetallicRoughness"`
	DoubleSided bool               `json:"doubleSided,omitempty"`
	AlphaMode   string             `json:"alphaMode,omitempty"`
	Extensions  materialExtensions `json:"extensions,omitzero"`
}

type metallicRoughness struct {
	Color     *[4]float64 `json:"baseColorFactor,omitempty"`
	Texture   *textureUse `json:"baseColorTexture,omitempty"`
	Metallic  *float32    `json:"metallicFactor,omitempty"`
	Roughness *float32    `json:"roughnessFactor,omitempty"`
	Map       *textureUse `json:"metallicRoughnessTexture,omitempty"`
}

type materialExtensions struct {
	SpecularGlossiness *struct {
		Color   *[4]float64 `json:"diffuseFactor"`
		Texture *textureUse `json:"diffuseTexture"`
	} `json:"KHR_materials_pbrSpecularGlossiness,omitempty"`
}

type textureUse struct {
	Index      int `json:"index"`
	TexCoord   int `json:"texCoord,omitempty"`
	Extensions struct {
		Transform *textureTransform `json:"KHR_texture_transform"`
	} `json:"extensions,omitzero"`
}

type textureTransform struct {
	Offset   [2]float64  `json:"offset"`
	Rotation float64     `json:"rotation"`
	Scale    *[2]float64 `json:"scale"`
	TexCoord *int        `json:"texCoord"`
}

type texture struct {
	Sampler *int `json:"sampler,omitempty"`
	Source  *int `json:"source,omitempty"`
}

type imageEntry struct {
	Name       string `json:"name,omitempty"`
	URI        string `json:"uri,omitempty"`
	MIME       string `json:"mimeType,omitempty"`
	BufferView *int   `json:"bufferView,omitempty"`
}

type sampler struct {
	MagFilter int `json:"magFilter,omitempty"`
	MinFilter int `json:"minFilter,omitempty"`
}

type accessor struct {
	BufferView    *int      `json:"bufferView,omitempty"`
	ByteOffset    int       `json:"byteOffset,omitempty"`
	ComponentType int       `json:"componentType"`
	Normalized    bool      `json:"normalized,omitempty"`
	Count         int       `json:"count"`
	Type          string    `json:"type"`
	Min           []float64 `json:"min,omitempty"`
	Max           []float64 `json:"max,omitempty"`
	Sparse        *sparse   `json:"sparse,omitempty"`
}

type sparse struct {
	Count   int      `json:"count"`
	Indices accessor `json:"indices"`
	Values  accessor `json:"values"`
}

type bufferView struct {
	Buffer     int `json:"buffer"`
	ByteOffset int `json:"byteOffset,omitempty"`
	ByteLength int `json:"byteLength"`
	ByteStride int `json:"byteStride,omitempty"`
	Target     int `json:"target,omitempty"`
}

type buffer struct {
	URI        string `json:"uri,omitempty"`
	ByteLength int    `json:"byteLength"`
}

type animation struct {
	Name     string             `json:"name,omitempty"`
	Channels []animationChannel `json:"channels"`
	Samplers []animationSampler `json:"samplers"`
}

type animationChannel struct {
	Sampler int             `json:"sampler"`
	Target  animationTarget `json:"target"`
}

type animationTarget struct {
	Node int    `json:"node"`
	Path string `json:"path"`
}

type animationSampler struct {
	Input         int    `json:"input"`
	Output        int    `json:"output"`
	Interpolation string `json:"interpolation,omitempty"`
}

// Numbers that glTF takes from OpenGL.
const (
	typeInt8    = 5120
	typeUint8   = 5121
	typeInt16   = 5122
	typeUint16  = 5123
	typeUint32  = 5125
	typeFloat32 = 5126

	targetVertices = 34962
	targetIndices  = 34963

	filterLinear    = 9729
	filterTrilinear = 9987
)

// The tags of a GLB file and its chunks.
const (
	glbMagic  = "glTF"
	jsonChunk = "JSON"
	binChunk  = "BIN\x00"
)

// axes turns the plan's axes into glTF's. Adding 0 turns -0 into 0.
func axes(v geom.Vec3) [3]float64 { return [3]float64{v.X + 0, v.Z + 0, -v.Y + 0} }
