package exchange

import (
	"math"

	"github.com/cityc/cityc/internal/format/dxf"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/stage/scenery"
)

// tally is what a drawing's opening must know of its faces.
type tally struct {
	Bounds render.Box
	Paints []paint // for each material of the palette
}

// paint adds up vertex colours, each times the area that it covers.
type paint struct {
	Light geom.Vec3
	Area  float64
}

func lightOf(c []uint8) geom.Vec3 {
	return geom.Vec3{X: float64(c[0]), Y: float64(c[1]), Z: float64(c[2])}
}

// DXFTile reads the "palette" and a tile's "meshes", and outputs their "run" of city.dxf and their "tally".
var DXFTile = stage.Define("dxf-tile", func(call *stage.Call, _ geom.Tile) error {
	var text []byte
	palette := stage.Get[mesh.Palette](call, "palette")
	sum := tally{render.NoBox, make([]paint, len(palette))}
	for m := range call.Meshes("meshes") {
		text = dxf.AppendFaces(text, m, palette)
		for _, p := range m.Primitives {
			used := &sum.Paints[palette.Index(p.Material)]
			for i := 0; i < len(p.Indices); i += 3 {
				a, b, c := p.Position(p.Indices[i]), p.Position(p.Indices[i+1]), p.Position(p.Indices[i+2])
				area := b.Sub(a).Cross(c.Sub(a)).Len() / 2
				used.Light, used.Area = used.Light.Add(lightOf(p.Colors[4*p.Indices[i]:]).Scale(area)), used.Area+area
				sum.Bounds = sum.Bounds.With(a.Add(m.Origin), b.Add(m.Origin), c.Add(m.Origin))
			}
		}
	}
	call.PutBytes("run", text)
	if len(text) > 0 {
		call.Put("tally", sum)
	}
	return nil
})

// DXF reads the "palette", named "mipmaps" and every tile's "tally". It outputs
// the "opening" and "closing" of city.dxf. Each layer takes its material's mean colour.
var DXF = stage.Define("dxf", func(call *stage.Call, p params.Masthead) error {
	palette, textures := stage.Get[mesh.Palette](call, "palette"), scenery.Mipmaps(call)
	title := dxf.Title{Comments: []string{p.Name, p.Attribution}}
	sum := tally{render.NoBox, make([]paint, len(palette))}
	for _, part := range stage.Each[tally](call, "tally") {
		sum.Bounds = sum.Bounds.With(part.Bounds.Min, part.Bounds.Max)
		title.Low, title.High = sum.Bounds.Min, sum.Bounds.Max
		for i, used := range part.Paints {
			sum.Paints[i] = paint{sum.Paints[i].Light.Add(used.Light), sum.Paints[i].Area + used.Area}
		}
	}
	for i, swatch := range palette {
		mean, texel := sum.Paints[i].Light.Scale(1/max(sum.Paints[i].Area, 1e-9)), mesh.White[:]
		if mipmap := textures(swatch.Material.Texture); mipmap != nil {
			texel = mipmap.Levels[len(mipmap.Levels)-1].RGB
		}
		layer := dxf.MaterialLayer{Name: swatch.Name}
		for channel, light := range [3]float64{mean.X, mean.Y, mean.Z} {
			layer.Color[channel] = uint8(math.Round(light * mesh.Linear(texel[channel])))
		}
		title.Layers = append(title.Layers, layer)
	}
	call.PutBytes("opening", dxf.Opening(title))
	call.PutBytes("closing", []byte(dxf.Closing))
	return nil
})
