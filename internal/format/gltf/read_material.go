package gltf

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"image"
	_ "image/jpeg" // glTF's two image formats
	_ "image/png"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/mesh"
)

// look is a material as it was read.
type look struct {
	material    mesh.Material
	tint        [4]float64
	doubleSided bool
	uvSet       int
	uvTransform *textureTransform
}

func (r *reader) readMaterial(index *int) (look, error) {
	const matte = 0.8
	read := look{material: mesh.Material{Name: "model", Roughness: matte}, tint: [4]float64{1, 1, 1, 1}}
	if index == nil {
		return read, nil
	}
	m, err := entry(r.doc.Materials, *index, "material")
	if err != nil {
		return read, err
	}
	tint, texture := m.PBR.Color, m.PBR.Texture
	if older := m.Extensions.SpecularGlossiness; older != nil {
		tint, texture = older.Color, older.Texture
	} else if m.PBR.Map == nil {
		// With a map, the factors only scale it, and are mostly 1.
		read.material.Roughness, read.material.Metallic = tenths(m.PBR.Roughness), tenths(m.PBR.Metallic)
	}
	if m.AlphaMode == "BLEND" || m.AlphaMode == "MASK" {
		r.dropped["transparency"] = true
	}
	if read.doubleSided = m.DoubleSided; tint != nil {
		read.tint = *tint
	}
	if texture == nil {
		return read, nil
	}
	read.uvSet, read.uvTransform = texture.TexCoord, texture.Extensions.Transform
	if read.uvTransform != nil && read.uvTransform.TexCoord != nil {
		read.uvSet = *read.uvTransform.TexCoord
	}
	read.material.Texture, err = r.readTexture(texture.Index)
	return read, err
}

// tenths rounds a factor, so that materials which hardly differ become one. An absent factor is 1.
func tenths(factor *float32) float32 {
	if factor == nil {
		return 1
	}
	return float32(math.Round(10*min(max(float64(*factor), 0), 1)) / 10)
}

// readTexture adds a texture to the model, and returns its name.
func (r *reader) readTexture(index int) (string, error) {
	t, err := entry(r.doc.Textures, index, "texture")
	if err != nil || t.Source == nil {
		return "", err
	}
	if name, known := r.images[*t.Source]; known {
		return name, nil
	}
	source, err := entry(r.doc.Images, *t.Source, "image")
	if err != nil {
		return "", err
	}
	var data []byte
	if source.BufferView != nil {
		data, _, err = r.view(*source.BufferView)
	} else if source.URI != "" {
		data, err = r.fetch(source.URI)
	}
	if err != nil {
		return "", err
	}
	digest := sha256.Sum256(data)
	name := fmt.Sprintf("model-%x", digest[:8])
	if !slices.ContainsFunc(r.model.Textures, func(t mesh.Texture) bool { return t.Name == name }) {
		format, err := imageFormat(data)
		if err != nil {
			return "", fmt.Errorf("image %d %w", *t.Source, err)
		}
		push(&r.model.Textures, mesh.Texture{Name: name, MIME: "image/" + format, Data: data})
	}
	r.images[*t.Source] = name
	return name, nil
}

// imageFormat returns "png" or "jpeg" for an image that decodes.
func imageFormat(data []byte) (string, error) {
	size, format, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil || format != "png" && format != "jpeg" {
		return "", fmt.Errorf("is neither a PNG nor a JPEG")
	}
	if texels := int64(size.Width) * int64(size.Height); texels == 0 || texels > maxTexels {
		return "", fmt.Errorf("is %d by %d pixels, and the limit is 8192 by 8192", size.Width, size.Height)
	}
	if _, _, err := image.Decode(bytes.NewReader(data)); err != nil {
		return "", fmt.Errorf("is damaged: %w", err)
	}
	return format, nil
}
