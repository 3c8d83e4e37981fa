package crowds

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
)

// block is a piece of a figure, mirrored to the left when it is off centre. It spans shares of the
// figure's half-width and half-length, and metres of height. Its top may be drawn in from its foot.
type block struct {
	left, right, back, front, foot, top float64
	taper                               float64
	color                               uint32 // 0 for the figure's own
}

const (
	skin, hair, trousers = 0xd2a07e, 0x33261c, 0x2e3440
	glass, tyre          = 0x26313b, 0x18181a
	headlamp, tailLamp   = 0xfff6d8, 0xb01818
)

var (
	walker = []block{
		{0.05, 0.55, -0.3, 0.3, 0, 0.88, 0, trousers},
		{-0.62, 0.62, -0.42, 0.42, 0.86, 1.46, -0.1, 0},
		{0.7, 0.96, -0.22, 0.22, 0.82, 1.43, 0, 0},
		{-0.32, 0.32, -0.3, 0.4, 1.46, 1.68, 0, skin},
		{-0.36, 0.36, -0.4, 0.3, 1.58, 1.74, 0.15, hair},
	}
	car = []block{
		{-0.98, 0.98, -0.99, 0.99, 0.22, 0.86, 0.02, 0},
		{-0.92, 0.92, -0.78, 0.45, 0.86, 1.38, 0.22, glass},
		{-0.73, 0.73, -0.65, 0.32, 1.38, 1.43, 0.05, 0},
		{0.72, 1, 0.48, 0.78, 0, 0.6, 0, tyre},
		{0.72, 1, -0.76, -0.46, 0, 0.6, 0, tyre},
		{0.5, 0.9, 0.95, 1, 0.6, 0.76, 0, headlamp},
		{0.5, 0.9, -1, -0.95, 0.62, 0.76, 0, tailLamp},
	}
	clothes = []uint32{0xb8402e, 0x2f5d9e, 0xe8e2d4, 0x3c7a57, 0xd9a032, 0x5b4a7d, 0x30343a, 0x8fb4cf}
	paints  = []uint32{0xeeeeea, 0xb6babf, 0x23262b, 0xf2c01d, 0xa3231f, 0x27497f, 0x6d7278, 0xd8d8d2}
)

// figuresOf returns a figure in each colour. It fits within the body, and faces north.
func figuresOf(body tubes.Body) []mesh.Mesh {
	const widestWalker = 0.26 // metres; a greater radius is room around a person
	blocks, colors, half := car, paints, geom.Vec{X: body.Radius, Y: body.Length / 2}
	if body.Length == 0 {
		blocks, colors, half = walker, clothes, geom.Vec{X: 1, Y: 1}.Scale(min(body.Radius, widestWalker))
	}
	var figures []mesh.Mesh
	for _, own := range colors {
		builder := mesh.NewBuilder("figure", geom.Vec3{})
		batch := builder.Batch(mesh.Material{Name: "figure", Roughness: 0.7})
		for _, b := range blocks {
			if b.color == 0 {
				b.color = own
			}
			if b.draw(batch, half); b.left > 0 {
				b.left, b.right = -b.right, -b.left
				b.draw(batch, half)
			}
		}
		figures = append(figures, builder.Mesh())
	}
	return figures
}

func (b block) draw(batch *mesh.Batch, half geom.Vec) {
	centre := geom.Vec{X: (b.left + b.right) / 2 * half.X, Y: (b.back + b.front) / 2 * half.Y}
	var foot, top [4]geom.Vec3
	for i, corner := range [...]geom.Vec{{X: b.left, Y: b.back}, {X: b.right, Y: b.back}, {X: b.right, Y: b.front}, {X: b.left, Y: b.front}} {
		at := geom.Vec{X: corner.X * half.X, Y: corner.Y * half.Y}
		foot[i], top[i] = at.Lift(b.foot), at.Lerp(centre, b.taper).Lift(b.top)
	}
	color := mesh.RGB(b.color)
	batch.Face(color, nil, top[:]...)
	batch.Face(color, nil, foot[3], foot[2], foot[1], foot[0])
	for i := range foot {
		batch.Face(color, nil, foot[i], foot[(i+1)%4], top[(i+1)%4], top[i])
	}
}
