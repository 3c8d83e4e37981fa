package tileset

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"

	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/stage"
)

// cellSide is the spots along one cell of a drape's grid.
const cellSide = 4

var drapeMaterial = mesh.Material{Name: "drape", Texture: "drape", Roughness: 1}

// Drape reads the "aerial" of each child, and drapes their picture over their
// roofs and ground. So a node costs the same however much stands on it. It
// outputs its whole GLB as the "header", its "summary", and its own "aerial".
var Drape = stage.Define("tile-drape", func(call *stage.Call, p params.TileContent) error {
	view := aerial{p.Node.Rect(), 2 * aerialSide, make([]render.Spot, 4*aerialSide*aerialSide)}
	for _, quarter := range stage.Each[aerial](call, "aerial") {
		view.paste(quarter)
	}
	call.Put("aerial", view.halved())

	texture, err := view.texture()
	layout, data := mesh.Pack(view.drape())
	if err != nil || len(data) == 0 {
		return err
	}
	return putContent(call, p, gltf.City{
		About:  gltf.About{Name: p.Node.String(), Copyright: p.Attribution},
		Meshes: []gltf.Packed{{Layout: layout}}, Textures: []mesh.Texture{texture},
	}, data)
})

func (a aerial) texture() (mesh.Texture, error) {
	filler, _ := a.mean(0, 0, a.Side)
	picture := image.NewRGBA(image.Rect(0, 0, a.Side, a.Side))
	for i, spot := range a.Spots {
		if spot.Color[3] == 0 {
			spot = filler
		}
		picture.SetRGBA(i%a.Side, i/a.Side, color.RGBA{mesh.SRGB(spot.Color[0]), mesh.SRGB(spot.Color[1]), mesh.SRGB(spot.Color[2]), 255})
	}
	var file bytes.Buffer
	err := jpeg.Encode(&file, picture, &jpeg.Options{Quality: 85})
	return mesh.Texture{Name: drapeMaterial.Texture, MIME: "image/jpeg", Data: file.Bytes()}, err
}

// draper builds a drape. Cells and their corners count from the north-west.
type draper struct {
	view     aerial
	batch    *mesh.Batch
	vertices map[image.Point]uint32
}

func (a aerial) drape() mesh.Mesh {
	builder := mesh.NewBuilder("drape", a.Area.Centre().Vec().Lift(0))
	d := draper{a, builder.Batch(drapeMaterial), map[image.Point]uint32{}}
	for y := range a.Side / cellSide {
		for x := 0; x < a.Side/cellSide; x++ {
			if !d.covers(image.Pt(x, y)) {
				continue
			}
			start := x
			for d.isLevel(start, x+2, y) && d.covers(image.Pt(x+1, y)) {
				x++
			}
			nw, sw := d.vertex(image.Pt(start, y)), d.vertex(image.Pt(start, y+1))
			se, ne := d.vertex(image.Pt(x+1, y+1)), d.vertex(image.Pt(x+1, y))
			d.batch.Triangle(nw, sw, se)
			d.batch.Triangle(nw, se, ne)
			for column := start; column <= x; column++ {
				d.addSkirts(image.Pt(column, y))
			}
		}
	}
	return builder.Mesh()
}

func (d *draper) covers(cell image.Point) bool {
	if cells := d.view.Side / cellSide; !cell.In(image.Rect(0, 0, cells, cells)) {
		return false
	}
	_, count := d.view.mean(cell.X*cellSide, cell.Y*cellSide, cellSide)
	return count > 0
}

// isLevel reports whether the last cell up to a column lies as level as the first. Such runs become one.
func (d *draper) isLevel(first, last, y int) bool {
	elevation := d.position(image.Pt(first, y)).Z
	for _, corner := range []image.Point{{first, y + 1}, {last - 1, y}, {last - 1, y + 1}, {last, y}, {last, y + 1}} {
		if corner.X > d.view.Side/cellSide || d.position(corner).Z != elevation {
			return false
		}
	}
	return true
}

func (d *draper) cellMetres() float64 { return d.view.Area.Size().X * cellSide / float64(d.view.Side) }

func (d *draper) position(corner image.Point) geom.Vec3 {
	spot, _ := d.view.mean((corner.X-1)*cellSide, (corner.Y-1)*cellSide, 2*cellSide)
	northWest := geom.Point{X: d.view.Area.Min.X, Y: d.view.Area.Max.Y}.Vec()
	return northWest.Add(geom.Vec{X: float64(corner.X), Y: -float64(corner.Y)}.Scale(d.cellMetres())).Lift(float64(spot.Elevation))
}

// uv keeps half a texel from the picture's edge, beyond which it repeats.
func (d *draper) uv(corner image.Point) geom.Vec {
	side := float64(d.view.Side)
	along := func(index int) float64 { return min(max(float64(index*cellSide), 0.5), side-0.5) / side }
	return geom.Vec{X: along(corner.X), Y: along(corner.Y)}
}

func (d *draper) vertex(corner image.Point) uint32 {
	if _, added := d.vertices[corner]; !added {
		// The slope comes from the four cells that meet here, where all of them show something.
		var slope geom.Vec
		for _, cell := range []image.Point{{-1, -1}, {0, -1}, {-1, 0}, {0, 0}} {
			if !d.covers(corner.Add(cell)) {
				slope = geom.Vec{}
				break
			}
			spot, _ := d.view.mean((corner.X+cell.X)*cellSide, (corner.Y+cell.Y)*cellSide, cellSide)
			slope = slope.Add(geom.Vec{X: float64(cell.X) + 0.5, Y: -float64(cell.Y) - 0.5}.Scale(float64(spot.Elevation) / d.cellMetres()))
		}
		d.vertices[corner] = d.batch.Vertex(d.position(corner), slope.Scale(-0.5).Lift(1).Unit(), d.uv(corner), mesh.White)
	}
	return d.vertices[corner]
}

// addSkirts hangs a wall from each open side of a cell, to hide the crack toward the next node.
func (d *draper) addSkirts(cell image.Point) {
	corners := [5]image.Point{{0, 0}, {0, 1}, {1, 1}, {1, 0}, {0, 0}}
	drop := geom.Vec3{Z: 2 * d.cellMetres()}
	for side, outward := range [4]image.Point{{-1, 0}, {0, 1}, {1, 0}, {0, -1}} {
		if from, to := cell.Add(corners[side]), cell.Add(corners[side+1]); !d.covers(cell.Add(outward)) {
			a, b := d.position(from), d.position(to)
			d.batch.Face(mesh.White, []geom.Vec{d.uv(from), d.uv(to), d.uv(to), d.uv(from)}, a.Sub(drop), b.Sub(drop), b, a)
		}
	}
}
