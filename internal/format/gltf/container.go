package gltf

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/content"
)

var errForeign = errors.New("it is neither a .glb nor a .gltf file")

// parse returns the document of a .glb or .gltf file, and a GLB's own buffer.
func parse(file []byte) (doc document, embedded []byte, err error) {
	var text []byte
	if bytes.HasPrefix(file, []byte(glbMagic)) {
		if text, embedded, err = splitChunks(file); err != nil {
			return doc, nil, err
		}
	} else {
		text = content.Text(file)
	}
	text = bytes.Trim(text, " \t\r\n\x00")
	if !bytes.HasPrefix(text, []byte("{")) {
		return doc, nil, errForeign
	}
	err = json.Unmarshal(text, &doc)
	wrong, isType := errors.AsType[*json.UnmarshalTypeError](err)
	if isType && strings.HasPrefix(wrong.Value, "number") {
		doc = document{}
		err = json.Unmarshal(plainNumbers(text), &doc)
		wrong, isType = errors.AsType[*json.UnmarshalTypeError](err)
	}
	switch {
	case err != nil && !isType:
		return doc, nil, fmt.Errorf("its JSON is broken: %w", err)
	case doc.Asset.Version == "":
		return doc, nil, errForeign
	case !strings.HasPrefix(doc.Asset.Version, "2."):
		return doc, nil, fmt.Errorf("it is glTF %s, and only 2.0 can be read", doc.Asset.Version)
	case isType:
		return doc, nil, fmt.Errorf("its %s cannot be a %s", wrong.Field, wrong.Value)
	}
	return doc, embedded, checkExtensions(doc.ExtensionsRequired)
}

// plainNumbers writes valid JSON again with 2.0 and 2e0 as 2, since glTF allows all three for an integer.
func plainNumbers(text []byte) []byte {
	var tree any
	if json.Unmarshal(text, &tree) != nil {
		return text
	}
	plain, _ := json.Marshal(tree) // what was read can be written
	return plain
}

func splitChunks(file []byte) (text, embedded []byte, err error) {
	errShort := errors.New("it is cut short")
	if len(file) < 20 {
		return nil, nil, errShort
	}
	if version := binary.LittleEndian.Uint32(file[4:]); version != 2 {
		return nil, nil, fmt.Errorf("it is a GLB of version %d, and only 2 can be read", version)
	}
	stated := int64(binary.LittleEndian.Uint32(file[8:]))
	if stated > int64(len(file)) {
		return nil, nil, errShort
	}
	for rest := file[12:max(stated, 12)]; len(rest) >= 8; {
		end := 8 + int64(binary.LittleEndian.Uint32(rest))
		if end > int64(len(rest)) {
			return nil, nil, errShort
		}
		if kind := string(rest[4:8]); kind == jsonChunk && text == nil {
			text = rest[8:end]
		} else if kind == binChunk && embedded == nil {
			embedded = rest[8:end]
		}
		rest = rest[end:]
	}
	return text, embedded, nil
}

func checkExtensions(required []string) error {
	understood := []string{"KHR_texture_transform", "KHR_mesh_quantization", "KHR_lights_punctual", "EXT_mesh_gpu_instancing"}
	for _, name := range required {
		if !slices.Contains(understood, name) && !strings.HasPrefix(name, "KHR_materials_") {
			return fmt.Errorf("it needs the extension %s; export it again with no compression, and with PNG or JPEG textures", name)
		}
	}
	return nil
}

// References returns the sorted paths of the files that Read may open, relative to the file's own folder.
func References(file []byte) ([]string, error) {
	doc, _, err := parse(file)
	var paths []string
	add := func(uri string) {
		if uri != "" && !strings.HasPrefix(uri, "data:") && !strings.Contains(uri, "://") {
			paths = append(paths, pathOf(uri))
		}
	}
	for _, b := range doc.Buffers {
		add(b.URI)
	}
	for _, image := range doc.Images {
		add(image.URI)
	}
	slices.Sort(paths)
	return slices.Compact(paths), err
}

// pathOf allows for exporters that write backslashes, or a bare percent sign.
func pathOf(uri string) string {
	if unescaped, err := url.PathUnescape(uri); err == nil {
		uri = unescaped
	}
	return strings.ReplaceAll(uri, `\`, "/")
}

// fetch returns the bytes that a URI holds or names.
func (r *reader) fetch(uri string) ([]byte, error) {
	if strings.HasPrefix(uri, "data:") {
		_, encoded, isBase64 := strings.Cut(uri, ";base64,")
		data, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(encoded, "="))
		if !isBase64 || err != nil {
			return nil, errors.New("a data URI is not valid base64")
		}
		return data, nil
	}
	if strings.Contains(uri, "://") {
		return nil, fmt.Errorf("it refers to %q, and only files beside it can be read", uri)
	}
	return r.open(pathOf(uri))
}

// entry returns an element of one of the document's lists.
func entry[T any](list []T, index int, kind string) (*T, error) {
	if index < 0 || index >= len(list) {
		return nil, fmt.Errorf("it refers to %s %d, but has %d", kind, index, len(list))
	}
	return &list[index], nil
}

// view returns the bytes of a buffer view, and its stride.
func (r *reader) view(index int) (data []byte, stride int, err error) {
	view, err := entry(r.doc.BufferViews, index, "buffer view")
	if err != nil {
		return nil, 0, err
	}
	source, err := entry(r.doc.Buffers, view.Buffer, "buffer")
	if err != nil {
		return nil, 0, err
	}
	data, fetched := r.files[source.URI]
	if !fetched {
		if data, err = r.fetch(source.URI); err != nil {
			return nil, 0, err
		}
		r.files[source.URI] = data
	}
	if view.ByteOffset < 0 || view.ByteLength < 0 || view.ByteLength > len(data)-view.ByteOffset {
		return nil, 0, fmt.Errorf("buffer view %d reaches past the end of its buffer, which may be cut short", index)
	}
	return data[view.ByteOffset:][:view.ByteLength], view.ByteStride, nil
}
