// Package models builds the models of assembly grammars: for a city, as files, and as pictures.
package models

import (
	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/assembly/surface"
	"github.com/cityc/cityc/internal/format/fbx"
	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/schema"
)

// Library evaluates the built-in models into "grammars", a map by name.
var Library = stage.Define("model-library", func(call *stage.Call, _ struct{}) error {
	grammars, err := schema.Library[assembly.Grammar]("models")
	call.Put("grammars", grammars)
	return err
})

// Tree builds "model", a mesh.Model with its hierarchy, and "template", a PNG, if it is unwrapped.
var Tree = stage.Define("model", func(call *stage.Call, p params.Model) error {
	s, err := surfaceOf(call, p)
	if err != nil {
		return err
	}
	if call.Put("model", s.Model()); len(s.Textures) == 0 {
		return nil
	}
	template, err := s.Template()
	call.PutBytes("template", template)
	return err
})

// Merged builds a model for a city: its "mesh", its "size", the colour of its "footing", and any "textures".
var Merged = stage.Define("model-merged", func(call *stage.Call, p params.Model) error {
	s, err := surfaceOf(call, p)
	if err != nil {
		return err
	}
	if call.PutMesh("mesh", s.Merged()); p.Level == mesh.Full {
		call.Put("size", s.Size())
		call.Put("footing", s.Footing())
	}
	if len(s.Textures) > 0 {
		call.Put("textures", s.Textures)
	}
	return nil
})

// GLB writes its "model" as a "file".
var GLB = stage.Define("model-glb", func(call *stage.Call, _ struct{}) error {
	file, err := gltf.WriteModel(stage.Get[mesh.Model](call, "model"))
	call.PutBytes("file", file)
	return err
})

// FBX writes its "model" as a "file".
var FBX = stage.Define("model-fbx", func(call *stage.Call, _ struct{}) error {
	call.PutBytes("file", fbx.WriteModel(stage.Get[mesh.Model](call, "model")))
	return nil
})

func surfaceOf(call *stage.Call, p params.Model) (*surface.Surface, error) {
	var painting []byte
	for _, texture := range call.Inputs("texture") {
		painting = append([]byte{}, texture.Bytes()...) // not nil, even for an empty file
	}
	return surface.Of(p.Request, p.Level, painting)
}
