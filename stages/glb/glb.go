// Package glb writes the start of city.glb, which the tiles' mesh data then completes.
package glb

import (
	"errors"
	"strconv"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/stage/scenery"
)

// Stage reads what scenery.City does. It outputs the "header" and the file's "stats".
var Stage = stage.Define("glb", func(call *stage.Call, p params.Masthead) error {
	header, stats, err := gltf.Header(scenery.City(call, gltf.About{Name: p.Name, Copyright: p.Attribution}))
	if errors.Is(err, gltf.ErrTooLarge) {
		return diag.New("glb-too-large", "city.glb would take %.1f GiB, and %v", float64(stats.Bytes)/(1<<30), err).At("emit").
			Fix("emit `tiles` in place of `glb`: it streams a city of any size")
	}
	call.PutBytes("header", header)
	call.Put("stats", stats)
	return err
})

// Quantize reads "meshes". It outputs each that keeps a triangle as PutMesh
// would, numbered from 0, but with a gltf.Packed for its layout.
var Quantize = stage.Define("quantize", func(call *stage.Call, _ struct{}) error {
	count := 0
	for m := range call.Meshes("meshes") {
		if packed, data := gltf.Quantize(m); len(data) > 0 {
			call.Put(strconv.Itoa(count)+stage.LayoutSuffix, packed)
			call.PutBytes(strconv.Itoa(count)+stage.DataSuffix, data)
			count++
		}
	}
	return nil
})
